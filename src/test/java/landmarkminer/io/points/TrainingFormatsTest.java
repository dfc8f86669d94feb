package landmarkminer.io.points;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import landmarkminer.analysis.shape.Shape;
import landmarkminer.geometry.Point;
import landmarkminer.image.PixelSize;
import landmarkminer.io.PointFormats;
import landmarkminer.io.StudyReader;
import landmarkminer.study.RandomStudies;
import landmarkminer.study.Specimen;
import landmarkminer.study.Study;
import landmarkminer.support.AtomicFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded random studies with awkward names come back from each format with all that it holds. */
class TrainingFormatsTest extends PointFileFixture {
  private static final List<String> IMAGES =
      List.of("a.jpg", "=1+1 <b>&\"c\".png", "\u7fc5, x1.tif");

  @ParameterizedTest
  @ValueSource(strings = {"wide", "morphoj", "coco", "deeplabcut", "dlib"})
  void aStudyComesBack(String key) throws IOException {
    WritableFormat format = PointFormats.writable().get(key);
    int compared = 0;
    for (int seed = 0; seed < 60; seed++) {
      Study study =
          RandomStudies.edited(seed, IMAGES, 80)
              .keeping(each -> !each.isLeftOut() && Shape.of(each).count() > 0);
      if (study.specimens().isEmpty()) {
        continue;
      }
      Map<String, AtomicFile.Content> files =
          PointFormats.export(study, format, new ExportSettings(null, 0, "", listener));
      Path file = file("points", bytes(files.values().iterator().next()));
      Study back = new StudyReader(null, 0, listener).read(file);
      assertEquals(held(study, format.holds()), held(back, format.holds()), "seed " + seed);
      compared++;
    }
    assertTrue(compared > 30, compared + " compared");
  }

  private static List<List<Object>> held(Study study, Set<StudyContent> holds) {
    List<List<Object>> rows = new ArrayList<>();
    for (Specimen each : study.specimens()) {
      Shape shape =
          Shape.of(each)
              .moved(
                  at ->
                      holds.contains(StudyContent.FRACTIONS)
                          ? at
                          : new Point(Math.round(at.x), Math.round(at.y)));
      rows.add(List.of(each.image(), shape.byLabel()));
      if (holds.contains(StudyContent.GROUPS)) {
        rows.add(
            List.of(
                each.number(),
                each.id(),
                each.group(),
                each.comment(),
                Optional.ofNullable(each.scale()).filter(PixelSize::isSquare)));
      }
    }
    return rows;
  }
}
