package landmarkminer.commands;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import landmarkminer.image.ImageCollection;
import landmarkminer.image.ImageSubset;
import landmarkminer.io.PointFolders;
import landmarkminer.support.InputException;

/** One of several runs of neighbouring images, so that their tables join in the folder's order. */
final class Shard {
  private static final Pattern FORM = Pattern.compile(" *(\\d{1,6}) */ *(\\d{1,6}) *");

  private final int number;
  private final int count;

  private Shard(int number, int count) {
    this.number = number;
    this.count = count;
  }

  /** {@code option} is the user's name for the option. */
  static Shard parse(String text, String option) {
    Matcher parts = FORM.matcher(text);
    if (parts.matches()) {
      Shard shard = new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
      if (shard.number >= 1 && shard.number <= shard.count) {
        return shard;
      }
    }
    throw new InputException(
        option + " must be I/N with I from 1 to N, such as 3/8, not \"" + text + "\".");
  }

  String folder() {
    return PointFolders.shardName(number, count);
  }

  ImageCollection of(ImageCollection all) {
    if (count > all.size()) {
      throw new InputException(
          "There are more shards (" + count + ") than images (" + all.size() + "). Use fewer.");
    }
    int first = (int) ((long) all.size() * (number - 1) / count);
    int end = (int) ((long) all.size() * number / count);
    return new ImageSubset(all, IntStream.range(first, end));
  }
}
