package landmarkminer.workbench;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import landmarkminer.geometry.Point;
import landmarkminer.landmarks.Landmark;
import landmarkminer.study.Observation;
import landmarkminer.study.Specimen;
import landmarkminer.study.Status;
import landmarkminer.study.Study;

/**
 * The study under work, and the specimen and landmark that the user is at. Everything that changes
 * them goes through here, on one thread.
 */
public final class Session {
  private final List<String> images;
  private final Set<String> present;
  private final History history = new History();
  private final List<Runnable> listeners = new ArrayList<>();
  private final Map<String, String> flags = new HashMap<>();

  /** Predictions for specimens on screen, which wait until those have left it. */
  private final Map<String, Map<String, Landmark>> waiting = new HashMap<>();

  private Set<String> onScreen = Collections.emptySet();
  private Study study;
  private String image;
  private String label;
  private int version;
  private int edits;
  private int schemeEpoch;

  /** {@code names} are the images that exist; there is at least one. */
  public Session(Study study, List<String> names) {
    this.study = study;
    present = new HashSet<>(names);
    Set<String> all = new LinkedHashSet<>(names);
    all.addAll(study.images());
    images = Collections.unmodifiableList(new ArrayList<>(all));
    image = images.get(0);
    label = study.scheme().labels().isEmpty() ? "" : study.scheme().labels().get(0);
  }

  /** Hears of every change, after it. */
  public void listen(Runnable listener) {
    listeners.add(listener);
  }

  public Study study() {
    return study;
  }

  /** Grows whenever the study or a flag changes. */
  public int version() {
    return version;
  }

  /** Grows whenever the user changes the study. */
  int edits() {
    return edits;
  }

  /** Grows whenever a label goes, after which earlier predictions may mean other landmarks. */
  int schemeEpoch() {
    return schemeEpoch;
  }

  /** Also those that only the study knows. */
  public List<String> images() {
    return images;
  }

  public String image() {
    return image;
  }

  public Specimen specimen() {
    return study.first(image);
  }

  /** The selected landmark; empty if there is none. */
  public String label() {
    return label;
  }

  public void select(String newImage, String newLabel) {
    image = newImage;
    label = newLabel;
    announce();
  }

  /** Why an image needs attention; empty if it does not. */
  public String flag(String name) {
    return present.contains(name)
        ? flags.getOrDefault(name, "")
        : "The image " + name + " is missing.";
  }

  /** By image; an empty reason takes a flag away. */
  public void setFlags(Map<String, String> reasons) {
    flags.putAll(reasons);
    version++;
    announce();
  }

  public Checks.Stage stage(String name) {
    Specimen specimen = study.first(name);
    if (specimen.isLeftOut()) {
      return Checks.Stage.LEFT_OUT;
    }
    if (present.contains(name) && Checks.isChecked(specimen, study.scheme())) {
      return Checks.Stage.CHECKED;
    }
    if (!flag(name).isEmpty()) {
      return Checks.Stage.FLAGGED;
    }
    return specimen.landmarks().isEmpty() ? Checks.Stage.EMPTY : Checks.Stage.UNCHECKED;
  }

  public boolean exists(String name) {
    return present.contains(name);
  }

  /** How many specimens are neither checked nor left out. */
  public int unchecked() {
    return (int)
        images.stream()
            .map(study::first)
            .filter(each -> !each.isLeftOut() && !Checks.isChecked(each, study.scheme()))
            .count();
  }

  /** One step that can be undone. */
  public void edit(UnaryOperator<Study> change) {
    Study changed = change.apply(study);
    if (history.record(study, changed)) {
      history.nextImages(true).forEach(name -> dropWaitingIfCorrected(name, changed));
      edits++;
      replace(changed);
    }
  }

  /** The same for some specimens. */
  public void edit(Collection<String> names, UnaryOperator<Specimen> change) {
    edit(
        before -> {
          Study.Builder all = before.toBuilder();
          names.forEach(name -> all.put(change.apply(before.first(name))));
          return all.build();
        });
  }

  public boolean canUndo() {
    return history.canUndo();
  }

  public boolean canRedo() {
    return history.canRedo();
  }

  /** Goes to the specimen that it changes, if that is one. */
  public void undo() {
    if (canUndo()) {
      goToOnly(history.nextImages(true));
      replace(history.undo(study));
    }
  }

  public void redo() {
    if (canRedo()) {
      goToOnly(history.nextImages(false));
      replace(history.redo(study));
    }
  }

  /** The specimens whose predictions the user can see, and which therefore stay still. */
  public void setOnScreen(Collection<String> names) {
    onScreen = new HashSet<>(names);
    Map<String, Map<String, Landmark>> released = new HashMap<>(waiting);
    released.keySet().removeAll(onScreen);
    waiting.keySet().removeAll(released.keySet());
    if (!released.isEmpty()) {
      Study.Builder all = study.toBuilder();
      released.forEach((name, points) -> all.put(predicted(study.first(name), points, true)));
      replace(all.build());
    }
  }

  /**
   * Takes in predictions, by image and label. They never touch a person's word, nor a specimen that
   * the user has corrected since {@code basis}.
   *
   * @param isAnswer whether they answer a correction of these very specimens, and so may move
   *     points on screen
   */
  void offer(Map<String, Map<String, Landmark>> predictions, Study basis, boolean isAnswer) {
    Study.Builder all = study.toBuilder();
    predictions.forEach(
        (name, points) -> {
          Specimen now = study.first(name);
          if (Checks.marks(now).equals(Checks.marks(basis.first(name)))) {
            boolean moves = isAnswer || !onScreen.contains(name);
            waiting.compute(name, (key, earlier) -> moves ? null : points);
            all.put(predicted(now, points, moves));
          }
        });
    replace(all.build());
  }

  private static Specimen predicted(
      Specimen specimen, Map<String, Landmark> points, boolean moves) {
    Map<String, Observation<Point>> all = new LinkedHashMap<>(specimen.landmarks());
    points.forEach(
        (label, point) -> {
          Status now = specimen.landmark(label).status();
          if (!point.isMarked() && (now == Status.UNKNOWN || (moves && now == Status.PREDICTED))) {
            all.put(label, Observation.of(point));
          }
        });
    return specimen.withLandmarks(all);
  }

  private void dropWaitingIfCorrected(String name, Study changed) {
    if (!study.first(name).landmarks().equals(changed.first(name).landmarks())) {
      waiting.remove(name);
    }
  }

  private void goToOnly(Set<String> changed) {
    edits++;
    waiting.keySet().removeAll(changed);
    if (changed.size() == 1) {
      image = changed.iterator().next();
    }
  }

  private void replace(Study changed) {
    List<String> before = study.scheme().labels();
    List<String> labels = changed.scheme().labels();
    if (!new HashSet<>(labels).containsAll(before)) {
      schemeEpoch++;
      waiting.clear();
    }
    if (!labels.contains(label)) {
      int place = Math.max(0, Math.min(before.indexOf(label), labels.size() - 1));
      label = labels.isEmpty() ? "" : labels.get(place);
    }
    study = changed;
    version++;
    announce();
  }

  /** Also for changes of what is shown beside the study. */
  void announce() {
    new ArrayList<>(listeners).forEach(Runnable::run);
  }
}
