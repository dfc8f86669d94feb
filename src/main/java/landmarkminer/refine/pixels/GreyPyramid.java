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
    float dx = (float) map.xx;
    float dy = (float) map.yx;
    for (int row = 0; row < side; row++) {
      float x = (float) (map.xy * row + map.tx);
      float y = (float) (map.yy * row + map.ty);
      if (isInner(x, y) && isInner(x + side * dx, y + side * dy)) {
        sampleInner(x, y, dx, dy, square, row * side, side);
      } else {
        for (int column = 0; column < side; column++) {
          square[row * side + column] = at(x + column * dx, y + column * dy);
        }
      }
    }
    return square;
  }

  private boolean isInner(float x, float y) {
    return x >= 0 && y >= 0 && x < width - 1 && y < height - 1;
  }

  /** Nearly all rows need no test for the border, which costs as much as the sampling. */
  private void sampleInner(
      float left, float top, float dx, float dy, float[] into, int from, int count) {
    float step = 0;
    for (int i = from; i < from + count; i++, step++) {
      float x = left + step * dx;
      float y = top + step * dy;
      int column = (int) x;
      int row = (int) y;
      into[i] = between(row * width + column, 1, width, x - column, y - row);
    }
  }

  private float at(float anyX, float anyY) {
    float x = anyX > 0 ? (anyX < width - 1 ? anyX : width - 1) : 0;
    float y = anyY > 0 ? (anyY < height - 1 ? anyY : height - 1) : 0;
    int column = (int) x;
    int row = (int) y;
    return between(
        row * width + column,
        column < width - 1 ? 1 : 0,
        row < height - 1 ? width : 0,
        x - column,
        y - row);
  }

  /** {@code right} and {@code down} lead from a pixel's index to its neighbours'. */
  private float between(int pixel, int right, int down, float alongX, float alongY) {
    float upper = grey[pixel] + alongX * (grey[pixel + right] - grey[pixel]);
    float lower = grey[pixel + down] + alongX * (grey[pixel + down + right] - grey[pixel + down]);
    return upper + alongY * (lower - upper);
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
