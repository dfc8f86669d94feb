package landmarkminer.dense.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import landmarkminer.dense.Marks;
import landmarkminer.dense.locate.ViewPlanner;
import landmarkminer.dense.template.Exemplar;
import landmarkminer.dense.template.Frame;
import landmarkminer.dense.template.Placement;
import landmarkminer.dense.template.Template;
import landmarkminer.dense.warp.DescribedImage;
import landmarkminer.dense.warp.SimilarityMaps;
import landmarkminer.features.grid.FeatureGrid;
import landmarkminer.geometry.Box;
import landmarkminer.geometry.Point;
import landmarkminer.support.Workers;

/** Finds the part of one image that the others of its collection show too: the object. */
public final class CommonPart {
  /** Places tried in the image. */
  private static final int PLACES = 600;

  /** The share of them that has a good match somewhere in the other images. */
  private static final double MATCHED_SHARE = 0.55;

  /** The share of those that also moves as one body. Road and sky match, but not in one place. */
  private static final double COHERENT_SHARE = 0.7;

  /** In object sizes: a place whose best match lies this far from the warp's counts half. */
  private static final double FOUND = 0.1;

  /**
   * In sizes of the places' box: merits are blurred, so that the part is compact, without stray
   * places.
   */
  private static final double BLUR = 0.04;

  private CommonPart() {}

  /** {@code grids} are the coarse looks at the source and at least one other image. */
  public static Anchor of(
      ViewPlanner views, int source, Map<Integer, FeatureGrid> grids, Workers workers) {
    Box area = views.area(source);
    FeatureGrid grid = Objects.requireNonNull(grids.get(source));
    List<DescribedImage> others = new ArrayList<>();
    grids.forEach(
        (image, other) -> {
          if (image != source) {
            others.add(new DescribedImage(other, views.area(image), Marks.NONE, false));
          }
        });
    List<Point> places =
        area.lattice(
            Math.max(area.size() / PLACES, Math.sqrt(area.width() * area.height() / PLACES)));
    float[][] descriptors = grid.atAll(places);
    List<Point> matched =
        best(
            places,
            MATCHED_SHARE,
            workers.map(
                "Finding the object",
                others.size(),
                i -> similarities(descriptors, others.get(i))));
    Frame frame = Anchor.ofSupport(source, area, matched).frame;
    Template template =
        new Template(
            frame,
            Collections.singletonList(new Exemplar(grid.atAll(matched), frame.points(), true)));
    return Anchor.ofSupport(
        source,
        area,
        best(
            matched,
            COHERENT_SHARE,
            workers.map(
                "Finding the object",
                others.size(),
                i -> coherence(template.placeRoughly(others.get(i))))));
  }

  private static double[] similarities(float[][] descriptors, DescribedImage described) {
    SimilarityMaps maps =
        new SimilarityMaps(descriptors, SimilarityMaps.patchesOf(described), described.grid.view());
    return IntStream.range(0, descriptors.length).mapToDouble(maps::bestSimilarity).toArray();
  }

  private static double[] coherence(Placement placement) {
    return IntStream.range(0, placement.points().size())
        .mapToDouble(i -> placement.similarity(i) * placement.found(i, FOUND))
        .toArray();
  }

  /** The share of the places whose merits, one array for each image, sum highest. */
  private static List<Point> best(List<Point> places, double share, List<double[]> merits) {
    double[] own = new double[places.size()];
    Arrays.setAll(own, i -> merits.stream().mapToDouble(merit -> merit[i]).sum());
    double sigma = BLUR * Box.around(places).size();
    double[] sums = new double[places.size()];
    for (int i = 0; i < sums.length; i++) {
      for (int j = 0; j < sums.length; j++) {
        sums[i] +=
            own[j] * Math.exp(-places.get(i).squaredDistance(places.get(j)) / (2 * sigma * sigma));
      }
    }
    return IntStream.range(0, sums.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -sums[i]))
        .limit((long) Math.ceil(share * sums.length))
        .map(places::get)
        .collect(Collectors.toList());
  }
}
