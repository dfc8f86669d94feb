package landmarkminer.analysis.align;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.Random;
import landmarkminer.geometry.Affine;
import landmarkminer.geometry.Point;
import landmarkminer.geometry.Warp;
import landmarkminer.image.ImageInfo;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MaskTest {
  private static final ImageInfo SOURCE = new ImageInfo(60, 50, null);
  private static final ImageInfo TARGET = new ImageInfo(90, 70, null);

  @Property(tries = 20, seed = "1")
  void aRingIsCarriedWithItsHoleAndCutAtTheBorder(@ForAll long seed) {
    Random random = new Random(seed);
    Affine map =
        Affine.translation(new Point(-30, -25))
            .then(random.nextBoolean() ? Affine.MIRROR : Affine.IDENTITY)
            .then(Affine.rotation(random.nextDouble(7)))
            .then(Affine.scaling(random.nextDouble(0.5, 2.5)))
            .then(Affine.translation(new Point(random.nextDouble(90), random.nextDouble(70))));
    assertArrayEquals(
        ring(TARGET, map.inverse()).pixels(),
        ring(SOURCE, Affine.IDENTITY).carried(map, TARGET).pixels());
  }

  @Test
  void aRegionThatLeavesTheImageIsEmpty() {
    Warp away = Affine.translation(new Point(500, 0));
    assertTrue(ring(SOURCE, Affine.IDENTITY).carried(away, TARGET).isEmpty());
  }

  private static Mask ring(ImageInfo image, Warp toSource) {
    BitSet inside = new BitSet();
    for (int i = 0; i < image.width() * image.height(); i++) {
      Point at = toSource.apply(new Point(i % image.width(), i / image.width()));
      double radius = Math.hypot(Math.round(at.x) - 30, Math.round(at.y) - 25);
      inside.set(i, radius > 8 && radius < 20);
    }
    return new Mask(image, inside);
  }
}
