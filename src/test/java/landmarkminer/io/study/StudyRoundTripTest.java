package landmarkminer.io.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.io.FileSaver;
import ij.io.Opener;
import java.util.List;
import java.util.stream.IntStream;
import landmarkminer.commands.Fixtures;
import landmarkminer.imagej.OpenStack;
import landmarkminer.io.StudyReader;
import landmarkminer.io.points.PointFileFixture;
import landmarkminer.study.RandomStudies;
import landmarkminer.study.Study;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever edits made a study, its folder and a TIFF of its stack give it back. */
class StudyRoundTripTest extends PointFileFixture {
  private static final List<String> IMAGES = List.of("a.jpg", "A b,\u00fc.tif", "=7", "007");

  static IntStream seeds() {
    return IntStream.range(0, 150);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void anEditedStudyComesBackEqual(int seed) {
    Study study = RandomStudies.edited(seed, IMAGES, seed);
    SavingProcess.save(study, folder);
    assertEquals(study, new StudyReader(null, 0, listener).read(folder));

    ImagePlus stack = stack(IMAGES.toArray(String[]::new));
    new OpenStack(stack).show(study);
    String file = folder.resolve("stack.tif").toString();
    assertTrue(new FileSaver(stack).saveAsTiff(file));
    assertEquals(study, Fixtures.studyOn(new Opener().openImage(file)));
  }
}
