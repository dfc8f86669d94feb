package landmarkminer.imagej;

import ij.gui.Roi;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The overlay or the ROI Manager, which have no common type. */
final class RoiList {
  private final ObjIntConsumer<Roi> set;
  private final IntConsumer remove;
  private final Consumer<Roi> add;

  RoiList(ObjIntConsumer<Roi> set, IntConsumer remove, Consumer<Roi> add) {
    this.set = set;
    this.remove = remove;
    this.add = add;
  }

  /** ROIs that each replace a namesake take their places, so that a review keeps the order. */
  void replace(Roi[] present, Predicate<Roi> outdated, List<Roi> fresh) {
    int[] old = IntStream.range(0, present.length).filter(i -> outdated.test(present[i])).toArray();
    if (old.length == fresh.size()
        && IntStream.range(0, old.length)
            .allMatch(i -> Objects.equals(present[old[i]].getName(), fresh.get(i).getName()))) {
      IntStream.range(0, old.length).forEach(i -> set.accept(fresh.get(i), old[i]));
      return;
    }
    for (int i = old.length - 1; i >= 0; i--) {
      remove.accept(old[i]);
    }
    fresh.forEach(add);
  }
}
