package landmarkminer.study;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import landmarkminer.geometry.Point;
import landmarkminer.image.PixelSize;
import landmarkminer.landmarks.PackedMap;
import landmarkminer.support.Names;
import org.jspecify.annotations.Nullable;

/** One specimen of a study. Each {@code with} method returns a changed copy. */
public final class Specimen {
  private static final Pattern LINE_END = Pattern.compile("\\r\\n?");
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cntrl}&&[^\\n\\t]]");

  private final String image;
  private final int number;
  private int width;
  private int height;
  private @Nullable PixelSize scale;
  private String id = "";
  private String group = "";
  private String comment = "";
  private boolean leftOut;
  private Map<String, Observation<Point>> landmarks = Collections.emptyMap();
  private Map<String, Observation<Curve>> curves = Collections.emptyMap();

  /** One of which nothing is known yet. {@code number} counts from 1 within its image. */
  public Specimen(String image, int number) {
    this.image = image;
    this.number = number;
  }

  public String image() {
    return image;
  }

  public int number() {
    return number;
  }

  /** Of the image itself, without the padding of a stack that shows it; 0 if it is not known. */
  public int width() {
    return width;
  }

  /** As {@link #width}. */
  public int height() {
    return height;
  }

  public @Nullable PixelSize scale() {
    return scale;
  }

  /** Empty if it has none, as are the group and the comment. */
  public String id() {
    return id;
  }

  public String group() {
    return group;
  }

  public String comment() {
    return comment;
  }

  /** Whether it stays in the study, but neither teaches nor is analysed or exported. */
  public boolean isLeftOut() {
    return leftOut;
  }

  public Observation<Point> landmark(String label) {
    Observation<Point> known = landmarks.get(label);
    return known == null ? Observation.unknown() : known;
  }

  public Observation<Curve> curve(String name) {
    Observation<Curve> known = curves.get(name);
    return known == null ? Observation.unknown() : known;
  }

  /** By label, without the unknown ones. */
  public Map<String, Observation<Point>> landmarks() {
    return landmarks;
  }

  /** By name, without the unknown ones. */
  public Map<String, Observation<Curve>> curves() {
    return curves;
  }

  /** Whether some landmark's status passes a test. */
  public boolean hasLandmark(Predicate<Status> test) {
    return landmarks.values().stream().map(Observation::status).anyMatch(test);
  }

  public Specimen withImage(String name) {
    return copyAs(name);
  }

  public Specimen withSize(int imageWidth, int imageHeight) {
    return changed(
        copy -> {
          copy.width = imageWidth;
          copy.height = imageHeight;
        });
  }

  public Specimen withScale(@Nullable PixelSize value) {
    return changed(copy -> copy.scale = value);
  }

  public Specimen withId(String value) {
    return changed(copy -> copy.id = tidied(value));
  }

  public Specimen withGroup(String value) {
    return changed(copy -> copy.group = tidied(value));
  }

  public Specimen withComment(String value) {
    return changed(copy -> copy.comment = tidied(value));
  }

  public Specimen withLeftOut(boolean value) {
    return changed(copy -> copy.leftOut = value);
  }

  public Specimen withLandmark(String label, Observation<Point> value) {
    Map<String, Observation<Point>> all = new LinkedHashMap<>(landmarks);
    all.put(label, value);
    return withLandmarks(all);
  }

  public Specimen withCurve(String name, Observation<Curve> value) {
    Map<String, Observation<Curve>> all = new LinkedHashMap<>(curves);
    all.put(name, value);
    return withCurves(all);
  }

  /** With these in place of all its landmarks. */
  public Specimen withLandmarks(Map<String, Observation<Point>> all) {
    return changed(copy -> copy.landmarks = new PackedMap<>(known(all), PointPacking.INSTANCE));
  }

  /** With these in place of all its curves. */
  public Specimen withCurves(Map<String, Observation<Curve>> all) {
    return changed(copy -> copy.curves = known(all));
  }

  /** After a person has checked its landmarks. */
  public Specimen withLandmarksAccepted() {
    return withLandmarks(each(landmarks, Observation::accepted));
  }

  /** With its landmarks and curves in other coordinates. */
  public Specimen mapped(UnaryOperator<Point> map) {
    return withLandmarks(each(landmarks, point -> point.mapped(map)))
        .withCurves(each(curves, curve -> curve.mapped(line -> line.mapped(map))));
  }

  private static <T> Map<String, T> each(Map<String, T> all, UnaryOperator<T> change) {
    Map<String, T> changed = new LinkedHashMap<>(all);
    changed.replaceAll((name, value) -> change.apply(value));
    return changed;
  }

  private static <T> Map<String, Observation<T>> known(Map<String, Observation<T>> all) {
    Map<String, Observation<T>> known = new LinkedHashMap<>(all);
    known.values().removeIf(observation -> observation.status() == Status.UNKNOWN);
    return known.isEmpty() ? Collections.emptyMap() : Collections.unmodifiableMap(known);
  }

  /** As a table would give it back. */
  private static String tidied(String text) {
    return Names.trim(UNPRINTABLE.matcher(LINE_END.matcher(text).replaceAll("\n")).replaceAll(" "));
  }

  private Specimen changed(Consumer<Specimen> change) {
    Specimen copy = copyAs(image);
    change.accept(copy);
    return copy;
  }

  private Specimen copyAs(String name) {
    Specimen copy = new Specimen(name, number);
    copy.width = width;
    copy.height = height;
    copy.scale = scale;
    copy.id = id;
    copy.group = group;
    copy.comment = comment;
    copy.leftOut = leftOut;
    copy.landmarks = landmarks;
    copy.curves = curves;
    return copy;
  }

  private List<Object> values() {
    return Arrays.asList(
        image,
        number,
        width,
        height,
        Optional.ofNullable(scale),
        id,
        group,
        comment,
        leftOut,
        landmarks,
        curves);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Specimen && values().equals(((Specimen) other).values());
  }

  @Override
  public int hashCode() {
    return values().hashCode();
  }

  @Override
  public String toString() {
    return values().toString();
  }
}
