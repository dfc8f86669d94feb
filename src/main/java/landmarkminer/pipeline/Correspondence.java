package landmarkminer.pipeline;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import landmarkminer.dense.Anchor;
import landmarkminer.dense.Learning;
import landmarkminer.dense.Locator;
import landmarkminer.dense.Specimen;
import landmarkminer.geometry.Box;
import landmarkminer.geometry.Point;
import landmarkminer.geometry.Warp;
import landmarkminer.support.Tune;
import landmarkminer.support.Vectors;
import org.jspecify.annotations.Nullable;

/** Where each place of one image, the source, lies in every image of its collection. */
public final class Correspondence {
  /** Places tried in the source. */
  private static final int PLACES = Tune.i("places", 500);

  /** The share of them that matches best across the collection is taken to be the object. */
  private static final double OBJECT_SHARE = Tune.d("object", 0.45);

  private final Anchor anchor;
  private final List<Optional<List<Point>>> placed;

  Correspondence(Run run, int source) {
    Sample sample =
        new Sample(
                run,
                Collections.singletonList(source),
                run.viewer.coarsePatches(Tune.d("guess", 0.4)))
            .requirePair(run);
    anchor = Anchor.on(source, run.viewer.area(source), objectIn(run, sample, source));
    Locator locator = sample.locator(run);
    Learning learning =
        new Learning(anchor, sample.images(), Collections.emptyMap(), locator, run.workers);
    Map<Integer, Specimen> known = new HashMap<>();
    learning.specimens().forEach(specimen -> known.put(specimen.image(), specimen));
    IntFunction<List<Point>> place =
        image ->
            (known.containsKey(image)
                    ? Objects.requireNonNull(known.get(image))
                    : locator.locate(image, learning.template(), Collections.emptyMap()))
                .placement()
                .points();
    placed =
        run.workers.map(
            "Following the source",
            run.images.size(),
            image -> Optional.ofNullable(run.skips.attempt(image, () -> place.apply(image))));
  }

  /** From the source's stored pixels to an image's, or null if that image was skipped. */
  public @Nullable Warp to(int image) {
    return placed.get(image).map(anchor::warpOnto).orElse(null);
  }

  private static List<Point> objectIn(Run run, Sample sample, int source) {
    Box area = run.viewer.area(source);
    List<Point> places =
        area.lattice(
            Math.max(area.size() / PLACES, Math.sqrt(area.width() * area.height() / PLACES)));
    float[][] descriptors = Objects.requireNonNull(sample.grids.get(source)).atAll(places);
    Map<Point, Double> merit = new HashMap<>();
    sample.grids.forEach(
        (image, grid) -> {
          float[][] similarities = Vectors.multiply(descriptors, Vectors.transpose(grid.patches()));
          for (int i = 0; i < similarities.length && image != source; i++) {
            double best = 0;
            for (float similarity : similarities[i]) {
              best = similarity > best ? similarity : best;
            }
            merit.merge(places.get(i), best, Double::sum);
          }
        });
    places.sort(Comparator.comparingDouble(place -> -merit.getOrDefault(place, 0.0)));
    return places.subList(0, (int) Math.ceil(OBJECT_SHARE * places.size()));
  }
}
