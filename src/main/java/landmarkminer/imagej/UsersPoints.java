package landmarkminer.imagej;

import ij.gui.Roi;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import landmarkminer.geometry.Point;
import landmarkminer.io.points.PointRois;
import landmarkminer.landmarks.Candidates;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.support.Progress;

/**
 * The points in the user's own ROIs. For each image the selection counts, or else the overlay, or
 * else the ROI Manager: the same points are often in several of them.
 */
final class UsersPoints {
  /** In one of our ROIs: a digest of the user's points on that image when the ROI was made. */
  private static final String SUPERSEDES = "landmarks.supersedes";

  private final OpenStack stack;
  private final Progress progress;
  private final Map<String, List<Point>> points = new HashMap<>();
  private final Map<String, List<Roi>> sourceOfImage = new HashMap<>();
  private final Map<List<Roi>, LandmarkTable> labelled = new HashMap<>();
  private boolean hasUnplaced;

  UsersPoints(OpenStack stack, Progress progress) {
    this.stack = stack;
    this.progress = progress;
    add(stack.selectedPoints(), true);
    add(stack.overlayPoints(), false);
    add(ManagedRois.pointsOn(stack), false);
  }

  private void add(List<Roi> rois, boolean selected) {
    List<Roi> source = new ArrayList<>();
    for (Roi roi : rois) {
      if (!PointRois.isOurs(roi)) {
        source.add(placed(roi, selected));
      }
    }
    Candidates found = PointRois.readUnlabelled(source, this::imageAt);
    for (int i = 0; i < found.images().size(); i++) {
      String image = found.images().get(i);
      if (image.isEmpty()) {
        hasUnplaced = true;
      } else if (points.putIfAbsent(image, found.in(i)) == null) {
        sourceOfImage.put(image, source);
      }
    }
  }

  /** A selection without a position belongs to the slice that {@link #sliceOfSelection} gives. */
  private Roi placed(Roi roi, boolean selected) {
    int position = stack.position(roi);
    if (!roi.hasHyperStackPosition() && (position > 0 || !selected)) {
      return roi;
    }
    Roi copy = (Roi) roi.clone();
    copy.setPosition(position > 0 ? position : sliceOfSelection(roi));
    return copy;
  }

  /** Where an earlier run took these very points to lie, or else the slice that is showing. */
  private int sliceOfSelection(Roi roi) {
    Candidates own = PointRois.readUnlabelled(Collections.singletonList(roi), slice -> "");
    return stack.overlayPoints().stream()
        .filter(ours -> roi.size() > 0 && digest(own.in(0)).equals(ours.getProperty(SUPERSEDES)))
        .map(stack::position)
        .findFirst()
        .orElse(stack.imagePlus().getCurrentSlice());
  }

  private String imageAt(int slice) {
    return stack.imageAt(slice == 0 && stack.names().size() == 1 ? 1 : slice);
  }

  /** Whether some points say of no slice of this stack that they lie on it. */
  boolean hasUnplaced() {
    return hasUnplaced;
  }

  List<Point> on(String image) {
    return points.getOrDefault(image, Collections.emptyList());
  }

  /** A table that holds the points of an image that has some. */
  LandmarkTable tableOf(String image) {
    return labelled.computeIfAbsent(
        Objects.requireNonNull(sourceOfImage.get(image)),
        source -> PointRois.read(source, this::imageAt, progress));
  }

  /** Notes in one of our ROIs that it is newer than the user's present points on its image. */
  void supersedeBy(Roi ours, String image) {
    if (!on(image).isEmpty()) {
      ours.setProperty(SUPERSEDES, digest(on(image)));
    }
  }

  boolean areNewerThan(Roi ours, String image) {
    return !on(image).isEmpty() && !digest(on(image)).equals(ours.getProperty(SUPERSEDES));
  }

  private static String digest(List<Point> points) {
    return Integer.toHexString(points.hashCode());
  }
}
