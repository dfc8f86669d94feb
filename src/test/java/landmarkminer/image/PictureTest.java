package landmarkminer.image;

import static landmarkminer.image.TestPictures.assertRefused;
import static landmarkminer.image.TestPictures.difference;
import static landmarkminer.image.TestPictures.ramp;
import static landmarkminer.image.TestPictures.shown;
import static landmarkminer.image.TestPictures.whole;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import landmarkminer.geometry.Box;
import landmarkminer.geometry.Point;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.view.Views;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PictureTest {
  /** Red is the column and green the row, so a colour says where it was taken. */
  private static ImageCollection coordinates(int width, int height) {
    int[] rgb = new int[width * height];
    Arrays.setAll(rgb, i -> i % width << 16 | i / width << 8);
    return PictureCollection.of(Map.of("map", new Picture(width, height, rgb)));
  }

  private static void assertInPlace(Picture picture, int column, int row) {
    Point stored = picture.toStored().apply(new Point(column, row));
    int colour = picture.colourAt(column, row);
    // Each step of the interpolation rounds to whole levels.
    assertEquals(stored.x, colour >> 16 & 255, 1.5);
    assertEquals(stored.y, colour >> 8 & 255, 1.5);
  }

  @Property(tries = 100, seed = "1")
  void aReducedRegionCoversWhatWasAskedAndKnowsItsPlace(
      @ForAll @IntRange(max = 150) int left,
      @ForAll @IntRange(max = 100) int top,
      @ForAll @IntRange(min = 1, max = 12) int reduction) {
    Box region = Box.ofPixels(left, top, 60, 50);
    Picture part = coordinates(250, 190).read(0, region, reduction);
    Box covered =
        Box.around(
            part.toStored().applyAll(Box.ofPixels(0, 0, part.width(), part.height()).corners()));
    assertTrue(region.corners().stream().allMatch(covered.grownBy(1e-9)::contains));
    assertInPlace(part, 0, 0);
    assertInPlace(part, part.width() - 1, part.height() - 1);
  }

  @Property(tries = 50, seed = "1")
  void resizingKeepsEachColourInItsPlace(@ForAll @IntRange(min = 12, max = 400) int side) {
    Picture resized = whole(coordinates(250, 190), 0).resized(side);
    assertEquals(side, resized.width());
    assertInPlace(resized, side / 3, resized.height() / 2);
  }

  @Test
  void shrinkingAveragesFineStripes() {
    int[] stripes = new int[200 * 200];
    Arrays.setAll(stripes, i -> i % 2 * 0xffffff);
    for (float grey : new Picture(200, 200, stripes).resized(25).grey()) {
      assertEquals(128, grey, 1);
    }
  }

  @Test
  void aStripOfOneRowSurvivesAnyReduction() {
    Picture strip = coordinates(250, 1).read(0, 10).resized(10);
    assertEquals(List.of(10, 1), List.of(strip.width(), strip.height()));
  }

  @Test
  void blurSpreadsAPointWithTheGivenDeviation() {
    float[] point = new float[31 * 21];
    point[10 * 31 + 15] = 1;
    float[] blurred = Blur.gaussian(point, 31, 21, 2);
    assertEquals(1, IntStream.range(0, point.length).mapToDouble(i -> blurred[i]).sum(), 1e-5);
    assertEquals(Math.exp(-0.5), blurred[10 * 31 + 17] / blurred[10 * 31 + 15], 1e-5);
    assertEquals(Math.exp(-0.5), blurred[12 * 31 + 15] / blurred[10 * 31 + 15], 1e-5);
  }

  @Test
  void anImgLibViewCountsFromItsOwnMinimum() {
    float[] values = (float[]) ramp().convertToFloat().getPixels();
    var moved =
        Views.translate(ArrayImgs.floats(values, TestPictures.WIDTH, TestPictures.HEIGHT), -7, 30);
    assertEquals(0, difference(shown(ramp()), whole(ImgLibImages.of(Map.of("a", moved)), 0)));
  }

  @Test
  void anImgLibVolumeIsRefused() {
    assertRefused(
        () -> ImgLibImages.of(Map.of("volume", ArrayImgs.floats(4, 4, 100))), "volume", "channels");
  }
}
