package landmarkminer.analysis.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import landmarkminer.geometry.Affine;
import landmarkminer.geometry.Point;

/** How one shape lies against a model of it, once position, size and rotation are taken out. */
public final class Fit {
  /** An exchange of two labels must leave less than this share of the misfit. */
  private static final double SWAP_MARGIN = 0.3;

  /** Only among so many of the worst landmarks is a pair looked for. */
  private static final int SUSPECTS = 8;

  private final Shape shape;
  private final Shape model;
  private final Affine onto;

  /** They must share two points in different places. */
  public Fit(Shape shape, Shape model) {
    this.shape = shape.sharedWith(model);
    this.model = model.sharedWith(this.shape);
    onto = this.shape.similarityOnto(this.model);
  }

  public boolean isMirrored() {
    return onto.isMirrored();
  }

  /** The root of the summed squared distances, in the model's centroid sizes. */
  public double distance() {
    return Math.sqrt(shape.moved(onto).squaredDistance(model)) / model.centroidSize();
  }

  /** From the one that lies farthest from its place in the model. */
  public List<String> worstLabels() {
    List<Point> laid = shape.moved(onto).points();
    List<Point> wanted = model.points();
    List<String> labels = new ArrayList<>(shape.byLabel().keySet());
    return IntStream.range(0, labels.size())
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -laid.get(i).distance(wanted.get(i))))
        .map(labels::get)
        .collect(Collectors.toList());
  }

  /** The two labels whose exchange takes most of the misfit away; none if there are no such. */
  public List<String> swapped() {
    List<String> suspects = worstLabels().subList(0, Math.min(SUSPECTS, shape.count()));
    List<String> best = Collections.emptyList();
    double least = Math.sqrt(SWAP_MARGIN) * distance();
    for (int i = 0; i < suspects.size() && shape.count() > 3; i++) {
      for (String other : suspects.subList(0, i)) {
        Map<String, Point> exchanged = new LinkedHashMap<>(shape.byLabel());
        exchanged.put(other, exchanged.put(suspects.get(i), exchanged.get(other)));
        double distance = new Fit(new Shape(exchanged), model).distance();
        if (distance < least) {
          least = distance;
          best = new ArrayList<>(shape.byLabel().keySet());
          best.retainAll(Arrays.asList(other, suspects.get(i)));
        }
      }
    }
    return best;
  }
}
