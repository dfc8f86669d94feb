package landmarkminer.features.dinov2;

import landmarkminer.support.Progress;

/** The published weights, from the user's cache folder or else downloaded into it. */
public final class RealWeights {
  private RealWeights() {}

  public static byte[] bytes() {
    return new Weights(System.getenv()).cachedOrDownloaded(Progress.SILENT);
  }
}
