package landmarkminer.pipeline;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import landmarkminer.dense.Anchor;
import landmarkminer.dense.CommonPart;
import landmarkminer.dense.Learning;
import landmarkminer.dense.Locator;
import landmarkminer.dense.Specimens;
import landmarkminer.geometry.Point;
import landmarkminer.geometry.Warp;
import landmarkminer.support.InputException;
import org.jspecify.annotations.Nullable;

/** Where each place of one image, the source, lies in every image of its collection. */
public final class Correspondence {
  private final Anchor anchor;
  private final List<Optional<List<Point>>> placed;

  Correspondence(Run run, int source) {
    requireContent(run, source);
    Sample sample = new Sample(run, Collections.singletonList(source)).requirePair(run);
    anchor = CommonPart.of(run.viewer, source, sample.grids, run.workers);
    Locator locator = sample.locator(run);
    Learning learning =
        new Learning(anchor, sample.images(), Collections.emptyMap(), locator, run.workers);
    Specimens specimens =
        new Specimens(locator, learning.template(), learning.leastScore(), learning.specimens());
    IntFunction<List<Point>> place =
        image ->
            specimens.of(requireContent(run, image), Collections.emptyMap()).placement().points();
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

  private static int requireContent(Run run, int image) {
    if (run.viewer.isBlank(image)) {
      throw new InputException(run.images.name(image) + " is blank.");
    }
    return image;
  }
}
