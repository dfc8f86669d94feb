package landmarkminer.io.points;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import ij.IJ;
import ij.gui.OvalRoi;
import ij.gui.PointRoi;
import ij.gui.Roi;
import ij.io.RoiDecoder;
import ij.io.RoiEncoder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import landmarkminer.image.ImageCollection;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.study.StudyTables;
import landmarkminer.support.Limits;
import org.junit.jupiter.api.Test;

class RoiSetFileTest extends PointFileFixture {
  private static final LandmarkTable OURS = marks("b.jpg|tip|1.5|2", "b.jpg|mid", "b.jpg|base|3|4");

  @Test
  void imageJOpensOurRoisOnTheirSlices() throws IOException {
    byte[] zip =
        bytes(out -> RoiSetFile.write(StudyTables.study(OURS), images("a.jpg", "b.jpg"), out));
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
      assertEquals("0002 b.jpg.roi", in.getNextEntry().getName());
      PointRoi roi = (PointRoi) RoiDecoder.openFromByteArray(in.readAllBytes());
      assertArrayEquals(new float[] {1.5f, 3}, roi.getFloatPolygon().xpoints);
      assertEquals(List.of(2, 3), List.of(roi.getPointPosition(1), roi.getCounter(1)));
      assertNull(in.getNextEntry());
    }
  }

  @Test
  void ourRoisFollowTheirImagesWhenTheStackIsReordered() throws IOException {
    Path zip =
        file(
            "r.zip",
            bytes(out -> RoiSetFile.write(StudyTables.study(OURS), images("a.jpg", "b.jpg"), out)));
    assertEquals(OURS, read(zip, images("b.jpg", "new.jpg", "a.jpg")));
  }

  @Test
  void moreLabelsThanImageJHasCountersRoundTrip() throws IOException {
    LandmarkTable table =
        marks(
            IntStream.rangeClosed(1, 250)
                .mapToObj(i -> "a|" + i + (i % 7 == 0 ? "" : "|" + i + "|0.1"))
                .toArray(String[]::new));
    assertEquals(
        table,
        read(file("r.zip", bytes(out -> RoiSetFile.write(StudyTables.study(table), null, out)))));
  }

  @Test
  void aRoiFileBelongsToTheImageOfItsName() throws IOException {
    Path file = file("b.roi", RoiEncoder.saveAsByteArray(points(null)));
    assertEquals(marks("b.jpg|1|10.3|30", "b.jpg|2|20|40"), read(file, images("a.jpg", "b.jpg")));
  }

  @Test
  void foreignRoisArePlacedByNameOrSliceAndOtherShapesPassedOver() throws IOException {
    PointRoi counted = points("clicked");
    counted.setCounters(new int[] {3 << 8 | 2, 3 << 8 | 1});
    Path zip = zip(points("A"), new OvalRoi(1, 1, 5, 5), points("0002-0035-0015"), counted);
    assertEquals(
        marks(
            "a.jpg|1|10.3|30", "a.jpg|2|20|40",
            "b.jpg|1|10.3|30", "b.jpg|2|20|40",
            "c.jpg|1|20|40", "c.jpg|2|10.3|30"),
        read(zip, images("a.jpg", "b.jpg", "c.jpg")));
  }

  @Test
  void aPositionInAHyperstackCountsItsChannels() throws IOException {
    ImageCollection images = images(IJ.createHyperStack("wings", WIDTH, HEIGHT, 2, 1, 3, 8));
    PointRoi byIndex = points("one");
    byIndex.setCounters(new int[] {4 << 8, 4 << 8});
    PointRoi byFrame = points("other");
    byFrame.setPosition(2, 1, 3);
    assertEquals(List.of("2", "3"), read(zip(byIndex, byFrame), images).images());
  }

  @Test
  void aZipWithoutPointsIsRefused() throws IOException {
    Path zip = zip(new OvalRoi(1, 1, 5, 5));
    assertRefused(() -> read(zip), "holds no point ROIs");
  }

  @Test
  void aRoiThatIsCutShortNeverLosesItsLabelsInSilence() throws IOException {
    byte[] whole = RoiEncoder.saveAsByteArray(roiOf(OURS, "b.jpg", 1));
    for (int length = 4; length < whole.length; length += 3) {
      Path file = file("b.roi", Arrays.copyOf(whole, length));
      assertRefused(() -> read(file), "b.roi", "damaged or cut short");
    }
  }

  @Test
  void aZipThatUnpacksBeyondTheLimitIsRefusedByItsDirectory() throws IOException {
    ByteBuffer zip = ByteBuffer.wrap(Files.readAllBytes(zip(points("a"))));
    int directory = new String(zip.array(), StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
    int unpackedSize = directory + 24;
    zip.order(ByteOrder.LITTLE_ENDIAN).putInt(unpackedSize, (int) Limits.UNPACKED_BYTES + 1);
    Path large = file("large.zip", zip.array());
    assertRefused(() -> read(large), "large.zip", "unpacked", "the limit is");
    Path lying = file("lying.zip", zip.putInt(unpackedSize, 70).array());
    assertRefused(() -> read(lying), "lying.zip", "damaged");
  }

  @Test
  void aSliceLabelCannotSteerAnEntryOutOfItsFolder() throws IOException {
    byte[] zip =
        bytes(out -> RoiSetFile.write(StudyTables.study(marks("../..\\x|1|1|1")), null, out));
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
      assertEquals("0001 %2E.%2F..%5Cx.roi", in.getNextEntry().getName());
    }
  }

  private static PointRoi points(String name) {
    PointRoi roi = new PointRoi(new float[] {10.3f, 20}, new float[] {30, 40});
    roi.setName(name);
    return roi;
  }

  private Path zip(Roi... rois) throws IOException {
    Path file = folder.resolve("RoiSet.zip");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Roi roi : rois) {
        zip.putNextEntry(new ZipEntry(roi.getName() + ".roi"));
        zip.write(RoiEncoder.saveAsByteArray(roi));
      }
    }
    return file;
  }
}
