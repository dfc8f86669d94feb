package landmarkminer.matching;

/** The largest few of many values. */
final class Ranking {
  private Ranking() {}

  /** The indices of up to {@code count} values, the largest first. */
  static int[] largest(float[] values, int count) {
    int[] best = new int[Math.min(count, values.length)];
    int filled = 0;
    for (int i = 0; i < values.length; i++) {
      int place = filled < best.length ? filled++ : filled;
      for (; place > 0 && values[best[place - 1]] < values[i]; place--) {
        if (place < best.length) {
          best[place] = best[place - 1];
        }
      }
      if (place < best.length) {
        best[place] = i;
      }
    }
    return best;
  }
}
