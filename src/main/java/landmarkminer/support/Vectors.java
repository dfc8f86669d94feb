package landmarkminer.support;

/**
 * The hot float kernels. The JIT vectorises a loop over whole arrays with one index, but not a sum
 * of floats, so products are written as sums of scaled rows rather than as dot products.
 */
public final class Vectors {
  private Vectors() {}

  /** {@code sum += factor · values}. */
  public static void addScaled(float[] sum, float[] values, float factor) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * values[i];
    }
  }

  public static void scale(float[] values, float factor) {
    for (int i = 0; i < values.length; i++) {
      values[i] *= factor;
    }
  }

  public static float dot(float[] a, float[] b) {
    return dot(a, 0, b, 0, a.length);
  }

  /** Over the length of {@code a}. */
  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** The product of {@code length} values of each, from the given offsets. */
  public static float dot(float[] a, int fromA, float[] b, int fromB, int length) {
    float s0 = 0;
    float s1 = 0;
    float s2 = 0;
    float s3 = 0;
    int i = 0;
    for (; i + 3 < length; i += 4) {
      s0 += a[fromA + i] * b[fromB + i];
      s1 += a[fromA + i + 1] * b[fromB + i + 1];
      s2 += a[fromA + i + 2] * b[fromB + i + 2];
      s3 += a[fromA + i + 3] * b[fromB + i + 3];
    }
    for (; i < length; i++) {
      s0 += a[fromA + i] * b[fromB + i];
    }
    return s0 + s1 + s2 + s3;
  }

  /** Scales to unit length in place, unless all are zero, and returns the former length. */
  public static float normalise(float[] values) {
    float length = (float) Math.sqrt(dot(values, values));
    if (length > 1e-12f) {
      scale(values, 1 / length);
    }
    return length;
  }

  /** Takes a direction of unit length out of a vector, in place. */
  public static void projectOut(float[] vector, float[] direction) {
    addScaled(vector, direction, -dot(vector, direction));
  }

  /** The matrix product; {@code right} has at least one row, and is fastest with long ones. */
  public static float[][] multiply(float[][] left, float[][] right) {
    float[][] product = new float[left.length][];
    for (int i = 0; i < left.length; i++) {
      product[i] = multiply(left[i], right);
    }
    return product;
  }

  /** The same, with the rows shared out. */
  public static float[][] multiply(float[][] left, float[][] right, Workers workers) {
    float[][] product = new float[left.length][];
    workers.forEach(left.length, i -> product[i] = multiply(left[i], right));
    return product;
  }

  /** A row vector times a matrix. */
  public static float[] multiply(float[] row, float[][] matrix) {
    float[] sum = new float[matrix[0].length];
    int k = 0;
    for (; k + 3 < matrix.length; k += 4) {
      addFourRows(sum, row, matrix, k);
    }
    for (; k < matrix.length; k++) {
      addScaled(sum, matrix[k], row[k]);
    }
    return sum;
  }

  /** The same values, rounded. */
  public static float[] floats(double[] values) {
    float[] floats = new float[values.length];
    for (int i = 0; i < floats.length; i++) {
      floats[i] = (float) values[i];
    }
    return floats;
  }

  /** The transpose of a matrix with at least one row. */
  public static float[][] transpose(float[][] matrix) {
    float[][] transposed = new float[matrix[0].length][matrix.length];
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < transposed.length; j++) {
        transposed[j][i] = matrix[i][j];
      }
    }
    return transposed;
  }

  private static void addFourRows(float[] sum, float[] factors, float[][] rows, int first) {
    float[] a = rows[first];
    float[] b = rows[first + 1];
    float[] c = rows[first + 2];
    float[] d = rows[first + 3];
    float fa = factors[first];
    float fb = factors[first + 1];
    float fc = factors[first + 2];
    float fd = factors[first + 3];
    for (int i = 0; i < sum.length; i++) {
      sum[i] += fa * a[i] + fb * b[i] + fc * c[i] + fd * d[i];
    }
  }
}
