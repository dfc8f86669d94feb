package landmarkminer.io.points;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import landmarkminer.geometry.Point;
import landmarkminer.image.ImageCollection;
import landmarkminer.io.LandmarkCsv;
import landmarkminer.io.PointFiles;
import landmarkminer.io.output.ImageReportCsv;
import landmarkminer.landmarks.Candidates;
import landmarkminer.landmarks.ImageReport;
import landmarkminer.landmarks.Landmark;
import landmarkminer.landmarks.LandmarkTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LandmarkCsvTest extends PointFileFixture {
  private static final LandmarkTable RESULT =
      LandmarkTable.builder()
          .put("a.jpg", "tip", Landmark.marked(new Point(10.123456789, 20)))
          .put(
              "a.jpg",
              "base",
              Landmark.predicted(new Point(100 / 3.0, 4), 2 / 3.0).withRadius(5 / 3.0))
          .put("b.jpg", "base", Landmark.marked(new Point(1e-7, 0)))
          .build();

  @Test
  void theFileIsTheSameInEveryLocale() throws IOException {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertEquals(
          """
          image,label,x,y,confidence,source,radius,marked_as
          a.jpg,tip,10.123456789,20,1,marked,,placed
          a.jpg,base,33.333,4,0.6667,predicted,1.667,
          b.jpg,tip,,,,,,
          b.jpg,base,0.0000001,0,1,marked,,placed
          """,
          text(out -> LandmarkCsv.write(RESULT, (ImageCollection) null, out)));
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void calibratedColumnsAreAddedButNeverMistakenForPixels() throws IOException {
    ImageCollection images = images(calibrated(stack("a.jpg", "b.jpg"), 0.1));
    LandmarkTable table = marks("a.jpg|1|30|70");
    String text = text(out -> LandmarkCsv.write(table, images, out));
    assertTrue(text.endsWith("a.jpg,1,30,70,1,marked,3,7,mm,0.1,0.1,,placed\n"), text);
    assertEquals(table, read(file("landmarks.csv", text), images));
  }

  @Test
  void calibratedColumnsAloneNeedAPixelSize() throws IOException {
    Path file = file("points.csv", "image,x_calibrated,y_calibrated\na.jpg,15,35");
    assertEquals(
        marks("a.jpg|1|30|70"), read(file, images(calibrated(stack("a.jpg", "b.jpg"), 0.5))));
    assertRefused(() -> read(file), "no pixel size");
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1.jpg", "+a.jpg", "-a.jpg", "@SUM(1).jpg", "\t=a.jpg", "'=a.jpg"})
  void aNameIsNoFormulaAndStillRoundTrips(String name) throws IOException {
    LandmarkTable table = marks(name + "|" + name + "|-1|2");
    String text = text(out -> LandmarkCsv.write(table, (ImageCollection) null, out));
    assertEquals("'" + name + ",'" + name + ",-1,2,1,marked,,placed", text.split("\n", -1)[1]);
    assertEquals(table, read(file("landmarks.csv", text)));
  }

  @Test
  void aRowThatIsLeftOutShiftsNoLabel() throws IOException {
    Path file =
        file("p.csv", "image,label,x,y\na,tip,1,1\na,base,3,3\nb,tip,1,1\nb,mid,2,2\nb,base,3,3");
    assertEquals(List.of("tip", "mid", "base"), read(file).labels());
    assertNull(read(file).get("a", "mid"));
  }

  @Test
  void numberedLabelsKeepTheirOrderHoweverRowsWereSorted() throws IOException {
    Path file = file("p.csv", "image,label,x,y\na,1,1,1\na,10,3,3\na,2,2,2");
    assertEquals(List.of("1", "2", "10"), read(file).labels());
  }

  @Test
  void unequalCountsWithoutLabelsAreWarnedOf() throws IOException {
    read(file("p.csv", "image,x,y\na,1,1\na,2,2\nb,1,1"));
    assertWarned("shifts the labels");
  }

  @Test
  void aPointTypedIntoAGapOrAddedBelowCountsAsMarked() throws IOException {
    String text =
        """
        image,label,x,y,confidence,source
        a,1,5,5,0.2,predicted
        a,2,7,8,,
        a,1,6,6
        """;
    assertEquals(marks("a|1|6|6", "a|2|7|8"), read(file("p.csv", text)));
  }

  @Test
  void unlabelledPointsKeepTheirOrderAndMayRepeatALabel() throws IOException {
    Path file = file("p.csv", "image,label,x,y\na,7,9,9\na,7,NA,NA\na,7,1,2");
    Candidates points = PointFiles.readUnlabelled(file, null, 0, listener);
    assertEquals(List.of(new Point(9, 9), new Point(1, 2)), points.in(0));
  }

  @Test
  void imageReportsRoundTrip() throws IOException {
    List<ImageReport> reports =
        List.of(
            new ImageReport("=a.jpg", 0.87654, -90.04, true, ""),
            ImageReport.skipped("b.jpg", "cut short, \"badly\""));
    String text = text(out -> ImageReportCsv.write(reports, out));
    assertEquals(
        "image,score,angle,mirrored,flagged,reason\n'=a.jpg,0.8765,-90,true,false,\n"
            + "b.jpg,0,0,false,true,\"cut short, \"\"badly\"\"\"\n",
        text);
    List<ImageReport> again = ImageReportCsv.read(file("images.csv", text));
    assertEquals(text, text(out -> ImageReportCsv.write(again, out)));
  }
}
