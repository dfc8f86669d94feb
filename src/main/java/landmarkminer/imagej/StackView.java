package landmarkminer.imagej;

import java.awt.EventQueue;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import landmarkminer.study.Specimen;
import landmarkminer.study.Study;
import landmarkminer.support.InputException;
import landmarkminer.support.Progress;
import landmarkminer.workbench.Source;

/** Lets a stack's overlay follow a workbench, and tells what the user has done to it in ImageJ. */
public final class StackView implements Source.View {
  private final OpenStack stack;

  /** The stack's study as it was last shown or read. */
  private Study shown;

  public StackView(OpenStack stack, Study carried) {
    this.stack = stack;
    shown = carried;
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
    if (isClosed()) {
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
    if (isClosed()) {
      return new ArrayList<>();
    }
    try {
      List<Specimen> now =
          new ArrayList<>(new StackStudy(stack, Progress.SILENT).study().specimens());
      now.removeIf(each -> shown.in(each.image()).contains(each));
      return now;
    } catch (InputException unclear) {
      // As with a stray point among gaps, which the next showing removes.
      return new ArrayList<>();
    }
  }

  private boolean isClosed() {
    return stack.imagePlus().getProcessor() == null;
  }
}
