package landmarkminer.imagej.warped;

import ij.CompositeImage;
import ij.ImagePlus;
import ij.ImageStack;
import ij.VirtualStack;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import landmarkminer.geometry.Box;
import landmarkminer.geometry.Point;
import landmarkminer.geometry.Warp;
import landmarkminer.image.ImageInfo;

/** Flow fields as a 32-bit hyperstack: for each image, the displacement in x and that in y. */
public final class FlowStack {
  private static final int CHANNELS = 2;

  private FlowStack() {}

  /**
   * The stack is virtual if it is too large for the memory.
   *
   * @param warps by image, the map from the pixels of {@code source}
   */
  public static ImagePlus image(String title, Map<String, Warp> warps, ImageInfo source) {
    ImageStack stack = new OnDemand(warps, source);
    long bytes = (long) Float.BYTES * source.width() * source.height() * stack.getSize();
    if (bytes < WarpedStack.spareMemory()) {
      ImageStack held = new ImageStack(source.width(), source.height());
      for (int slice = 1; slice <= stack.getSize(); slice++) {
        held.addSlice(stack.getSliceLabel(slice), stack.getProcessor(slice));
      }
      stack = held;
    }
    ImagePlus plain = new ImagePlus(title, stack);
    plain.setDimensions(CHANNELS, warps.size(), 1);
    CompositeImage image = new CompositeImage(plain, CompositeImage.GRAYSCALE);
    image.setOpenAsHyperStack(true);
    // One range for all slices, so that mid-grey is no displacement in each.
    double reach = Math.max(1, farthest(warps.values(), source.bounds()));
    for (int channel = CHANNELS; channel >= 1; channel--) {
      image.setPositionWithoutUpdate(channel, 1, 1);
      image.setDisplayRange(-reach, reach);
    }
    return image;
  }

  private static double farthest(Collection<Warp> warps, Box area) {
    return warps.stream()
        .flatMapToDouble(
            warp -> area.corners().stream().mapToDouble(at -> warp.apply(at).distance(at)))
        .max()
        .orElse(0);
  }

  /** Computes a slice when it is asked for. */
  private static final class OnDemand extends VirtualStack {
    private final List<Map.Entry<String, Warp>> warps;

    OnDemand(Map<String, Warp> warps, ImageInfo source) {
      super(source.width(), source.height());
      setBitDepth(Float.SIZE);
      this.warps = new ArrayList<>(warps.entrySet());
    }

    @Override
    public ImageProcessor getProcessor(int slice) {
      Warp warp = warps.get((slice - 1) / CHANNELS).getValue();
      FloatProcessor field = new FloatProcessor(getWidth(), getHeight());
      for (int y = 0; y < getHeight(); y++) {
        for (int x = 0; x < getWidth(); x++) {
          Point there = warp.apply(new Point(x, y));
          field.setf(x, y, (float) (isX(slice) ? there.x - x : there.y - y));
        }
      }
      return field;
    }

    @Override
    public int getSize() {
      return CHANNELS * warps.size();
    }

    @Override
    public String getSliceLabel(int slice) {
      return (isX(slice) ? "dx " : "dy ") + warps.get((slice - 1) / CHANNELS).getKey();
    }

    private static boolean isX(int slice) {
      return slice % CHANNELS == 1;
    }
  }
}
