package landmarkminer.pipeline;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import landmarkminer.dense.Orientation;
import landmarkminer.dense.locate.Locator;
import landmarkminer.dense.template.Template;
import landmarkminer.landmarks.ImageReport;

/** Tells the user of the orientation option when the images that fit worst fit better turned. */
final class OrientationHint {
  /**
   * The images tried, by their rank from the worst as a share of all: the first and one more must
   * fit better turned.
   */
  private static final double[] RANKS = {0.1, 0.25, 0.4};

  /** An image that scores this well lies the right way, so the further looks are saved. */
  private static final double GOOD_SCORE = 0.85;

  private OrientationHint() {}

  /** {@code reports} has one entry for each image of the run. */
  static void offer(Run run, Locator locator, Template template, List<ImageReport> reports) {
    List<Integer> ranked =
        IntStream.range(0, reports.size())
            .filter(image -> reports.get(image).score() > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(image -> reports.get(image).score()))
            .collect(Collectors.toList());
    if (run.options.orientation() == Orientation.ANY || ranked.size() <= RANKS.length) {
      return;
    }
    IntPredicate isMisturned =
        i -> {
          int image = ranked.get((int) (RANKS[i] * ranked.size()));

          return reports.get(image).score() < GOOD_SCORE
              && locator.fitsBetterTurned(image, template, run.workers);
        };
    if (!isMisturned.test(0) || IntStream.range(1, RANKS.length).noneMatch(isMisturned)) {
      return;
    }
    run.workers
        .progress()
        .warn(
            "Many images fit badly, and better when turned or mirrored. If the specimens lie at different angles, use --orientation rotated"
                + " (orientation=rotated in a macro); if some are mirrored too, use --orientation any.");
  }
}
