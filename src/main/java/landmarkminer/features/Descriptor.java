package landmarkminer.features;

import landmarkminer.features.dinov2.Dinov2Graph;
import landmarkminer.features.gradient.Hog;
import landmarkminer.features.gradient.Sift;

/** What describes a place in an image. Only DINOv2 needs a download. */
public enum Descriptor {
  DINOV2,
  SIFT,
  HOG;

  /** The length of one descriptor. */
  public int dimensions() {
    return this == DINOV2 ? Dinov2Graph.WIDTH : (this == SIFT ? new Sift() : new Hog()).length();
  }
}
