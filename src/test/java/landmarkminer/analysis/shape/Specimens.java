package landmarkminer.analysis.shape;

import java.util.List;
import java.util.Random;
import landmarkminer.geometry.Point;
import landmarkminer.study.Observation;
import landmarkminer.study.Scheme;
import landmarkminer.study.Specimen;
import landmarkminer.study.Study;

/** Studies of seeded shapes that vary in known ways. */
public final class Specimens {
  public static final List<Point> OUTLINE =
      List.of(
          new Point(20, 20),
          new Point(90, 12),
          new Point(170, 30),
          new Point(150, 55),
          new Point(80, 48),
          new Point(30, 40));

  private Specimens() {}

  /** Called s0, s1 and so on. Those of odd number are in the group "tall", and are taller. */
  public static Study study(int count) {
    Random random = new Random(1);
    Study.Builder study = new Study.Builder(Scheme.EMPTY);
    for (int i = 0; i < count; i++) {
      Specimen specimen = new Specimen("s" + i, 1).withGroup(i % 2 == 0 ? "flat" : "tall");
      for (int k = 0; k < OUTLINE.size(); k++) {
        Point at = OUTLINE.get(k);
        Point varied =
            new Point(
                at.x + 0.3 * random.nextGaussian(),
                at.y * (1 + 0.15 * (i % 2)) + 0.3 * random.nextGaussian());
        specimen = specimen.withLandmark("" + (k + 1), Observation.placed(varied));
      }
      study.put(specimen);
    }
    return study.build();
  }

  public static Study swapped(Study study, String image, String one, String other) {
    return study.edited(
        image,
        each ->
            each.withLandmark(one, each.landmark(other)).withLandmark(other, each.landmark(one)));
  }
}
