package landmarkminer.dense.choice;

import java.util.List;
import landmarkminer.dense.locate.ViewPlanner;
import landmarkminer.dense.template.Frame;
import landmarkminer.dense.template.RegisteredImage;
import landmarkminer.geometry.Affine;
import landmarkminer.geometry.Box;
import landmarkminer.geometry.GridWarp;
import landmarkminer.geometry.Point;
import landmarkminer.geometry.Warp;
import landmarkminer.image.Blur;
import landmarkminer.image.Picture;
import landmarkminer.support.Vectors;
import landmarkminer.support.Workers;

/** How much visible structure lies at each place of a frame, on average over some specimens. */
final class Structure {
  /**
   * Pixels along an image's longer side at which edges are measured: what a person sees at a
   * glance.
   */
  private static final int SIDE = 240;

  private static final double EDGE_BLUR = 1.5;

  /** In places of the lattice, the neighbourhood in which two directions of edge make a corner. */
  private static final double CORNER_BLUR = 1.5;

  private static final int RANK_BINS = 1024;

  /** Spreads the fourth root of a gradient's energy over the bins. */
  private static final int BINS_PER_ROOT = 64;

  /** A warp is straight within one of this many cells along the object. */
  private static final int WARP_CELLS = 24;

  /** From 0 to 1: the gradient's mean percentile in its image. */
  final float[] edge;

  /** From 0 on a straight edge to 1 where edges of all directions meet. */
  final float[] corner;

  private Structure(float[] edge, float[] corner) {
    this.edge = edge;
    this.corner = corner;
  }

  /** {@code places} are a lattice in the frame, row by row. */
  static Structure of(
      ViewPlanner views,
      Frame frame,
      List<RegisteredImage> registered,
      List<Point> places,
      Workers workers) {
    int columns = (int) places.stream().filter(place -> place.y == places.get(0).y).count();
    int rows = places.size() / columns;
    List<float[][]> measured =
        workers.map(
            "Choosing landmarks",
            registered.size(),
            i -> measure(views, frame, registered.get(i), places));
    float[][] mean = new float[3][places.size()];
    for (float[][] planes : measured) {
      for (int plane = 0; plane < mean.length; plane++) {
        Vectors.addScaled(mean[plane], planes[plane], 1f / measured.size());
      }
    }
    float[] edge = mean[0];
    float[] all = Blur.gaussian(byStrength(edge, edge), columns, rows, CORNER_BLUR);
    float[] straight = Blur.gaussian(byStrength(edge, mean[1]), columns, rows, CORNER_BLUR);
    float[] diagonal = Blur.gaussian(byStrength(edge, mean[2]), columns, rows, CORNER_BLUR);
    float[] directed = new float[edge.length];

    for (int i = 0; i < edge.length; i++) {
      directed[i] = (float) Math.hypot(mean[1][i], mean[2][i]);
    }
    directed = Blur.gaussian(byStrength(edge, directed), columns, rows, CORNER_BLUR);
    float[] corner = new float[edge.length];
    for (int i = 0; i < edge.length; i++) {
      corner[i] = (float) ((directed[i] - Math.hypot(straight[i], diagonal[i])) / (all[i] + 1e-6));
    }
    return new Structure(edge, corner);
  }

  /** Strong edges count most. */
  private static float[] byStrength(float[] edge, float[] values) {
    float[] weighted = new float[edge.length];
    for (int i = 0; i < edge.length; i++) {
      weighted[i] = edge[i] * edge[i] * values[i];
    }
    return weighted;
  }

  /**
   * At each place: the gradient's percentile, and that times the cosine and sine of twice its
   * angle.
   */
  private static float[][] measure(
      ViewPlanner views, Frame frame, RegisteredImage registered, List<Point> places) {
    Picture picture = views.picture(registered.image(), SIDE).resized(SIDE);
    int width = picture.width();
    int height = picture.height();
    float[][] tensor = tensor(picture);
    float[] ranks = ranks(tensor[0]);
    Affine toPixels = picture.toStored().inverse();
    Affine pose = registered.placement().pose();
    Warp warp =
        GridWarp.of(
            frame.warpOnto(toPixels.applyAll(registered.placement().points())),
            Box.around(places),
            WARP_CELLS);
    double cos = Math.cos(2 * pose.angle());
    double sin = Math.sin(2 * pose.angle());
    float[][] planes = new float[3][places.size()];
    for (int i = 0; i < places.size(); i++) {
      Point pixel = warp.apply(places.get(i));
      long x = Math.round(pixel.x);
      long y = Math.round(pixel.y);
      if (x >= 0 && y >= 0 && x < width && y < height) {
        int at = (int) (y * width + x);
        double weight = ranks[at] / (tensor[0][at] + 1e-6);
        planes[0][i] = ranks[at];
        planes[1][i] = (float) (weight * (cos * tensor[1][at] + sin * tensor[2][at]));
        planes[2][i] =
            (float)
                (weight
                    * (cos * tensor[2][at] - sin * tensor[1][at])
                    * (pose.isMirrored() ? -1 : 1));
      }
    }
    return planes;
  }

  /** Summed over the colours: dx² + dy², dx² − dy² and 2·dx·dy. */
  private static float[][] tensor(Picture picture) {
    int width = picture.width();
    float[][] tensor = new float[3][width * picture.height()];
    for (int channel = 0; channel < 3; channel++) {
      float[] values = Blur.gaussian(picture.channel(channel), width, picture.height(), EDGE_BLUR);
      for (int y = 1; y < picture.height() - 1; y++) {
        for (int i = y * width + 1; i < (y + 1) * width - 1; i++) {
          float dx = values[i + 1] - values[i - 1];
          float dy = values[i + width] - values[i - width];
          tensor[0][i] += dx * dx + dy * dy;
          tensor[1][i] += dx * dx - dy * dy;
          tensor[2][i] += 2 * dx * dy;
        }
      }
    }
    return tensor;
  }

  /**
   * The share of pixels with a weaker gradient, from a histogram that is finest among weak ones.
   */
  private static float[] ranks(float[] energy) {
    int[] bins = new int[energy.length];
    int[] below = new int[RANK_BINS + 1];
    for (int i = 0; i < energy.length; i++) {
      bins[i] = (int) Math.min(RANK_BINS - 1, BINS_PER_ROOT * Math.sqrt(Math.sqrt(energy[i])));
      below[bins[i] + 1]++;
    }
    for (int bin = 0; bin < RANK_BINS; bin++) {
      below[bin + 1] += below[bin];
    }
    float[] ranks = new float[energy.length];
    for (int i = 0; i < energy.length; i++) {
      ranks[i] = (float) below[bins[i]] / energy.length;
    }
    return ranks;
  }
}
