package landmarkminer.pipeline;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import landmarkminer.dense.Orientation;
import landmarkminer.geometry.Affine;
import landmarkminer.geometry.Point;
import landmarkminer.landmarks.Candidates;
import landmarkminer.landmarks.ImageReport;
import landmarkminer.matching.Registration;
import landmarkminer.support.Vectors;

/**
 * One image's points and their descriptors, seen so that the object lies as in the other images.
 */
final class UprightPoints {
  /** A symmetric object scores the same mirrored, so a mirror's score counts for less. */
  private static final double MIRROR_HANDICAP = 0.95;

  /** Of the quarter turns and mirrors, this many are straightened and scored again. */
  private static final int SHORTLIST = 2;

  final String name;
  final List<Point> stored;
  final float[][] descriptors;
  private final Affine turn;

  private UprightPoints(Candidates given, int image, float[][] descriptors, Affine turn) {
    name = given.images().get(image);
    stored = given.in(image);
    this.descriptors = descriptors;
    this.turn = turn;
  }

  private static UprightPoints seen(
      Candidates given, int image, PointFeatures features, Affine turn) {
    return new UprightPoints(given, image, features.describe(image, turn), turn);
  }

  /** For each image of {@code given}. The first that has a usual number of points is upright. */
  static List<UprightPoints> of(Run run, Candidates given, PointFeatures features) {
    int images = given.images().size();
    List<UprightPoints> asStored =
        run.workers.map(
            "Describing the points",
            images,
            image -> seen(given, image, features, Affine.IDENTITY));
    if (run.options.orientation() == Orientation.UPRIGHT) {
      return asStored;
    }
    UprightPoints reference = reference(asStored);
    return run.workers.map(
        "Turning the images",
        images,
        image ->
            asStored.get(image) == reference || !asStored.get(image).isUsable()
                ? asStored.get(image)
                : reference.likest(
                    run.options.orientation(), turn -> seen(given, image, features, turn)));
  }

  boolean isUsable() {
    return descriptors.length > 0;
  }

  /** The points in the upright frame. */
  List<Point> points() {
    return turn.inverse().applyAll(stored);
  }

  ImageReport report(double score, String reason) {
    return new ImageReport(name, score, Math.toDegrees(turn.angle()), turn.isMirrored(), reason);
  }

  private static UprightPoints reference(List<UprightPoints> all) {
    List<UprightPoints> usable =
        all.stream().filter(UprightPoints::isUsable).collect(Collectors.toList());
    int[] sizes = usable.stream().mapToInt(image -> image.stored.size()).sorted().toArray();
    usable.removeIf(image -> image.stored.size() < sizes[sizes.length / 2]);
    return usable.get(0);
  }

  /** The view of another image that is most like this one. */
  private UprightPoints likest(Orientation orientation, Function<Affine, UprightPoints> view) {
    Comparator<Trial> bestFirst = Comparator.comparingDouble(trial -> -trial.score);
    return orientation.turns().stream()
        .map(quarter -> Trial.of(this, view.apply(quarter)))
        .sorted(bestFirst)
        .limit(SHORTLIST)
        .map(trial -> Trial.of(this, view.apply(trial.straightened)))
        .min(bestFirst)
        .orElseThrow(AssertionError::new)
        .view;
  }

  /** A view of an image, registered with the reference. */
  private static final class Trial {
    final UprightPoints view;
    final double score;
    final Affine straightened;

    private Trial(UprightPoints view, double score, Affine straightened) {
      this.view = view;
      this.score = score;
      this.straightened = straightened;
    }

    static Trial of(UprightPoints reference, UprightPoints view) {
      if (!view.isUsable()) {
        return new Trial(view, 0, view.turn);
      }
      Registration registration =
          Registration.of(
              reference.points(),
              view.points(),
              Vectors.multiply(reference.descriptors, Vectors.transpose(view.descriptors)));
      return new Trial(
          view,
          registration.score() * (view.turn.isMirrored() ? MIRROR_HANDICAP : 1),
          Affine.rotation(registration.map().angle()).then(view.turn));
    }
  }
}
