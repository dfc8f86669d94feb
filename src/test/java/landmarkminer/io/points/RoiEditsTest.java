package landmarkminer.io.points;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import ij.gui.PointRoi;
import ij.process.FloatPolygon;
import java.util.List;
import landmarkminer.geometry.Point;
import landmarkminer.landmarks.Landmark;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.study.StudyTables;
import org.junit.jupiter.api.Test;

/** What becomes of the labels when a user corrects one of our ROIs. */
class RoiEditsTest extends PointFileFixture {
  private static final LandmarkTable PREDICTED =
      LandmarkTable.builder()
          .labels(List.of("tip", "gap", "mid", "base"))
          .put("a", "tip", Landmark.predicted(new Point(10.1, 10), 0.9))
          .put("a", "mid", Landmark.predicted(new Point(50, 50), 0.2))
          .put("a", "base", Landmark.predicted(new Point(90, 90), 0.7))
          .build();

  private final PointRoi roi = roiOf(PREDICTED, "a", 1);

  @Test
  void anUntouchedRoiStaysPredicted() {
    assertEquals(PREDICTED, landmarks((PointRoi) roi.clone()));
  }

  @Test
  void draggingOnePointMarksTheSlice() {
    assertEquals(
        marks("a|tip|10.1|10", "a|gap", "a|mid|88|88", "a|base|90|90"),
        landmarks(edited(new float[] {10.1f, 88, 90}, new float[] {10, 88, 90}, 1, 3, 4)));
  }

  @Test
  void deletingAPointShiftsNoLabel() {
    assertEquals(
        marks("a|tip", "a|gap", "a|mid|50|50", "a|base|90|90"),
        landmarks(edited(new float[] {50, 90}, new float[] {50, 90}, 3, 4)));
  }

  @Test
  void aPointThatIsDeletedAndClickedAgainKeepsItsLabel() {
    assertEquals(
        marks("a|tip|14|12", "a|gap", "a|mid|50|50", "a|base|90|90"),
        landmarks(edited(new float[] {50, 90, 14}, new float[] {50, 90, 12}, 3, 4, 0)));
  }

  @Test
  void addedPointsFillTheGapAndThenGetNewLabels() {
    roi.addPoint(30, 30);
    roi.addPoint(70, 20);
    assertEquals(
        marks("a|tip|10.1|10", "a|gap|30|30", "a|mid|50|50", "a|base|90|90", "a|5|70|20"),
        landmarks(roi));
  }

  @Test
  void anAddedPointThatFitsSeveralGapsIsRefused() {
    PointRoi sparse = roiOf(marks("a|1|5|5", "a|2", "a|3"), "a", 1);
    sparse.addPoint(30, 30);
    assertRefused(() -> landmarks(sparse), "could be any of \"2\", \"3\"");
  }

  @Test
  void shiftingAllPointsAsCroppingDoesIsNoCorrection() {
    FloatPolygon before = roi.getFloatPolygon();
    roi.translate(-5, -5);
    Landmark mid = landmarks(roi).get("a", "mid");
    assertFalse(mid.isMarked());
    assertEquals(before.xpoints[1] - 5, mid.position().x, 1e-4);
  }

  /** As ImageJ's window leaves it: other points, the same properties. */
  private PointRoi edited(float[] xs, float[] ys, int... counters) {
    PointRoi edited = new PointRoi(xs, ys);
    edited.setCounters(counters);
    edited.setProperties(roi.getProperties());
    return edited;
  }

  private LandmarkTable landmarks(PointRoi points) {
    return StudyTables.landmarks(PointRois.read(List.of(points), slice -> "a", listener));
  }
}
