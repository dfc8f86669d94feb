package landmarkminer.matching;

import java.util.ArrayList;
import java.util.List;
import landmarkminer.support.Vectors;

/** How alike the candidates of two images look. Safe for several threads. */
public interface Similarities {
  /** A row for each candidate of {@code imageA}, with values up to 1; the caller may change it. */
  float[][] between(int imageA, int imageB);

  /** The cosines of unit descriptors, given as {@code [candidate][dimension]} for each image. */
  static Similarities ofDescriptors(List<float[][]> descriptors) {
    List<float[][]> transposed = new ArrayList<>();
    for (float[][] inImage : descriptors) {
      transposed.add(inImage.length == 0 ? inImage : Vectors.transpose(inImage));
    }
    return (a, b) ->
        transposed.get(b).length == 0
            ? new float[descriptors.get(a).length][0]
            : Vectors.multiply(descriptors.get(a), transposed.get(b));
  }
}
