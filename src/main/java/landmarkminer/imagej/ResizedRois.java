package landmarkminer.imagej;

import ij.gui.Overlay;
import ij.gui.PointRoi;
import ij.gui.Roi;
import landmarkminer.io.points.PointRois;

/**
 * Gives our ROIs their properties back after ImageJ has resized their stack. It keeps only their
 * names and points, and they would pass for the user's own marks.
 */
final class ResizedRois {
  private ResizedRois() {}

  static void restore(OpenStack stack, StackRecord record) {
    Overlay overlay = stack.imagePlus().getOverlay();
    if (overlay == null
        || record.hasSizeOf(stack.imagePlus())
        || stack.overlayPoints().stream().anyMatch(PointRois::isOurs)) {
      return;
    }
    for (int i = 0; i < overlay.size(); i++) {
      Roi bare = overlay.get(i);
      int index = bare instanceof PointRoi ? stack.names().indexOf(bare.getName()) : -1;
      PointRoi made =
          index < 0
              ? null
              : PointRois.toRoi(
                  record.study.scheme(), record.study.first(bare.getName()), stack.sliceOf(index));
      if (made != null && made.size() == bare.size()) {
        PointRoi restored = new PointRoi(bare.getFloatPolygon());
        restored.copyAttributes(made);
        restored.setCounters(made.getCounters());
        restored.setProperties(made.getProperties());
        overlay.set(restored, i);
      }
    }
  }
}
