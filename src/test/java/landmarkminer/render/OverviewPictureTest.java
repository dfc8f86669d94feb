package landmarkminer.render;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import landmarkminer.geometry.Box;
import landmarkminer.geometry.Point;
import landmarkminer.image.ImageCollection;
import landmarkminer.image.ImageInfo;
import landmarkminer.image.Picture;
import landmarkminer.landmarks.ImageReport;
import landmarkminer.landmarks.Landmark;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.study.LabelColours;
import landmarkminer.support.InputException;
import landmarkminer.support.Workers;
import org.junit.jupiter.api.Test;

class OverviewPictureTest {
  private static final int GREY = 0x808080;

  /** Plain grey images, which remember which of them were read. */
  private record GreyImages(int size, int broken, Set<Integer> read) implements ImageCollection {
    GreyImages(int size, int broken) {
      this(size, broken, ConcurrentHashMap.newKeySet());
    }

    @Override
    public String name(int index) {
      return "image" + index;
    }

    @Override
    public ImageInfo info(int index) {
      return new ImageInfo(80, 60, null);
    }

    @Override
    public Picture read(int index, Box region, int reduction) {
      if (index == broken) {
        throw new InputException("broken");
      }
      read.add(index);
      int[] rgb = new int[80 * 60];
      Arrays.fill(rgb, GREY);
      rgb[20 * 80 + 30] = 0x800000;
      return new Picture(80, 60, rgb);
    }
  }

  private static final LandmarkTable ONE_POINT =
      LandmarkTable.builder()
          .labels(List.of("a", "b"))
          .put("image0", "b", Landmark.marked(new Point(30, 20)))
          .build();

  @Test
  void landmarkIsDrawnOnItsPixelInItsLabelsColour() throws IOException {
    LandmarkTable none = ONE_POINT.keeping(landmark -> false);
    BufferedImage bare = written(new GreyImages(1, -1), none, List.of());
    BufferedImage marked = written(new GreyImages(1, -1), ONE_POINT, List.of());
    int[] pixels = bare.getRGB(0, 0, bare.getWidth(), bare.getHeight(), null, 0, bare.getWidth());
    int reddest =
        IntStream.range(0, pixels.length)
            .boxed()
            .max(Comparator.comparingInt(i -> (pixels[i] >> 16 & 255) - (pixels[i] & 255)))
            .orElseThrow();
    assertEquals(
        LabelColours.of(1).getRGB(),
        marked.getRGB(reddest % bare.getWidth(), reddest / bare.getWidth()));
  }

  @Test
  void hugeCollectionReadsAFewImagesAndAllTheFlaggedOnes() throws IOException {
    GreyImages images = new GreyImages(10_000, -1);
    written(images, ONE_POINT, List.of(ImageReport.skipped("image7777", "unlike the others")));
    assertEquals(36, images.read().size());
    assertTrue(images.read().contains(7777));
    assertTrue(Collections.max(images.read()) > 9000);
  }

  @Test
  void unreadableImageLeavesTheOthersShown() throws IOException {
    GreyImages images = new GreyImages(3, 1);
    written(images, ONE_POINT, List.of());
    assertEquals(Set.of(0, 2), images.read());
  }

  @Test
  void withoutFontsTheTextIsStillWritten() {
    Picture sheet =
        OverviewPicture.draw(
            new GreyImages(1, -1), ONE_POINT, List.of(), Workers.serial(), Lettering.blocks());
    long lit =
        Arrays.stream(sheet.rgb(), 0, Drawing.LINE * sheet.width())
            .filter(rgb -> (rgb & 255) > 200)
            .count();
    assertTrue(lit > 500, lit + " pixels of heading");
  }

  private static BufferedImage written(
      ImageCollection images, LandmarkTable landmarks, List<ImageReport> reports)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    OverviewPicture.write(images, landmarks, reports, Workers.serial(), out);
    return ImageIO.read(new ByteArrayInputStream(out.toByteArray()));
  }
}
