package landmarkminer.dense.locate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import landmarkminer.dense.Marks;
import landmarkminer.dense.template.Exemplar;
import landmarkminer.dense.template.Frame;
import landmarkminer.dense.template.Template;
import landmarkminer.features.grid.FeatureGrid;
import landmarkminer.features.grid.View;
import landmarkminer.geometry.Affine;
import landmarkminer.geometry.Box;
import landmarkminer.geometry.Point;
import landmarkminer.support.Vectors;
import org.junit.jupiter.api.Test;

class GlancesTest {
  private static final int SIDE = 8;
  private static final Box AREA = Box.ofPixels(0, 0, 10 * SIDE, 10 * SIDE);
  private static final View VIEW = View.of(AREA, SIDE * SIDE);

  private final Random random = new Random(0);
  private final float[][] parts = noise();
  private final Template overview = overview();
  private final FeatureGrid upright = new FeatureGrid(VIEW, parts);

  private float[][] noise() {
    float[][] patches = new float[SIDE * SIDE][64];
    for (float[] patch : patches) {
      for (int i = 0; i < patch.length; i++) {
        patch[i] = (float) random.nextGaussian();
      }
      Vectors.normalise(patch);
    }
    return patches;
  }

  private Template overview() {
    List<Point> cells = Box.ofPixels(0, 0, SIDE, SIDE).lattice(1);
    List<Point> shape =
        Affine.translation(Point.centroid(cells).times(-1))
            .then(Affine.scaling(1.0 / SIDE))
            .applyAll(cells);
    int last = shape.size() - 1;
    return new Template(
        new Frame(shape.subList(0, last), shape.subList(last, last + 1)),
        List.of(new Exemplar(parts, shape, true)));
  }

  private boolean suffice(List<FeatureGrid> turns) {
    CoarseLooks looks = CoarseLooks.pool(turns, AREA, at -> true);
    CoarsePose pose = looks.choose(overview, Marks.NONE);
    assertTrue(pose.isSure());
    assertEquals(0, pose.placement.pose().angle(), 0.1);
    return Glances.suffice(List.of(Glances.sure(looks, overview)), List.of(pose));
  }

  @Test
  void theySufficeWhereEveryLookGivesThePoseOfAll() {
    assertTrue(suffice(Collections.nCopies(4, upright)));
  }

  @Test
  void notWhereOneLookIsSureOfAnotherAngle() {
    List<float[]> reversed = new ArrayList<>(List.of(parts));
    Collections.reverse(reversed);
    FeatureGrid misled = new FeatureGrid(VIEW, reversed.toArray(new float[0][]));
    assertFalse(suffice(List.of(upright, upright, misled, upright)));
  }

  @Test
  void norWhereHalfOfTheLooksTellNothing() {
    float[][] plain = Collections.nCopies(parts.length, new float[64]).toArray(new float[0][]);
    FeatureGrid blind = new FeatureGrid(VIEW, plain);
    assertFalse(suffice(List.of(upright, blind, upright, blind)));
  }
}
