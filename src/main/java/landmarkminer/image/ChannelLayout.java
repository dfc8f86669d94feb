package landmarkminer.image;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Which pages of a TIFF file are the channels of one image, going by the file's description. */
final class ChannelLayout {
  private ChannelLayout() {}

  /**
   * Each image's pages. A page stands alone unless ImageJ's or OME's description accounts for all.
   */
  static List<List<Integer>> images(String description, int pages) {
    int channels = 1;
    long stride = 1;
    if (description.startsWith("ImageJ")) {
      channels = number(description, "\nchannels=");
    } else if (description.contains("<OME") && pages == omeSize(description, "CZT")) {
      Matcher order = Pattern.compile("DimensionOrder=.XY([ZT]*)C").matcher(description);
      if (order.find()) {
        channels = (int) omeSize(description, "C");
        stride = omeSize(description, order.group(1));
      }
    }
    return channels > 1 && pages % (channels * stride) == 0
        ? grouped(pages, channels, (int) stride)
        : grouped(pages, 1, 1);
  }

  /** {@code stride} pages lie from one channel of an image to its next. */
  private static List<List<Integer>> grouped(int pages, int channels, int stride) {
    List<List<Integer>> images = new ArrayList<>();
    for (int image = 0; image < pages / channels; image++) {
      int first = image / stride * stride * channels + image % stride;
      images.add(
          IntStream.range(0, channels)
              .mapToObj(c -> first + c * stride)
              .collect(Collectors.toList()));
    }
    return images;
  }

  private static long omeSize(String description, String axes) {
    return axes.chars()
        .mapToLong(axis -> number(description, "\\bSize" + (char) axis + "=."))
        .reduce(1, (a, b) -> a * b);
  }

  /** The positive number after a pattern, or 1. */
  private static int number(String description, String pattern) {
    Matcher number = Pattern.compile(pattern + "([1-9][0-9]{0,5})\\b").matcher(description);
    return number.find() ? Integer.parseInt(number.group(1)) : 1;
  }
}
