package landmarkminer.image;

import static landmarkminer.image.TestPictures.HEIGHT;
import static landmarkminer.image.TestPictures.WIDTH;
import static landmarkminer.image.TestPictures.assertRefused;
import static landmarkminer.image.TestPictures.difference;
import static landmarkminer.image.TestPictures.ramp;
import static landmarkminer.image.TestPictures.saveTiff;
import static landmarkminer.image.TestPictures.shown;
import static landmarkminer.image.TestPictures.whole;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.io.FileInfo;
import ij.io.TiffEncoder;
import ij.plugin.FolderOpener;
import ij.process.ByteProcessor;
import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import ij.process.LUT;
import ij.process.ShortProcessor;
import java.awt.Color;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each kind of stack, as ImageJ holds it, as a virtual stack and as a TIFF file. */
class StackKindsTest {
  @TempDir Path folder;

  private List<OriginalImages> routes(ImagePlus image, int channel) {
    Path file = saveTiff(image, folder.resolve("stack.tif"));
    return List.of(
        StackImages.of(image, channel),
        StackImages.of(IJ.openVirtual(file.toString()), channel),
        ImageFolder.open(file, channel));
  }

  private static ImagePlus stackOf(ImageProcessor... planes) {
    ImageStack stack = new ImageStack(WIDTH, HEIGHT, planes[0].getColorModel());
    Arrays.stream(planes).forEach(stack::addSlice);
    return new ImagePlus("stack", stack);
  }

  private void assertShows(Picture expected, ImageProcessor plane, double tolerance) {
    for (OriginalImages images : routes(stackOf(plane, plane.duplicate()), 0)) {
      assertEquals(0, difference(expected, whole(images, 1)), tolerance);
      assertEquals(plane.getBitDepth(), images.original(1).getBitDepth());
    }
  }

  @Test
  void bytesAreTakenAsTheyAre() {
    ImageProcessor dim = ramp();
    dim.multiply(0.5);
    assertShows(shown(dim), dim, 0);
  }

  @Test
  void coloursAreTakenAsTheyAre() {
    int[] noise = new Random(1).ints(WIDTH * HEIGHT).toArray();
    assertShows(new Picture(WIDTH, HEIGHT, noise), new ColorProcessor(WIDTH, HEIGHT, noise), 0);
  }

  @Test
  void twelveBitsWithHotPixelsKeepTheirContrast() {
    ImageProcessor camera = ramp().convertToShort(false);
    camera.multiply(15);
    camera.add(100);
    for (int x = 0; x < 5; x++) {
      camera.set(20 * x, 40, 65535);
    }
    camera.setMinAndMax(0, 65535);
    assertShows(shown(ramp()), camera, 0.2);
  }

  @Test
  void notANumberIsBlackAndLeavesTheRestAlone() {
    ImageProcessor floats = ramp().convertToFloat();
    floats.multiply(1e-6);
    floats.add(-1e-4);
    ImageProcessor expected = ramp();
    for (int x = 0; x < WIDTH; x++) {
      floats.setf(x, 7, Float.NaN);
      expected.set(x, 7, 0);
    }
    floats.setf(0, 0, Float.NEGATIVE_INFINITY);
    assertShows(shown(expected), floats, 0);
  }

  @Test
  void anImageOfNothingButNaNIsBlack() {
    FloatProcessor nothing = new FloatProcessor(WIDTH, HEIGHT);
    Arrays.fill((float[]) nothing.getPixels(), Float.NaN);
    assertShows(shown(new ByteProcessor(WIDTH, HEIGHT)), nothing, 0);
  }

