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
    for (int quarter = 0; quarter < (this == UPRIGHT ? 1 : 4); quarter++) {
      Affine turn = Affine.rotation(quarter * Math.PI / 2);
      turns.add(turn);
      if (this == ANY) {
        turns.add(Affine.MIRROR.then(turn));
      }
    }
    return turns;
  }
}
