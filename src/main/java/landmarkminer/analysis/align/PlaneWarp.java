package landmarkminer.analysis.align;

import java.util.BitSet;
import java.util.List;
import landmarkminer.geometry.Box;
import landmarkminer.geometry.Point;
import landmarkminer.geometry.TransformFit;
import landmarkminer.geometry.Warp;
import landmarkminer.image.Blur;
import landmarkminer.image.ImageInfo;
import net.imglib2.RandomAccessible;
import net.imglib2.RealRandomAccess;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.interpolation.randomaccess.NLinearInterpolatorFactory;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;

/** Resamples the planes of one image into another frame, by linear interpolation. */
public final class PlaneWarp {
  /** Shrinking by more than this would alias, so the plane is blurred first. */
  private static final double ALIASING_STEP = 1.5;

  private final Warp toOriginal;
  private final ImageInfo original;
  private final ImageInfo frame;

  /** {@code toOriginal} leads from the frame's pixels to the original's. */
  public PlaneWarp(Warp toOriginal, ImageInfo original, ImageInfo frame) {
    this.toOriginal = toOriginal;
    this.original = original;
    this.frame = frame;
  }

  /** The plane's values in the frame, row by row; NaN where the original does not reach. */
  public float[] apply(float[] plane) {
    RandomAccessible<FloatType> extended =
        Views.extendBorder(ArrayImgs.floats(smoothed(plane), original.width(), original.height()));
    RealRandomAccess<FloatType> sampler =
        new NLinearInterpolatorFactory<FloatType>().create(extended);
    Box bounds = original.bounds();
    float[] warped = new float[frame.width() * frame.height()];
    for (int y = 0; y < frame.height(); y++) {
      for (int x = 0; x < frame.width(); x++) {
        Point at = toOriginal.apply(new Point(x, y));
        float value = Float.NaN;
        if (bounds.contains(at)) {
          sampler.setPosition(at.x, 0);
          sampler.setPosition(at.y, 1);
          value = sampler.get().get();
        }
        warped[y * frame.width() + x] = value;
      }
    }
    return warped;
  }

  /** The frame's pixels that the original reaches, row by row. */
  public BitSet covered() {
    Box bounds = original.bounds();
    BitSet covered = new BitSet();
    for (int y = 0; y < frame.height(); y++) {
      for (int x = 0; x < frame.width(); x++) {
        covered.set(y * frame.width() + x, bounds.contains(toOriginal.apply(new Point(x, y))));
      }
    }
    return covered;
  }

  private float[] smoothed(float[] plane) {
    List<Point> corners = frame.bounds().corners();
    double step = new TransformFit(corners, toOriginal.applyAll(corners)).affine().scale();
    if (!(step > ALIASING_STEP)) {
      return plane;
    }
    double sigma = Math.min(step, original.bounds().size()) / 3;
    return Blur.gaussian(plane, original.width(), original.height(), sigma);
  }
}
