package landmarkminer.io.points;

import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.PointRoi;
import ij.measure.Measurements;
import ij.measure.ResultsTable;
import ij.plugin.filter.Analyzer;
import ij.process.ByteProcessor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import landmarkminer.geometry.Point;
import landmarkminer.image.ImageCollection;
import landmarkminer.landmarks.LandmarkTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The tables here are measured and saved by ImageJ itself. */
class ResultsCsvTest extends PointFileFixture {
  private static final int DEFAULTS = Measurements.AREA | Measurements.MEAN | Measurements.MIN_MAX;

  private final ResultsTable results = new ResultsTable();

  @ParameterizedTest
  @ValueSource(strings = {"Results.csv", "Results.txt"})
  void pointsFindTheirSlices(String name) throws IOException {
    ImagePlus stack = stack("a.jpg", "b.jpg", "c.jpg");
    measure(stack, 1, DEFAULTS);
    measure(stack, 3, DEFAULTS);
    assertEquals(expected("a.jpg", "c.jpg"), read(saved(name), images(stack)));
  }

  @Test
  void singleImagesAreToldByTheirLabels() throws IOException {
    measure(single("b.jpg"), 1, DEFAULTS | Measurements.LABELS);
    measure(single("a.jpg"), 1, DEFAULTS | Measurements.LABELS);
    assertEquals(expected("b.jpg", "a.jpg"), read(saved("Results.csv"), images("a.jpg", "b.jpg")));
  }

  @Test
  void aTableWithoutLabelsIsNamedAfterItsImage() throws IOException {
    measure(single("b.jpg"), 1, DEFAULTS);
    ImageCollection images = images("a.jpg", "b.jpg");
    assertEquals(expected("b.jpg"), read(saved("b.csv"), images));
    assertRefused(() -> read(saved("Results.csv"), images), "names none of the images");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.5, 8})
  void calibratedCoordinatesAreNotMistakenForPixels(double pixelSize) throws IOException {
    ImagePlus stack = calibrated(stack("a.jpg", "b.jpg"), pixelSize);
    measure(stack, 2, DEFAULTS);
    LandmarkTable table = read(saved("Results.csv"), images(stack));
    assertEquals(0, table.get("b.jpg", "2").position().distance(new Point(150, 80)), 1e-6);
    assertWarned("calibrated units");
  }

  @Test
  void calibratedCoordinatesWithoutTheirCalibrationAreRefused() throws IOException {
    measure(calibrated(stack("a.jpg", "b.jpg"), 0.01), 2, DEFAULTS);
    Path file = saved("Results.csv");
    assertRefused(() -> read(file, images("a.jpg", "b.jpg")), "the unit is unclear");
    assertRefused(() -> read(file), "the unit is unclear");
  }

  @Test
  void pixelsAreWarnedOfWhenNothingConfirmsThem() throws IOException {
    measure(single("a.jpg"), 1, DEFAULTS | Measurements.LABELS);
    assertEquals(expected("a.jpg"), read(saved("Results.csv")));
    assertWarned("If the images were calibrated");
    assertEquals(expected("a.jpg"), read(saved("Results.csv"), images("a.jpg")));
    assertWarned("If they were measured with a scale");
  }

  @Test
  void countersAreLabels() throws IOException {
    ImagePlus image = single("a.jpg");
    PointRoi roi = new PointRoi(new float[] {20, 150}, new float[] {30, 80});
    roi.setCounters(new int[] {1, 3});
    image.setRoi(roi);
    new Analyzer(image, DEFAULTS, results).measure();
    assertEquals(marks("a.jpg|1|20|30", "a.jpg|3|150|80"), read(saved("R.csv"), images(image)));
  }

  @Test
  void summaryRowsAreNoPoints() throws IOException {
    ImagePlus stack = stack("a.jpg", "b.jpg");
    measure(stack, 2, DEFAULTS);
    new Analyzer(stack, DEFAULTS, results).summarize();
    assertEquals(expected("b.jpg"), read(saved("Results.csv"), images(stack)));
  }

  @Test
  void aHyperstacksFramesAreItsImages() throws IOException {
    ImagePlus stack = IJ.createHyperStack("wings", WIDTH, HEIGHT, 2, 1, 3, 8);
    click(stack, 6);
    assertEquals(expected("3"), read(saved("Results.csv"), images(stack)));
  }

  @Test
  void aPositionInBothSlicesAndFramesIsRefused() throws IOException {
    ImagePlus stack = IJ.createHyperStack("wings", WIDTH, HEIGHT, 1, 3, 2, 8);
    click(stack, 4);
    assertRefused(() -> read(saved("Results.csv"), images(stack)), "both slices and frames");
  }

  @Test
  void pointsOnTheFirstSliceAloneFindIt() throws IOException {
    ImagePlus stack = stack("a.jpg", "b.jpg");
    measure(stack, 1, DEFAULTS);
    assertEquals(expected("a.jpg"), read(saved("Results.csv"), images(stack)));
    assertWarned("slice 1");
  }

  /** Measures points that know their slice, as those of the multi-point tool do. */
  private void click(ImagePlus stack, int slice) {
    PointRoi roi = new PointRoi(new float[] {20, 150}, new float[] {30, 80});
    roi.setPosition(slice);
    stack.setRoi(roi);
    new Analyzer(stack, DEFAULTS, results).measure();
  }

  private static ImagePlus single(String title) {
    return new ImagePlus(title, new ByteProcessor(WIDTH, HEIGHT));
  }

  private static LandmarkTable expected(String... images) {
    return marks(
        Arrays.stream(images)
            .flatMap(image -> Stream.of(image + "|1|20|30", image + "|2|150|80"))
            .toArray(String[]::new));
  }

  private void measure(ImagePlus image, int slice, int measurements) {
    image.setSlice(slice);
    image.setRoi(new PointRoi(new float[] {20, 150}, new float[] {30, 80}));
    new Analyzer(image, measurements, results).measure();
  }

  private Path saved(String name) throws IOException {
    results.showRowNumbers(true);
    results.saveAs(folder.resolve(name).toString());
    return folder.resolve(name);
  }
}
