package landmarkminer.render;

import java.awt.Color;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import landmarkminer.analysis.evaluate.Evaluation;
import landmarkminer.geometry.Affine;
import landmarkminer.geometry.Box;
import landmarkminer.geometry.Point;
import landmarkminer.io.output.PngFile;

/** {@code pck.png}: the share of correct landmarks against the distance that counts as correct. */
public final class PckPicture {
  private static final Box AXES = new Box(64, 44, 604, 404);
  private static final int TICKS = 5;
  private static final Color GRID = new Color(0xe0e0e0);
  private static final Color CURVE = new Color(0x1060c0);

  private PckPicture() {}

  public static void write(Evaluation evaluation, OutputStream out) throws IOException {
    List<Point> curve = evaluation.pckCurve();
    double range = curve.get(curve.size() - 1).x;
    Affine toSheet =
        new Affine(AXES.width() / range, 0, AXES.left + 0.5, 0, -AXES.height(), AXES.bottom + 0.5);
    Drawing sheet = new Drawing(640, 456, Color.WHITE, Lettering.best());
    for (int tick = 0; tick <= TICKS; tick++) {
      double share = (double) tick / TICKS;
      Point onX = toSheet.apply(new Point(share * range, 0));
      Point onY = toSheet.apply(new Point(0, share));
      sheet.line(Arrays.asList(onX, new Point(onX.x, AXES.top)), GRID, 1);
      sheet.line(Arrays.asList(onY, new Point(AXES.right, onY.y)), GRID, 1);
      sheet.centredText(number(share * range), onX.plus(new Point(0, 18)), Color.BLACK);
      sheet.centredText(number(share), onY.plus(new Point(-24, 4)), Color.BLACK);
    }
    sheet.line(toSheet.applyAll(curve), CURVE, 2);
    Point chosen =
        new Point(evaluation.threshold(), evaluation.overall().pck(evaluation.threshold()));
    sheet.dot(toSheet.apply(chosen), 3, CURVE);
    sheet.centredText(
        "Share of correct landmarks (PCK): " + number(chosen.y) + " within " + number(chosen.x),
        new Point(AXES.centre().x, AXES.top - 18),
        Color.BLACK);
    sheet.centredText(
        "Distance from the true place, in object sizes",
        new Point(AXES.centre().x, AXES.bottom + 40),
        Color.BLACK);
    PngFile.write(sheet.picture(), out);
  }

  /** With three digits at most. */
  static String number(double value) {
    return new BigDecimal(value, new MathContext(3)).stripTrailingZeros().toPlainString();
  }
}
