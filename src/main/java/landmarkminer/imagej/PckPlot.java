package landmarkminer.imagej;

import ij.gui.Plot;
import java.util.List;
import landmarkminer.analysis.evaluate.Evaluation;
import landmarkminer.geometry.Point;

/** The PCK curve in ImageJ's plot window, from which its values can be listed and saved. */
public final class PckPlot {
  private PckPlot() {}

  /** Does nothing without a display, where a plot cannot be drawn. */
  public static void show(Evaluation evaluation) {
    if (!Desktop.hasDisplay()) {
      return;
    }
    List<Point> curve = evaluation.pckCurve();
    Plot plot = new Plot("PCK Curve", "Distance from the true place (object sizes)", "PCK");
    plot.setLineWidth(2);
    plot.add(
        "line",
        curve.stream().mapToDouble(point -> point.x).toArray(),
        curve.stream().mapToDouble(point -> point.y).toArray());
    plot.setLimits(0, curve.get(curve.size() - 1).x, 0, 1.02);
    plot.show();
  }
}
