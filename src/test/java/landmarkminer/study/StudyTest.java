package landmarkminer.study;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import landmarkminer.geometry.Point;
import landmarkminer.landmarks.Landmark;
import landmarkminer.landmarks.LandmarkTable;
import org.junit.jupiter.api.Test;

class StudyTest {
  private static final Point HERE = new Point(1, 2);
  private static final Point THERE = new Point(30, 40);

  @Test
  void predictionsReplaceOnlyPredictions() {
    Observation<Point> predicted = Observation.of(Landmark.predicted(HERE, 0.5));
    Specimen wing =
        new Specimen("a", 1)
            .withLandmark("placed", Observation.placed(HERE))
            .withLandmark("accepted", predicted.accepted())
            .withLandmark("absent", Observation.absent())
            .withLandmark("predicted", predicted)
            .withLandmark("doubtful", predicted);
    Study study = Study.EMPTY.toBuilder().put(wing).build();
    LandmarkTable.Builder table = LandmarkTable.builder().labels(study.scheme().labels());
    for (String label : List.of("placed", "accepted", "absent", "predicted")) {
      table.put("a", label, Landmark.predicted(THERE, 0.9));
    }
    assertEquals(
        wing.withLandmark("predicted", Observation.of(Landmark.predicted(THERE, 0.9)))
            .withLandmark("doubtful", Observation.unknown()),
        StudyTables.predicting(study, table.build()).first("a"));
    assertEquals(predicted, study.first("a").landmark("predicted"));
  }

  @Test
  void aRemovedLandmarkTakesItsPointsAndMeasurementsAlongButNoColour() {
    Scheme scheme =
        new Scheme(
            List.of(new Part("tip", 1), new Part("base", 2)),
            List.of(),
            List.of(new Measurement("length", Measurement.Kind.DISTANCE, List.of("tip", "base"))));
    Study study =
        Study.EMPTY
            .withScheme(scheme)
            .edited("a", wing -> wing.withLandmark("tip", Observation.placed(HERE)));
    Study without = study.withScheme(scheme.with(List.of("base"), List.of()));
    assertEquals(new Scheme(List.of(new Part("base", 2)), List.of(), List.of()), without.scheme());
    assertEquals(new Specimen("a", 1), without.first("a"));
  }

  @Test
  void aSpecimenThatIsLeftOutIsInNoTable() {
    Study study =
        StudyTables.study(
                LandmarkTable.builder()
                    .put("a", "1", Landmark.marked(HERE))
                    .put("b", "1", Landmark.marked(THERE))
                    .build())
            .edited("a", wing -> wing.withLeftOut(true));
    assertEquals(List.of("b"), StudyTables.landmarks(study).images());
  }
}
