package landmarkminer.workbench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import landmarkminer.geometry.Point;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.study.Measurement;
import landmarkminer.study.Observation;
import landmarkminer.study.Part;
import landmarkminer.study.Scheme;
import landmarkminer.study.Specimen;
import landmarkminer.study.Study;
import landmarkminer.support.InputException;
import landmarkminer.support.Limits;
import landmarkminer.support.Names;

/** Changes to a study's list of landmarks, which reach every specimen. */
public final class SchemeEdits {
  private SchemeEdits() {}

  /** Numbers that no landmark has yet. */
  static List<String> freeLabels(Scheme scheme, int count) {
    Limits.require(
        scheme.labels().size() + (long) count, Limits.LANDMARKS, "landmarks", "The study");
    Set<String> taken = new HashSet<>(scheme.labels());
    List<String> free = new ArrayList<>();
    for (int number = taken.size() + 1; free.size() < count; number++) {
      if (!taken.contains(Integer.toString(number))) {
        free.add(Integer.toString(number));
      }
    }
    return free;
  }

  /** With a table's landmarks as further ones, under new labels. */
  static Study proposing(Study study, LandmarkTable found) {
    List<String> labels = freeLabels(study.scheme(), found.labels().size());
    Study.Builder all =
        study.toBuilder().scheme(study.scheme().including(labels, Collections.emptyList()));
    for (String image : found.images()) {
      Map<String, Observation<Point>> points = new LinkedHashMap<>(study.first(image).landmarks());
      for (int i = 0; i < labels.size(); i++) {
        points.put(labels.get(i), Observation.of(found.get(image, found.labels().get(i))));
      }
      all.put(study.first(image).withLandmarks(points));
    }
    return all.build();
  }

  /** Refuses a name that is empty or taken. */
  public static Study renamed(Study study, String label, String typed) {
    String name = Names.trim(Names.onOneLine(typed));
    Scheme scheme = study.scheme();
    if (name.equals(label)) {
      return study;
    }
    if (name.isEmpty() || scheme.labels().contains(name)) {
      throw new InputException(
          name.isEmpty()
              ? "A landmark needs a name."
              : "There is already a landmark " + Names.quoted(name) + ".");
    }
    List<Measurement> measurements = new ArrayList<>(scheme.measurements());
    measurements.replaceAll(each -> each.withLandmarkRenamed(label, name));
    List<Part> parts = changed(scheme, label, part -> new Part(name, part.colour()));
    Study.Builder all = new Study.Builder(new Scheme(parts, scheme.curves(), measurements));
    for (Specimen each : study.specimens()) {
      all.put(
          each.withLandmark(name, each.landmark(label)).withLandmark(label, Observation.unknown()));
    }
    return all.build();
  }

  /** {@code colour} is 0xRRGGBB. */
  public static Study recoloured(Study study, String label, int colour) {
    Scheme scheme = study.scheme();
    List<Part> parts = changed(scheme, label, part -> new Part(label, colour));
    return study.toBuilder()
        .scheme(new Scheme(parts, scheme.curves(), scheme.measurements()))
        .build();
  }

  /** With a landmark so many places later in the order, as far as that goes. */
  public static Study moved(Study study, String label, int places) {
    List<String> labels = new ArrayList<>(study.scheme().labels());
    int to = Math.max(0, Math.min(labels.size() - 1, labels.indexOf(label) + places));
    labels.remove(label);
    labels.add(to, label);
    return study.toBuilder()
        .scheme(study.scheme().with(labels, study.scheme().curveNames()))
        .build();
  }

  public static Study without(Study study, String label) {
    List<String> labels = new ArrayList<>(study.scheme().labels());
    labels.remove(label);
    return study.withScheme(study.scheme().with(labels, study.scheme().curveNames()));
  }

  private static List<Part> changed(Scheme scheme, String label, UnaryOperator<Part> change) {
    List<Part> parts = new ArrayList<>(scheme.landmarks());
    parts.replaceAll(part -> part.name().equals(label) ? change.apply(part) : part);
    return parts;
  }
}
