package landmarkminer.pipeline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import landmarkminer.dense.Orientation;
import landmarkminer.dense.locate.Locator;
import landmarkminer.dense.locate.OtherTurns;
import landmarkminer.dense.template.Template;
import landmarkminer.landmarks.ImageReport;

/** Finds objects that lie in a way that the options did not allow, and tells of the option. */
final class OrientationCheck {
  /**
   * A check costs up to eight looks. So an image is trusted if it has this share of the upper
   * quartile's likeness to the anchor, unless even that quartile is below {@link #POOR}.
   */
  private static final double TRUSTED = 0.9;

  private static final double POOR = 0.6;

  /** The checks end after so many images that lie right; a stranger counts half. */
  private static final double MISSES = 2;

  /** By then the user must run again anyway. */
  private static final int MOST_FOUND = 6;

  /** Checked side by side. It is not the number of threads, on which no result may depend. */
  private static final int BATCH = 2;

  private OrientationCheck() {}

  /**
   * The reports, with those flagged whose object fits clearly better turned or mirrored.
   *
   * @param likeness of each image to the anchor; NaN if it is marked, blank or skipped. Its score
   *     would not do, since flipped images become each other's exemplars.
   */
  static List<ImageReport> flagging(
      Run run, Locator locator, Template template, List<ImageReport> reports, double[] likeness) {
    List<ImageReport> checked = new ArrayList<>(reports);
    int found = 0;
    double misses = 0;
    List<Integer> suspects =
        run.options.orientation() == Orientation.ANY ? Collections.emptyList() : suspects(likeness);
    int next = 0;
    for (; next < suspects.size() && misses < MISSES && found < MOST_FOUND; next += BATCH) {
      List<Integer> batch = suspects.subList(next, Math.min(suspects.size(), next + BATCH));
      List<Boolean> fitBetter =
          run.workers.map(
              "Checking the orientation",
              batch.size(),
              i -> OtherTurns.fitBetter(locator, batch.get(i), template, likeness[batch.get(i)]));
      for (int i = 0; i < batch.size(); i++) {
        ImageReport report = reports.get(batch.get(i));
        if (fitBetter.get(i)) {
          found++;
          checked.set(
              batch.get(i),
              new ImageReport(
                  report.image(),
                  report.score(),
                  report.angle(),
                  report.isMirrored(),
                  "The object fits better when turned or mirrored."));
        } else {
          misses += report.isFlagged() ? 0.5 : 1;
        }
      }
    }
    if (found > 1) {
      run.workers
          .progress()
          .warn(
              "At least "
                  + found
                  + " images fit better when turned or mirrored"
                  + (found < MOST_FOUND || next >= suspects.size()
                      ? ""
                      : ", and the rest were not checked")
                  + ". If the specimens lie at different angles, use --orientation rotated"
                  + " (orientation=rotated in a macro); if some are mirrored too, use --orientation any.");
    }
    return checked;
  }

  /** The least alike first. */
  private static List<Integer> suspects(double[] likeness) {
    List<Integer> ranked =
        IntStream.range(0, likeness.length)
            .filter(image -> !Double.isNaN(likeness[image]))
            .boxed()
            .sorted(Comparator.comparingDouble(image -> likeness[image]))
            .collect(Collectors.toList());
    if (!ranked.isEmpty()) {
      double enough = Math.max(POOR, TRUSTED * likeness[ranked.get(3 * ranked.size() / 4)]);
      ranked.removeIf(image -> likeness[image] >= enough);
    }
    return ranked;
  }
}
