package landmarkminer.features;

/** What describes a place in an image. Only DINOv2 needs a download. */
public enum Descriptor {
  DINOV2,
  SIFT,
  HOG
}
