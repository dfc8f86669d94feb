package landmarkminer.imagej;

import ij.ImagePlus;
import java.awt.EventQueue;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import landmarkminer.image.ImageInfo;
import landmarkminer.study.Specimen;
import landmarkminer.study.Study;
import landmarkminer.support.InputException;
import landmarkminer.support.Progress;
import landmarkminer.workbench.Source;

/** Lets a stack's overlay follow a workbench, and tells what the user has done to it in ImageJ. */
public final class StackView implements Source.View {
  private final OpenStack stack;
  private final Progress progress;
  private final List<String> names;
  private final ImageInfo size;
  private boolean isDetached;

  /** The stack's study as it was last shown or read. */
  private Study shown;

  private StackView(OpenStack stack, Study carried, Progress progress) {
    this.stack = stack;
    this.progress = progress;
    names = stack.names();
    size = StackRecord.infoOf(stack.imagePlus());
    shown = carried;
  }

  /** {@code carried} is the stack's study, which it shows first, so that later edits stand out. */
  public static StackView of(OpenStack stack, Study carried, Progress progress) {
    if (!carried.specimens().isEmpty()) {
      stack.show(carried);
    }
    return new StackView(stack, carried, progress);
  }

  /** The ROIs that the user has changed meanwhile stay, until {@link #changes} has taken them. */
  @Override
  public void show(Study study) {
    EventQueue.invokeLater(() -> showNow(study));
  }

  @Override
  public List<Specimen> changes() {
    List<Specimen> changed = changed();
    Study.Builder all = shown.toBuilder();
    changed.forEach(all::put);
    shown = all.build();
    return changed;
  }

  private void showNow(Study whole) {
    if (!follows()) {
      return;
    }
    Study.Builder kept = whole.keeping(each -> stack.has(each.image())).toBuilder();
    Set<String> edited = new HashSet<>();
    changed().forEach(each -> edited.add(each.image()));
    edited.forEach(image -> kept.put(shown.first(image)));
    Study study = kept.build();
    List<String> outdated = new ArrayList<>(stack.names());
    outdated.removeIf(
        image ->
            edited.contains(image)
                || (study.scheme().equals(shown.scheme())
                    && study.in(image).equals(shown.in(image))));
    stack.show(study, outdated);
    shown = study;
  }

  private List<Specimen> changed() {
    if (!follows()) {
      return new ArrayList<>();
    }
    try {
      List<Specimen> now =
          new ArrayList<>(
              new StackStudy(stack, Progress.SILENT).studyWithoutOwnPoints().specimens());
      now.removeIf(each -> shown.in(each.image()).contains(each));
      return now;
    } catch (InputException unclear) {
      // As with a stray point among gaps, which the next showing removes.
      return new ArrayList<>();
    }
  }

  /** Not once the stack is closed, or is no longer the one whose pictures the workbench has. */
  private boolean follows() {
    ImagePlus image = stack.imagePlus();
    if (isDetached || image.getProcessor() == null) {
      return false;
    }
    isDetached =
        image.getWidth() != size.width()
            || image.getHeight() != size.height()
            || !new OpenStack(image).names().equals(names);
    if (isDetached) {
      progress.warn(
          image.getTitle()
              + " has other slices or another size now, so it no longer follows the workbench.");
    }
    return !isDetached;
  }
}
