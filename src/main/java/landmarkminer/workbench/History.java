package landmarkminer.workbench;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import landmarkminer.geometry.Point;
import landmarkminer.study.Observation;
import landmarkminer.study.Scheme;
import landmarkminer.study.Specimen;
import landmarkminer.study.Study;

/**
 * Undo and redo. A step holds only the specimens that it changed, so undoing it leaves the
 * predictions that the others have had since.
 */
final class History {
  private final Deque<Step> done = new ArrayDeque<>();
  private final Deque<Step> undone = new ArrayDeque<>();

  /** Returns whether the two differ. */
  boolean record(Study before, Study after) {
    Step step = new Step(before.scheme(), after.scheme());
    Set<String> images = new LinkedHashSet<>(before.images());
    images.addAll(after.images());
    for (String image : images) {
      if (!before.in(image).equals(after.in(image))) {
        step.before.put(image, before.in(image));
        step.after.put(image, after.in(image));
      }
    }
    if (step.before.isEmpty() && before.scheme().equals(after.scheme())) {
      return false;
    }
    done.push(step);
    undone.clear();
    return true;
  }

  boolean canUndo() {
    return !done.isEmpty();
  }

  boolean canRedo() {
    return !undone.isEmpty();
  }

  /** The images that the next undo or redo is going to change. */
  Set<String> nextImages(boolean undo) {
    return (undo ? done : undone).element().before.keySet();
  }

  Study undo(Study now) {
    undone.push(done.pop());
    Step step = undone.element();
    return restored(now, step.schemeBefore, step.after, step.before);
  }

  Study redo(Study now) {
    done.push(undone.pop());
    Step step = done.element();
    return restored(now, step.schemeAfter, step.before, step.after);
  }

  private static Study restored(
      Study now, Scheme scheme, Map<String, List<Specimen>> from, Map<String, List<Specimen>> to) {
    Study.Builder all = now.toBuilder();
    to.forEach(
        (image, inImage) -> {
          all.remove(image);
          inImage.forEach(all::put);
          Specimen first = first(image, inImage);
          Map<String, Observation<Point>> present = now.first(image).landmarks();
          // A step that left the landmarks alone must not take back their newer predictions.
          if (!present.isEmpty()
              && first
                  .landmarks()
                  .equals(first(image, from.getOrDefault(image, inImage)).landmarks())) {
            all.put(first.withLandmarks(present));
          }
        });
    Study study = all.build().orderedLike(now.images());
    return study.scheme().equals(scheme) ? study : study.withScheme(scheme);
  }

  private static Specimen first(String image, List<Specimen> inImage) {
    return inImage.isEmpty() ? new Specimen(image, 1) : inImage.get(0);
  }

  private static final class Step {
    final Scheme schemeBefore;
    final Scheme schemeAfter;
    final Map<String, List<Specimen>> before = new LinkedHashMap<>();
    final Map<String, List<Specimen>> after = new LinkedHashMap<>();

    Step(Scheme schemeBefore, Scheme schemeAfter) {
      this.schemeBefore = schemeBefore;
      this.schemeAfter = schemeAfter;
    }
  }
}
