package landmarkminer.landmarks;

import java.util.Arrays;

/** Weighted matches between the candidates of two images: the paper's block W_ij. */
public final class PairMatches {
  private final int imageA;
  private final int imageB;
  private final char[] candidates;
  private final float[] weights;

  private PairMatches(Builder builder) {
    imageA = builder.imageA;
    imageB = builder.imageB;
    candidates = Arrays.copyOf(builder.candidates, 2 * builder.size);
    weights = Arrays.copyOf(builder.weights, builder.size);
  }

  /** Starts the matches between two different images, given by their indices. */
  public static Builder between(int imageA, int imageB) {
    if (imageA == imageB) {
      throw new IllegalArgumentException("An image cannot be matched with itself.");
    }
    return new Builder(imageA, imageB);
  }

  public int imageA() {
    return imageA;
  }

  public int imageB() {
    return imageB;
  }

  public int size() {
    return weights.length;
  }

  public int candidateA(int match) {
    return candidates[2 * match];
  }

  public int candidateB(int match) {
    return candidates[2 * match + 1];
  }

  public float weight(int match) {
    return weights[match];
  }

  /** Collects matches, at eight bytes each. */
  public static final class Builder {
    private final int imageA;
    private final int imageB;
    private char[] candidates = new char[16];
    private float[] weights = new float[8];
    private int size;

    private Builder(int imageA, int imageB) {
      this.imageA = imageA;
      this.imageB = imageB;
    }

    /** Adds a match of weight 0 or more. A candidate may take part in several. */
    public Builder add(int candidateA, int candidateB, float weight) {
      if ((candidateA | candidateB) >>> Character.SIZE != 0 || !(weight >= 0)) {
        throw new IllegalArgumentException("A match's candidate or weight is out of range.");
      }
      if (size == weights.length) {
        candidates = Arrays.copyOf(candidates, 4 * size);
        weights = Arrays.copyOf(weights, 2 * size);
      }
      candidates[2 * size] = (char) candidateA;
      candidates[2 * size + 1] = (char) candidateB;
      weights[size++] = weight;
      return this;
    }

    public PairMatches build() {
      return new PairMatches(this);
    }
  }
}
