package landmarkminer.features.grid;

import java.nio.ByteBuffer;
import java.util.List;
import landmarkminer.geometry.Affine;
import landmarkminer.geometry.Box;
import landmarkminer.geometry.Point;

/** A grid of patches laid over an image: all of it, or a turned, mirrored or enlarged part. */
public final class View {
  /** The side of a patch in the pixels that a descriptor sees. */
  public static final int PATCH = 14;

  public static final int BYTES = 6 * Double.BYTES + 2 * Integer.BYTES;

  /** Fewer patches across leave nothing to interpolate between. */
  private static final int MIN_SIDE = 2;

  /** The logarithm of the largest ratio between patch sizes that count as alike. */
  private static final double SIMILAR_STEP = 0.2;

  private final Affine toStored;
  private final Affine toGrid;
  private final int columns;
  private final int rows;

  private View(Affine toStored, int columns, int rows) {
    this.toStored = toStored;
    this.toGrid = toStored.inverse();
    this.columns = columns;
    this.rows = rows;
  }

  /** About {@code patches} nearly square patches that cover {@code area} exactly. */
  public static View of(Box area, int patches) {
    return of(area, Affine.IDENTITY, patches);
  }

  /** The same for an area in a frame that {@code frameToStored} lays over the image. */
  public static View of(Box area, Affine frameToStored, int patches) {
    double side = Math.sqrt(area.width() * area.height() / patches);
    int columns =
        (int) Math.max(MIN_SIDE, Math.min(patches / MIN_SIDE, Math.round(area.width() / side)));
    int rows =
        (int) Math.max(MIN_SIDE, Math.min(patches / MIN_SIDE, Math.round(area.height() / side)));
    double stepX = area.width() / columns;
    double stepY = area.height() / rows;
    return new View(
        new Affine(stepX, 0, area.left + stepX / 2, 0, stepY, area.top + stepY / 2)
            .then(frameToStored),
        columns,
        rows);
  }

  /** The view that {@link #writeTo} put there. */
  public static View readFrom(ByteBuffer in) {
    Affine toStored =
        new Affine(
            in.getDouble(),
            in.getDouble(),
            in.getDouble(),
            in.getDouble(),
            in.getDouble(),
            in.getDouble());
    return new View(toStored, in.getInt(), in.getInt());
  }

  /** Takes {@link #BYTES}. */
  public void writeTo(ByteBuffer out) {
    out.putDouble(toStored.xx).putDouble(toStored.xy).putDouble(toStored.tx);
    out.putDouble(toStored.yx).putDouble(toStored.yy).putDouble(toStored.ty);
    out.putInt(columns).putInt(rows);
  }

  public int columns() {
    return columns;
  }

  public int rows() {
    return rows;
  }

  /** From (column, row), where whole numbers are patch centres, to stored pixels. */
  public Affine toStored() {
    return toStored;
  }

  public Affine toGrid() {
    return toGrid;
  }

  /** The side of a patch in stored pixels. */
  public double step() {
    return toStored.scale();
  }

  /** The area that the patches cover, as columns and rows. */
  public Box gridBounds() {
    return Box.ofPixels(0, 0, columns, rows);
  }

  /** The centre of a patch, counted row by row, in stored pixels. */
  public Point centre(int patch) {
    int row = patch / columns;
    return toStored.apply(new Point(patch % columns, row));
  }

  /** The corners of the covered area in stored pixels. */
  public List<Point> corners() {
    return toStored.applyAll(gridBounds().corners());
  }

  /**
   * The largest move of a corner, in sizes of this view; infinite if the patches differ much in
   * size.
   */
  public double distanceTo(View other) {
    if (Math.abs(Math.log(other.step() / step())) > SIMILAR_STEP) {
      return Double.POSITIVE_INFINITY;
    }
    List<Point> ours = corners();
    List<Point> theirs = other.corners();
    double largest = 0;
    for (int i = 0; i < ours.size(); i++) {
      largest = Math.max(largest, ours.get(i).distance(theirs.get(i)));
    }
    return largest / (step() * Math.max(columns, rows));
  }

  /** From the pixels that a descriptor sees to stored pixels. */
  public Affine pixelsToStored() {
    double shift = 0.5 / PATCH - 0.5;
    return new Affine(1.0 / PATCH, 0, shift, 0, 1.0 / PATCH, shift).then(toStored);
  }
}
