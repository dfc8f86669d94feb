package landmarkminer.plugin;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import landmarkminer.support.InputException;

/**
 * Reads and writes a macro's option string. ImageJ's own reader ignores unknown keys and finds
 * {@code count=} inside {@code max_count=}, so a typing mistake would pass unnoticed.
 *
 * <p>A value is a word, or {@code [text]} whose own brackets are balanced, or {@code 'text'} with
 * each quote doubled. A key alone means {@code true}.
 */
final class MacroOptions {
  private final String text;
  private int at;

  private MacroOptions(String text) {
    this.text = text;
  }

  /** The values by key, in the order given; a key that stands alone has an empty value. */
  static Map<String, String> parse(String text) {
    return new MacroOptions(text).entries();
  }

  /** The string that {@link #parse} turns into {@code values}. */
  static String format(Map<String, String> values) {
    return values.entrySet().stream()
        .map(entry -> entry.getKey() + "=" + quoted(entry.getValue()))
        .collect(Collectors.joining(" "));
  }

  /** The statement that runs a menu entry, in the macro language or else in a script's. */
  static String call(String menu, Map<String, String> values, boolean script) {
    String literal =
        format(values)
            .replace("\\", "\\\\")
            .replace("\"", "\\\"")
            .replace("\n", "\\n")
            .replace("\r", "\\r");
    return (script ? "IJ." : "") + "run(\"" + menu + "\", \"" + literal + "\");\n";
  }

  private static String quoted(String value) {
    if (value.matches("[^\\s\\[\\]'&]+")) {
      return value;
    }
    String bracketed = "[" + value + "]";
    if (closingBracket(bracketed, 0) == bracketed.length() - 1) {
      return bracketed;
    }
    return "'" + value.replace("'", "''") + "'";
  }

  private Map<String, String> entries() {
    Map<String, String> values = new LinkedHashMap<>();
    while (at < text.length()) {
      if (isGap(text, at)) {
        at++;
        continue;
      }
      int start = at;
      while (!isGap(text, at) && text.charAt(at) != '=') {
        at++;
      }
      String key = text.substring(start, at);
      if (values.put(key, isGap(text, at) ? "" : value(key)) != null) {
        throw new InputException(key + " is given twice.");
      }
    }
    return values;
  }

  private String value(String key) {
    int start = ++at;
    if (text.startsWith("[", start)) {
      int end = closingBracket(text, start);
      if (end < 0) {
        throw new InputException(
            "The [ after " + key + "= is not closed. Put a value with odd brackets in 'quotes'.");
      }
      at = end + 1;
      return text.substring(start + 1, end);
    }
    if (text.startsWith("'", start)) {
      return inQuotes(key);
    }
    while (!isGap(text, at)) {
      at++;
    }
    return text.substring(start, at);
  }

  private String inQuotes(String key) {
    StringBuilder value = new StringBuilder();
    for (at++; at < text.length(); at++) {
      if (text.charAt(at) == '\'' && !text.startsWith("'", ++at)) {
        return value.toString();
      }
      value.append(text.charAt(at));
    }
    throw new InputException("The ' after " + key + "= is not closed.");
  }

  /** The first ] that ends a word and leaves no bracket open, or -1. */
  private static int closingBracket(String text, int opening) {
    int depth = 0;
    for (int i = opening; i < text.length(); i++) {
      if (text.charAt(i) == '[') {
        depth++;
      } else if (text.charAt(i) == ']' && --depth <= 0 && isGap(text, i + 1)) {
        return i;
      }
    }
    return -1;
  }

  private static boolean isGap(String text, int index) {
    return index >= text.length() || " \t\n\r".indexOf(text.charAt(index)) >= 0;
  }
}
