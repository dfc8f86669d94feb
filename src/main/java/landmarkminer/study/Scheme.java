package landmarkminer.study;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import landmarkminer.support.Names;
import org.jspecify.annotations.Nullable;

/** What is asked of every specimen: the landmarks and curves in order, and the measurements. */
public final class Scheme {
  public static final Scheme EMPTY =
      new Scheme(Collections.emptyList(), Collections.emptyList(), Collections.emptyList());

  private final List<Part> landmarks;
  private final List<Part> curves;
  private final List<Measurement> measurements;
  private final List<String> labels;
  private final List<String> curveNames;

  /** Throws an IllegalArgumentException for a name that is empty, repeated or unknown. */
  public Scheme(List<Part> landmarks, List<Part> curves, List<Measurement> measurements) {
    this.landmarks = Collections.unmodifiableList(new ArrayList<>(landmarks));
    this.curves = Collections.unmodifiableList(new ArrayList<>(curves));
    this.measurements = Collections.unmodifiableList(new ArrayList<>(measurements));
    labels = names(landmarks);
    curveNames = names(curves);
    for (Measurement measurement : measurements) {
      if (!measurement.isPossibleIn(this)) {
        throw new IllegalArgumentException(
            "the measurement " + Names.quoted(measurement.name()) + " names what is not there");
      }
    }
  }

  public List<Part> landmarks() {
    return landmarks;
  }

  public List<Part> curves() {
    return curves;
  }

  public List<Measurement> measurements() {
    return measurements;
  }

  /** The landmarks' names. */
  public List<String> labels() {
    return labels;
  }

  public List<String> curveNames() {
    return curveNames;
  }

  /**
   * With just these landmarks and curves, in this order. Known ones keep their colours, and a
   * measurement goes with any that it needs.
   */
  public Scheme with(Collection<String> newLabels, Collection<String> newCurves) {
    Scheme bare =
        new Scheme(parts(newLabels, landmarks), parts(newCurves, curves), Collections.emptyList());
    List<Measurement> possible = new ArrayList<>(measurements);
    possible.removeIf(measurement -> !measurement.isPossibleIn(bare));
    return new Scheme(bare.landmarks, bare.curves, possible);
  }

  /** With those of these landmarks and curves that it lacks, after its own. */
  public Scheme including(Collection<String> moreLabels, Collection<String> moreCurves) {
    Set<String> allLabels = new LinkedHashSet<>(labels);
    Set<String> allCurves = new LinkedHashSet<>(curveNames);
    boolean grew = allLabels.addAll(moreLabels);
    grew |= allCurves.addAll(moreCurves);
    return grew ? with(allLabels, allCurves) : this;
  }

  /** Whether some colour is not the one that its place in the order would give. */
  public boolean hasOwnColours() {
    return !landmarks.equals(parts(labels, Collections.emptyList()))
        || !curves.equals(parts(curveNames, Collections.emptyList()));
  }

  private static List<Part> parts(Collection<String> names, List<Part> known) {
    Map<String, Part> byName = new HashMap<>();
    known.forEach(part -> byName.put(part.name(), part));
    List<Part> parts = new ArrayList<>();
    for (String name : names) {
      parts.add(byName.getOrDefault(name, new Part(name, LabelColours.of(parts.size()).getRGB())));
    }
    return parts;
  }

  private static List<String> names(List<Part> parts) {
    Set<String> names = new LinkedHashSet<>();
    for (Part part : parts) {
      if (part.name().isEmpty() || !names.add(part.name())) {
        throw new IllegalArgumentException(
            "the name " + Names.quoted(part.name()) + " is empty or repeated");
      }
    }
    return Collections.unmodifiableList(new ArrayList<>(names));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Scheme)) {
      return false;
    }
    Scheme that = (Scheme) other;
    return landmarks.equals(that.landmarks)
        && curves.equals(that.curves)
        && measurements.equals(that.measurements);
  }

  @Override
  public int hashCode() {
    return Objects.hash(landmarks, curves, measurements);
  }

  @Override
  public String toString() {
    return landmarks + " " + curves + " " + measurements;
  }
}
