package landmarkminer.io.points;

import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.PointRoi;
import ij.process.ByteProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import landmarkminer.geometry.Point;
import landmarkminer.image.ImageCollection;
import landmarkminer.image.PixelSize;
import landmarkminer.imagej.OpenStack;
import landmarkminer.io.StudyReader;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.study.Observation;
import landmarkminer.study.Specimen;
import landmarkminer.study.Status;
import landmarkminer.study.Study;
import landmarkminer.study.StudyTables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Other programs' files give the points that they hold, or say why they cannot. */
class OtherProgramsTest extends PointFileFixture {
  private static final LandmarkTable NUMBERED =
      marks("a.jpg|1|20|30", "a.jpg|2|150|80", "b.jpg|1|25|35", "b.jpg|2|160|70");

  private final ImageCollection images = images("a.jpg", "b.jpg");

  static Set<String> named() {
    return Samples.NAMED.keySet();
  }

  static Set<String> numbered() {
    return Samples.NUMBERED.keySet();
  }

  static Set<String> single() {
    return Samples.SINGLE.keySet();
  }

  private Study study(Path file) {
    return new StudyReader(images, 0, listener).read(file);
  }

  @ParameterizedTest
  @MethodSource("named")
  void namedLandmarks(String kind) throws IOException {
    assertEquals(
        marks("a.jpg|tip|20|30", "a.jpg|base|150|80", "b.jpg|tip|25|35", "b.jpg|base|160|70"),
        read(file("points", Samples.NAMED.get(kind)), images));
  }

  @ParameterizedTest
  @MethodSource("numbered")
  void numberedLandmarks(String kind) throws IOException {
    assertEquals(NUMBERED, read(file("points", Samples.NUMBERED.get(kind)), images));
  }

  @ParameterizedTest
  @MethodSource("single")
  void aFileForEachImage(String kind) throws IOException {
    file("a_landmarks.txt", Samples.SINGLE.get(kind));
    file("b.jpg.csv", "25,35\n160,70\n");
    file("readme.txt", "Marked in May.");
    assertEquals(NUMBERED, read(folder, images));
    assertWarned("no points are found in \"readme.txt\"");
  }

  @Test
  void aFileNeverGoesToAnotherSpecimensImage() throws IOException {
    file("a.txt", "20 30\n");
    file("a_2.txt", "21 31\n");
    assertEquals(marks("a.jpg|1|20|30"), read(folder, images("a.jpg")));
    assertWarned("no image for \"a_2\"");
    file("a_old.txt", "22 32\n");
    assertRefused(() -> read(folder, images), "both hold the points of \"a.jpg\"");
  }

  @Test
  void detailsJoinTheStudy() throws IOException {
    Specimen wide =
        study(file("w.csv", "ID,image,Species,weight,x1,y1,x2,y2\nK7,a.jpg,alba,3,20,30,150,80\n"))
            .first("a.jpg");
    assertEquals(List.of("K7", "alba"), List.of(wide.id(), wide.group()));
    assertWarned("no place for the columns \"weight\"");
    Specimen shapes = study(file("a.txt", Samples.SINGLE.get("StereoMorph"))).first("a.jpg");
    assertEquals(new PixelSize(0.25, 0.25, "cm"), shapes.scale());
    assertEquals(List.of(new Point(1, 2), new Point(3, 4)), shapes.curve("rim").place().vertices());
  }

