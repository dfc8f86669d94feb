package landmarkminer.support;

/** Vectors whose direction alone matters, stored in one byte per value. */
public final class UnitVectors {
  private UnitVectors() {}

  /** Scales each vector so that its largest value fills the byte. */
  public static byte[] pack(float[][] vectors) {
    int length = vectors.length == 0 ? 0 : vectors[0].length;
    byte[] packed = new byte[vectors.length * length];
    for (int v = 0; v < vectors.length; v++) {
      float largest = 1e-12f;
      for (float value : vectors[v]) {
        largest = Math.max(largest, Math.abs(value));
      }
      float factor = Byte.MAX_VALUE / largest;
      for (int i = 0; i < length; i++) {
        packed[v * length + i] = (byte) Math.round(vectors[v][i] * factor);
      }
    }
    return packed;
  }

  /** The {@code count} vectors, each of unit length or zero. */
  public static float[][] unpack(byte[] packed, int count) {
    float[][] vectors = new float[count][packed.length / count];
    for (int v = 0; v < count; v++) {
      float[] vector = vectors[v];
      for (int i = 0; i < vector.length; i++) {
        vector[i] = packed[v * vector.length + i];
      }
      Vectors.normalise(vector);
    }
    return vectors;
  }
}
