package landmarkminer.features.gradient;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import landmarkminer.geometry.Point;
import landmarkminer.image.Picture;
import landmarkminer.landmarks.Landmark;
import landmarkminer.samples.SampleWings;
import landmarkminer.support.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GradientDescriptorsTest {
  private static final SampleWings WINGS = SampleWings.generate(1, 3, 320);
  private static final Picture WING = WINGS.pictures().get("wing01.jpg");
  private static final List<Point> JUNCTIONS =
      WINGS.truth().of("wing01.jpg").values().stream().map(Landmark::position).toList();
  private static final double WINDOW = 40;

  static Stream<PointDescriptor> descriptors() {
    return Stream.of(new Sift(), new Hog());
  }

  @ParameterizedTest
  @MethodSource("descriptors")
  void aPlaceIsKnownAgainAtAnotherSizeAndExposure(PointDescriptor descriptor) {
    Picture larger = WING.resized(640);
    int[] dim = IntStream.of(larger.rgb()).map(rgb -> (rgb >> 1 & 0x7f7f7f) + 0x202020).toArray();
    float[][] before = descriptor.describe(WING, JUNCTIONS, WINDOW);
    float[][] after =
        descriptor.describe(
            new Picture(larger.width(), larger.height(), dim),
            larger.toStored().inverse().applyAll(JUNCTIONS),
            2 * WINDOW);
    for (int i = 0; i < before.length; i++) {
      assertEquals(descriptor.length(), before[i].length);
      assertEquals(1, Vectors.dot(before[i], before[i]), 1e-4);
      for (int j = 0; j < after.length; j++) {
        assertEquals(i == j, Vectors.dot(before[i], after[j]) > 0.97, i + " and " + j);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("descriptors")
  void aFlatWindowAndOneOutsideTheImageAreZero(PointDescriptor descriptor) {
    float[][] zero = new float[1][descriptor.length()];
    Picture black = new Picture(60, 60, new int[3600]);
    assertArrayEquals(zero, descriptor.describe(black, List.of(new Point(30, 30)), WINDOW));
    assertArrayEquals(zero, descriptor.describe(WING, List.of(new Point(-500, 900)), WINDOW));
  }

  @Test
  void onlySiftTellsAnImageFromItsNegative() {
    Picture negative =
        new Picture(
            WING.width(), WING.height(), IntStream.of(WING.rgb()).map(rgb -> ~rgb).toArray());
    ToDoubleFunction<PointDescriptor> likeness =
        descriptor ->
            Vectors.dot(
                descriptor.describe(WING, JUNCTIONS, WINDOW)[0],
                descriptor.describe(negative, JUNCTIONS, WINDOW)[0]);
    assertEquals(1, likeness.applyAsDouble(new Hog()), 0.01);
    assertTrue(likeness.applyAsDouble(new Sift()) < 0.9);
  }
}
