package landmarkminer.dense.locate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import landmarkminer.dense.template.Registration;
import landmarkminer.dense.template.Template;
import landmarkminer.geometry.Point;

/** Lays a finished template on any image of a collection. Safe for several threads. */
public final class Registrar {
  private final Locator locator;
  private final Template template;
  private final double leastScore;
  private final Map<Integer, Registration> known = new HashMap<>();

  /** {@code learnt} are the images on which the template already lies. */
  public Registrar(
      Locator locator, Template template, double leastScore, List<Registration> learnt) {
    this.locator = locator;
    this.template = template;
    this.leastScore = leastScore;
    learnt.forEach(specimen -> known.put(specimen.image(), specimen));
  }

  /** {@code marks} are the points that a person placed in the image, by landmark. */
  public Registration of(int image, Map<Integer, Point> marks) {
    return of(image, marks, locator);
  }

  /** The same through a locator that {@link Locator#havingSeen has seen} the image. */
  public Registration of(int image, Map<Integer, Point> marks, Locator through) {
    Registration learnt = known.get(image);
    if (learnt != null) {
      return learnt;
    }
    Registration found = through.locate(image, template, marks);
    return through.isDoubtful(found, leastScore)
        ? through.reconsider(found, template, Template.NEW_IMAGE)
        : found;
  }
}
