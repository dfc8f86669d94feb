package landmarkminer.support;

import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** The names of files that are named after an image. */
public final class FileNames {
  private static final String FORBIDDEN = "/\\:*?\"<>|";
  private static final Pattern RESERVED =
      Pattern.compile("(?is)|(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

  /** File systems allow 255, and extensions and prefixes need some. */
  private static final int NAME_BYTES = 230;

  private FileNames() {}

  /** An image's name as a file name on any system: what is not allowed becomes %XX. */
  public static String safeName(String name) {
    StringBuilder safe = new StringBuilder(RESERVED.matcher(name).matches() ? "_" : "");
    int bytes = 0;
    for (int c : name.codePoints().toArray()) {
      // A dot in front would hide the file, or name a folder.
      boolean forbidden = c < ' ' || FORBIDDEN.indexOf(c) >= 0 || (c == '.' && bytes == 0);
      String part = forbidden ? Names.escaped(c) : new String(Character.toChars(c));
      bytes += part.getBytes(StandardCharsets.UTF_8).length;
      if (bytes > NAME_BYTES) {
        return safe + "~" + Integer.toHexString(name.hashCode());
      }
      safe.append(part);
    }
    return safe.toString();
  }

  /** Undoes {@link #safeName}, unless that had to shorten the name. */
  public static String originalName(String safeName) {
    String name = safeName.replaceFirst("^%2E", ".");
    for (int i = 0; i < FORBIDDEN.length(); i++) {
      char c = FORBIDDEN.charAt(i);
      name = name.replace(Names.escaped(c), String.valueOf(c));
    }
    return name;
  }
}
