package landmarkminer.dense.choice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import landmarkminer.support.Workers;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * Herding (Chen, Welling and Smola, 2010): each next image is near all images and far from the
 * marked or chosen ones. So together these are a fair sample, whose oddities cancel.
 */
public final class Coverage {
  /**
   * An object is damaged if its worst part has less than this share of the usual worst part's
   * likeness.
   */
  private static final double DAMAGED = 0.75;

  /** It is cut off if this much more of it than usual lies outside its image. */
  private static final double CUT_OFF = 0.05;

  /** Of unit descriptors. */
  private static final double FARTHEST = 2;

  private Coverage() {}

  /** At most {@code count}, best first, and none that is marked, damaged or doubtfully posed. */
  public static List<Choice> choose(List<Candidate> all, int count, Workers workers) {
    List<double[]> distances =
        workers.map(
            "Choosing the images",
            all.size(),
            i -> all.stream().mapToDouble(all.get(i)::distance).toArray());
    double[] nearest = new double[all.size()];
    Arrays.fill(nearest, FARTHEST);
    List<Integer> taken =
        IntStream.range(0, all.size())
            .filter(i -> all.get(i).isMarked)
            .boxed()
            .collect(Collectors.toCollection(ArrayList::new));
    taken.forEach(i -> cover(nearest, distances.get(i)));
    List<Integer> open = eligible(all);
    List<Choice> choices = new ArrayList<>();
    while (choices.size() < count && !open.isEmpty()) {
      Integer best =
          Collections.max(open, Comparator.comparingDouble(i -> merit(distances.get(i), taken)));
      open.remove(best);
      taken.add(best);
      choices.add(
          new Choice(all.get(best).image, Math.max(0, cover(nearest, distances.get(best)) - 1)));
    }
    return choices;
  }

  private static List<Integer> eligible(List<Candidate> all) {
    double worstPart =
        new Median().evaluate(all.stream().mapToDouble(each -> each.worstPart).toArray());
    double outside =
        new Median().evaluate(all.stream().mapToDouble(each -> each.outside).toArray());
    Predicate<Candidate> isSound =
        each ->
            each.isClearlyPosed
                && each.worstPart >= worstPart - (1 - DAMAGED) * Math.abs(worstPart)
                && each.outside <= outside + CUT_OFF;
    return IntStream.range(0, all.size())
        .filter(i -> !all.get(i).isMarked && isSound.test(all.get(i)))
        .boxed()
        .collect(Collectors.toList());
  }

  private static double merit(double[] distances, List<Integer> taken) {
    return taken.stream().mapToDouble(other -> distances[other]).sum() / (taken.size() + 1)
        - Arrays.stream(distances).sum() / Math.max(1, distances.length - 1);
  }

  /** Returns how many images came nearer. */
  private static int cover(double[] nearest, double[] distances) {
    int nearer = 0;
    for (int i = 0; i < nearest.length; i++) {
      nearer += distances[i] < nearest[i] ? 1 : 0;
      nearest[i] = Math.min(nearest[i], distances[i]);
    }
    return nearer;
  }

  /** An image, and how many others are more like it than like any marked or earlier one. */
  public static final class Choice {
    public final int image;
    public final int followers;

    Choice(int image, int followers) {
      this.image = image;
      this.followers = followers;
    }
  }
}
