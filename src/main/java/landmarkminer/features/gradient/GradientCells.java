package landmarkminer.features.gradient;

import landmarkminer.geometry.Affine;
import landmarkminer.geometry.Point;
import landmarkminer.image.Blur;
import landmarkminer.image.Picture;
import landmarkminer.support.Vectors;

/** Histograms of gradient directions in 4×4 cells around a point: what SIFT and HOG share. */
final class GradientCells {
  static final int CELLS = 4;

  /** Larger windows are shrunk to this many pixels, which both smooths and saves time. */
  private static final int WINDOW_PIXELS = 20;

  private static final double BLUR = 0.7;

  /** No value may exceed this share of a descriptor's length, so that no strong edge rules it. */
  private static final float CLIP = 0.2f;

  private final int bins;
  private final int width;
  private final int height;
  private final Affine fromStored;
  private final double cell;
  private final float[] magnitude;
  private final float[] bin;

  private GradientCells(Picture small, double window, int bins) {
    this.bins = bins;
    width = small.width();
    height = small.height();
    fromStored = small.toStored().inverse();
    cell = window * fromStored.scale() / CELLS;
    magnitude = new float[width * height];
    bin = new float[width * height];
  }

  /** {@code bins} directions cover {@code period} radians: 2π, or π to ignore an edge's sign. */
  static GradientCells of(Picture picture, double window, int bins, double period) {
    double shrink = WINDOW_PIXELS * picture.toStored().scale() / window;
    int side = (int) Math.ceil(Math.max(picture.width(), picture.height()) * shrink);
    Picture small = shrink < 1 ? picture.resized(side) : picture;
    GradientCells cells = new GradientCells(small, window, bins);
    cells.differentiate(Blur.gaussian(small.grey(), small.width(), small.height(), BLUR), period);
    return cells;
  }

  private void differentiate(float[] grey, double period) {
    for (int y = 1; y < height - 1; y++) {
      for (int i = y * width + 1; i < (y + 1) * width - 1; i++) {
        float dx = grey[i + 1] - grey[i - 1];
        float dy = grey[i + width] - grey[i - width];
        magnitude[i] = (float) Math.sqrt(dx * dx + dy * dy);
        double turns = Math.atan2(dy, dx) / period;
        bin[i] = (float) ((turns - Math.floor(turns)) * bins);
      }
    }
  }

  /** By row, column and direction; each gradient is shared among its nearest cells and bins. */
  float[] around(Point stored) {
    Point centre = fromStored.apply(stored);
    double reach = cell * (CELLS + 1) / 2;
    int padded = CELLS + 2;
    float[] sums = new float[(padded + 1) * (padded + 1) * bins];
    int left = (int) Math.max(0, Math.ceil(centre.x - reach));
    int right = (int) Math.min(width - 1, Math.floor(centre.x + reach));
    int bottom = (int) Math.min(height - 1, Math.floor(centre.y + reach));
    for (int y = (int) Math.max(0, Math.ceil(centre.y - reach)); y <= bottom; y++) {
      float row = (float) ((y - centre.y + reach) / cell);
      int above = (int) row;
      float down = row - above;
      for (int x = left; x <= right; x++) {
        float column = (float) ((x - centre.x + reach) / cell);
        float across = column - (int) column;
        int at = (above * padded + (int) column) * bins;
        int pixel = y * width + x;
        share(sums, at, pixel, (1 - down) * (1 - across));
        share(sums, at + bins, pixel, (1 - down) * across);
        share(sums, at + padded * bins, pixel, down * (1 - across));
        share(sums, at + (padded + 1) * bins, pixel, down * across);
      }
    }
    float[] cells = new float[CELLS * CELLS * bins];
    for (int row = 0; row < CELLS; row++) {
      System.arraycopy(
          sums, ((row + 1) * padded + 1) * bins, cells, row * CELLS * bins, CELLS * bins);
    }
    return cells;
  }

  private void share(float[] sums, int at, int pixel, float weight) {
    int lower = Math.min(bins - 1, (int) bin[pixel]);
    float amount = weight * magnitude[pixel];
    float upper = amount * (bin[pixel] - lower);
    sums[at + lower] += amount - upper;
    sums[at + (lower + 1 == bins ? 0 : lower + 1)] += upper;
  }

  /** Unit length, clipped, and unit length again. */
  static void normaliseClipped(float[] values) {
    Vectors.normalise(values);
    for (int i = 0; i < values.length; i++) {
      values[i] = Math.min(CLIP, values[i]);
    }
    Vectors.normalise(values);
  }
}
