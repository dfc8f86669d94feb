package landmarkminer.analysis.shape;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import landmarkminer.geometry.Affine;
import landmarkminer.geometry.Point;
import landmarkminer.image.PixelSize;
import landmarkminer.io.points.PointFileFixture;
import landmarkminer.study.Curve;
import landmarkminer.study.Measurement;
import landmarkminer.study.Observation;
import landmarkminer.study.Study;
import landmarkminer.study.StudyTables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MorphometryTest extends PointFileFixture {
  private static Measured named(Morphometry all, String image) {
    return all.specimens().stream()
        .filter(each -> each.specimen().image().equals(image))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void lengthsAndAnglesAreInTheSpecimensUnitEvenWithOblongPixels() {
    Curve triangle = new Curve(List.of(new Point(0, 0), new Point(6, 0), new Point(6, 2)));
    Study study =
        StudyTables.study(marks("a|1|0|0", "a|2|6|0", "a|3|6|2"))
            .edited(
                "a",
                each ->
                    each.withScale(new PixelSize(0.5, 2, "mm"))
                        .withCurve("rim", Observation.placed(triangle)));
    Measured measured = named(new Morphometry(study, listener), "a");
    List<Measurement> wanted =
        Measures.of(
            study.scheme(),
            "d = distance(1, 3); angle(2,1,3); l=length(rim); s=area(rim)",
            "--measures");
    assertArrayEquals(
        new double[] {5, Math.toDegrees(Math.atan2(4, 3)), 7, 6},
        wanted.stream().mapToDouble(measured::value).toArray(),
        1e-9);
    assertEquals(Math.sqrt(50.0 / 3), measured.centroidSize(), 1e-9);
    assertEquals("mm", measured.unit());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "d=distance(1,9)|no landmark \"9\"",
        "d=distance(1)|must be of 2",
        "d=width(1,2)|write NAME=",
        "pc1=distance(1,2)|another column",
        "d=distance(1,2);d=distance(1,3)|two measurements"
      })
  void aBadMeasurementIsExplained(String text, String message) {
    assertRefused(() -> Measures.of(Specimens.study(1).scheme(), text, "--measures"), message);
  }

  @Test
  void theFirstComponentPartsTheGroupsHoweverTheSpecimensLie() {
    Study study = Specimens.study(20);
    Random random = new Random(2);
    Study moved =
        study.mapped(
            each ->
                each.mapped(
                    Affine.rotation(random.nextDouble())
                            .then(Affine.scaling(1 + random.nextDouble()))
                        ::apply));
    ShapeSpace space = new Morphometry(study, listener).space();
    ShapeSpace other = new Morphometry(moved, listener).space();
    assertEquals(2 * 6 - 4, space.components());
    assertTrue(space.share(0) > 0.9, "share " + space.share(0));
    for (int i = 0; i < 20; i++) {
      assertEquals(i % 2 == 0, space.score(i, 0) * space.score(0, 0) > 0);
      assertEquals(Math.abs(space.score(i, 0)), Math.abs(other.score(i, 0)), 1e-7);
      assertEquals(1, other.aligned(i).centroidSize(), 1e-9);
    }
  }

  @Test
  void swappedLabelsMakeAnOutlierThatNamesThem() {
    Morphometry all =
        new Morphometry(Specimens.swapped(Specimens.study(20), "s7", "2", "5"), listener);
    assertEquals(
        List.of(named(all, "s7")), all.specimens().stream().filter(Measured::isOutlier).toList());
    assertEquals("2 and 5 seem swapped", named(all, "s7").note());
  }

  @Test
  void whatIsMissingIsNeverZero() {
    Study study =
        Specimens.study(6)
            .edited("s1", each -> each.withLandmark("3", Observation.absent()))
            .edited("s2", each -> each.withScale(new PixelSize(2, 2, "mm")));
    Measured lacking = named(new Morphometry(study, listener), "s1");
    assertTrue(Double.isNaN(lacking.centroidSize()) && !lacking.hasShape());
    assertEquals("lacks 3", lacking.note());
    assertWarned("missing in \"s1\"");
    assertWarned("different units");
  }

  @Test
  void ifFewAreWholeTheSharedLandmarksAreCompared() {
    Study study =
        Specimens.study(6)
            .mapped(
                each ->
                    each.image().equals("s0")
                        ? each
                        : each.withLandmark("3", Observation.unknown()));
    assertEquals(5, new Morphometry(study, listener).space().mean().count());
    assertWarned("without the landmarks \"3\"");
  }
}