  @Test
  void aNetworksPointsArePredictions() throws IOException {
    Study study =
        study(
            file(
                "p.csv",
                "scorer,n,n,n\nbodyparts,tip,tip,tip\ncoords,x,y,likelihood\n1,20,30,0.25\n"));
    assertEquals(
        Observation.at(new Point(20, 30), Status.PREDICTED, 0.25, Double.NaN),
        study.first("b.jpg").landmark("tip"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      value = {
        "id,x1,y1,x2,y2,x3~a,1,2,3,4,5 => \"x3\" lacks its other coordinate",
        "id,x1,y1,z1,x2,y2,z2~a,1,2,3,4,5,6 => 3D",
        "id x1 y1 x2 y2~a 20 30 => line 2: the row has 3 cells",
        "id,x1,y1,x2,y2~0,20,30,40,50~1,20,30,40,50 => only numbers",
        "image,one,two,x,y~a,p,r,1,2~a,q,s,3,4~b,q,r,1,2~b,p,s,3,4 => they disagree",
        "#DIV/0!;30~40;50 => line 1",
        "y,x,y,x,coords~1,2,3,4,a => DeepLabCut's rows",
        "index,axis-0,axis-1~0,20,30~Total,20,30 => line 3, column index",
        "10.5 20 30~11 21 31 => point in 3D",
        "1 2 6 0 DIM=3~1 2 3 4 5 6 1 2 3 4 5 6 => 3D",
        "1 2 4 0 DIM=2~1 2 3 4 5 => announces 8",
        "<shapes type=list>~<landmarks.pixel type=matrix > => cut short",
        "<!DOCTYPE dataset [<!ENTITY e SYSTEM 'other.txt'>]><dataset>&e;</dataset> => DOCTYPE",
        "<dataset><images> => damaged XML",
        "<svg/> => nor dlib's or CVAT's XML",
        "{\"annotations\": [{\"image_id\": 1, \"keypoints\": [1, 2, 2]}]} => annotations[0]: its image_id"
      })
  void whatCannotBeReadIsExplained(String lines, String message) throws IOException {
    Path file = file("points", lines.replace('~', '\n'));
    assertRefused(() -> read(file, images), file.toString(), message);
  }

  @Test
  void documentsHaveALimitOfDepth() throws IOException {
    assertRefused(() -> read(file("a.xml", "<a>".repeat(10_000))), "limit is 64");
    assertRefused(() -> read(file("a.json", "{\"a\":" + "[".repeat(10_000))), "limit is 64");
    Map<String, String> parts = Samples.workbookParts(Map.of("one", "x,y"));
    parts.put("xl/styles.xml", "<a>".repeat(10_000));
    assertRefused(() -> read(file("a.xlsx", Samples.zipped(parts))), "limit is 64");
  }

  @Test
  void aWorkbookIsReadLikeItsTables() throws IOException {
    Path wide =
        file(
            "wide.xlsx",
            Samples.zipped(
                Samples.workbookParts(
                    Map.of(
                        "about",
                        "Marked in May",
                        "data",
                        "Wings\n\nid,x1,y1,x2,y2,note\na,20,30,150,80\nb,25,35.0,160,70,torn"))));
    assertEquals(NUMBERED, read(wide, images));
    Path sheets =
        file(
            "sheets.xlsx",
            Samples.zipped(
                Samples.workbookParts(
                    Map.of("a", "x,y\n20,30\n150,80", "b.jpg", "x,y\n25,35\n160,70"))));
    assertEquals(NUMBERED, read(sheets, images));
    Path bad =
        file(
            "bad.xlsx",
            Samples.zipped(Samples.workbookParts(Map.of("data", "\nimage,x,y\na,20,3O"))));
    assertRefused(() -> read(bad), "bad.xlsx, line 3, column y");
  }

  @Test
  void pointsInAStackOrInAFolderOfTiffs() throws IOException {
    ImagePlus stack = stack("a.jpg", "b.jpg");
    stack.setOverlay(new Overlay());
    Files.createDirectories(folder.resolve("singles"));
    for (int slice = 1; slice <= 2; slice++) {
      PointRoi roi =
          slice == 1
              ? new PointRoi(new float[] {20, 150}, new float[] {30, 80})
              : new PointRoi(new float[] {25, 160}, new float[] {35, 70});
      ImagePlus single = new ImagePlus("", new ByteProcessor(WIDTH, HEIGHT));
      single.setRoi((PointRoi) roi.clone());
      IJ.saveAsTiff(
          single, folder.resolve("singles/" + (slice == 1 ? "a" : "b") + ".tif").toString());
      roi.setCounters(new int[] {slice << 8, slice << 8});
      stack.getOverlay().add(roi);
    }
    IJ.saveAsTiff(stack, folder.resolve("stack.tif").toString());
    IJ.saveAsTiff(stack("a.jpg"), folder.resolve("singles/unmarked.tif").toString());
    assertEquals(NUMBERED, read(folder.resolve("stack.tif")));
    assertEquals(NUMBERED, read(folder.resolve("singles"), images));
    assertRefused(() -> read(folder.resolve("singles/unmarked.tif")), "TIFF without point ROIs");
  }

  @Test
  void ourOwnSavedStackGivesItsWholeStudy() {
    Study study =
        StudyTables.study(NUMBERED)
            .mapped(each -> each.withSize(WIDTH, HEIGHT).withGroup("north"))
            .edited("b.jpg", each -> each.withLandmark("2", Observation.absent()));
    ImagePlus stack = stack("a.jpg", "b.jpg");
    new OpenStack(stack).show(study);
    IJ.saveAsTiff(stack, folder.resolve("stack.tif").toString());
    assertEquals(study, new StudyReader(null, 0, listener).read(folder.resolve("stack.tif")));
  }
}
