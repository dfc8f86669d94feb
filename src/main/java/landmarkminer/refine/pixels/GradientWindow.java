package landmarkminer.refine.pixels;

import landmarkminer.geometry.Affine;
import landmarkminer.geometry.Point;

/**
 * The edges around a point, as a square of cells that each hold the gradient's strength in eight
 * directions. Unlike brightness, they are alike in specimens of different colour and lighting.
 */
public final class GradientWindow {
  public static final int DIRECTIONS = 8;

  /** Pixels along a cell's side. */
  public static final int CELL = 2;

  /** Gradients of fewer grey levels than this are noise, and are not amplified. */
  private static final float NOISE = 1f;

  /** A cell is divided by its own strength plus this share of the window's mean strength. */
  private static final float CONTRAST_FLOOR = 2f;

  private static final float DIAGONAL = (float) Math.sqrt(0.5);

  public final int side;

  /** Row by row and cell by cell. */
  public final float[] values;

  /** {@code cellsToStored} puts the middle cell at 0,0. */
  public GradientWindow(GreyPyramid picture, Affine cellsToStored, int radius) {
    side = 2 * radius + 1;
    // One more cell on each side for the blur, and one more pixel for the gradient.
    int padded = side + 2;
    int pixels = padded * CELL + 2;
    double centre = (pixels - 1) / 2.0;
    Affine pixelsToStored =
        Affine.translation(new Point(-centre, -centre))
            .then(Affine.scaling(1.0 / CELL))
            .then(cellsToStored);
    values = blurred(pooled(picture.sample(pixelsToStored, pixels), pixels, padded), padded);
    evenOutContrast();
  }

  /** The rectified gradients of a square of {@code pixels}, without its rim, summed in cells. */
  public static float[] pooled(float[] grey, int pixels, int cells) {
    float[] pooled = new float[cells * cells * DIRECTIONS];
    for (int row = 0; row < cells; row++) {
      for (int column = 0; column < cells; column++) {
        poolCell(
            grey,
            (1 + row * CELL) * pixels + 1 + column * CELL,
            pixels,
            pooled,
            (row * cells + column) * DIRECTIONS);
      }
    }
    return pooled;
  }

  /** A cell's four pixels are written out, so that its sums stay in registers. */
  private static void poolCell(float[] grey, int first, int pixels, float[] pooled, int cell) {
    int third = first + pixels;
    float x1 = grey[first + 1] - grey[first - 1];
    float x2 = grey[first + 2] - grey[first];
    float x3 = grey[third + 1] - grey[third - 1];
    float x4 = grey[third + 2] - grey[third];
    float y1 = grey[third] - grey[first - pixels];
    float y2 = grey[third + 1] - grey[first + 1 - pixels];
    float y3 = grey[third + pixels] - grey[first];
    float y4 = grey[third + 1 + pixels] - grey[first + 1];
    rectify(pooled, cell, 1, x1, x2, x3, x4);
    rectify(pooled, cell + 2, 1, y1, y2, y3, y4);
    rectify(pooled, cell + 4, DIAGONAL, x1 + y1, x2 + y2, x3 + y3, x4 + y4);
    rectify(pooled, cell + 6, DIAGONAL, x1 - y1, x2 - y2, x3 - y3, x4 - y4);
  }

  private static void rectify(
      float[] sums, int at, float scale, float a, float b, float c, float d) {
    float strength = Math.abs(a) + Math.abs(b) + Math.abs(c) + Math.abs(d);
    float gradient = a + b + c + d;
    sums[at] = scale * (strength + gradient);
    sums[at + 1] = scale * (strength - gradient);
  }

  /** The kernel 1, 2, 1 both ways, which also removes the padding and scales to grey levels. */
  private float[] blurred(float[] padded, int paddedSide) {
    int stride = paddedSide * DIRECTIONS;
    int length = side * DIRECTIONS;
    float scale = 1f / (16 * 4 * CELL * CELL);
    float[] blurred = new float[side * length];
    float[] row = new float[stride];
    for (int y = 0; y < side; y++) {
      for (int i = 0, at = y * stride; i < stride; i++, at++) {
        row[i] = padded[at] + 2 * padded[at + stride] + padded[at + 2 * stride];
      }
      for (int i = 0; i < length; i++) {
        blurred[y * length + i] =
            scale * (row[i] + 2 * row[i + DIRECTIONS] + row[i + 2 * DIRECTIONS]);
      }
    }
    return blurred;
  }

  private void evenOutContrast() {
    float[] strengths = new float[side * side];
    float mean = 0;
    for (int cell = 0; cell < strengths.length; cell++) {
      float squares = 0;
      for (int i = cell * DIRECTIONS; i < (cell + 1) * DIRECTIONS; i++) {
        squares += values[i] * values[i];
      }
      strengths[cell] = (float) Math.sqrt(squares);
      mean += strengths[cell] / strengths.length;
    }
    for (int cell = 0; cell < strengths.length; cell++) {
      float factor = 1 / (strengths[cell] + CONTRAST_FLOOR * mean + NOISE);
      for (int i = cell * DIRECTIONS; i < (cell + 1) * DIRECTIONS; i++) {
        values[i] *= factor;
      }
    }
  }
}
