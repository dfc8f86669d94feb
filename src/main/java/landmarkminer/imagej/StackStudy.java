package landmarkminer.imagej;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import landmarkminer.geometry.Point;
import landmarkminer.io.points.KnownImages;
import landmarkminer.landmarks.Candidates;
import landmarkminer.landmarks.Landmark;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.study.Details;
import landmarkminer.study.Observation;
import landmarkminer.study.Specimen;
import landmarkminer.study.Status;
import landmarkminer.study.Study;
import landmarkminer.study.StudyTables;
import landmarkminer.support.InputException;
import landmarkminer.support.Names;
import landmarkminer.support.Progress;

/**
 * The study that a stack carries, with all that the user has done to the stack, its overlay, its
 * selection and the ROI Manager folded in.
 */
public final class StackStudy {
  private final OpenStack stack;
  private final Progress progress;
  private final StackRecord record;
  private final OurRois ours;
  private final UsersPoints users;

  public StackStudy(OpenStack stack, Progress progress) {
    this.stack = stack;
    this.progress = progress;
    record = StackRecord.of(stack.imagePlus());
    ResizedRois.restore(stack, record);
    ours = new OurRois(stack);
    users = new UsersPoints(stack, progress);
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

  public Study study() {
    return withOwnPoints(withRois(), false);
  }

  /** As {@link #study}, but predictions never hide the user's own points, old as these may be. */
  public Study studyToLearnFrom() {
    return withOwnPoints(withRois(), true);
  }

  /** With the edits of our own ROIs and the stack's scale, but none of the user's own points. */
  Study studyWithoutOwnPoints() {
    return withSizes(withRois(new StackChanges(stack, record, progress).applied(ours)));
  }

  /** The study without regard to any ROI, for a command that replaces the landmarks. */
  public Study details() {
    return withSizes(new StackChanges(stack, record, progress).applied(ours));
  }

  /**
   * The images with a person's word that only the study or our ROIs hold, and that {@code other}
   * lacks.
   */
  public List<String> imagesWithCorrectionsNotIn(Study other) {
    return stack.names().stream()
        .filter(
            image ->
                ours.areEditedOn(image)
                    || (users.on(image).isEmpty()
                        && !marks(other, image).containsAll(marks(record.study, image))))
        .collect(Collectors.toList());
  }

  private static Set<Map.Entry<String, Observation<Point>>> marks(Study study, String image) {
    return study.first(image).landmarks().entrySet().stream()
        .filter(point -> point.getValue().status().isMarked())
        .collect(Collectors.toSet());
  }

  /** The user's own points of each image, or else ours, without regard to labels. */
  public Candidates unlabelled() {
    LandmarkTable table = StudyTables.landmarks(withRois());
    List<String> images = imagesWithPoints();
    List<List<Point>> points = new ArrayList<>();
    for (String image : images) {
      points.add(
          users.on(image).isEmpty()
              ? table.of(image).values().stream()
                  .map(Landmark::position)
                  .collect(Collectors.toList())
              : users.on(image));
    }
    return new Candidates(images, points);
  }

  public List<String> imagesWithPoints() {
    Study stored = record.study;
    boolean afresh = startsAfresh();
    return stack.names().stream()
        .filter(
            image ->
                ours.images().contains(image)
                    || !users.on(image).isEmpty()
                    || !stored.first(image).curves().isEmpty()
                    || (!stored.first(image).landmarks().isEmpty() && !afresh))
        .collect(Collectors.toList());
  }

  /** To remove all our ROIs and mark new points is to begin again. */
  private boolean startsAfresh() {
    return stack.names().stream().noneMatch(ours::existOn)
        && stack.names().stream().anyMatch(users::areNewOn);
  }

  private Study withRois() {
    Study stored = new StackChanges(stack, record, progress).applied(ours);
    List<String> unseen = stored.images();
    unseen.removeIf(
        image ->
            ours.existOn(image)
                || !stored.first(image).hasLandmark(status -> status != Status.ABSENT));
    if (startsAfresh()) {
      if (!unseen.isEmpty()) {
        progress.warn("The earlier landmarks' ROIs are gone, so your new points start afresh.");
      }
      return StudyTables.replacing(stored, LandmarkTable.builder().build());
    }
    if (!unseen.isEmpty()) {
      progress.warn(
          "The ROIs of "
              + Names.listed(unseen)
              + " are gone, but the stack's study still has their landmarks.");
    }
    return withRois(stored);
  }

  private Study withRois(Study stored) {
    boolean wasResized = !record.hasSizeOf(stack.imagePlus()) && ours.commonShift() == null;
    Study.Builder study = stored.toBuilder();
    study.scheme(stored.scheme().including(ours.labels(), Collections.emptyList()));
    for (String image : ours.images()) {
      study.put(
          stored
              .first(image)
              .withLandmarks(wasResized ? ours.carriedAlongOn(image) : ours.landmarksOn(image)));
    }
    return study.build();
  }

  private Study withOwnPoints(Study study, boolean toLearn) {
    OwnPoints own = new OwnPoints(users, study.scheme().labels(), progress);
    boolean hasMarks =
        study.specimens().stream().anyMatch(each -> each.hasLandmark(Status::isMarked));
    Study.Builder all = study.toBuilder();
    for (String image : stack.names()) {
      Specimen specimen = study.first(image);
      boolean teaches =
          toLearn && !users.on(image).isEmpty() && !specimen.hasLandmark(Status::isMarked);
      // Among landmarks that were only found, several points are the user's own scheme.
      if (teaches && (!users.areNewOn(image) || (!hasMarks && users.on(image).size() > 1))) {
        all.put(own.numbered(specimen));
      } else if (users.areNewOn(image)) {
        all.put(own.putOn(specimen));
      }
    }
    return withSizes(all.build());
  }

  private Study withSizes(Study study) {
    Study wanted =
        study.keeping(
            each -> !record.sizeOnly.contains(each.image()) || !each.landmarks().isEmpty());
    KnownImages images = new KnownImages(stack.images(0));
    return wanted
        .mapped(each -> Details.fromImage(each, images.info(each.image())))
        .orderedLike(stack.names());
  }
}
