package landmarkminer.dense.locate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import landmarkminer.dense.Marks;
import landmarkminer.dense.template.RegisteredImage;

/** Lays a finished template on any image of a collection. Safe for several threads. */
public final class Registrar {
  private final Locator locator;
  private final ObjectModel model;
  private final Map<Integer, RegisteredImage> known = new HashMap<>();

  /** {@code learnt} are the images on which the template already lies. */
  public Registrar(Locator locator, ObjectModel model, List<RegisteredImage> learnt) {
    this.locator = locator;
    this.model = model;
    learnt.forEach(registered -> known.put(registered.image(), registered));
  }

  public RegisteredImage of(int image, Marks marks) {
    return of(image, marks, locator);
  }

  /** The same through a locator that {@link Locator#havingSeen has seen} the image. */
  public RegisteredImage of(int image, Marks marks, Locator through) {
    RegisteredImage learnt = known.get(image);
    return learnt != null ? learnt : through.locate(image, model, marks);
  }
}
