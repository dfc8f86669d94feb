package landmarkminer.features;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import landmarkminer.support.Vectors;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * Turns raw descriptors into ones that tell a collection's parts apart: it takes away their mean
 * and the directions that encode a patch's position, evens out the rest, and keeps the strongest.
 */
public final class Whitening {
  private static final int POSITION_DIRECTIONS = Integer.getInteger("pos", 8);

  /** Further directions add little but time. */
  private static final int KEPT_DIRECTIONS = Integer.getInteger("dims", 128);

  /** Each direction is scaled by (variance + FLOOR × mean variance)^-POWER. */
  private static final double FLOOR = 0.3;

  private static final double POWER = Integer.getInteger("power", 30) / 100.0;

  /** Enough patches to estimate the kept directions. */
  private static final int SAMPLE = 4000;

  private final float[] mean;
  private final float[][] projection;

  /** {@code projection} has a row for each value of a raw descriptor. */
  public Whitening(float[] mean, float[][] projection) {
    this.mean = mean;
    this.projection = projection;
  }

  /** The whitening for the collection from which at least one raw grid comes. */
  public static Whitening fit(List<FeatureGrid> grids, FeatureExtractor extractor) {
    List<float[]> all = new ArrayList<>();
    grids.forEach(grid -> all.addAll(Arrays.asList(grid.patches())));
    Collections.shuffle(all, new Random(0));
    float[][] sample = all.subList(0, Math.min(SAMPLE, all.size())).toArray(new float[0][]);
    float[] mean = meanOf(sample);
    float[][] positions = positionDirections(extractor.positionSample());
    float[][] centred = centred(sample, mean);
    float[][] covariance = Vectors.multiply(Vectors.transpose(centred), centred);
    covariance = without(positions, Vectors.transpose(without(positions, covariance)));
    double meanVariance = 1e-12;
    for (int i = 0; i < mean.length; i++) {
      meanVariance += covariance[i][i] / mean.length;
    }
    float[][] directions = principalDirections(covariance, KEPT_DIRECTIONS);
    for (float[] direction : directions) {
      double variance = Vectors.dot(direction, Vectors.multiply(direction, covariance));
      Vectors.scale(
          direction, (float) Math.pow(Math.max(0, variance) / meanVariance + FLOOR, -POWER));
    }
    return new Whitening(mean, Vectors.transpose(directions));
  }

  public float[] mean() {
    return mean;
  }

  public float[][] projection() {
    return projection;
  }

  public FeatureGrid apply(FeatureGrid raw) {
    // Transposed, the product runs along the many patches, which vectorises better.
    float[][] patches =
        Vectors.transpose(
            Vectors.multiply(
                Vectors.transpose(projection), Vectors.transpose(centred(raw.patches(), mean))));
    for (float[] patch : patches) {
      Vectors.normalise(patch);
    }
    return new FeatureGrid(raw.view(), patches);
  }

  /** By way of the patches' Gram matrix, which is smaller than their covariance. */
  private static float[][] positionDirections(float[][] noise) {
    if (noise.length == 0) {
      return noise;
    }
    float[][] centred = centred(noise, meanOf(noise));
    float[][] mixtures =
        principalDirections(
            Vectors.multiply(centred, Vectors.transpose(centred)), POSITION_DIRECTIONS);
    float[][] directions = Vectors.multiply(mixtures, centred);
    for (float[] direction : directions) {
      Vectors.normalise(direction);
    }
    return directions;
  }

  /** Takes orthonormal directions out of each row, in place. */
  private static float[][] without(float[][] directions, float[][] rows) {
    for (float[] row : rows) {
      for (float[] direction : directions) {
        Vectors.addScaled(row, direction, -Vectors.dot(row, direction));
      }
    }
    return rows;
  }

  private static float[][] principalDirections(float[][] symmetric, int count) {
    int size = symmetric.length;
    DMatrixRMaj matrix = new DMatrixRMaj(size, size);
    for (int i = 0; i < size * size; i++) {
      matrix.set(i, (symmetric[i / size][i % size] + symmetric[i % size][i / size]) / 2);
    }
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
    if (!eigen.decompose(matrix)) {
      throw new IllegalStateException("The descriptors' covariance has no eigenvectors.");
    }
    return IntStream.range(0, size)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -eigen.getEigenvalue(i).real))
        .limit(count)
        .map(i -> floats(eigen.getEigenVector(i).data))
        .toArray(float[][]::new);
  }

  private static float[] floats(double[] values) {
    float[] floats = new float[values.length];
    for (int i = 0; i < floats.length; i++) {
      floats[i] = (float) values[i];
    }
    return floats;
  }

  private static float[] meanOf(float[][] rows) {
    float[] mean = new float[rows[0].length];
    for (float[] row : rows) {
      Vectors.addScaled(mean, row, 1f / rows.length);
    }
    return mean;
  }

  private static float[][] centred(float[][] rows, float[] mean) {
    float[][] centred = new float[rows.length][];
    for (int i = 0; i < rows.length; i++) {
      centred[i] = rows[i].clone();
      Vectors.addScaled(centred[i], mean, -1);
    }
    return centred;
  }
}
