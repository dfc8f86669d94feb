package landmarkminer.features;

import landmarkminer.features.dinov2.Dinov2Graph;
import landmarkminer.features.gradient.Hog;
import landmarkminer.features.gradient.Sift;
import landmarkminer.features.grid.DescriptorId;

/** What describes a place in an image. Only DINOv2 needs a download. */
public enum Descriptor {
  DINOV2,
  SIFT,
  HOG;

  /** How this release computes it: the key of its caches, and what a model must agree with. */
  public DescriptorId identity() {
    return this == DINOV2 ? Dinov2Graph.ID : (this == SIFT ? Sift.ID : Hog.ID);
  }

  /** The length of one descriptor. */
  public int dimensions() {
    return this == DINOV2 ? Dinov2Graph.WIDTH : (this == SIFT ? new Sift() : new Hog()).length();
  }
}
