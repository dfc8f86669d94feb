package landmarkminer.imagej;

import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Roi;
import ij.macro.Interpreter;
import ij.plugin.frame.RoiManager;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import landmarkminer.io.points.PointRois;

/** The ROI Manager, which all open images share and which does not exist without a display. */
final class ManagedRois {
  private ManagedRois() {}

  /** The point ROIs there, less those that are known to belong to another stack. */
  static List<Roi> pointsOn(OpenStack stack) {
    RoiManager manager = Desktop.hasDisplay() ? RoiManager.getInstance2() : null;
    List<Roi> rois =
        manager == null ? new ArrayList<>() : OpenStack.points(manager.getRoisAsArray());
    rois.removeIf(roi -> !belongs(roi, stack) || isOfAnotherOpenStack(roi, stack));
    return rois;
  }

  static void replace(OpenStack stack, Predicate<Roi> outdated, List<Roi> rois) {
    if (!Desktop.hasDisplay()) {
      return;
    }
    RoiManager manager = RoiManager.getInstance2();
    if (manager == null) {
      if (Interpreter.isBatchMode()) {
        return;
      }
      manager = RoiManager.getRoiManager();
      Desktop.moveBesideImage(manager);
    }
    RoiManager list = manager;
    new RoiList(list::setRoi, list::delete, roi -> list.add((ImagePlus) null, roi, -1))
        .replace(list.getRoisAsArray(), outdated.and(roi -> belongs(roi, stack)), rois);
  }

  private static boolean isOfAnotherOpenStack(Roi roi, OpenStack stack) {
    int[] open = WindowManager.getIDList();
    return open != null
        && !StackRecord.owns(stack.imagePlus(), roi)
        && Arrays.stream(open)
            .mapToObj(WindowManager::getImage)
            .anyMatch(image -> image != null && StackRecord.owns(image, roi));
  }

  private static boolean belongs(Roi roi, OpenStack stack) {
    if (PointRois.isOurs(roi)) {
      return stack.imageOf(roi).equals(roi.getName());
    }
    ImagePlus drawnOn = roi.getImageID() == 0 ? null : WindowManager.getImage(roi.getImageID());
    return drawnOn == null || drawnOn.getID() == stack.imagePlus().getID();
  }
}
