package landmarkminer.support;

import java.io.UnsupportedEncodingException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Users' names of images and labels, as they appear in files and messages. */
public final class Names {
  /** What a spreadsheet would evaluate, after any apostrophes that guard it already. */
  private static final Pattern FORMULA = Pattern.compile("'*+[\\s=+\\-@]");

  private static final int SHOWN_CHARACTERS = 80;
  private static final int SHOWN_NAMES = 5;

  private Names() {}

  /** With an apostrophe in front if a spreadsheet would take it for a formula. */
  public static String guarded(String name) {
    boolean harmless = !name.isEmpty() && Character.isLetterOrDigit(name.charAt(0));
    return !harmless && FORMULA.matcher(name).lookingAt() ? "'" + name : name;
  }

  public static String unguarded(String cell) {
    return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
  }

  /** In ASCII, without commas, spaces or line ends. */
  public static String percentEncoded(String name) {
    try {
      return URLEncoder.encode(name, "UTF-8");
    } catch (UnsupportedEncodingException e) {
      throw new AssertionError("Every Java has UTF-8.", e);
    }
  }

  /** An ASCII character as %XX. */
  public static String escaped(int character) {
    return String.format(Locale.ROOT, "%%%02X", character);
  }

  /** Throws an IllegalArgumentException if the text is not percent-encoded. */
  public static String percentDecoded(String text) {
    try {
      return URLDecoder.decode(text, "UTF-8");
    } catch (UnsupportedEncodingException e) {
      throw new AssertionError("Every Java has UTF-8.", e);
    }
  }

  public static String onOneLine(String name) {
    return name.replaceAll("[\\p{Cntrl}\\v]+", " ");
  }

  /** For a message: in quotes, on one line and not too long. */
  public static String quoted(String name) {
    String shown =
        name.length() > SHOWN_CHARACTERS ? name.substring(0, SHOWN_CHARACTERS) + "..." : name;
    return '"' + onOneLine(shown) + '"';
  }

  /** For a message: the first few, and how many more there are. */
  public static String listed(Collection<String> names) {
    String first =
        names.stream().limit(SHOWN_NAMES).map(Names::quoted).collect(Collectors.joining(", "));
    int more = names.size() - SHOWN_NAMES;
    return more > 0 ? first + " and " + more + " more" : first;
  }

  /** Without the folders of a Windows or Unix path. */
  public static String withoutFolder(String path) {
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }

  /** A file's name without its last extension. */
  public static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  /** Whether it is a count or an index that an int can hold. */
  public static boolean isWholeNumber(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) < '0' || name.charAt(i) > '9') {
        return false;
      }
    }
    return !name.isEmpty() && name.length() <= 9;
  }

  /** Without the spaces that spreadsheets and joined files leave, visible or not. */
  public static String trim(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isBlank(text.charAt(from))) {
      from++;
    }
    while (to > from && isBlank(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  private static boolean isBlank(char c) {
    // Old Windows tools end a file with Ctrl-Z, which counts as a control character here.
    return c <= ' ' || Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B';
  }
}
