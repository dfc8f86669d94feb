package landmarkminer.imagej;

import ij.ImagePlus;
import ij.gui.Roi;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The area ROIs that the flow carries to each image of a stack. */
public final class CarriedAreas {
  /** In such a ROI: the image that it lies on. */
  private static final String IMAGE = "landmarks.mask";

  private CarriedAreas() {}

  /**
   * Puts areas, by image, in the overlay and the ROI Manager, in place of our earlier ones only.
   */
  public static void show(OpenStack stack, Map<String, Roi> areas) {
    ImagePlus image = stack.imagePlus();
    List<Roi> rois = new ArrayList<>();
    for (int i = 0; i < stack.names().size(); i++) {
      String name = stack.names().get(i);
      Roi area = areas.get(name);
      if (area != null) {
        area.setName("mask " + name);
        area.setProperty(IMAGE, name);
        if (image.isHyperStack()) {
          int[] position = image.convertIndexToPosition(stack.sliceOf(i));
          area.setPosition(0, position[1], position[2]);
        } else {
          area.setPosition(stack.sliceOf(i));
        }
        rois.add(area);
      }
    }
    Set<String> names = new HashSet<>(stack.names());
    // Renaming an area keeps it, so that several regions can be carried one after another.
    stack.replaceRois(
        roi ->
            names.contains(roi.getProperty(IMAGE))
                && ("mask " + roi.getProperty(IMAGE)).equals(roi.getName()),
        rois);
  }
}
