package landmarkminer.io.points;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import landmarkminer.io.PointFiles;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.support.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as people and spreadsheets save them give the same points as a clean one. */
class TolerantTablesTest extends PointFileFixture {
  private static final String CLEAN =
      "image,label,x,y\nflügel 1.jpg,tip,12.5,30\nflügel 1.jpg,base,7,8.25\nb.jpg,tip,,\n";
  private static final LandmarkTable POINTS =
      marks("flügel 1.jpg|tip|12.5|30", "flügel 1.jpg|base|7|8.25", "b.jpg|tip");

  static Stream<String> spellings() {
    return Stream.of(
        CLEAN,
        CLEAN.strip(),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("\n", "\r\r\n"),
        CLEAN.replace(',', '\t'),
        CLEAN.replace(',', ';').replaceAll("(\\d)\\.(\\d)", "$1,$2"),
        CLEAN.replaceAll("(\\d+)\\.(\\d+)", "\"$1,$2\""),
        CLEAN.replace(",", " ,\u00A0"),
        CLEAN.replaceAll("[^,\n]+", "\"$0\""),
        CLEAN.replace("image,label,x,y", "IMAGE,Label,X (px),Y (px)"),
        CLEAN.replace("image,label", "File name,Landmark"),
        CLEAN.replaceAll("(.*),(.*),(.*),(.*)", "$4,$2,$3,$1"),
        CLEAN.replace("\n", ",note\n"),
        CLEAN.replace("\n", ",,\n"),
        CLEAN.replace("\n", "\n\n,,,\n"),
        CLEAN.replace("b.jpg", "image,label,x,y\n# second day\nb.jpg"),
        "Wings, x and y by image\n\n" + CLEAN,
        "sep=;\n" + CLEAN.replace(',', ';'),
        CLEAN.replace("tip,,", "tip,NA,NA"),
        CLEAN.replace("tip,,", "tip,NaN,#N/A"),
        CLEAN.replace("tip,,", "tip"),
        CLEAN.replace("12.5", "1.25E+01"));
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void everySpellingGivesTheSamePoints(String text) throws IOException {
    assertEquals(POINTS, read(file("points.csv", text)));
    assertEquals(List.of(), warnings);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void unicodeIsReadWithItsByteOrderMark(String charset) throws IOException {
    assertEquals(POINTS, read(file("points.csv", "\uFEFF" + CLEAN, charset)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE", "windows-1252", "IBM850", "x-MacRoman"})
  void anUnmarkedEncodingIsToldFromTheTextAndTheImages(String charset) throws IOException {
    assertEquals(POINTS, read(file("points.csv", CLEAN, charset), images("flügel 1.jpg", "b.jpg")));
    assertEquals(List.of(), warnings);
  }

  @ParameterizedTest
  @CsvSource({"windows-1251,крыло.jpg", "windows-1250,křídlo.jpg", "windows-31j,翅左後.jpg"})
  void namesInOtherCodePagesFindTheirImages(String charset, String name) throws IOException {
    Path file = file("points.csv", "image,x,y\n" + name + ",1,2", charset);
    assertEquals(marks(name + "|1|1|2"), read(file, images("other.jpg", name)));
  }

  @Test
  void aGuessedCodePageIsWarnedOf() throws IOException {
    assertEquals(POINTS, read(file("points.csv", CLEAN, "windows-1252")));
    assertWarned("Windows-1252");
  }

  @Test
  void aLabelInAGuessedCodePageIsWarnedOf() throws IOException {
    read(file("points.csv", "image,label,x,y\na,крыло,1,2", "windows-1251"));
    assertWarned("Windows-1252");
  }

  @Test
  void labelsThatLookAlikeAreKeptApartWithAWarning() throws IOException {
    Path file = file("points.csv", "image,label,x,y\na,tip,1,2\nb,Tip,3,4");
    assertEquals(marks("a|tip|1|2", "b|Tip|3|4"), read(file));
    assertWarned("\"tip\", \"Tip\" look alike");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "C:\\data\\wíng.v2.jpg",
        "x/wíng.v2.jpg",
        "WÍNG.V2.JPG",
        "wíng.v2",
        "wi\u0301ng.v2"
      })
  void anImageMayBeNamedLoosely(String written) throws IOException {
    Path file = file("points.csv", "image,x,y\n" + written + ",1,2");
    assertEquals(marks("wíng.v2.jpg|1|1|2"), read(file, images("wíng.v1.jpg", "wíng.v2.jpg")));
  }

  @Test
  void aNameThatFitsTwoImagesIsRefused() throws IOException {
    Path file = file("points.csv", "image,x,y\nwing,1,2");
    assertRefused(() -> read(file, images("wing.jpg", "wing.png")), "wing.jpg", "wing.png");
  }

  @Test
  void oneNameInTwoFoldersIsRefused() throws IOException {
    Path file = file("points.csv", "image,x,y\nleft/a.jpg,1,2\nright/a.jpg,3,4");
    assertRefused(() -> read(file, images("a.jpg", "b.jpg")), "left/", "right/");
  }

  @Test
  void aNumberIsASliceUnlessImagesAreNamedByNumbers() throws IOException {
    Path file = file("points.csv", "image,x,y\n2,1,2");
    assertEquals(marks("b.jpg|1|1|2"), read(file, images("a.jpg", "b.jpg")));
    assertRefused(() -> read(file, images("1.jpg", "5.jpg")), "names none of the images");
  }

  @Test
  void pointsOfUnknownImagesAreLeftOutWithAWarning() throws IOException {
    Path file = file("points.csv", "image,x,y\na.jpg,1,2\ngone.jpg,3,4");
    assertEquals(marks("a.jpg|1|1|2"), read(file, images("a.jpg", "b.jpg")));
    assertWarned("gone.jpg");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      value = {
        "Title~~image,x,y~a,1,2~~a,1,2O => line 6, column y: \"2O\" is not a number",
        "image,x,y~\"a~b\",1,2~c,oops,2 => line 4, column x",
        "image,x,y~a,1, => line 2, column y: a number is missing",
        "image,x,y~a,1e999,2 => line 2, column x",
        "image,x,y~a,1e10,2 => is not a place in an image",
        "image,x,y~,1,2 => line 2, column image",
        "image,x,y~a,1,5,2,5 => line 2, column 5",
        "image,x,y~\"a,1,2 => line 2: a quote is not closed",
        "image;x;y~a;1,5;2.5 => line 2, column y: \"2.5\" is ambiguous",
        "image,x,y~a,\"1,234\",987 => line 2, column x: \"1,234\" may have",
        "image,x,y,x~a,1,2,3 => line 1: there are several columns x",
        "image,x~a,1 => line 1: no column \"y\"",
        "image,x,y,z~a,1,2,3 => line 2, column z: the landmarks are 3D",
        "image,x,y,confidence~a,1,2,80 => line 2, column confidence",
        "image,x,y,source~a,1,2,guessed => line 2, column source",
        "image,label,x,y~a,tip,1,2~a,tip,3,4 => line 3: \"a\" already has a point labelled",
        " ,Label,Area,X,Y~1,a.jpg,0,50,60~,,px,, => line 3, column label",
        "Index xSource ySource xTarget yTarget~0 1.300 2 3 4 => line 2, column xsource",
        "image,x,y => holds no points",
        "a,1,2 => has no header",
        "`` => is empty"
      })
  void errorsGiveFileLineAndColumn(String lines, String message) throws IOException {
    Path file = file("points.csv", lines.replace('~', '\n'));
    assertRefused(() -> read(file), file.toString(), message);
  }

  @Test
  void aSpreadsheetFileGetsAdvice() throws IOException {
    Path file = file("points.xls", new byte[] {-48, -49, 17, -32, 0, 0, 0, 0});
    assertRefused(() -> read(file), "save it as CSV");
  }

  @Test
  void tooManyLabelsOrPointsAreRefused() throws IOException {
    Path file = file("points.csv", "image,x,y\n" + "a,1,2\n".repeat(Limits.LANDMARKS + 1));
    assertRefused(() -> read(file), "5,001 labels", "limit is 5,000");
    assertRefused(() -> PointFiles.readUnlabelled(file, null, 0, listener), "limit is 5,000");
  }

  @Test
  void tooManyLinesAreRefusedBeforeAnyIsParsed() throws IOException {
    Path file = file("points.csv", "image,x,y\n" + "?\n".repeat(Limits.LINES_OF_POINTS));
    assertRefused(() -> read(file), "lines or more", "limit is 5,000,000");
  }

  @Test
  void anEndlessLineIsRefused() throws IOException {
    Path file = file("points.csv", "x".repeat(2_000_000));
    assertRefused(() -> read(file), "in one line");
  }
}
