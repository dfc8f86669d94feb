package landmarkminer.dense;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import landmarkminer.geometry.Box;
import landmarkminer.geometry.Point;
import landmarkminer.support.Tune;
import landmarkminer.support.Workers;

/**
 * Chooses landmarks in a frame: places that are found reliably, lie on visible structure, and are
 * far apart.
 */
public final class LandmarkChoice {
  /** In object sizes, the spacing of the places to choose from. */
  private static final double SPACING = 0.0125;

  /** In object sizes: a support point counts as found where its best match alone lies this near. */
  private static final double FOUND = Tune.d("found", 0.05);

  /** In object sizes, how far a support point's reliability speaks for its surroundings. */
  private static final double BLEND = Tune.d("blend", 0.04);

  private static final double EDGE_POWER = Tune.d("edgepow", 3);
  private static final double CORNER_BONUS = Tune.d("corner", 2);

  /** Places nearer to a chosen one than this, over the root of the number wanted, lose merit. */
  private static final double ROOM = Tune.d("room", 0.95);

  /** Structure is averaged over at most this many specimens. */
  private static final int SPECIMENS = 32;

  private LandmarkChoice() {}

  /** {@code count} places in the frame, ordered from left to right. */
  public static List<Point> choose(Viewer viewer, Learning learning, int count, Workers workers) {
    Frame frame = learning.template().frame();
    List<Specimen> members = learning.members();
    Box box = Box.around(frame.points());
    List<Point> places = box.lattice(SPACING);
    int columns = (int) places.stream().filter(place -> place.y == places.get(0).y).count();
    Structure structure =
        new Structure(
            viewer,
            frame,
            members.subList(0, Math.min(SPECIMENS, members.size())),
            places,
            columns,
            workers);
    double[] reliability = reliability(frame, members);
    Predicate<Point> inside = Frame.hull(frame.points(), 0);
    double[] merit = new double[places.size()];
    for (int i = 0; i < merit.length; i++) {
      if (inside.test(places.get(i))) {
        merit[i] =
            1e-9
                + Math.pow(around(places.get(i), frame.points(), reliability), Tune.d("relpow", 1))
                    * Math.pow(structure.edge[i], EDGE_POWER)
                    * (1 + CORNER_BONUS * structure.corner[i]);
      }
    }
    List<Point> chosen = spreadOut(places, merit, count);
    chosen.sort(Comparator.comparingDouble(place -> place.x));
    return chosen;
  }

  private static double[] reliability(Frame frame, List<Specimen> members) {
    double[] reliability = new double[frame.points().size()];
    for (int point = 0; point < reliability.length; point++) {
      double similarity = 0;
      double found = 0;
      for (Specimen member : members) {
        double stray = member.placement().stray(point) / FOUND;
        similarity += member.placement().similarity(point) / members.size();
        found += 1 / (1 + stray * stray) / members.size();
      }
      reliability[point] = Math.pow(similarity, Tune.d("simpow", 1)) * found;
    }
    return reliability;
  }

  private static double around(Point place, List<Point> points, double[] values) {
    double sum = 0;
    double total = 0;
    for (int i = 0; i < values.length; i++) {
      double spread = 1 + place.squaredDistance(points.get(i)) / (4 * BLEND * BLEND);
      double weight = 1 / (spread * spread * spread * spread);
      sum += weight * values[i];
      total += weight;
    }
    return sum / total;
  }

  private static List<Point> spreadOut(List<Point> places, double[] merit, int count) {
    double room = ROOM / Math.sqrt(count);
    double[] left = merit.clone();
    List<Point> chosen = new ArrayList<>();
    while (chosen.size() < count) {
      int best = 0;
      for (int i = 0; i < left.length; i++) {
        best = left[i] > left[best] ? i : best;
      }
      chosen.add(places.get(best));
      for (int i = 0; i < left.length; i++) {
        left[i] =
            Math.min(
                left[i],
                merit[i]
                    * Math.pow(
                        places.get(i).distance(places.get(best)) / room, Tune.d("roompow", 1)));
      }
    }
    return chosen;
  }
}
