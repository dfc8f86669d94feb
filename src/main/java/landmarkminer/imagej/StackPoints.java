package landmarkminer.imagej;

import ij.gui.Roi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import landmarkminer.geometry.Point;
import landmarkminer.io.points.PointRois;
import landmarkminer.landmarks.Candidates;
import landmarkminer.landmarks.Landmark;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.support.InputException;
import landmarkminer.support.Progress;

/**
 * The points on a stack, from its selection, its overlay and the ROI Manager. Where an image has
 * both a result of ours and points of the user's own, the newer counts.
 */
public final class StackPoints {
  private final OpenStack stack;
  private final Progress progress;
  private final UsersPoints users;
  private final Map<String, Roi> ours = new HashMap<>();

  public StackPoints(OpenStack stack, Progress progress) {
    this.stack = stack;
    this.progress = progress;
    this.users = new UsersPoints(stack, progress);
    // Each result exists in up to three copies, and the user may have corrected any of them.
    List<Roi> copies = stack.overlayPoints();
    copies.addAll(ManagedRois.pointsOn(stack));
    copies.addAll(stack.selectedPoints());
    for (Roi roi : copies) {
      String image = PointRois.isOurs(roi) ? stack.imageOf(roi) : "";
      if (!image.isEmpty() && (!ours.containsKey(image) || isEdited(roi, image))) {
        ours.put(image, roi);
      }
    }
  }

  /** Refuses a stack without points, and points on an image that is not among {@code images}. */
  public void requireSomeOn(List<String> images) {
    String title = stack.imagePlus().getTitle();
    String unplaced =
        "Some point ROIs belong to no slice of "
            + title
            + ". Give each its position, in its properties or with Roi.setPosition.";
    List<String> withPoints = imagesWithPoints();
    if (withPoints.isEmpty()) {
      throw new InputException(
          users.hasUnplaced()
              ? unplaced
              : title + " has no points. Mark some with the multi-point tool, or name a file.");
    }
    if (users.hasUnplaced()) {
      progress.warn(unplaced + " They are left out.");
    }
    withPoints.removeAll(new HashSet<>(images));
    if (!withPoints.isEmpty()) {
      throw new InputException(
          String.format(
              "The points on %s belong to \"%s\", and none of the images has that name.",
              title, withPoints.get(0)));
    }
  }

  /** The newest points of each image that has some. */
  public LandmarkTable landmarks() {
    return gather(false);
  }

  /** As {@link #landmarks}, but a result without marked points does not hide the user's own. */
  public LandmarkTable marks() {
    return gather(true);
  }

  /** The user's own points of each image, or else ours, without regard to labels. */
  public Candidates unlabelled() {
    List<String> images = imagesWithPoints();
    List<List<Point>> points = new ArrayList<>();
    for (String image : images) {
      points.add(
          users.on(image).isEmpty()
              ? read(ourRoi(image), image).of(image).values().stream()
                  .map(Landmark::position)
                  .collect(Collectors.toList())
              : users.on(image));
    }
    return new Candidates(images, points);
  }

  /** The images that have a result of ours, in the stack's order. */
  List<String> imagesWithResults() {
    return stack.names().stream().filter(ours::containsKey).collect(Collectors.toList());
  }

  /** Those of them whose ROI the user has changed, or has drawn newer points beside. */
  List<String> imagesWithEdits() {
    return imagesWithResults().stream()
        .filter(image -> isEdited(ourRoi(image), image) || users.areNewerThan(ourRoi(image), image))
        .collect(Collectors.toList());
  }

  private List<String> imagesWithPoints() {
    return stack.names().stream()
        .filter(image -> ours.containsKey(image) || !users.on(image).isEmpty())
        .collect(Collectors.toList());
  }

  private LandmarkTable gather(boolean wantsMarks) {
    LandmarkTable.Builder all = LandmarkTable.builder().images(imagesWithPoints());
    for (String image : imagesWithPoints()) {
      LandmarkTable table = newest(image, wantsMarks);
      if (!wantsMarks || hasMarks(table, image)) {
        all.labels(table.labels());
        table.of(image).forEach((label, landmark) -> all.put(image, label, landmark));
      }
    }
    return all.build();
  }

  private LandmarkTable newest(String image, boolean wantsMarks) {
    if (!ours.containsKey(image) || users.areNewerThan(ourRoi(image), image)) {
      return users.tableOf(image);
    }
    LandmarkTable result = read(ourRoi(image), image);
    boolean hidesMarks = wantsMarks && !hasMarks(result, image) && !users.on(image).isEmpty();
    return hidesMarks ? users.tableOf(image) : result;
  }

  private static boolean hasMarks(LandmarkTable table, String image) {
    return table.of(image).values().stream().anyMatch(Landmark::isMarked);
  }

  private Roi ourRoi(String image) {
    return Objects.requireNonNull(ours.get(image));
  }

  /** Whether its points differ from what its properties say. */
  private boolean isEdited(Roi roi, String image) {
    Roi rewritten = PointRois.toRoi(read(roi, image), image, 0);
    return rewritten == null
        || !Arrays.stream(rewritten.getProperties().split("\n"))
            .allMatch(Arrays.asList(roi.getProperties().split("\n"))::contains);
  }

  private LandmarkTable read(Roi roi, String image) {
    return PointRois.read(Collections.singletonList(roi), slice -> image, progress);
  }
}
