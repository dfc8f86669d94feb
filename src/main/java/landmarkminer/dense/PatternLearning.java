package landmarkminer.dense;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import landmarkminer.geometry.Point;
import landmarkminer.image.ImageCollection;
import landmarkminer.landmarks.Landmark;
import landmarkminer.support.Tune;
import landmarkminer.support.Vectors;
import landmarkminer.support.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Learns {@link Patterns}: first from the marked images, then from all, as they place each other.
 */
public final class PatternLearning {
  private static final int ROUNDS = Tune.i("frounds", 1);

  /** The marked images' share in a pattern, which keeps it centred on what the person meant. */
  private static final float MARKED_SHARE = (float) Tune.d("fshare", 0.3);

  /** A mean of more images than this is no sharper. */
  private static final int IMAGES = Tune.i("fimages", 32);

  private static final int MOST_LEVELS = Tune.i("levels", 2);

  /** In stored pixels: a level with smaller cells would see nothing new. */
  private static final double SMALLEST_CELL = Tune.d("smallest", 1);

  /** Patterns are summed as whole numbers, so that the order of the threads cannot matter. */
  private static final float FIXED_POINT = 1 << 20;

  private final ImageCollection images;
  private final Frame frame;
  private final Workers workers;
  private final int levels;

  private PatternLearning(ImageCollection images, Frame frame, double objectSize, Workers workers) {
    this.images = images;
    this.frame = frame;
    this.workers = workers;
    int count = 1;
    while (count < MOST_LEVELS && Patterns.cellSize(count) * objectSize >= SMALLEST_CELL) {
      count++;
    }
    levels = count;
  }

  public static Patterns learn(ImageCollection images, Learning learning, Workers workers) {
    List<Specimen> members = learning.members();
    double size =
        members.stream()
            .mapToDouble(member -> member.placement().pose().scale())
            .average()
            .orElse(0);
    return new PatternLearning(images, learning.template().frame(), size, workers).learn(members);
  }

  private Patterns learn(List<Specimen> members) {
    List<Specimen> marked =
        members.stream()
            .filter(member -> !member.sight().marks.isEmpty())
            .collect(Collectors.toList());
    List<Specimen> sample = members.subList(0, Math.min(IMAGES, members.size()));
    float[][][] start = mean(marked.isEmpty() ? sample : marked, null);
    Patterns patterns = new Patterns(start);
    for (int round = 0; round < ROUNDS; round++) {
      float[][][] mean = mean(sample, patterns);
      for (int level = 0; level < levels && !marked.isEmpty(); level++) {
        for (int landmark = 0; landmark < mean[level].length; landmark++) {
          Vectors.addScaled(
              mean[level][landmark], start[level][landmark], MARKED_SHARE / (1 - MARKED_SHARE));
          Vectors.normalise(mean[level][landmark]);
        }
      }
      patterns = new Patterns(mean);
    }
    return patterns;
  }

  /** The mean patterns where {@code patterns} put the landmarks or, without, where they lie now. */
  private float[][][] mean(List<Specimen> specimens, @Nullable Patterns patterns) {
    int count = frame.landmarks().size();
    int[][][] sums = new int[levels][count][Correlation.LENGTH];
    workers.forEach(
        "Learning the fine detail", specimens.size(), i -> add(sums, specimens.get(i), patterns));
    float[][][] mean = new float[levels][count][Correlation.LENGTH];
    for (int level = 0; level < levels; level++) {
      for (int landmark = 0; landmark < count; landmark++) {
        for (int i = 0; i < Correlation.LENGTH; i++) {
          mean[level][landmark][i] = (float) sums[level][landmark][i];
        }
        Vectors.normalise(mean[level][landmark]);
      }
    }
    return mean;
  }

  private void add(int[][][] sums, Specimen specimen, @Nullable Patterns patterns) {
    Surroundings surroundings = new Surroundings(images, frame, specimen, levels);
    List<Landmark> refined =
        patterns == null ? null : patterns.refine(surroundings, frame, specimen);
    Map<Integer, Point> marks = specimen.sight().marks;
    for (int landmark = 0; landmark < frame.landmarks().size(); landmark++) {
      if (refined == null && !marks.isEmpty() && !marks.containsKey(landmark)) {
        continue;
      }
      Point position =
          refined == null
              ? specimen.placement().points().get(frame.indexOf(landmark))
              : refined.get(landmark).position();
      float weight =
          FIXED_POINT * (refined == null ? 1 : (float) refined.get(landmark).confidence());
      for (int level = 0; level < levels; level++) {
        float[] pattern =
            Correlation.pattern(
                surroundings.window(
                    surroundings.cells(landmark, position, level), Correlation.RADIUS));
        int[] sum = sums[level][landmark];
        synchronized (sum) {
          for (int i = 0; i < sum.length; i++) {
            sum[i] += Math.round(weight * pattern[i]);
          }
        }
      }
    }
  }
}
