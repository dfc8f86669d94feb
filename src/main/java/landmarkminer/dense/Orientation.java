package landmarkminer.dense;

/** How the specimens may lie. */
public enum Orientation {
  /** All about the same way up. */
  UPRIGHT,
  /** At any angle. */
  ROTATED,
  /** At any angle, and some mirrored. */
  ANY
}
