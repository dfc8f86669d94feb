package landmarkminer.imagej;

import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.PointRoi;
import ij.io.FileSaver;
import ij.io.Opener;
import ij.plugin.Duplicator;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import landmarkminer.geometry.Point;
import landmarkminer.image.ImageCollection;
import landmarkminer.image.PixelSize;
import landmarkminer.io.points.PointFileFixture;
import landmarkminer.landmarks.Landmark;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.study.Curve;
import landmarkminer.study.Observation;
import landmarkminer.study.Specimen;
import landmarkminer.study.Status;
import landmarkminer.study.Study;
import landmarkminer.study.StudyTables;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What becomes of a stack's study when ImageJ's own commands change the stack. */
class StackStudyTest extends PointFileFixture {
  private static final Path RELEASED = Path.of("src/test/resources/released-1.0");

  private ImagePlus stack = stack("a", "b", "c");
  private final Study shown = study("a", "b", "c");

  @BeforeEach
  void show() {
    new OpenStack(stack).show(shown);
  }

  @Test
  void theFirstReleasesTiffAndRoisOpenWhole() {
    LandmarkTable stored = read(RELEASED.resolve("landmarks.csv"));
    stack = new Opener().openImage(RELEASED.resolve("stack.tif").toString());
    assertEquals(4 * 12, stored.images().stream().mapToInt(image -> stored.of(image).size()).sum());
    assertEquals(stored, StudyTables.landmarks(now()));
    assertEquals(stored, read(RELEASED.resolve("RoiSet.zip")));
  }

  @Test
  void aDeletedSliceTakesOnlyItsOwnSpecimenAlong() {
    ImageStack slices = stack.getStack();
    slices.deleteSlice(1);
    stack.setStack(slices);
    assertEquals(shown.keeping(specimen -> !specimen.image().equals("a")), now());
    assertWarned("no longer has \"a\"");
  }

  @Test
  void aRenamedSliceKeepsItsSpecimen() {
    stack.getStack().setSliceLabel("z", 2);
    assertEquals(shown.first("b").withImage("z"), now().first("z"));
    assertEquals(List.of("a", "z", "c"), now().images());
  }

  @Test
  void aSubstackOfUnlabelledSlicesKeepsEachSpecimenOnItsSlice() {
    ImagePlus unlabelled = stack(null, null, null);
    Study numbered = study("1", "2", "3");
    new OpenStack(unlabelled).show(numbered);
    stack = new Duplicator().run(unlabelled, 2, 3);
    assertEquals(
        List.of(numbered.first("2").withImage("1"), numbered.first("3").withImage("2")),
        now().specimens());
  }

  @Test
  void aCropShiftsLandmarksAndCurvesAlikeAndCorrectsNothing() {
    stack.setRoi(5, 4, 150, 80);
    stack = new Duplicator().run(stack);
    assertEquals(
        shown.mapped(each -> each.mapped(at -> at.minus(new Point(5, 4))).withSize(150, 80)),
        now());
  }

  @Test
  void aNewCalibrationReplacesTheScalesButASavedOneDoesNot() {
    stack.getCalibration().setUnit("um");
    stack.getCalibration().pixelWidth = stack.getCalibration().pixelHeight = 7.0 / 3;
    assertEquals(7.0 / 3, now().first("b").scale().width());
    assertWarned("replaces those of");
    new OpenStack(stack).show(shown);
    String file = folder.resolve("saved.tif").toString();
    new FileSaver(stack).saveAsTiff(file);
    stack = new Opener().openImage(file);
    assertEquals(shown, now());
  }

  @Test
  void correctionsInTwoCopiesOfARoiBothCount() {
    PointRoi inOverlay = (PointRoi) stack.getOverlay().get(0);
    PointRoi selected = (PointRoi) inOverlay.clone();
    inOverlay.setImage(stack);
    inOverlay.deleteHandle(10, 20);
    selected.setImage(stack);
    selected.deleteHandle(90, 20);
    stack.setRoi(selected);
    assertEquals(
        List.of(Status.ABSENT, Status.ACCEPTED, Status.ABSENT),
        Stream.of("tip", "mid", "base")
            .map(label -> now().first("a").landmark(label).status())
            .toList());
  }

  @Test
  void aFullSetOfClicksTakesTheSchemesNames() {
    stack.setRoi(new PointRoi(new float[] {1, 2, 3}, new float[] {4, 5, 6}));
    assertEquals(shown.scheme(), now().scheme());
    assertEquals(Observation.placed(new Point(3, 6)), now().first("a").landmark("base"));
  }

  @Test
  void newClicksAfterAllOurRoisAreRemovedStartAfreshOnTheSameSpecimens() {
    stack.setOverlay(null);
    stack.setRoi(new PointRoi(new float[] {1, 2}, new float[] {4, 5}));
    assertEquals(List.of("1", "2"), now().scheme().labels());
    assertEquals(shown.first("b").withLandmarks(Map.of()), now().first("b"));
    assertWarned("start afresh");
  }

  @Test
  void aWorkbenchTakesNeitherAStrayClickNorAnotherSlicesPicture() {
    OpenStack open = new OpenStack(stack);
    ImageCollection images = open.images(0);
    StackView view = StackView.of(open, shown, listener);
    stack.setOverlay(null);
    stack.setRoi(new PointRoi(11.0, 21.0));
    assertEquals(List.of(), view.changes());
    stack.getStack().deleteSlice(1);
    stack.setStack(stack.getStack());
    assertRefused(() -> images.read(0, 50), "has other slices now");
    assertEquals(List.of(), view.changes());
    assertWarned("no longer follows");
  }

  @Test
  void aDamagedStudyIsRefusedAndLeftAsItIs() {
    String cut = stack.getProp("landmarks.study").substring(0, 200);
    stack.setProp("landmarks.study", cut);
    assertRefused(this::now, "wings.tif", "damaged");
    assertRefused(() -> new OpenStack(stack).show(shown), "wings.tif");
    assertEquals(cut, stack.getProp("landmarks.study"));
  }

  private Study now() {
    return new StackStudy(new OpenStack(stack), listener).study();
  }

  private static Study study(String... images) {
    Study.Builder study = Study.EMPTY.toBuilder();
    for (int i = 0; i < images.length; i++) {
      Specimen specimen =
          new Specimen(images[i], 1)
              .withSize(WIDTH, HEIGHT)
              .withId("id" + i)
              .withScale(new PixelSize(i + 1, i + 1, "mm"))
              .withCurve(
                  "rim",
                  Observation.placed(new Curve(List.of(new Point(9, 9), new Point(20, 30 + i)))));
      int x = 10;
      for (String label : List.of("tip", "mid", "base")) {
        specimen =
            specimen.withLandmark(
                label, Observation.of(Landmark.predicted(new Point(x, 20 + i), 0.5)));
        x += 40;
      }
      study.put(specimen);
    }
    return study.build();
  }
}
