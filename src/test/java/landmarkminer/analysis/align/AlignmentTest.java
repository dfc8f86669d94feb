package landmarkminer.analysis.align;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import landmarkminer.analysis.shape.Shape;
import landmarkminer.analysis.shape.ShapeTables;
import landmarkminer.geometry.Affine;
import landmarkminer.geometry.Point;
import landmarkminer.geometry.ThinPlateSpline;
import landmarkminer.geometry.Warp;
import landmarkminer.image.ImageInfo;
import landmarkminer.image.PixelSize;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.support.InputException;
import landmarkminer.support.Progress;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AlignmentTest {
  private static final ImageInfo PLAIN = new ImageInfo(200, 200, null);
  private static final Point MIDDLE = new Point(100, 100);
  private static final List<Point> SHAPE = ShapeTables.scattered(8, new Random(1));

  private final List<String> warnings = new ArrayList<>();

  @Property(tries = 24, seed = "1")
  void knownWarpOfAnImageIsUndone(@ForAll Transform transform, @ForAll long seed) {
    Random random = new Random(seed);
    List<Point> original = ShapeTables.scattered(8, random);
    Affine linear = randomMap(transform, random);
    List<Point> moved = new ArrayList<>(linear.applyAll(original));
    if (transform == Transform.SPLINE) {
      moved.replaceAll(p -> p.plus(new Point(random.nextGaussian(), random.nextGaussian())));
    }
    Warp truth = transform == Transform.SPLINE ? ThinPlateSpline.fit(original, moved) : linear;
    int missing = transform == Transform.SPLINE ? 8 : random.nextInt(8);
    moved.add(null);
    Alignment alignment =
        align(List.of(original, ShapeTables.without(moved, missing)), transform, "0");

    float[] distorted = new float[200 * 200];
    for (int i = 0; i < distorted.length; i++) {
      distorted[i] = pattern(new Point(i % 200, i / 200));
    }
    float[] restored = new PlaneWarp(alignment.toOriginal("1"), PLAIN, PLAIN).apply(distorted);
    for (int y = 70; y < 130; y += 3) {
      for (int x = 70; x < 130; x += 3) {
        assertEquals(pattern(truth.apply(new Point(x, y))), restored[200 * y + x], 0.02);
      }
    }
    LandmarkTable aligned = alignment.landmarks();
    assertEquals(0, Shape.of(aligned, "1").squaredDistance(Shape.of(aligned, "0")), 1e-6);
  }

  @Property(tries = 30, seed = "2")
  void copiesOfAShapeWithGapsMeetOnTheMeanAndKeepTheirSizes(@ForAll long seed) {
    Random random = new Random(seed);
    List<Point> shape = ShapeTables.scattered(7, random);
    List<List<Point>> copies = new ArrayList<>();
    List<Double> scales = new ArrayList<>();
    for (int i = 0; i < 5; i++) {
      Affine map = randomMap(Transform.SIMILARITY, random);
      copies.add(ShapeTables.without(map.applyAll(shape), i));
      scales.add(map.scale());
    }
    Alignment alignment = align(copies, Transform.SIMILARITY, null);
    LandmarkTable aligned = alignment.landmarks();
    double size = Shape.of(ShapeTables.table(List.of(shape)), "0").centroidSize();
    for (int i = 0; i < 5; i++) {
      assertEquals(0, Shape.of(aligned, "" + i).squaredDistance(Shape.of(aligned, "0")), 1e-6);
      assertEquals(scales.get(i) * size, alignment.centroidSize("" + i), 1e-4);
      assertNull(aligned.get("" + i, "" + (i + 1)));
    }
  }

  @Test
  void meanOfTwoShiftedCopiesLiesHalfway() {
    List<Point> shifted = Affine.translation(new Point(10, -6)).applyAll(SHAPE);
    LandmarkTable aligned = align(List.of(SHAPE, shifted), Transform.RIGID, null).landmarks();
    assertEquals(
        0, aligned.get("0", "1").position().distance(SHAPE.get(0).plus(new Point(5, -3))), 1e-6);
  }

  @Test
  void mirrorImageIsFlippedWithAWarning() {
    List<Point> mirrored = Affine.MIRROR.then(Affine.translation(MIDDLE.times(2))).applyAll(SHAPE);
    LandmarkTable aligned =
        align(List.of(mirrored, SHAPE, SHAPE), Transform.SIMILARITY, null).landmarks();
    assertEquals(0, Shape.of(aligned, "0").squaredDistance(Shape.of(aligned, "1")), 1e-6);
    assertEquals(List.of("1 of 3 images are mirror images, and were flipped to fit."), warnings);
  }

  @Test
  void imageWithTooFewLandmarksIsLeftOutByName() {
    List<Point> two = ShapeTables.without(SHAPE, 0, 1, 2, 3, 4, 5);
    assertEquals(List.of("0"), align(List.of(SHAPE, two), Transform.AFFINE, null).images());
    assertTrue(warnings.get(0).startsWith("1 is left out"));
    assertThrows(InputException.class, () -> align(List.of(SHAPE, two), Transform.AFFINE, "1"));
  }

  @Test
  void splineThroughLandmarksOnALineStaysFinite() {
    List<Point> line = List.of(new Point(50, 50), new Point(100, 50), new Point(150, 50));
    List<Point> other = List.of(new Point(50, 60), new Point(110, 60), new Point(150, 60));
    Warp warp = align(List.of(line, other), Transform.SPLINE, "0").toOriginal("1");
    assertEquals(0, warp.apply(line.get(1)).distance(other.get(1)), 0.2);
    assertEquals(110, warp.apply(new Point(100, 100)).y, 5);
  }

  @Test
  void rigidFitBetweenUnlikePixelsIsMadeInRealLengths() {
    PixelSize square = new PixelSize(2, 2, "mm");
    Map<String, ImageInfo> infos =
        new TreeMap<>(
            Map.of(
                "0", new ImageInfo(200, 200, square),
                "1", new ImageInfo(200, 200, new PixelSize(4, 1, "mm"))));
    List<Point> turned = Affine.rotation(0.7).then(new Affine(0.5, 0, 0, 0, 2, 0)).applyAll(SHAPE);
    LandmarkTable table = ShapeTables.table(List.of(SHAPE, turned));
    Alignment rigid = Alignment.fit(infos, table, Transform.RIGID, "0", Progress.SILENT);
    assertEquals(0, Shape.of(rigid.landmarks(), "1").squaredDistance(Shape.of(table, "0")), 1e-6);
    assertSame(square, rigid.frame().pixelSize());
    assertEquals(2 * rigid.centroidSize("0"), rigid.calibratedCentroidSize("1"), 1e-6);
    assertNull(
        Alignment.fit(infos, table, Transform.SIMILARITY, "0", Progress.SILENT)
            .frame()
            .pixelSize());
  }

  private Alignment align(List<List<Point>> shapes, Transform transform, String reference) {
    LandmarkTable table = ShapeTables.table(shapes);
    Map<String, ImageInfo> infos = new LinkedHashMap<>();
    table.images().forEach(image -> infos.put(image, PLAIN));
    return Alignment.fit(infos, table, transform, reference, ShapeTables.warningsInto(warnings));
  }

  private static Affine randomMap(Transform kind, Random random) {
    Affine map = Affine.rotation(2 * Math.PI * random.nextDouble());
    if (kind != Transform.RIGID) {
      map = map.then(Affine.scaling(0.8 + 0.4 * random.nextDouble()));
    }
    if (kind == Transform.AFFINE || kind == Transform.SPLINE) {
      map = map.then(new Affine(1.1, 0.2 * random.nextDouble(), 0, 0, 0.9, 0));
    }
    Point shift = new Point(10 * random.nextDouble(), 10 * random.nextDouble());
    return Affine.translation(MIDDLE.times(-1))
        .then(map)
        .then(Affine.translation(MIDDLE.plus(shift)));
  }

  private static float pattern(Point point) {
    return (float) (Math.sin(point.x / 9) + Math.cos(point.y / 7));
  }
}
