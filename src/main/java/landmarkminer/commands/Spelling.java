package landmarkminer.commands;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Helps a user who mistyped a name. */
public final class Spelling {
  private Spelling() {}

  /** A sentence that offers the nearest of {@code known}, or all of them if none is near. */
  public static String suggestion(String typed, Collection<String> known) {
    String wanted = typed.toLowerCase(Locale.ROOT);
    Optional<String> nearest = known.stream().min(Comparator.comparing(n -> distance(wanted, n)));
    if (!nearest.isPresent()) {
      return "There is none to choose from.";
    }
    String name = nearest.get();
    // Dashes that every option has are no sign of likeness.
    int letters = Math.max(wanted.replace("-", "").length(), name.replace("-", "").length());
    boolean near = 2 * distance(wanted, name) <= letters;
    return near ? "Did you mean " + name + "?" : "Choose from " + String.join(", ", known) + ".";
  }

  /** Levenshtein's distance. */
  private static int distance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
