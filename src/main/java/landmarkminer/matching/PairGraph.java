package landmarkminer.matching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import landmarkminer.landmarks.Matches;
import landmarkminer.landmarks.PairMatches;
import landmarkminer.support.Workers;

/** Which pairs of images are matched. */
public final class PairGraph {
  private final int[][] laterPartners;

  private PairGraph(int[][] laterPartners) {
    this.laterPartners = laterPartners;
  }

  public static PairGraph allPairs(int images) {
    int[][] later = new int[images][];
    Arrays.setAll(later, image -> IntStream.range(image + 1, images).toArray());
    return new PairGraph(later);
  }

  /**
   * A connected random graph in which each image chooses {@code partners} others, and is chosen by
   * as many. Where that would be nearly all pairs, or {@code partners} is 0, it is all pairs.
   */
  public static PairGraph random(int images, int partners, long seed) {
    if (partners == 0 || 2L * partners >= images - 1) {
      return allPairs(images);
    }
    List<Set<Integer>> later = new ArrayList<>();
    List<Integer> ring = new ArrayList<>();
    for (int image = 0; image < images; image++) {
      later.add(new TreeSet<>());
      ring.add(image);
    }
    Random random = new Random(seed);
    for (int round = 0; round < partners; round++) {
      Collections.shuffle(ring, random);
      for (int i = 0; i < images; i++) {
        int a = ring.get(i);
        int b = ring.get((i + 1) % images);
        later.get(Math.min(a, b)).add(Math.max(a, b));
      }
    }
    int[][] sorted = new int[images][];
    Arrays.setAll(sorted, image -> later.get(image).stream().mapToInt(i -> i).toArray());
    return new PairGraph(sorted);
  }

  /** Runs a matcher on every pair. */
  public Matches match(PairMatcher matcher, Workers workers) {
    List<PairMatches> pairs = new ArrayList<>();
    workers
        .map("Matching pairs", laterPartners.length, image -> matchLater(image, matcher))
        .forEach(pairs::addAll);
    return new Matches(pairs);
  }

  private List<PairMatches> matchLater(int image, PairMatcher matcher) {
    List<PairMatches> pairs = new ArrayList<>();
    for (int partner : laterPartners[image]) {
      pairs.add(matcher.match(image, partner));
    }
    return pairs;
  }
}
