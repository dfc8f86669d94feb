package landmarkminer.dense.locate;

import java.util.List;
import java.util.stream.Collectors;
import landmarkminer.dense.Marks;
import landmarkminer.dense.template.Template;

/**
 * Tries whether one look for each hand tells a collection's poses. It does for a wing, but a leaf
 * has lobes that pass for its tip. An image that was seen under all turns gives a trial for each.
 */
public final class Glances {
  /** With fewer answers that are sure, glances would save little and prove too little. */
  private static final double LEAST_SURE = 0.75;

  private Glances() {}

  /** The poses that single looks give and are sure of; {@code overview} is without this image. */
  public static List<CoarsePose> sure(CoarseLooks looks, Template overview) {
    return looks.glances().stream()
        .map(glance -> glance.choose(overview, Marks.NONE))
        .filter(CoarsePose::isSure)
        .collect(Collectors.toList());
  }

  /** {@code sure} has, for each image, what {@link #sure} gave. */
  public static boolean suffice(List<List<CoarsePose>> sure, List<CoarsePose> poses) {
    int answers = 0;
    for (int image = 0; image < poses.size(); image++) {
      // A stranger, or an object that all its looks leave in doubt, has no pose to miss.
      if (poses.get(image).isSure()) {
        if (!sure.get(image).stream().allMatch(poses.get(image)::agreesWith)) {
          return false;
        }
        answers += sure.get(image).size();
      }
    }
    return answers >= LEAST_SURE * CoarseLooks.QUARTERS * poses.size();
  }
}
