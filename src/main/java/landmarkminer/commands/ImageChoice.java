package landmarkminer.commands;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import landmarkminer.support.InputException;

/** The image that an option names. */
final class ImageChoice {
  private ImageChoice() {}

  /** Takes a whole name, else one without its extension, else a position counted from 1. */
  static String among(List<String> names, String typed, String option) {
    if (names.contains(typed)) {
      return typed;
    }
    List<String> alike =
        names.stream()
            .filter(name -> name.replaceFirst("\\.[^.]*$", "").equals(typed))
            .collect(Collectors.toList());
    if (alike.size() == 1) {
      return alike.get(0);
    }
    if (typed.matches("[1-9]\\d{0,8}") && Integer.parseInt(typed) <= names.size()) {
      return names.get(Integer.parseInt(typed) - 1);
    }
    throw new InputException(
        String.format(
            Locale.ROOT,
            "%s: no image is named \"%s\". Give a name such as %s, or a number from 1 to %d.",
            option,
            typed,
            alike.isEmpty() ? names.get(0) : alike.get(0),
            names.size()));
  }
}
