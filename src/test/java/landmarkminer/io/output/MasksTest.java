package landmarkminer.io.output;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.gui.EllipseRoi;
import ij.gui.Line;
import ij.gui.OvalRoi;
import ij.gui.Roi;
import ij.gui.RotatedRectRoi;
import ij.gui.ShapeRoi;
import ij.io.RoiEncoder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import landmarkminer.analysis.align.Mask;
import landmarkminer.image.ImageInfo;
import landmarkminer.support.AtomicFile;
import landmarkminer.support.InputException;
import landmarkminer.support.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MasksTest {
  private static final ImageInfo IMAGE = new ImageInfo(40, 30, null);
  private static final Mask OVAL = Masks.of(new OvalRoi(-5, 4, 30, 20), IMAGE, "The oval");

  @TempDir Path folder;

  @Test
  void aMaskComesBackFromItsPngAndFromItsRoi() throws IOException {
    assertArrayEquals(OVAL.pixels(), Masks.read(png(OVAL), IMAGE, Progress.SILENT).pixels());
    assertArrayEquals(
        OVAL.pixels(), Masks.read(roi(Masks.toRoi(OVAL)), IMAGE, Progress.SILENT).pixels());
  }

  @Test
  void everyKindOfAreaIsRead() throws IOException {
    Roi ring = new ShapeRoi(new OvalRoi(2, 2, 25, 25)).not(new ShapeRoi(new Roi(10, 10, 6, 6)));
    for (Roi area :
        List.of(
            ring,
            new Roi(1.5, 2.5, 9.5, 8),
            new EllipseRoi(3, 3, 30, 20, 0.5),
            new RotatedRectRoi(5, 5, 30, 20, 6))) {
      assertArrayEquals(
          Masks.of(area, IMAGE, "").pixels(),
          Masks.read(roi(area), IMAGE, Progress.SILENT).pixels(),
          area.toString());
    }
  }

  @Test
  void whatIsNoRegionOfTheSourceIsRefusedWithItsFile() throws IOException {
    assertRefused(png(OVAL), new ImageInfo(41, 30, null), "41 x 30");
    assertRefused(png(new Mask(IMAGE, new BitSet())), IMAGE, "marks nothing");
    assertRefused(roi(new Line(1, 1, 9, 9)), IMAGE, "no area");
    assertRefused(roi(new Roi(50, 50, 5, 5)), IMAGE, "covers no pixel");
    byte[] cut = Arrays.copyOf(RoiEncoder.saveAsByteArray(new Roi(1, 1, 5, 5)), 20);
    assertRefused(Files.write(folder.resolve("cut.roi"), cut), IMAGE, "");
  }

  private static void assertRefused(Path file, ImageInfo image, String why) {
    String message =
        assertThrows(InputException.class, () -> Masks.read(file, image, Progress.SILENT))
            .getMessage();
    assertTrue(message.contains(file.getFileName().toString()) && message.contains(why), message);
  }

  private Path png(Mask mask) throws IOException {
    Path file = folder.resolve("mask.png");
    AtomicFile.write(file, out -> Masks.write(mask, out));
    return file;
  }

  private Path roi(Roi roi) throws IOException {
    return Files.write(folder.resolve("mask.roi"), RoiEncoder.saveAsByteArray(roi));
  }
}
