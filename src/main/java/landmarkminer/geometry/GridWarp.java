package landmarkminer.geometry;

/** A smooth but costly warp, computed on a grid and interpolated: for use on every pixel. */
public final class GridWarp implements Warp {
  /** Cells along the longer side; a warp between specimens is straight at this scale. */
  private static final int CELLS = 200;

  private final Box area;
  private final double step;
  private final int columns;
  private final int rows;
  private final double[] xs;
  private final double[] ys;

  private GridWarp(Box area, double step) {
    this.area = area;
    this.step = step;
    columns = (int) (area.width() / step) + 2;
    rows = (int) (area.height() / step) + 2;
    xs = new double[columns * rows];
    ys = new double[columns * rows];
  }

  /** Follows {@code warp} within {@code area}, and continues straight outside. */
  public static GridWarp of(Warp warp, Box area) {
    return of(warp, area, Math.min(CELLS, area.size() / 2));
  }

  /** The same with {@code cells} along the longer side, for areas that are not in pixels. */
  public static GridWarp of(Warp warp, Box area, double cells) {
    GridWarp grid = new GridWarp(area, area.size() / cells);
    grid.sample(warp);
    return grid;
  }

  private void sample(Warp warp) {
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        Point node = warp.apply(new Point(area.left + column * step, area.top + row * step));
        xs[row * columns + column] = node.x;
        ys[row * columns + column] = node.y;
      }
    }
  }

  @Override
  public Point apply(Point point) {
    double u = (point.x - area.left) / step;
    double v = (point.y - area.top) / step;
    int column = Math.max(0, Math.min(columns - 2, (int) u));
    int row = Math.max(0, Math.min(rows - 2, (int) v));
    int at = row * columns + column;
    return new Point(mix(xs, at, u - column, v - row), mix(ys, at, u - column, v - row));
  }

  private double mix(double[] nodes, int at, double across, double down) {
    double upper = nodes[at] + across * (nodes[at + 1] - nodes[at]);
    double lower = nodes[at + columns] + across * (nodes[at + columns + 1] - nodes[at + columns]);
    return upper + down * (lower - upper);
  }
}
