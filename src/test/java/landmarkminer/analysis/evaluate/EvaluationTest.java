package landmarkminer.analysis.evaluate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import landmarkminer.analysis.shape.ShapeTables;
import landmarkminer.geometry.Point;
import landmarkminer.landmarks.Landmark;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.support.InputException;
import org.junit.jupiter.api.Test;

class EvaluationTest {
  /** The object's size is 100. */
  private static final List<Point> SQUARE =
      List.of(new Point(0, 0), new Point(100, 0), new Point(100, 100), new Point(0, 100));

  private static final LandmarkTable TRUTH = ShapeTables.table(List.of(SQUARE, SQUARE, SQUARE));

  private final List<String> warnings = new ArrayList<>();

  @Test
  void farAndMissingLandmarksCountAsWrong() {
    List<Point> off = List.of(new Point(3, 0), new Point(100, 20), SQUARE.get(2), SQUARE.get(3));
    Evaluation result =
        evaluate(ShapeTables.table(List.of(SQUARE, off, ShapeTables.without(SQUARE, 3))));
    assertEquals(10 / 12.0, result.overall().pck(0.05), 1e-9);
    assertEquals(1, result.overall().missing());
    assertEquals(23 / 11.0, result.overall().meanPixels(), 1e-9);
    assertEquals(0.2 / 3, result.byLabel().get("2").meanRelative(), 1e-9);
    assertEquals(1.5, result.byImage().get("1").medianPixels(), 1e-9);
    assertEquals(8 / 12.0, result.recall(), 1e-9);
    assertEquals(8 / 10.0, result.precision(), 1e-9);
  }

  @Test
  void consistentlyRenamedLabelsKeepRecallAndPrecision() {
    List<Point> rolled = new ArrayList<>(SQUARE);
    Collections.rotate(rolled, 1);
    Evaluation result = evaluate(ShapeTables.table(List.of(rolled, rolled, rolled)));
    assertEquals(0, result.overall().pck(0.05));
    assertEquals(1, result.recall());
    assertEquals(1, result.precision());
  }

  @Test
  void markedExamplesDoNotFlatterAPrediction() {
    LandmarkTable transferred =
        LandmarkTable.builder()
            .put("0", "1", Landmark.marked(SQUARE.get(0)))
            .put("1", "1", Landmark.predicted(new Point(50, 0), 1))
            .build();
    assertEquals(Set.of("1"), evaluate(transferred).byImage().keySet());
    assertEquals(2, warnings.size());
  }

  @Test
  void tablesOfDifferentImagesAreRefusedWithAnExampleOfEach() {
    LandmarkTable other =
        LandmarkTable.builder().put("wing.jpg", "1", Landmark.marked(SQUARE.get(0))).build();
    String message = assertThrows(InputException.class, () -> evaluate(other)).getMessage();
    assertTrue(message.contains("the result has wing.jpg; the truth has 0"), message);
  }

  private Evaluation evaluate(LandmarkTable found) {
    return Evaluation.of(found, TRUTH, 0.05, ShapeTables.warningsInto(warnings));
  }
}
