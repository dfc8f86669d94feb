package landmarkminer.analysis.align;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import landmarkminer.analysis.shape.Procrustes;
import landmarkminer.analysis.shape.Shape;
import landmarkminer.geometry.Affine;
import landmarkminer.geometry.Box;
import landmarkminer.geometry.GridWarp;
import landmarkminer.geometry.Point;
import landmarkminer.geometry.TransformFit;
import landmarkminer.geometry.Warp;
import landmarkminer.image.ImageInfo;
import landmarkminer.image.PixelSize;
import landmarkminer.landmarks.Landmark;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.support.InputException;
import landmarkminer.support.Progress;
import org.jspecify.annotations.Nullable;

/**
 * The transforms that bring each image's landmarks onto the Procrustes mean shape, or onto one
 * image's. Missing landmarks are left out of the fit. Where all images are calibrated, the fit is
 * made in real lengths, so that their pixels may differ in size and need not be square.
 */
public final class Alignment {
  /** The room around a mean shape that does not fit into an image of average size, in its sizes. */
  private static final double MARGIN = 0.1;

  /** An affine map that shrinks areas this much more than a similarity has flattened the image. */
  private static final double COLLAPSED = 1e-6;

  private final LandmarkTable landmarks;
  private final Transform transform;
  private final Map<String, ImageInfo> infos;
  private final @Nullable PixelSize commonPixel;
  private final Shape target;
  private final ImageInfo frame;
  private final Map<String, Affine> fits = new LinkedHashMap<>();

  /**
   * Warns of the images that cannot be aligned, and leaves them out.
   *
   * @param infos the images to align, by name and in order
   * @param reference the one to align onto, or null for the mean shape
   */
  public Alignment(
      Map<String, ImageInfo> infos,
      LandmarkTable landmarks,
      Transform transform,
      @Nullable String reference,
      Progress progress) {
    this.infos = new LinkedHashMap<>(infos);
    this.landmarks = landmarks;
    this.transform = transform;
    List<String> usable =
        infos.keySet().stream()
            .filter(image -> isEnough(Shape.of(landmarks, image)))
            .collect(Collectors.toList());
    if (reference == null ? usable.isEmpty() : !usable.contains(reference)) {
      throw new InputException(
          (reference == null ? "No image has" : reference + " does not have") + need() + ".");
    }
    commonPixel = commonPixel(usable, reference == null ? usable.get(0) : reference);
    Box bounds;
    if (reference == null) {
      Shape mean = Procrustes.mean(usable.stream().map(this::shape).collect(Collectors.toList()));
      bounds = boundsFor(mean, usable);
      Point shift = squaring().apply(new Point(-0.5 - bounds.left, -0.5 - bounds.top));
      target = mean.moved(Affine.translation(shift));
    } else {
      target = shape(reference);
      bounds = info(reference).bounds();
    }
    frame =
        new ImageInfo(
            (int) bounds.width(),
            (int) bounds.height(),
            transform == Transform.RIGID ? commonPixel : null);
    infos.keySet().forEach(image -> fit(image, progress));
    long mirrored = fits.values().stream().filter(Affine::isMirrored).count();
    if (mirrored > 0) {
      progress.warn(
          mirrored + " of " + fits.size() + " images are mirror images, and were flipped to fit.");
    }
  }

  /** The images that are aligned, in order. */
  public List<String> images() {
    return new ArrayList<>(fits.keySet());
  }

  /** The size of the aligned images. Only a rigid transform leaves them a calibration. */
  public ImageInfo frame() {
    return frame;
  }

  /** From a pixel of the aligned image to its place in the original. */
  public Warp toOriginal(String image) {
    if (transform == Transform.SPLINE) {
      return new GridWarp(
          target.moved(squaring().inverse()).splineOnto(Shape.of(landmarks, image), 0),
          frame.bounds());
    }
    return fitOf(image).inverse();
  }

  /** The landmarks in the aligned images. */
  public LandmarkTable landmarks() {
    LandmarkTable.Builder table =
        LandmarkTable.builder().images(images()).labels(landmarks.labels());
    Shape goal = target.moved(squaring().inverse());
    for (String image : fits.keySet()) {
      Warp warp =
          transform == Transform.SPLINE
              ? Shape.of(landmarks, image).splineOnto(goal, 0)
              : fitOf(image);
      landmarks
          .of(image)
          .forEach(
              (label, old) ->
                  table.put(
                      image,
                      label,
                      new Landmark(warp.apply(old.position()), old.confidence(), old.isMarked())));
    }
    return table.build();
  }

