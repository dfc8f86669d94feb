package landmarkminer.dense;

import java.util.ArrayList;
import java.util.List;
import landmarkminer.geometry.Affine;

/** How the specimens may lie. */
public enum Orientation {
  /** All about the same way up. */
  UPRIGHT,
  /** At any angle. */
  ROTATED,
  /** At any angle, and some mirrored. */
  ANY;

  /** The quarter turns and mirrors under which to look for the object, the image as it is first. */
  public List<Affine> turns() {
    List<Affine> turns = new ArrayList<>();
    int count = this == UPRIGHT ? 1 : this == ROTATED ? 4 : 8;
    for (int i = 0; i < count; i++) {
      turns.add((i < 4 ? Affine.IDENTITY : Affine.MIRROR).then(Affine.rotation(i * Math.PI / 2)));
    }
    return turns;
  }
}
