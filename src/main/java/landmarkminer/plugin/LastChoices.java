package landmarkminer.plugin;

import ij.Prefs;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import landmarkminer.commands.Declaration;
import landmarkminer.commands.Option;
import landmarkminer.commands.Option.Kind;

/** What a dialog offers the next time. Macros never see it. */
final class LastChoices {
  /**
   * The only paths that outlive a run. The others name one run's data: an old {@code out} would
   * overwrite a result, and old {@code images} would hide the active stack.
   */
  private static final List<String> LASTING_PATHS = Arrays.asList("weights", "cache", "model");

  private final Declaration declaration;

  LastChoices(Declaration declaration) {
    this.declaration = declaration;
  }

  /** The options that were last set to something other than their default. */
  Map<String, String> load() {
    Map<String, String> values = new LinkedHashMap<>();
    for (Option option : declaration.options()) {
      String value = Prefs.get(preference(option), "");
      if (!value.isEmpty()) {
        values.put(option.key(), value);
      }
    }
    return values;
  }

  void save(Map<String, String> values) {
    for (Option option : declaration.options()) {
      if (isLasting(option)) {
        Prefs.set(preference(option), values.getOrDefault(option.key(), ""));
      }
    }
  }

  private static boolean isLasting(Option option) {
    return LASTING_PATHS.contains(option.key())
        || Arrays.asList(Kind.FLAG, Kind.WHOLE_NUMBER, Kind.NUMBER, Kind.CHOICE)
            .contains(option.kind());
  }

  private String preference(Option option) {
    return "landmarkminer." + declaration.type().getSimpleName() + "." + option.key();
  }
}
