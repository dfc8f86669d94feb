package landmarkminer.support;

/** Temporary. */
public final class Tune {
  private Tune() {}

  public static double d(String name, double value) {
    String given = System.getProperty(name);
    return given == null ? value : Double.parseDouble(given);
  }

  public static int i(String name, int value) {
    return (int) d(name, value);
  }
}
