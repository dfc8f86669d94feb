package landmarkminer.io.points;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import landmarkminer.image.ImageCollection;
import landmarkminer.landmarks.LandmarkTable;
import org.junit.jupiter.api.Test;

/** BigWarp's and bUnwarpJ's files, which each hold two images. */
class PairFilesTest extends PointFileFixture {
  private static final LandmarkTable WITH_GAP =
      marks("a|1|1|2", "a|2|3|4", "a|3|5.5|6.4", "b|1|11|12", "b|2", "b|3|15|16");
  private static final String BIGWARP =
      """
      "1","true","11","12","1","2"
      "2","false","Infinity","Infinity","3","4"
      "3","true","15","16","5.5","6.4"
      """;

  @Test
  void bigWarpGetsAnInactiveRowForAGap() throws IOException {
    assertEquals(BIGWARP, text(export(WITH_GAP, images("a", "b"), "bigwarp").get("b__to__a.csv")));
  }

  @Test
  void bunwarpjGetsWholePixelsAndNoRowForAGap() throws IOException {
    assertEquals(
        "Index\txSource\tySource\txTarget\tyTarget\n0\t11\t12\t1\t2\n2\t15\t16\t6\t6\n",
        text(export(WITH_GAP, images("a", "b"), "bunwarpj").get("b__to__a.txt")));
  }

  @Test
  void bunwarpjsOwnPaddedFileIsRead() throws IOException {
    Path file =
        file(
            "l.txt",
            "Index\txSource\tySource\txTarget\tyTarget\n    0\t     11\t     12\t      1\t      2\n");
    assertEquals(marks("moving|1|11|12", "fixed|1|1|2"), read(file));
  }

  @Test
  void bigWarpWorksInCalibratedUnits() throws IOException {
    ImageCollection images = images(calibrated(stack("a", "b"), 0.5));
    String text = text(export(WITH_GAP, images, "bigwarp").get("b__to__a.csv"));
    assertTrue(text.startsWith("\"1\",\"true\",\"5.5\",\"6\",\"0.5\",\"1\""), text);
    assertEquals(WITH_GAP.of("a"), read(file("b__to__a.csv", text), images).of("a"));
  }

  @Test
  void aPairThatWasSwitchedOffIsMissing() throws IOException {
    Path file = file("l.csv", "\"Pt-0\",\"false\",\"1\",\"2\",\"3\",\"4\"\n");
    assertEquals(marks("moving|Pt-0", "fixed|Pt-0"), read(file));
  }

  @Test
  void aFileThatNamesNoImagesFitsOnlyTwo() throws IOException {
    Path file = file("l.csv", BIGWARP);
    assertEquals(WITH_GAP.of("b"), read(file, images("first", "second")).of("first"));
    assertWarned("\"first\" is taken as the moving image");
    assertRefused(() -> read(file, images("a", "b", "c")), "MOVING__to__FIXED");
  }

  @Test
  void bigWarpIn3dIsRefused() throws IOException {
    Path file = file("l.csv", "\"Pt-0\",\"true\",\"1\",\"2\",\"3\",\"4\",\"5\",\"6\"\n");
    assertRefused(() -> read(file), "l.csv, line 1", "3D");
  }

  @Test
  void theReferenceIsTheFixedImageOfEveryPair() {
    LandmarkTable table = marks("a.jpg|1|1|1", "b.jpg|1|2|2", "c.jpg|1|3|3", "d.jpg|1");
    ImageCollection images = images("a.jpg", "b.jpg");
    assertEquals(
        Set.of("a.jpg__to__b.jpg.txt", "c.jpg__to__b.jpg.txt"),
        export(table, images, "bunwarpj", "B").keySet());
    assertRefused(() -> export(table, images, "bunwarpj", "d.jpg"), "d.jpg", "has landmarks");
  }

  @Test
  void aSliceLabelCannotSteerAFileOutOfItsFolder() {
    LandmarkTable table = marks("a|1|1|1", "../../b|1|2|2");
    String name = export(table, images("a", "../../b"), "bigwarp").keySet().iterator().next();
    assertEquals(folder, folder.resolve(name).normalize().getParent());
  }
}
