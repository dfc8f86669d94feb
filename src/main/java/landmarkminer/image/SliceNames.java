package landmarkminer.image;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;

/** Names the images of a stack: by the slice label where that is unique, else by number. */
final class SliceNames {
  private SliceNames() {}

  /** An empty label is none. Only its first line counts: ImageJ keeps metadata in the others. */
  static List<String> of(List<String> labels) {
    List<String> lines = new ArrayList<>();
    Map<String, Integer> uses = new HashMap<>();
    for (String label : labels) {
      String line = label.split("[\r\n]", 2)[0].trim();
      lines.add(line);
      uses.merge(line, 1, Integer::sum);
    }
    List<String> numbers = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (String line : lines) {
      String number = Integer.toString(numbers.size() + 1);
      numbers.add(number);
      names.add(line.isEmpty() || uses.getOrDefault(line, 0) > 1 ? number : line);
    }
    // A label may be another slice's number.
    return new HashSet<>(names).size() == names.size() ? names : numbers;
  }
}
