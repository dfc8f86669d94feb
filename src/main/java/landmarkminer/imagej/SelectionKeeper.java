package landmarkminer.imagej;

import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.PointRoi;
import ij.gui.Roi;
import ij.gui.RoiListener;
import java.awt.AWTEvent;
import java.awt.EventQueue;
import java.awt.event.MouseEvent;
import java.util.stream.IntStream;
import landmarkminer.io.points.PointRois;
import landmarkminer.support.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the selection and the overlay one, so that a correction is in the stack at once. ImageJ
 * would select a copy of a ROI and forget its edits with the next selection, and a try to drag a
 * point of the overlay would start a new selection on top of it.
 */
final class SelectionKeeper implements RoiListener {
  private static final SelectionKeeper INSTANCE = new SelectionKeeper();

  private SelectionKeeper() {}

  static void install() {
    Roi.removeRoiListener(INSTANCE);
    Roi.addRoiListener(INSTANCE);
  }

  @Override
  public void roiModified(@Nullable ImagePlus image, int event) {
    if (event != RoiListener.CREATED
        || image == null
        || image.getOverlay() == null
        || !(image.getRoi() instanceof PointRoi)
        || !StackRecord.isIn(image)) {
      return;
    }
    try {
      if (PointRois.isOurs(image.getRoi())) {
        join(new OpenStack(image), image.getRoi());
      } else if (image.getRoi().size() == 1) {
        pickUp(new OpenStack(image));
      }
    } catch (InputException unclear) {
      // The next command says so, and a selection must never fail.
    }
  }

  private static void join(OpenStack stack, Roi selected) {
    Roi shown = stack.ourRoiOn(stack.imageOf(selected));
    Overlay overlay = stack.imagePlus().getOverlay();
    if (shown == null
        || indexOf(selected, overlay) >= 0
        || stack.position(shown) != stack.position(selected)
        || !PointRois.asMade(shown).equals(PointRois.asMade(selected))) {
      return;
    }
    if (!OurRois.isEdited(shown)) {
      overlay.set(selected, indexOf(shown, overlay));
    } else if (!OurRois.isEdited(selected)) {
      stack.imagePlus().setRoi(shown);
    }
  }

  /** Hands a press of the mouse on one of our points to that point. */
  private static void pickUp(OpenStack stack) {
    ImagePlus image = stack.imagePlus();
    AWTEvent event = EventQueue.isDispatchThread() ? EventQueue.getCurrentEvent() : null;
    Roi shown = stack.ourRoiOn(stack.currentImage());
    if (event == null
        || event.getID() != MouseEvent.MOUSE_PRESSED
        || !event.getSource().equals(image.getCanvas())
        || shown == null
        || image.getHideOverlay()) {
      return;
    }
    MouseEvent press = (MouseEvent) event;
    if (shown.isHandle(press.getX(), press.getY()) >= 0) {
      image.setRoi(shown);
      image.getCanvas().mousePressed(press);
    }
  }

  /** ROIs are equal if their bounds are, so only identity tells. */
  @SuppressWarnings("ReferenceEquality")
  private static int indexOf(Roi roi, Overlay overlay) {
    return IntStream.range(0, overlay.size())
        .filter(i -> overlay.get(i) == roi)
        .findFirst()
        .orElse(-1);
  }
}
