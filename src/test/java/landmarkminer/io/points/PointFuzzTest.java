package landmarkminer.io.points;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.gui.Overlay;
import ij.io.FileSaver;
import ij.io.RoiEncoder;
import ij.process.ByteProcessor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import landmarkminer.image.ImageCollection;
import landmarkminer.io.PointFormats;
import landmarkminer.io.StudyReader;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.study.Study;
import landmarkminer.study.StudyTables;
import landmarkminer.support.AtomicFile;
import landmarkminer.support.InputException;
import landmarkminer.support.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Damaged files of points end in landmarks or in an {@link InputException}, and in nothing else.
 */
class PointFuzzTest extends PointFileFixture {
  private static final int TRIES = Integer.getInteger("fuzz.tries", 1_000);
  private static final String[] TOKENS =
      ("\n~\r~,~;~\t~ ~\"~'~.~-~e~%~=~:~/~#~0~-1~1e308~1e-320~99999999999~NaN~NA~Infinity~\uFEFF~é"
              + "~LM=~LM=0~IMAGE=~SCALE=~CURVES=~COMMENT=labels:~x~y~z~label~true~predicted")
          .split("~", -1);

  static Stream<String> texts() {
    return Stream.of(
        """
        image,label,x,y,confidence,source,unit,pixel_width,pixel_height
        a.jpg,tip,10.5,20,1,marked,mm,0.5,0.5
        "b.jpg",tip,,,,,mm,0.5,0.5
        b.jpg,'=2,3e1,4,0.5,predicted,mm,0.5,0.5
        """,
        "Title\nImage;X_calibrated;Y_calibrated;pixel_width\nA;1,5;2;0,1\nx/b.jpg;1.003,25;NA;1\n",
        " ,Label,Area,Mean,X,Y,Slice,Counter\n1,w.tif:a,0,9,20,30,1,1\n2,w.tif:b,0,9,50,40,2,2\n",
        """
        LM=2
        10.5 20
        -1 -1
        CURVES=1
        POINTS=1
        3 4
        IMAGE=a.jpg
        ID=0
        SCALE=0.5
        COMMENT=labels:tip,b%20c
        LM=1
        5, 6
        ID=b
        """,
        "\"Pt-0\",\"true\",\"1.5\",\"2\",\"3\",\"4\"\n\"Pt-1\",\"false\",\"Infinity\",\"Infinity\",\"3\",\"4\"\n",
        "Index\txSource\tySource\txTarget\tyTarget\n0\t1\t2\t3\t4\n1\t5\t6\t7\t8\n");
  }

  @ParameterizedTest
  @MethodSource("texts")
  void damagedText(String text) throws IOException {
    fuzz(text.getBytes(StandardCharsets.UTF_8));
  }

  static Stream<String> otherPrograms() {
    return Stream.of(Samples.NAMED, Samples.NUMBERED, Samples.SINGLE)
        .flatMap(samples -> samples.values().stream());
  }

  @ParameterizedTest
  @MethodSource("otherPrograms")
  void damagedFilesOfOtherPrograms(String text) throws IOException {
    fuzz(text.getBytes(StandardCharsets.UTF_8), TRIES / 4, UnaryOperator.identity());
  }

  @Test
  void damagedWorkbooks() throws IOException {
    Map<String, String> parts = Samples.workbookParts(Map.of("one", "image,x,y\na,20,30\nb,40,50"));
    fuzz(Samples.zipped(parts), TRIES / 4, UnaryOperator.identity());
    String sheet = "xl/worksheets/sheet1.xml";
    fuzz(
        parts.get(sheet).getBytes(StandardCharsets.UTF_8),
        TRIES / 4,
        damaged -> {
          parts.put(sheet, new String(damaged, StandardCharsets.UTF_8));
          return assertDoesNotThrow(() -> Samples.zipped(parts));
        });
  }

  @Test
  void damagedTiffs() throws IOException {
    ImagePlus image = new ImagePlus("a.jpg", new ByteProcessor(4, 4));
    image.setOverlay(new Overlay(roiOf(marks("a.jpg|tip|1.5|2", "a.jpg|base|3|1"), "a.jpg", 1)));
    fuzz(new FileSaver(image).serialize());
  }

  @Test
  void damagedRois() throws IOException {
    LandmarkTable table = marks("a.jpg|tip|1.5|2", "a.jpg|mid", "a.jpg|base|3|4");
    fuzz(RoiEncoder.saveAsByteArray(roiOf(table, "a.jpg", 1)));
    fuzz(bytes(out -> RoiSetFile.write(StudyTables.study(table), null, out)));
  }

  private void fuzz(byte[] whole) throws IOException {
    fuzz(whole, TRIES, UnaryOperator.identity());
  }

  private void fuzz(byte[] whole, int tries, UnaryOperator<byte[]> asFile) throws IOException {
    Random random = new Random(1);
    ImageCollection images = images(calibrated(stack("a.jpg", "b.jpg"), 0.5));
    int refused = 0;
    for (int i = 0; i < tries; i++) {
      byte[] damaged = whole;
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        damaged = edited(damaged, random);
      }
      try {
        convertToEveryFormat(file("points", asFile.apply(damaged)), i % 2 == 0 ? images : null);
      } catch (InputException e) {
        refused++;
      } catch (RuntimeException e) {
        throw new AssertionError(new String(damaged, StandardCharsets.ISO_8859_1), e);
      }
    }
    assertTrue(refused > 0 && refused < tries, refused + " refused");
  }

  private static void convertToEveryFormat(Path file, ImageCollection images) throws IOException {
    Study study = new StudyReader(images, HEIGHT, Progress.SILENT).read(file);
    ExportSettings settings = new ExportSettings(images, HEIGHT, "", Progress.SILENT);
    for (WritableFormat format : PointFormats.writable().values()) {
      if (study.images().size() > 1 || !format.holdsPairs()) {
        for (AtomicFile.Content content : PointFormats.export(study, format, settings).values()) {
          content.writeTo(OutputStream.nullOutputStream());
        }
      }
    }
  }

  /** With a byte changed, or a stretch replaced by a token, by nothing or by another stretch. */
  private static byte[] edited(byte[] bytes, Random random) {
    int from = random.nextInt(bytes.length + 1);
    int kind = random.nextInt(5);
    int length = kind == 0 ? 1 : random.nextInt(kind == 1 ? 40 : 4);
    int to = Math.min(bytes.length, from + length);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(bytes, 0, from);
    if (kind == 0) {
      out.write(random.nextInt(256));
    } else if (kind == 2) {
      int start = random.nextInt(bytes.length + 1);
      out.write(bytes, start, Math.min(bytes.length - start, random.nextInt(40)));
    } else if (kind > 2) {
      out.writeBytes(TOKENS[random.nextInt(TOKENS.length)].getBytes(StandardCharsets.UTF_8));
    }
    out.write(bytes, to, bytes.length - to);
    return out.toByteArray();
  }
}
