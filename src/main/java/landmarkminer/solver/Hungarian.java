package landmarkminer.solver;

import java.util.Arrays;
import landmarkminer.support.Vectors;

/**
 * The rectangular linear assignment problem, by shortest augmenting paths. Commons Math offers only
 * the simplex method, which takes hundreds of times as long on 30 rows.
 */
public final class Hungarian {
  /** Stands for a row without a column, and for a label without a candidate. */
  public static final int NONE = -1;

  private final float[][] gain;
  private final double[] rowPrice;
  private final double[] columnPrice;
  private final int[] columnOfRow;
  private final int[] rowOfColumn;
  private final double[] distance;
  private final int[] reachedFrom;
  private final int[] open;

  private Hungarian(float[][] gain) {
    int columns = gain[0].length;
    this.gain = gain;
    rowPrice = new double[gain.length];
    columnPrice = new double[columns];
    columnOfRow = unassigned(gain.length);
    rowOfColumn = unassigned(columns);
    distance = new double[columns];
    reachedFrom = new int[columns];
    open = new int[columns];
  }

  /**
   * Each row's column in the assignment with the largest sum of the finite gains. Rows get {@link
   * #NONE} only where they outnumber the columns.
   */
  public static int[] maximise(float[][] gain) {
    if (gain.length == 0 || gain[0].length == 0) {
      return unassigned(gain.length);
    }
    return gain.length <= gain[0].length
        ? new Hungarian(gain).solved().columnOfRow
        : new Hungarian(Vectors.transpose(gain)).solved().rowOfColumn;
  }

  /** As many {@link #NONE}s. */
  public static int[] unassigned(int count) {
    int[] none = new int[count];
    Arrays.fill(none, NONE);
    return none;
  }

  private Hungarian solved() {
    for (int row = 0; row < gain.length; row++) {
      takeBestIfFree(row);
    }
    for (int row = 0; row < gain.length; row++) {
      if (columnOfRow[row] == NONE) {
        augment(row);
      }
    }
    return this;
  }

  /** Near a solution this settles most rows without any search. */
  private void takeBestIfFree(int row) {
    float[] gains = gain[row];
    int best = 0;
    for (int column = 1; column < gains.length; column++) {
      if (gains[column] > gains[best]) {
        best = column;
      }
    }
    rowPrice[row] = gains[best];
    if (rowOfColumn[best] == NONE) {
      rowOfColumn[best] = row;
      columnOfRow[row] = best;
    }
  }

  /** Dijkstra's search from a free row to the nearest free column, over the slack of the prices. */
  private void augment(int start) {
    int remaining = open.length;
    for (int column = 0; column < remaining; column++) {
      open[column] = column;
      distance[column] = Double.POSITIVE_INFINITY;
      reachedFrom[column] = start;
    }
    double reach = 0;
    int end = NONE;
    for (int row = start; row != NONE; row = rowOfColumn[end]) {
      int nearest = relax(row, reach, remaining);
      end = open[nearest];
      open[nearest] = open[--remaining];
      open[remaining] = end;
      reach = distance[end];
    }
    rowPrice[start] -= reach;
    for (int i = remaining + 1; i < open.length; i++) {
      columnPrice[open[i]] += reach - distance[open[i]];
      rowPrice[rowOfColumn[open[i]]] -= reach - distance[open[i]];
    }
    while (end != NONE) {
      int row = reachedFrom[end];
      int released = columnOfRow[row];
      rowOfColumn[end] = row;
      columnOfRow[row] = end;
      end = released;
    }
  }

  /** Shortens the paths that lead through a row; returns the nearest column's place in open. */
  private int relax(int row, double reach, int remaining) {
    float[] gains = gain[row];
    double base = reach + rowPrice[row];
    double least = Double.POSITIVE_INFINITY;
    int nearest = 0;
    for (int i = 0; i < remaining; i++) {
      int column = open[i];
      double through = base + columnPrice[column] - gains[column];
      if (through < distance[column]) {
        distance[column] = through;
        reachedFrom[column] = row;
      }
      if (distance[column] < least || (distance[column] == least && rowOfColumn[column] == NONE)) {
        least = distance[column];
        nearest = i;
      }
    }
    return nearest;
  }
}
