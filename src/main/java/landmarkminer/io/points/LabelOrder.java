package landmarkminer.io.points;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import landmarkminer.support.Limits;
import landmarkminer.support.Names;

/** One order for the labels of images that each list only some, so that a gap moves no label. */
final class LabelOrder {
  private final String source;
  private final List<String> labels = new ArrayList<>();
  private final Set<String> seen = new HashSet<>();

  LabelOrder(String source) {
    this.source = source;
  }

  /** Puts each new label before the next known one that follows it in this image. */
  void merge(Collection<String> ofImage) {
    Limits.require(ofImage.size(), Limits.LANDMARKS, "labels", source);
    List<String> waiting = new ArrayList<>();
    for (String label : ofImage) {
      if (seen.add(label)) {
        waiting.add(label);
      } else if (!waiting.isEmpty()) {
        labels.addAll(labels.indexOf(label), waiting);
        waiting.clear();
      }
    }
    labels.addAll(waiting);
    Limits.require(labels.size(), Limits.LANDMARKS, "labels or more", source);
  }

  /** The labels that differ from another only as a slip of the keyboard would, like tip and Tip. */
  List<String> lookalikes() {
    Map<String, List<String>> alike = new LinkedHashMap<>();
    for (String label : labels) {
      String key = KnownImages.loose(label).replaceFirst("\\.0*$", "");
      alike.computeIfAbsent(key, first -> new ArrayList<>()).add(label);
    }
    return alike.values().stream()
        .filter(group -> group.size() > 1)
        .flatMap(List::stream)
        .collect(Collectors.toList());
  }

  /** Numbers are in their own order, however a spreadsheet sorted the rows. */
  List<String> labels() {
    List<String> ordered = new ArrayList<>(labels);
    if (ordered.stream().allMatch(Names::isWholeNumber)) {
      ordered.sort(Comparator.comparingInt(Integer::parseInt));
    }
    return ordered;
  }
}
