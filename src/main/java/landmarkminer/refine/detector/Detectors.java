package landmarkminer.refine.detector;

import java.util.ArrayList;
import java.util.List;
import landmarkminer.dense.template.RegisteredImage;
import landmarkminer.geometry.Point;
import landmarkminer.refine.Estimate;

/** For each landmark, a linear filter on the network's patches that answers where it lies. */
public final class Detectors {
  /** In object sizes, the scale of the Student prior around the warp's guess. */
  private static final double PRIOR_SCALE = 0.06;

  /** In patches: the mean is taken this near the mode, so that a second mode does not shift it. */
  private static final double MODE_WIDTH = 1.5;

  private static final int MEAN_SHIFTS = 3;

  private final float[][] weights;

  /** By landmark, each of {@link #length}. */
  public Detectors(float[][] weights) {
    this.weights = weights;
  }

  /** The length of a detector for descriptors of so many values. */
  public static int length(int dimensions) {
    return Tokens.length(dimensions);
  }

  /** By landmark; not a copy. */
  public float[][] values() {
    return weights;
  }

  /** Each landmark's likeliest place, given that it lies near its guess. */
  public List<Estimate> detect(RegisteredImage image, List<Point> guesses) {
    Tokens tokens = new Tokens(image.described().grid);
    double scale = PRIOR_SCALE * image.placement().pose().scale() / tokens.view.step();
    List<Estimate> estimates = new ArrayList<>();
    for (int landmark = 0; landmark < weights.length; landmark++) {
      Point guess = tokens.view.toGrid().apply(guesses.get(landmark));
      float[] posterior = tokens.responses(weights[landmark]);
      for (int patch = 0; patch < posterior.length; patch++) {
        double away = tokens.position(patch).squaredDistance(guess) / (scale * scale);
        posterior[patch] -= (float) (2 * Math.log1p(away / 2));
      }
      Estimate found = nearMode(tokens, Tokens.softmax(posterior));
      // What is out of view has no patch, and the nearest one would pull it in.
      boolean visible =
          tokens.view.gridBounds().contains(guess)
              && image.described().area.contains(guesses.get(landmark));
      estimates.add(visible ? found : new Estimate(guesses.get(landmark), found.spread));
    }
    return estimates;
  }

  private static Estimate nearMode(Tokens tokens, float[] posterior) {
    int mode = 0;
    for (int patch = 0; patch < posterior.length; patch++) {
      mode = posterior[patch] > posterior[mode] ? patch : mode;
    }
    Point centre = tokens.position(mode);
    for (int shift = 0; shift < MEAN_SHIFTS; shift++) {
      Point sum = new Point(0, 0);
      double total = 0;
      for (int patch = 0; patch < posterior.length; patch++) {
        double away = tokens.position(patch).squaredDistance(centre) / (MODE_WIDTH * MODE_WIDTH);
        double weight = away > 16 ? 0 : posterior[patch] * Math.exp(-away / 2);
        sum = sum.plus(tokens.position(patch).times(weight));
        total += weight;
      }
      centre = sum.times(1 / total);
    }
    double variance = 0;
    for (int patch = 0; patch < posterior.length; patch++) {
      variance += posterior[patch] * tokens.position(patch).squaredDistance(centre);
    }
    return new Estimate(
        tokens.view.toStored().apply(centre), Math.sqrt(variance) * tokens.view.step());
  }
}
