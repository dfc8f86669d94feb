package landmarkminer.io.points;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.io.FileSaver;
import ij.process.ByteProcessor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import landmarkminer.geometry.Point;
import landmarkminer.image.ImageCollection;
import landmarkminer.image.ImageFolder;
import landmarkminer.io.LandmarkCsv;
import landmarkminer.io.PointFiles;
import landmarkminer.io.StudyReader;
import landmarkminer.landmarks.Landmark;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.study.Specimen;
import landmarkminer.study.Study;
import landmarkminer.study.StudyTables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TpsFileTest extends PointFileFixture {
  private static final String CLEAN = "LM=3\n10.5 20\n-1 -1\n30 40.25\nIMAGE=1,0X a.b.jpg\nID=0\n";
  private static final LandmarkTable POINTS =
      marks("1,0X a.b.jpg|1|10.5|80", "1,0X a.b.jpg|2", "1,0X a.b.jpg|3|30|59.75");

  static Stream<String> spellings() {
    return Stream.of(
        CLEAN,
        CLEAN.replace("\n", " \r\n"),
        CLEAN.replace("\n", "\n\n") + "\u001A",
        CLEAN.replace(" 20", " 20.").replace("30", "30."),
        CLEAN.replace("10.5", "10,5").replace("40.25", "40,25") + "SCALE=0,001889",
        CLEAN.replace("-1 -1", "-1.00000 -1.00000"),
        CLEAN.replace("-1 -1", "NA NA"),
        CLEAN.replace("ID=0", "SCALE="),
        CLEAN.replace("LM=3", "lm=3\tname").replace("5 20", "5\t20"),
        CLEAN.replace("IMAGE=", "IMAGE=D:\\Fish data\\2018\\"),
        CLEAN.replace("IMAGE=", "IMAGE=IMAGE=C:\\x\\"),
        CLEAN.replace("IMAGE=", "CURVES=1\nPOINTS=2\n1 1\n2 2\nIMAGE="),
        CLEAN + "COMMENT=second try\n",
        "Digitised in May\n" + CLEAN);
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void everySpellingGivesTheSamePoints(String text) throws IOException {
    assertEquals(POINTS, withHeight(file("a.TPS", text)));
  }

  @Test
  void eachImageGivesItsOwnHeight() throws IOException {
    for (int height : new int[] {50, 80}) {
      ImagePlus image = new ImagePlus("", new ByteProcessor(60, height));
      new FileSaver(image).saveAsPng(folder.resolve("h" + height + ".png").toString());
    }
    Path file = file("a.tps", "LM=1\n5 10\nIMAGE=H80.PNG\nLM=1\n5 10\nIMAGE=h50.png\n");
    assertEquals(
        marks("h80.png|1|5|70", "h50.png|1|5|40"), read(file, ImageFolder.open(folder, 0)));
  }

  @Test
  void withoutAHeightNeitherReadingNorWritingGuesses() throws IOException {
    Path tps = file("a.tps", CLEAN);
    assertRefused(() -> read(tps), "y runs up", "--images", "--height");
    Path csv = file("a.csv", "image,x,y\na,1,2");
    assertRefused(() -> converted(csv, 0, "tps"), "--height");
  }

  @Test
  void aHeightThatIsTooSmallIsWarnedOf() throws IOException {
    withHeight(file("a.tps", "LM=1\n5 400\nIMAGE=a.jpg\n"));
    assertWarned("Is the height right?");
  }

  @Test
  void aSecondRecordOfOneImageIsKeptApart() throws IOException {
    Path file = file("a.tps", "LM=1\n1 1\nIMAGE=a.jpg\nLM=1\n2 2\nIMAGE=a.jpg\n");
    assertEquals(marks("a.jpg|1|1|99", "a.jpg (2)|1|2|98"), withHeight(file));
    assertWarned("a.jpg (2)");
  }

  @Test
  void recordsWithoutNamesAreMatchedByOrderOnlyIfTheCountsAgree() throws IOException {
    Path file = file("a.tps", "LM=1\n1 1\nID=0\nLM=1\n2 2\nID=1\n");
    assertEquals(marks("a|1|1|99", "b|1|2|98"), read(file, images("a", "b")));
    assertWarned("by their order");
    assertRefused(() -> read(file, images("a", "b", "c")), "2 records", "3 images");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      value = {
        "LM3=1~1 2 3 => line 1: the landmarks are 3D",
        "lm=1\tname~1.5\t2\t3 => line 2: the landmarks are 3D",
        "LM=2~1 2~IMAGE=a~LM=1~1 2 => line 1: LM=2 is followed by only 1",
        "LM=1~1 2~3 4 => line 3",
        "LM=1~1 2~IMAGE=a~3 4~IMAGE=b => line 4",
        "LM=1~1 two => line 2, column 2",
        "LM=1~1 2~SCALE=big => line 3, SCALE",
        "LM=many => line 1: LM= must give",
        "LM=999999999 => the limit is 5,000"
      })
  void errorsGiveFileAndLine(String lines, String message) throws IOException {
    Path file = file("a.tps", lines.replace('~', '\n'));
    assertRefused(() -> withHeight(file), file.toString(), message);
  }

  @Test
  void aWrittenRecordHasItsGapsItsScaleAndYUp() throws IOException {
    ImageCollection images = images(calibrated(stack("a.jpg", "b.jpg"), 0.02));
    assertEquals(
        "LM=2\n-1 -1\n12.5 28.1\nIMAGE=a.jpg\nID=0\nSCALE=0.02\n",
        tps(marks("a.jpg|1", "a.jpg|2|12.5|71.9"), images));
  }

  @Test
  void aScaleBecomesCalibratedColumns() throws IOException {
    Path file = file("a.tps", "LM=1\n10 60\nIMAGE=a.jpg\nSCALE=0.5\n");
    String csv = text(converted(file, HEIGHT, "csv").get(LandmarkCsv.NAME));
    assertTrue(csv.endsWith("a.jpg,1,10,40,1,marked,5,20,unit,0.5,0.5,,placed\n"), csv);
  }

  @Test
  void aRealPointAtTheMissingMarkIsNotLost() throws IOException {
    String text = tps(marks("a|1|-1|101"), images("a", "b"));
    Landmark again = withHeight(file("a.tps", text)).get("a", "1");
    assertEquals(0, again.position().distance(new Point(-1, 101)), 1e-4);
    assertWarned("negNA");
  }

  @Test
  void namesAndLabelsCannotBreakARecord() throws IOException {
    String label = "ID\nLM=7";
    Path csv = file("a.csv", "image,label,x,y\n\"a\r\nLM=9\",\"" + label + "\",1,2");
    String text = text(converted(csv, HEIGHT, "tps").get(TpsFile.NAME));
    assertEquals(marks("a LM=9|" + label + "|1|2"), withHeight(file("a.tps", text)));
    assertWarned("geomorph may misread");
    assertFalse(text.substring(text.indexOf("COMMENT=")).matches("(?s).*(LM|ID).*"), text);
  }

  @Test
  void curvesAloneWithTheirNamesAndGapsGoToAStudyAndBack() throws IOException {
    String text =
        "LM=0\nCURVES=2\nPOINTS=0\nPOINTS=2\n1 2\n3.5 4\nIMAGE=a\nID=x\nCOMMENT=two\nCOMMENT=lines\n"
            + "COMMENT=curves:rim,keel\n";
    Path file = file("a.tps", text);
    Specimen specimen = new StudyReader(null, HEIGHT, listener).read(file).first("a");
    assertEquals(new Point(3.5, 96), specimen.curve("keel").place().vertices().get(1));
    assertEquals(text, text(converted(file, HEIGHT, "tps").get(TpsFile.NAME)));
    assertEquals(List.of(), warnings);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      value = {
        "CURVES=1~POINTS=3~1 1~2 2 => not whole",
        "CURVES=1~POINTS=2~1 1~2 x => not whole",
        "CURVES=2~POINTS=0 => CURVES=",
        "OUTLINES=1~POINTS=1~1 1 => OUTLINES=",
        "VARIABLES=sex=f => VARIABLES="
      })
  void whatIsNotReadIsNamedAndCostsNoLandmark(String lines, String warning) throws IOException {
    Path file = file("a.tps", CLEAN + lines.replace('~', '\n'));
    Study study = new StudyReader(null, HEIGHT, listener).read(file);
    assertEquals(POINTS, StudyTables.landmarks(study));
    assertEquals(Map.of(), study.specimens().get(0).curves());
    assertWarned(warning);
  }

  private LandmarkTable withHeight(Path file) {
    return PointFiles.read(file, null, HEIGHT, listener);
  }

  private String tps(LandmarkTable table, ImageCollection images) throws IOException {
    return text(export(table, images, "tps").get(TpsFile.NAME));
  }
}
