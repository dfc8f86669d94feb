package landmarkminer.dense.locate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import landmarkminer.dense.Orientation;
import landmarkminer.dense.template.Placement;
import landmarkminer.dense.template.Template;
import landmarkminer.geometry.Affine;

/** Tries the anchor on one image under the turns and mirrors that the options do not allow. */
public final class OtherTurns {
  /** Of the turns that come near the allowed ones, this many get a close look. */
  private static final int SHORTLIST = 2;

  private static final Comparator<Placement> BY_MERIT = Comparator.comparingDouble(Locator::merit);

  private final Locator locator;
  private final int image;
  private final Template anchor;
  private final double likeness;
  private final List<Placement> allowed = new ArrayList<>();
  private final Map<Placement, Double> closeScores = new HashMap<>();

  private OtherTurns(Locator locator, int image, Template template, double likeness) {
    this.locator = locator;
    this.image = image;
    this.likeness = likeness;
    // The other exemplars may lie as wrongly as this image does.
    anchor = new Template(template.frame(), template.exemplars().subList(0, 1));
    locator.orientation().turns().forEach(turn -> allowed.add(locator.trial(image, anchor, turn)));
  }

  /** Whether one of them fits clearly better than the {@code likeness} that the image has now. */
  public static boolean fitBetter(Locator locator, int image, Template template, double likeness) {
    return new OtherTurns(locator, image, template, likeness).fitBetter();
  }

  private boolean fitBetter() {
    double toBeat = Collections.max(allowed, BY_MERIT).score();
    List<Affine> turns = Orientation.ANY.turns();
    List<Placement> trials = new ArrayList<>();
    for (Affine turn : turns.subList(allowed.size(), turns.size())) {
      Placement trial = locator.trial(image, anchor, turn);
      // A turn that stands out spares the looks under the rest.
      if (trial.score() > Locator.CLEARLY_BETTER * toBeat && convinces(trial)) {
        return true;
      }
      trials.add(trial);
    }
    return trials.stream()
        .filter(trial -> trial.score() > (1 - Locator.CLEAR_MARGIN) * toBeat)
        .sorted(BY_MERIT.reversed())
        .limit(SHORTLIST)
        .anyMatch(this::convinces);
  }

  private boolean convinces(Placement trial) {
    double safely = (1 - Locator.CLEAR_MARGIN) * closely(trial);
    return closely(trial) > Locator.CLEARLY_BETTER * likeness
        && safely > closely(Collections.max(allowed, BY_MERIT))
        // A cut-out is seen as the search found it, which single looks may rank too low.
        && (!locator.seesCutouts() || safely > closely(allowed.get(0)));
  }

  private double closely(Placement trial) {
    return closeScores.computeIfAbsent(trial, key -> locator.scoreAt(image, anchor, key.pose()));
  }
}
