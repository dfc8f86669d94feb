package landmarkminer.imagej;

import ij.gui.PointRoi;
import ij.gui.Roi;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import landmarkminer.io.points.LandmarkRows;
import landmarkminer.io.points.PointRois;
import landmarkminer.landmarks.Landmark;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.study.Specimen;
import landmarkminer.study.Status;
import landmarkminer.study.Study;
import landmarkminer.study.StudyTables;
import landmarkminer.support.InputException;
import landmarkminer.support.Progress;
import org.jspecify.annotations.Nullable;

/**
 * A walk through the slices that have predicted landmarks, from the least confident. All that it
 * decides is kept in the stack's study, so it is saved with the stack.
 */
public final class Review implements AutoCloseable {
  /** As many as one can keep in mind while looking at the image. */
  private static final int DOUBTS_NAMED = 3;

  private final OpenStack stack;

  private final List<String> labels;
  private final List<String> queue;
  private final @Nullable Roi usersSelection;
  private final int usersSlice;
  private int step;

  /** Shows the first slice. */
  public Review(OpenStack stack, Progress progress) {
    this.stack = stack;

    StackStudy carried = new StackStudy(stack, progress);
    Study study = carried.study();
    LandmarkTable table = StudyTables.landmarks(study);
    labels = table.labels();
    queue = new ArrayList<>(table.images());
    queue.removeIf(image -> table.of(image).isEmpty());
    if (queue.isEmpty()) {
      throw new InputException(
          stack.imagePlus().getTitle()
              + " has no landmarks to review. Find, transfer or import some first.");
    }
    queue.removeIf(image -> isChecked(study, image));
    if (queue.isEmpty()) {
      throw new InputException("Nothing is left to review: every slice is marked or accepted.");
    }
    queue.sort(Comparator.comparingDouble(image -> lowestConfidence(study.first(image))));
    Roi selection = stack.imagePlus().getRoi();
    usersSelection = selection == null || PointRois.isOurs(selection) ? null : selection;
    usersSlice = stack.imagePlus().getCurrentSlice();
    // The newest points of a slice may be in the selection or the ROI Manager alone.
    stack.show(study, carried.imagesWithEdits());
    present();
  }

  /** The image under review. */
  public String image() {
    return queue.get(step);
  }

  /** Counts the slice as marked. Returns whether there was another to go on to. */
  public boolean accept() {
    return leave(true, 1);
  }

  /** Goes on; the slice counts as marked only if it was corrected. Returns as {@link #accept}. */
  public boolean skip() {
    return leave(false, 1);
  }

  /** As {@link #skip}, backwards. */
  public void back() {
    leave(false, -1);
  }

  /** What has become of the slices, for the status bar. */
  public String outcome() {
    Study study = study();
    long checked = queue.stream().filter(image -> isChecked(study, image)).count();
    return checked + " of " + queue.size() + " slices now count as marked.";
  }

  /** Keeps a last correction, and gives the user their own selection back. */
  @Override
  public void close() {
    if (stack.imagePlus().getProcessor() != null) {
      store(study(), false);
      if (usersSelection instanceof PointRoi) {
        // Points without a position belong to whichever slice is showing.
        stack.imagePlus().setSlice(usersSlice);
      }
    }
  }

  /** Where the review is. */
  String heading() {
    return image() + "  (" + (step + 1) + " of " + queue.size() + ")";
  }

  /** What to look at on this slice. */
  String doubts() {
    Map<String, Landmark> points = StudyTables.landmarks(study()).of(image());
    String least =
        points.entrySet().stream()
            .filter(point -> !point.getValue().isMarked())
            .sorted(Comparator.comparingDouble(point -> point.getValue().confidence()))
            .limit(DOUBTS_NAMED)
            .map(
                point ->
                    String.format(
                        Locale.ROOT,
                        "%s (%.2f)",
                        onScreen(point.getKey()),
                        point.getValue().confidence()))
            .collect(Collectors.joining(", "));
    String missing =
        labels.stream()
            .filter(label -> !points.containsKey(label))
            .map(this::onScreen)
            .collect(Collectors.joining(", "));
    return (least.isEmpty() ? "Counts as marked." : "Least confident: " + least + ".")
        + (missing.isEmpty() ? "" : " Missing: " + missing + ".");
  }

  /** ImageJ draws a point's number, never its label. */
  private String onScreen(String label) {
    String number = Integer.toString(labels.indexOf(label) + 1);
    return number.equals(label) ? label : number + " \"" + label + "\"";
  }

  /** A click that misses a point adds one, which would become a landmark of every image. */
  void requireNoExtraPoint() {
    if (!labels.containsAll(study().first(image()).landmarks().keySet())) {
      throw new InputException(
          "This slice has more points than there are landmarks. Alt-click or Ctrl-click the extra"
              + " one to remove it.");
    }
  }

  private boolean leave(boolean accepted, int direction) {
    requireNoExtraPoint();
    store(study(), accepted);
    int next = step + direction;
    boolean exists = next >= 0 && next < queue.size();
    if (exists) {
      step = next;
    }
    present();
    return exists;
  }

  private void store(Study study, boolean accepted) {
    Study stored = accepted ? study.edited(image(), Specimen::withLandmarksAccepted) : study;
    // The study must know of the user's own points, which it supersedes.
    stack.imagePlus().setRoi(usersSelection);
    stack.show(stored, Collections.singletonList(image()));
    if (isChecked(stored, image())) {
      Tables.show(Tables.LANDMARKS, out -> LandmarkRows.write(stored, out));
    }
  }

  /** Selects the overlay's own ROI, so that a drag is in the stack even if it is saved at once. */
  private void present() {
    stack.imagePlus().setSlice(stack.sliceOf(stack.names().indexOf(image())));
    if (stack.ourRoiOn(image()) == null) {
      stack.show(study(), Collections.singletonList(image()));
    }
    Roi roi = stack.ourRoiOn(image());
    if (roi != null) {
      stack.imagePlus().setSlice(stack.position(roi));
    }
    stack.imagePlus().setRoi(roi);
  }

  /** Read anew each time, as the user may do anything between two steps. Warnings came first. */
  private Study study() {
    return new StackStudy(stack, Progress.SILENT).study();
  }

  /** A landmark that is not known counts as 0. */
  private double lowestConfidence(Specimen specimen) {
    return labels.stream()
        .map(specimen::landmark)
        .filter(point -> point.status() != Status.ABSENT)
        .mapToDouble(point -> point.place() == null ? 0 : point.confidence())
        .min()
        .orElse(0);
  }

  private static boolean isChecked(Study study, String image) {
    return !study.first(image).hasLandmark(status -> status == Status.PREDICTED);
  }
}
