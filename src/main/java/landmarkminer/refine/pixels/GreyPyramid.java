package landmarkminer.refine.pixels;

import landmarkminer.geometry.Affine;
import landmarkminer.image.Picture;
import org.jspecify.annotations.Nullable;

/**
 * A picture's brightness at full size, at half, and so on, for cutting many small windows from it.
 */
public final class GreyPyramid {
  private final int width;
  private final int height;
  private final float[] grey;
  private final Affine fromStored;
  private @Nullable GreyPyramid half;

  public GreyPyramid(Picture picture) {
    this(picture.width(), picture.height(), picture.grey(), picture.toStored().inverse());
  }

  private GreyPyramid(int width, int height, float[] grey, Affine fromStored) {
    this.width = width;
    this.height = height;
    this.grey = grey;
    this.fromStored = fromStored;
  }

  /** A square of pixels that lie where {@code toStored} puts them; the border continues outside. */
  public float[] sample(Affine toStored, int side) {
    Affine map = toStored.then(fromStored);
    if (map.scale() >= 2 && Math.min(width, height) >= 2) {
      return half().sample(toStored, side);
    }
    float[] square = new float[side * side];
    for (int row = 0; row < side; row++) {
      for (int column = 0; column < side; column++) {
        square[row * side + column] =
            at(
                (float) (map.xx * column + map.xy * row + map.tx),
                (float) (map.yx * column + map.yy * row + map.ty));
      }
    }
    return square;
  }

  private float at(float anyX, float anyY) {
    float x = anyX > 0 ? (anyX < width - 1 ? anyX : width - 1) : 0;
    float y = anyY > 0 ? (anyY < height - 1 ? anyY : height - 1) : 0;
    int column = (int) x;
    int row = (int) y;
    int above = row * width + column;
    int below = row < height - 1 ? above + width : above;
    int right = column < width - 1 ? 1 : 0;
    float upper = grey[above] + (x - column) * (grey[above + right] - grey[above]);
    float lower = grey[below] + (x - column) * (grey[below + right] - grey[below]);
    return upper + (y - row) * (lower - upper);
  }

  private GreyPyramid half() {
    if (half == null) {
      int columns = width / 2;
      float[] means = new float[columns * (height / 2)];
      for (int row = 0; row < height / 2; row++) {
        for (int column = 0, at = 2 * row * width; column < columns; column++, at += 2) {
          means[row * columns + column] =
              (grey[at] + grey[at + 1] + grey[at + width] + grey[at + width + 1]) / 4;
        }
      }
      half =
          new GreyPyramid(
              columns,
              height / 2,
              means,
              fromStored.then(new Affine(0.5, 0, -0.25, 0, 0.5, -0.25)));
    }
    return half;
  }
}
