package landmarkminer.analysis.align;

import java.util.Arrays;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import landmarkminer.geometry.Affine;
import landmarkminer.geometry.Box;
import landmarkminer.geometry.Point;
import landmarkminer.geometry.Warp;
import landmarkminer.image.ImageInfo;

/** A region of an image, pixel by pixel. It may have holes and several parts. */
public final class Mask {
  /** Cells along the region's longer side; a warp between specimens is straight at this scale. */
  private static final int CELLS = 128;

  /** Keeps a pixel on the border between two triangles from slipping out of both. */
  private static final double OVERLAP = 1e-9;

  private final ImageInfo image;
  private final BitSet inside;

  /** Takes over {@code inside}: the region's pixels, row by row. */
  public Mask(ImageInfo image, BitSet inside) {
    this.image = image;
    this.inside = inside;
  }

  public ImageInfo image() {
    return image;
  }

  public boolean isEmpty() {
    return inside.isEmpty();
  }

  /** 255 inside and 0 outside, row by row. */
  public byte[] pixels() {
    byte[] pixels = new byte[image.width() * image.height()];
    inside.stream().forEach(pixel -> pixels[pixel] = (byte) 255);
    return pixels;
  }

  /**
   * The region in another image. A mesh over it is carried forward and filled there, so the warp
   * needs no inverse and may even fold.
   */
  public Mask carried(Warp warp, ImageInfo target) {
    Mask carried = new Mask(target, new BitSet());
    if (isEmpty()) {
      return carried;
    }
    Box bounds = bounds();
    double step = Math.max(1, bounds.size() / CELLS);
    int columns = (int) Math.ceil(bounds.width() / step);
    List<Point> upper = meshRow(bounds.left, bounds.top, columns, step);
    List<Point> upperThere = warp.applyAll(upper);
    for (int row = 1; row <= Math.ceil(bounds.height() / step); row++) {
      List<Point> lower = meshRow(bounds.left, bounds.top + row * step, columns, step);
      List<Point> lowerThere = warp.applyAll(lower);
      for (int c = 0; c < columns; c++) {
        fill(triangle(upper, lower, c, c), triangle(upperThere, lowerThere, c, c), carried);
        fill(triangle(lower, upper, c, c + 1), triangle(lowerThere, upperThere, c, c + 1), carried);
      }
      upper = lower;
      upperThere = lowerThere;
    }
    return carried;
  }

  private Box bounds() {
    int width = image.width();
    IntSummaryStatistics xs = inside.stream().map(p -> p % width).summaryStatistics();
    int top = inside.nextSetBit(0) / width;
    int bottom = (inside.length() - 1) / width;
    return Box.ofPixels(xs.getMin(), top, xs.getMax() - xs.getMin() + 1, bottom - top + 1);
  }

  private static List<Point> meshRow(double left, double y, int columns, double step) {
    return IntStream.rangeClosed(0, columns)
        .mapToObj(column -> new Point(left + column * step, y))
        .collect(Collectors.toList());
  }

  /** The map from the unit triangle onto two neighbours in one row and a node in another. */
  private static Affine triangle(List<Point> baseRow, List<Point> tipRow, int first, int tip) {
    Point origin = baseRow.get(first);
    Point along = baseRow.get(first + 1).minus(origin);
    Point across = tipRow.get(tip).minus(origin);
    return new Affine(along.x, across.x, origin.x, along.y, across.y, origin.y);
  }

  private void fill(Affine here, Affine there, Mask target) {
    List<Point> corners = Arrays.asList(new Point(0, 0), new Point(1, 0), new Point(0, 1));
    Box box =
        Box.around(there.applyAll(corners)).grownBy(OVERLAP).intersection(target.image.bounds());
    Affine toUnit = there.inverse();
    for (int y = (int) Math.ceil(box.top); y <= box.bottom; y++) {
      for (int x = (int) Math.ceil(box.left); x <= box.right; x++) {
        Point unit = toUnit.apply(new Point(x, y));
        boolean inTriangle =
            unit.x > -OVERLAP && unit.y > -OVERLAP && unit.x + unit.y < 1 + OVERLAP;
        if (inTriangle && contains(here.apply(unit))) {
          target.inside.set(y * target.image.width() + x);
        }
      }
    }
  }

  private boolean contains(Point point) {
    long x = Math.round(point.x);
    long y = Math.round(point.y);
    boolean inImage = x >= 0 && x < image.width() && y >= 0 && y < image.height();
    return inImage && inside.get((int) (y * image.width() + x));
  }
}
