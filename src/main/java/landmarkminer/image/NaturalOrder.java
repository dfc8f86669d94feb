package landmarkminer.image;

import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Orders names as people do: numbers by value, letters without regard to case or locale. */
public final class NaturalOrder implements Comparator<String> {
  private static final Pattern NUMBER = Pattern.compile("0*([0-9]+)");

  @Override
  public int compare(String a, String b) {
    int order = key(a).compareTo(key(b));
    return order != 0 ? order : a.compareTo(b);
  }

  /** Puts its length before each number, so that shorter ones sort first. */
  private static String key(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    StringBuilder key = new StringBuilder();
    int end = 0;
    for (Matcher number = NUMBER.matcher(lower); number.find(); end = number.end()) {
      String digits = number.group(1);
      key.append(lower, end, number.start()).append('0').append((char) digits.length());
      key.append(digits);
    }
    return key.append(lower, end, lower.length()).toString();
  }
}
