package landmarkminer.dense.locate;

import landmarkminer.dense.Orientation;
import landmarkminer.dense.template.Template;
import org.jspecify.annotations.Nullable;

/** All that is needed to find a collection's object in an image. */
public final class ObjectModel {
  /** The object in a close look. */
  public final Template template;

  /** The object in {@link CoarseLooks}; without it, the template is sought in each look alone. */
  public final @Nullable Template overview;

  /** Whether an image whose pose is sure after one look for each hand needs no further turns. */
  public final boolean trustsGlances;

  /** The score below which an image does not belong to the collection. */
  public final double leastScore;

  public ObjectModel(
      Template template, @Nullable Template overview, boolean trustsGlances, double leastScore) {
    this.trustsGlances = trustsGlances;
    this.template = template;
    this.overview = overview;
    this.leastScore = leastScore;
  }

  /**
   * An overview of upright looks knows nothing of looks that are averaged over turns, and vice
   * versa.
   */
  public ObjectModel forUse(Orientation learnt, Orientation wanted) {
    boolean fits = (learnt == Orientation.UPRIGHT) == (wanted == Orientation.UPRIGHT);
    return new ObjectModel(
        template, fits ? overview : null, trustsGlances && learnt == wanted, leastScore);
  }

  /** While nothing is known of the collection's scores, so that no image is searched twice. */
  public static ObjectModel of(Template template) {
    return new ObjectModel(template, null, false, 0);
  }
}
