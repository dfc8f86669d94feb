package landmarkminer.io.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import landmarkminer.geometry.Point;
import landmarkminer.support.InputException;
import landmarkminer.support.Names;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of one file, which may have decimal points or decimal commas but not both. */
public final class NumberParser {
  private static final Pattern MISSING =
      Pattern.compile("(?i)|na|n/a|#n/a|<na>|nan|null|none|[-.?\u2013\u2014]");
  private static final Pattern PLAIN =
      Pattern.compile("[-+]?(?=[.,]?\\d)\\d*+([.,])?\\d*+(?:[eE][-+]?\\d++)?");
  private static final Pattern GROUPED =
      Pattern.compile(
          "[-+]?[1-9]\\d{0,2}([.,' \u00A0\u202F\u2019])\\d{3}(?:\\1\\d{3}){0,3}(?:(?!\\1)[.,]\\d*+)?");

  private final char separator;
  private char decimalMark;
  private boolean markIsCertain;
  private boolean sawWholeNumber;

  /** {@code separator} is what parts the file's cells. */
  public NumberParser(char separator) {
    this.separator = separator;
  }

  public static boolean isMissing(String text) {
    return text.isEmpty() || (!isDigit(text.charAt(0)) && MISSING.matcher(text).matches());
  }

  /** Whether it looks like a number in some locale. */
  public static boolean isNumber(String text) {
    return PLAIN.matcher(text.replace('\u2212', '-')).matches() || GROUPED.matcher(text).matches();
  }

  public static boolean isNumberOrMissing(String text) {
    return isMissing(text) || isNumber(text);
  }

  /** A finite number, or a NumberFormatException whose message is meant for the user. */
  public double parse(String text) {
    double value = isInSettledForm(text) ? settled(text) : Double.parseDouble(normalised(text));
    if (Double.isInfinite(value)) {
      throw new NumberFormatException(Names.quoted(text) + " is too large.");
    }
    return value + 0.0; // turns -0 into 0
  }

  /** The same with an input error; {@code where} is the file and line. */
  public double parse(String text, String where) {
    try {
      return parse(text);
    } catch (NumberFormatException e) {
      throw new InputException(where + ": " + e.getMessage(), e);
    }
  }

  /** Null if both are missing. */
  public @Nullable Point point(String x, String y, String where) {
    return isMissing(x) && isMissing(y) ? null : new Point(parse(x, where), parse(y, where));
  }

  /** Whether the marks seen so far could just as well separate thousands, as in 1,234 and 987. */
  boolean isInDoubt() {
    if (decimalMark == 0 || markIsCertain) {
      return false;
    }
    return decimalMark == ','
        ? separator == ',' || sawWholeNumber
        : separator == ';' && sawWholeNumber;
  }

  /** Whether no number has had a decimal mark yet. */
  boolean hasNoMark() {
    return decimalMark == 0;
  }

  /** The quick way for the millions of numbers in a table of matches. */
  private boolean isInSettledForm(String text) {
    int points = 0;
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) == '.' && decimalMark == '.' && markIsCertain) {
        points++;
      } else if (!isDigit(text.charAt(i))) {
        return false;
      }
    }
    sawWholeNumber |= points == 0;
    return points <= 1 && text.length() > points;
  }

  /** Up to 15 digits and their power of ten are exact doubles, so one division rounds rightly. */
  private static double settled(String text) {
    if (text.length() > 15) {
      return Double.parseDouble(text);
    }
    long digits = 0;
    long divisor = 0;
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) == '.') {
        divisor = 1;
      } else {
        digits = 10 * digits + (text.charAt(i) - '0');
        divisor *= 10;
      }
    }
    return (double) digits / Math.max(1, divisor);
  }

  private String normalised(String written) {
    String text = written.replace('\u2212', '-');
    Matcher plain = PLAIN.matcher(text);
    Matcher grouped = GROUPED.matcher(text);
    boolean mayBeGrouped = grouped.matches();
    if (!plain.matches()) {
      if (!mayBeGrouped) {
        throw new NumberFormatException(
            text.isEmpty() ? "a number is missing." : Names.quoted(written) + " is not a number.");
      }
      return normalised(text.replace(grouped.group(1), ""));
    }
    if (plain.group(1) != null) {
      char mark = plain.group(1).charAt(0);
      if (decimalMark != 0 && mark != decimalMark) {
        throw new NumberFormatException(
            Names.quoted(written)
                + " is ambiguous, as other numbers have a decimal "
                + (mark == '.' ? "comma" : "point")
                + ". Save the file with one decimal mark and no thousands separators.");
      }
      decimalMark = mark;
      markIsCertain |= !mayBeGrouped;
    }
    return text.replace(',', '.');
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