  /**
   * The centroid size before alignment, in the image's own pixels. So that sizes can be compared,
   * missing landmarks count where the target shape puts them.
   */
  public double centroidSize(String image) {
    return completed(image).centroidSize();
  }

  /** The same in the image's {@link #unit}; NaN without a calibration. */
  public double calibratedCentroidSize(String image) {
    PixelSize pixel = info(image).pixelSize();
    return pixel == null ? Double.NaN : completed(image).moved(stretch(pixel, 1)).centroidSize();
  }

  /** The unit of the image's calibration; empty if it has none. */
  public String unit(String image) {
    PixelSize pixel = info(image).pixelSize();
    return pixel == null ? "" : pixel.unit();
  }

  private void fit(String image, Progress progress) {
    Shape shape = shape(image).sharedWith(target);
    if (!isEnough(shape) || !isEnough(target.sharedWith(shape))) {
      progress.warn(image + " is left out: it does not share with the target" + need() + ".");
      return;
    }
    Affine similarity = shape.similarityOnto(target);
    Affine mirror = similarity.isMirrored() ? Affine.MIRROR : Affine.IDENTITY;
    TransformFit fit = shape.moved(mirror).fitOnto(target);
    Affine map =
        transform == Transform.RIGID
            ? fit.rigid()
            : transform == Transform.AFFINE ? fit.affine() : fit.similarity();
    if (Math.abs(map.determinant()) < COLLAPSED * Math.abs(similarity.determinant())) {
      progress.warn(image + " is left out: its landmarks lie on one line in the target.");
      return;
    }
    fits.put(image, toCommon(image).then(mirror).then(map).then(squaring().inverse()));
  }

  private boolean isEnough(Shape shape) {
    return shape.count() >= transform.leastLandmarks() && shape.hasExtent();
  }

  private String need() {
    return String.format(
        Locale.ROOT,
        " the %d distinct landmarks that the %s transform needs",
        transform.leastLandmarks(),
        transform.name().toLowerCase(Locale.ROOT));
  }

  /** The first image's pixel, if all images are calibrated in its unit. */
  private @Nullable PixelSize commonPixel(List<String> images, String first) {
    boolean alike = images.stream().allMatch(image -> unit(image).equals(unit(first)));
    return alike ? info(first).pixelSize() : null;
  }

  /** An image of average size, enlarged if the mean shape reaches beyond it. */
  private Box boundsFor(Shape mean, List<String> images) {
    List<Point> sizes = new ArrayList<>();
    for (String image : images) {
      Point size = new Point(info(image).width(), info(image).height());
      sizes.add(toCommon(image).then(squaring().inverse()).apply(size));
    }
    Point size = Point.centroid(sizes);
    Box bounds = Box.ofPixels(0, 0, (int) Math.round(size.x), (int) Math.round(size.y));
    List<Point> points = mean.moved(squaring().inverse()).points();
    if (points.stream().allMatch(bounds::contains)) {
      return bounds;
    }
    Box object = Box.around(points);
    List<Point> corners = new ArrayList<>(bounds.corners());
    corners.addAll(object.grownBy(MARGIN * object.size()).corners());
    Box both = Box.around(corners).intersection(bounds.grownBy(bounds.size()));
    return Box.ofPixels(
        (int) both.left, (int) both.top, (int) both.width() + 1, (int) both.height() + 1);
  }

  private Shape shape(String image) {
    return Shape.of(landmarks, image).moved(toCommon(image));
  }

  private Shape completed(String image) {
    return shape(image).completedFrom(target).moved(toCommon(image).inverse());
  }

  /** From an image's pixels to the square ones in which shapes are compared. */
  private Affine toCommon(String image) {
    PixelSize own = info(image).pixelSize();
    return commonPixel == null || own == null ? Affine.IDENTITY : stretch(own, commonPixel.width());
  }

  /** The same from the aligned images' pixels. */
  private Affine squaring() {
    return commonPixel == null ? Affine.IDENTITY : stretch(commonPixel, commonPixel.width());
  }

  private static Affine stretch(PixelSize pixel, double unit) {
    return new Affine(pixel.width() / unit, 0, 0, 0, pixel.height() / unit, 0);
  }

  private ImageInfo info(String image) {
    return Objects.requireNonNull(infos.get(image), image);
  }

  private Affine fitOf(String image) {
    return Objects.requireNonNull(fits.get(image), image);
  }
}
