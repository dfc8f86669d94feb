package landmarkminer.image;

import landmarkminer.geometry.Affine;

/**
 * Interpolation on packed colours, with red and blue in one word. It runs on every pixel read.
 * Java2D is about as fast at full size, but does not average when it shrinks, so it aliases.
 */
final class Resampling {
  private static final int RED_BLUE = 0xff00ff;
  private static final int GREEN = 0xff00;

  /** Shrinking by more than this aliases under plain bilinear sampling. */
  private static final double ALIASING_STEP = 1.25;

  private Resampling() {}

  /** {@code map} leads from the new pixels to the source's. */
  static int[] resample(Picture source, Affine map, int width, int height) {
    double step = Math.min(Math.hypot(map.xx, map.yx), Math.hypot(map.xy, map.yy));
    if (step >= 2 && Math.min(source.width(), source.height()) >= 2) {
      Picture binned =
          binned(source, (int) Math.min(step, Math.min(source.width(), source.height())));
      return resample(binned, map.then(binned.toStored().inverse()), width, height);
    }
    int[] from = source.rgb();
    int w = source.width();
    int h = source.height();
    int[] to = new int[width * height];
    double reach = step > ALIASING_STEP ? 0.25 : 0;
    double ux = reach * (map.xx + map.xy);
    double uy = reach * (map.yx + map.yy);
    double vx = reach * (map.xx - map.xy);
    double vy = reach * (map.yx - map.yy);
    for (int row = 0; row < height; row++) {
      for (int column = 0; column < width; column++) {
        double x = map.xx * column + map.xy * row + map.tx;
        double y = map.yx * column + map.yy * row + map.ty;
        to[row * width + column] =
            reach == 0
                ? bilinear(from, w, h, x, y)
                : mix(
                    mix(
                        bilinear(from, w, h, x - ux, y - uy),
                        bilinear(from, w, h, x + ux, y + uy),
                        128),
                    mix(
                        bilinear(from, w, h, x - vx, y - vy),
                        bilinear(from, w, h, x + vx, y + vy),
                        128),
                    128);
      }
    }
    return to;
  }

  static int bilinear(int[] rgb, int width, int height, double x, double y) {
    int fixedX = Math.max(0, Math.min((width - 1) << 8, (int) (x * 256 + 0.5)));
    int fixedY = Math.max(0, Math.min((height - 1) << 8, (int) (y * 256 + 0.5)));
    int at = (fixedY >> 8) * width + (fixedX >> 8);
    int right = (fixedX & 255) == 0 ? 0 : 1;
    int below = (fixedY & 255) == 0 ? at : at + width;
    return mix(
        mix(rgb[at], rgb[at + right], fixedX & 255),
        mix(rgb[below], rgb[below + right], fixedX & 255),
        fixedY & 255);
  }

  /** {@code share} 256ths of {@code b}, and the rest of {@code a}. */
  private static int mix(int a, int b, int share) {
    int redBlue = (a & RED_BLUE) * (256 - share) + (b & RED_BLUE) * share + 0x800080;
    int green = (a & GREEN) * (256 - share) + (b & GREEN) * share + 0x8000;
    return (redBlue >>> 8 & RED_BLUE) | (green >>> 8 & GREEN);
  }

  /** The means of square blocks; the result's "stored" pixels are the source's. */
  private static Picture binned(Picture source, int side) {
    int width = source.width() / side;
    int height = source.height() / side;
    int[] from = source.rgb();
    int[] to = new int[width * height];
    int area = side * side;
    for (int row = 0; row < height; row++) {
      for (int column = 0; column < width; column++) {
        int red = area / 2;
        int green = area / 2;
        int blue = area / 2;
        for (int y = row * side; y < (row + 1) * side; y++) {
          int start = y * source.width() + column * side;
          for (int i = start; i < start + side; i++) {
            red += from[i] >> 16 & 255;
            green += from[i] >> 8 & 255;
            blue += from[i] & 255;
          }
        }
        to[row * width + column] = (red / area) << 16 | (green / area) << 8 | (blue / area);
      }
    }
    double shift = (side - 1) / 2.0;
    return new Picture(width, height, to, new Affine(side, 0, shift, 0, side, shift));
  }
}
