package landmarkminer.io.points;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import landmarkminer.image.ImageCollection;
import landmarkminer.image.ImageFolder;
import landmarkminer.io.PointFiles;
import landmarkminer.io.StudyReader;
import landmarkminer.io.points.ReadSettings.Exif;
import landmarkminer.io.points.ReadSettings.Units;
import landmarkminer.io.points.ReadSettings.YAxis;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.study.StudyTables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files whose numbers are not what they seem. */
class MisreadsTest extends PointFileFixture {
  private final ImageCollection images = images("a.jpg", "b.jpg", "c.jpg");

  private LandmarkTable read(String text, ImageCollection on, YAxis axis, Units units, Exif exif)
      throws IOException {
    return StudyTables.landmarks(
        new StudyReader(
                new KnownImages(on),
                ReadSettings.DEFAULTS.withCoordinates(axis, units, exif),
                listener)
            .read(file("points", text)));
  }

  private LandmarkTable read(String text) throws IOException {
    return read(file("points", text), images);
  }

  @Test
  void aLabelCountsForMoreThanASliceUnlessItSpansSlices() throws IOException {
    assertEquals(
        marks("b.jpg|1|20|30", "c.jpg|1|25|35"),
        read(" ,Label,X,Y,Slice\n1,s:b,20,30,1\n2,s:c,25,35,2\n"));
    assertWarned("Label and Slice disagree");
    assertEquals(
        marks("a.jpg|1|20|30", "b.jpg|1|25|35"),
        read(" ,Label,X,Y,Slice\n1,s:b,20,30,1\n2,s:b,25,35,2\n"));
    assertRefused(
        () -> read(" ,Label,X,Y,Slice\n1,s:c,20,30,1\n2,s:c,25,35,2\n"), "Delete the column Label");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Angle,Length~1,a.jpg,50,9,0,100~2,a.jpg,20,30,0,0",
        "Area,Mean~1,a.jpg,20,30,0,7~2,a.jpg,90,90,40.5,7"
      })
  void aMeasuredScaleBarIsNoPoint(String rest) throws IOException {
    assertEquals(marks("a.jpg|1|20|30"), read(" ,Label,X,Y," + rest.replace('~', '\n')));
    assertWarned("scale bar");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0,0,2",
        "-1,-1,2",
        "-999,-999,2",
        "40,-999,2",
        "9999,9999,2",
        "40,50,0",
        "40,50,FALSE"
      })
  void placeholdersAreMissingAndShiftNoLabel(String cells) throws IOException {
    LandmarkTable expected = marks("a.jpg|1", "a.jpg|2|20|30");
    assertEquals(expected, read("image,x,y,visibility\na," + cells + "\na,20,30,1\n"));
    assertEquals(expected, read("image,x1,y1,v1,x2,y2,v2\na," + cells + ",20,30,1\n"));
  }

  @Test
  void specimensNotYetDoneInTpsHaveNoPoints() throws IOException {
    assertEquals(
        marks("a.jpg|1|20|30", "b.jpg|1"), read("LM=1\n20 70\nID=a.jpg\nLM=1\n0 0\nID=b.jpg\n"));
  }

  @Test
  void zeroIsAPlaceIfTheUserSaysSoOrOnABaseline() throws IOException {
    assertEquals(
        marks("a.jpg|1|0|0"),
        read("image,x,y\na,0,0\n", images, YAxis.AUTO, Units.PIXELS, Exif.AUTO));
    assertEquals(
        marks("a|1|0|0", "a|2|1|0", "a|3|0.5|0.25"),
        read(file("bookstein", "a 0 0 1 0 0.5 0.25\n")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "image,x,y~a,0.1,0.3~a,0.75,0.8",
        "LM=3~1.2 0.4~3.4 0.7~2.3 2.9~ID=a",
        "a -30 -10 30 -10 0 20",
        "image,label,x_mm,y_mm~a,1,20,30"
      })
  void whatIsNotPixelsGoesOnNoImageButIsConverted(String lines) throws IOException {
    Path file = file("points", lines.replace('~', '\n'));
    assertRefused(() -> read(file, images), "not pixels", "--coordinates");
    assertEquals(List.of("a"), PointFiles.read(file, null, HEIGHT, listener).images());
    assertWarned(lines.startsWith("LM") ? "all small" : "not pixels");
  }

  @Test
  void optionsSettleTheUnitAndThenTheAxis() throws IOException {
    LandmarkTable expected = marks("a.jpg|1|20|70", "a.jpg|2|150|20");
    assertEquals(
        expected,
        read("id,X1,Y1,X2,Y2\na,0.1,0.3,0.75,0.8\n", images, YAxis.UP, Units.FRACTIONS, Exif.AUTO));
    assertEquals(
        expected,
        read(
            "LM=2\n5 7.5\n37.5 20\nID=a\nSCALE=0.25\n",
            images,
            YAxis.AUTO,
            Units.CALIBRATED,
            Exif.AUTO));
    assertRefused(
        () -> read("id,X1,Y1,X2,Y2\na,20,30,40,50\n", null, YAxis.UP, Units.AUTO, Exif.AUTO),
        "--height");
  }

  @Test
  void idsThatMayCountOrNameAreRefused() throws IOException {
    Path file = file("points", "LM=1\n20 30\nID=0\nLM=1\n25 35\nID=1\n");
    assertRefused(() -> read(file, images("1.jpg", "2.jpg")), "ID", "IMAGE=");
  }

  /** The top left corner of what a viewer shows is, by the standard, this stored corner. */
  @ParameterizedTest
  @CsvSource({
    "1,10,20",
    "2,189,20",
    "3,189,79",
    "4,10,79",
    "5,20,10",
    "6,20,89",
    "7,179,89",
    "8,179,10"
  })
  void pointsOnATurnedPhotographBecomeStoredPixels(int orientation, int x, int y)
      throws IOException {
    ImageCollection photos = photograph(orientation);
    LandmarkTable expected = marks("a.jpg|1|" + x + "|" + y);
    String labelMe =
        "{\"imagePath\": \"a.jpg\", \"shapes\": [{\"label\": \"1\", \"shape_type\": \"point\", \"points\": [[10, 20]]}]}";
    assertEquals(expected, read(file("a.json", labelMe), photos));
    assertEquals(
        expected, read("image,x,y\na,10,20\n", photos, YAxis.AUTO, Units.AUTO, Exif.SHOWN));
  }

  @Test
  void aSizeTellsTheTurnAndElseThereIsAWarning() throws IOException {
    ImageCollection photos = photograph(6);
    String coco =
        "{\"images\": [{\"id\": 1, \"file_name\": \"a.jpg\", \"width\": %d, \"height\": %d}], \"annotations\": [{\"image_id\": 1, \"keypoints\": [10, 20, 2]}]}";
    assertEquals(marks("a.jpg|1|10|20"), read(file("p", coco.formatted(WIDTH, HEIGHT)), photos));
    assertEquals(List.of(), warnings);
    assertEquals(marks("a.jpg|1|20|89"), read(file("p", coco.formatted(HEIGHT, WIDTH)), photos));
    assertEquals(marks("a.jpg|1|10|20"), read(file("p", "image,x,y\na,10,20\n"), photos));
    assertWarned("--exif shown");
  }

  private ImageCollection photograph(int orientation) throws IOException {
    byte[] plain =
        bytes(
            out ->
                ImageIO.write(
                    new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_BYTE_GRAY), "jpeg", out));
    ByteBuffer jpeg = ByteBuffer.allocate(plain.length + 36).put(plain, 0, 2);
    jpeg.putInt(0xffe10022)
        .put("Exif\0\0MM\0*".getBytes(StandardCharsets.US_ASCII))
        .putInt(8)
        .putShort((short) 1);
    jpeg.putInt(0x01120003)
        .putInt(1)
        .putInt(orientation << 16)
        .putInt(0)
        .put(plain, 2, plain.length - 2);
    return ImageFolder.open(file("photos/a.jpg", jpeg.array()).getParent(), 0);
  }
}
