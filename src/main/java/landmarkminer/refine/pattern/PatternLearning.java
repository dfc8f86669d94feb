package landmarkminer.refine.pattern;

import java.util.List;
import java.util.stream.Collectors;
import landmarkminer.dense.Marks;
import landmarkminer.dense.learn.LearntTemplate;
import landmarkminer.dense.template.Frame;
import landmarkminer.dense.template.RegisteredImage;
import landmarkminer.dense.template.Template;
import landmarkminer.image.ImageCollection;
import landmarkminer.landmarks.Landmark;
import landmarkminer.support.Vectors;
import landmarkminer.support.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Learns {@link Patterns}: first from the marked images, then from all, as they place each other.
 */
public final class PatternLearning {

  /** The marked images' share in a pattern, which keeps it centred on what the person meant. */
  private static final float MARKED_SHARE = 0.3f;

  /** A mean of more images than this is no sharper. */
  private static final int IMAGES = 32;

  /** Enough for the real pixels of an object that spans 10,000. */
  private static final int MOST_LEVELS = 7;

  /** In stored pixels: a level with smaller cells would see nothing new. */
  private static final double SMALLEST_CELL = 1.2;

  /** Patterns are summed as whole numbers, so that the order of the threads cannot matter. */
  private static final float FIXED_POINT = 1 << 20;

  private final ImageCollection images;
  private final Template template;
  private final Frame frame;
  private final Workers workers;
  private final int levels;

  private PatternLearning(
      ImageCollection images, Template template, double objectSize, Workers workers) {
    this.images = images;
    this.template = template;
    frame = template.frame();
    this.workers = workers;
    int count = 1;
    while (count < MOST_LEVELS && Patterns.cellSize(count) * objectSize >= SMALLEST_CELL) {
      count++;
    }
    levels = count;
  }

  public static Patterns learn(ImageCollection images, LearntTemplate learnt, Workers workers) {
    List<RegisteredImage> members = learnt.members();
    double size =
        members.stream()
            .mapToDouble(member -> member.placement().pose().scale())
            .average()
            .orElse(0);
    return new PatternLearning(images, learnt.template(), size, workers)
        .learn(members, learnt.members(IMAGES));
  }

  private Patterns learn(List<RegisteredImage> members, List<RegisteredImage> sample) {
    List<RegisteredImage> marked =
        members.stream()
            .filter(member -> !member.described().marks.isEmpty())
            .collect(Collectors.toList());

    float[][][] start = mean(marked.isEmpty() ? sample : marked, null);
    float[][][] mean = mean(sample, new Patterns(start));
    for (int level = 0; level < levels && !marked.isEmpty(); level++) {
      for (int landmark = 0; landmark < mean[level].length; landmark++) {
        Vectors.addScaled(
            mean[level][landmark], start[level][landmark], MARKED_SHARE / (1 - MARKED_SHARE));
        Vectors.normalise(mean[level][landmark]);
      }
    }
    return new Patterns(mean);
  }

  /** The mean patterns where {@code patterns} put the landmarks or, without, where they lie now. */
  private float[][][] mean(List<RegisteredImage> specimens, @Nullable Patterns patterns) {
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

  private void add(int[][][] sums, RegisteredImage registered, @Nullable Patterns patterns) {
    Surroundings surroundings = new Surroundings(images, frame, registered, levels);
    Marks marks = registered.described().marks;
    List<Landmark> landmarks =
        patterns == null
            ? registered.placement().landmarks().stream()
                .map(Landmark::marked)
                .collect(Collectors.toList())
            : patterns.refine(surroundings, template, registered);
    for (int landmark = 0; landmark < frame.landmarks().size(); landmark++) {
      if (patterns == null && !marks.isEmpty() && !marks.has(landmark)) {
        continue;
      }
      Landmark placed = landmarks.get(landmark);
      float weight = FIXED_POINT * (float) placed.confidence();
      for (int level = 0; level < levels; level++) {
        float[] pattern =
            Correlation.pattern(
                surroundings.window(landmark, placed.position(), level, Correlation.RADIUS));
        addRounded(sums[level][landmark], pattern, weight);
      }
    }
  }

  private static void addRounded(int[] sum, float[] pattern, float weight) {
    synchronized (sum) {
      for (int i = 0; i < sum.length; i++) {
        sum[i] += Math.round(weight * pattern[i]);
      }
    }
  }
}
