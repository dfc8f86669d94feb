package landmarkminer.features.grid;

import landmarkminer.image.Picture;

/** Describes each {@link View#PATCH}-pixel square of a picture. Safe for several threads. */
public interface PatchDescriber extends AutoCloseable {
  /** One descriptor for each patch, row by row; the picture holds whole patches. */
  float[][] describe(Picture picture);

  @Override
  default void close() {}
}