  @Test
  void aTinyObjectOnAnEvenGroundIsNotClippedAway() {
    ShortProcessor bead = new ShortProcessor(WIDTH, HEIGHT);
    bead.set(5, 5, 900);
    ByteProcessor expected = new ByteProcessor(WIDTH, HEIGHT);
    expected.set(5, 5, 255);
    assertShows(shown(expected), bead, 0);
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 16})
  void anInvertedLookupTableIsSeenAsItIsShown(int bits) {
    ImageProcessor negative = ramp();
    negative.invert();
    negative = bits == 8 ? negative : negative.convertToShort(false);
    negative.invertLut();
    assertShows(shown(ramp()), negative, 0);
  }

  @Test
  void aTintIsSeenAsGrey() {
    ImageProcessor green = ramp();
    green.setColorModel(LUT.createLutFromColor(Color.GREEN));
    assertShows(shown(ramp()), green, 0);
  }

  /** Two channels; plane {@code n} of the stack has a bright square at x = 10 n. */
  private static ImagePlus hyperstack(int slices, int frames) {
    ImageProcessor[] planes = new ImageProcessor[2 * slices * frames];
    Arrays.setAll(planes, n -> square(n).convertToShort(false));
    ImagePlus image = stackOf(planes);
    image.setDimensions(2, slices, frames);
    return new CompositeImage(image, CompositeImage.COMPOSITE);
  }

  private static ImageProcessor square(int n) {
    ImageProcessor plane = new ByteProcessor(WIDTH, HEIGHT);
    plane.setValue(255);
    plane.fillRect(10 * n, 10, 10, 10);
    return plane;
  }

  @ParameterizedTest
  @CsvSource({"3,1", "1,3", "2,2"})
  void eachPositionOfAHyperstackIsOneImage(int slices, int frames) {
    for (OriginalImages merged : routes(hyperstack(slices, frames), 0)) {
      assertEquals(slices * frames, merged.size());
      assertArrayEquals(shown(square(4)).grey(), whole(merged, 2).channel(0));
      assertArrayEquals(shown(square(5)).grey(), whole(merged, 2).channel(1));
    }
    for (OriginalImages second : routes(hyperstack(slices, frames), 2)) {
      assertEquals(0, difference(shown(square(5)), whole(second, 2)));
      assertEquals(2, second.original(2).getNChannels());
    }
  }

  /** Two channels at three depths; the numbers are the middle depth's pages. */
  @ParameterizedTest
  @CsvSource({"XYCZT,2,3", "XYZCT,1,4", "XYTZC,1,4"})
  void anOmeTiffsChannelsAreFoundInAnyOrder(String order, int red, int green) throws IOException {
    ImagePlus pages =
        stackOf(IntStream.range(0, 6).mapToObj(n -> square(n)).toArray(ImageProcessor[]::new));
    FileInfo header = pages.getFileInfo();
    header.description =
        "<?xml version='1.0'?><OME><Image><Pixels DimensionOrder='%s' PhysicalSizeZ='7.5' SizeC='2' SizeT='1' SizeZ='3'/></Image></OME>"
            .formatted(order);
    Path file = folder.resolve("cells.ome.tif");
    try (OutputStream out = Files.newOutputStream(file)) {
      new TiffEncoder(header).write(out);
    }
    ImageFolder images = ImageFolder.open(file, 0);
    assertEquals(3, images.size());
    assertArrayEquals(shown(square(red)).grey(), whole(images, 1).channel(0));
    assertArrayEquals(shown(square(green)).grey(), whole(images, 1).channel(1));
  }

  @Test
  void aChannelThatIsNotThereIsRefused() {
    assertRefused(() -> StackImages.of(hyperstack(2, 1), 3), "no channel 3", "it has 2");
  }

  @Test
  void slicesAreNamedByUniqueLabelsElseByNumber() {
    ImagePlus image = stackOf(ramp(), ramp(), ramp(), ramp());
    image.getStack().setSliceLabel("left\nexposure=3", 1);
    image.getStack().setSliceLabel("twice", 2);
    image.getStack().setSliceLabel("twice", 3);
    for (OriginalImages images : routes(image, 0)) {
      assertEquals(List.of("left", "2", "3", "4"), images.names());
    }
    assertEquals(List.of("1", "2"), SliceNames.of(List.of("2", "")));
  }

  @Test
  void theCalibrationIsKept() {
    ImagePlus image = stackOf(ramp(), ramp());
    assertNull(StackImages.of(image, 0).info(0).pixelSize());
    image.getCalibration().setUnit("mm");
    image.getCalibration().pixelWidth = 0.25;
    image.getCalibration().pixelHeight = 0.5;
    for (OriginalImages images : routes(image, 0)) {
      PixelSize size = images.info(1).pixelSize();
      assertEquals(List.of(0.25, 0.5, "mm"), List.of(size.width(), size.height(), size.unit()));
      assertEquals(0.5, images.original(1).getCalibration().pixelHeight);
    }
  }

  @Test
  void anOriginalIsACopy() {
    ImagePlus image = stackOf(ramp(), ramp());
    StackImages.of(image, 0).original(0).getProcessor().invert();
    assertEquals(0, difference(shown(ramp()), shown(image.getStack().getProcessor(1))));
  }

  @Test
  void aTruncatedStackLosesOnlyItsLastSlices() throws IOException {
    Path file = saveTiff(stackOf(ramp(), ramp(), ramp()), folder.resolve("cut.tif"));
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), WIDTH * HEIGHT * 5 / 2));
    ImageFolder images = ImageFolder.open(file, 0);
    assertEquals(0, difference(shown(ramp()), whole(images, 1)));
    assertRefused(() -> whole(images, 2), "cut.tif, slice 3", "cut short");
  }

  @Test
  void aVirtualStackOfFilesKnowsThemAndRefusesOneThatIsGone() throws IOException {
    Path first = saveTiff(new ImagePlus("", ramp()), folder.resolve("a.tif"));
    Path second = saveTiff(new ImagePlus("", square(1)), folder.resolve("b.tif"));
    ImagePlus stack = FolderOpener.open(folder.toString(), "virtual");
    StackImages images = StackImages.of(stack, 0);
    assertEquals(List.of(first, second), images.files());
    assertEquals(0, difference(shown(square(1)), whole(images, 1)));
    Files.delete(second);
    assertRefused(() -> whole(StackImages.of(stack, 0), 1), "b.tif", "cannot be read");
  }
}
