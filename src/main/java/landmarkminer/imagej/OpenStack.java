package landmarkminer.imagej;

import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.PointRoi;
import ij.gui.Roi;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import landmarkminer.features.cache.FeatureMemory;
import landmarkminer.image.OriginalImages;
import landmarkminer.image.StackImages;
import landmarkminer.io.points.PointRois;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.support.Progress;
import org.jspecify.annotations.Nullable;

/** A stack in ImageJ, as images to read and as a place for results. Its pixels never change. */
public final class OpenStack {
  /** A property that lives and dies with the open stack, and is not saved. */
  private static final String MEMORY = "landmarkminer.memory";

  private final ImagePlus stack;
  private @Nullable List<String> names;

  public OpenStack(ImagePlus stack) {
    this.stack = stack;
  }

  /** Opens a window on a folder or TIFF file, which takes over the features computed for it. */
  public static OpenStack ofFolder(Path folder, FeatureMemory memory) {
    OpenStack opened = new OpenStack(FolderStack.open(folder));
    opened.keep(memory);
    opened.stack.show();
    return opened;
  }

  public ImagePlus imagePlus() {
    return stack;
  }

  /** {@code channel} counts from 1; 0 is all. */
  public OriginalImages images(int channel) {
    return stack.getStack() instanceof FolderStack
        ? ((FolderStack) stack.getStack()).files(channel)
        : StackImages.of(stack, channel);
  }

  public boolean showsFolder(Path folder) {
    return stack.getStack() instanceof FolderStack
        && ((FolderStack) stack.getStack()).shows(folder);
  }

  /** The images' names, in the stack's order. */
  public List<String> names() {
    if (names == null) {
      names = StackImages.of(stack, 0).names();
    }
    return names;
  }

  /** The name of the image that is showing. */
  public String currentImage() {
    return imageAt(stack.getCurrentSlice());
  }

  public Optional<Roi> areaSelection() {
    return Optional.ofNullable(stack.getRoi()).filter(Roi::isArea);
  }

  /** The features of earlier runs, unless Java needed their memory for something else. */
  public FeatureMemory memory() {
    Object kept = stack.getProperty(MEMORY);
    Object memory = kept instanceof SoftReference ? ((SoftReference<?>) kept).get() : null;
    return memory instanceof FeatureMemory ? (FeatureMemory) memory : keep(new FeatureMemory());
  }

  private FeatureMemory keep(FeatureMemory memory) {
    stack.setProperty(MEMORY, new SoftReference<>(memory));
    return memory;
  }

  /** Puts landmarks in the overlay and the ROI Manager, in place of our earlier ones only. */
  public void show(LandmarkTable landmarks) {
    replace(landmarks, names());
    // A selected ROI of the earlier result would otherwise pass for a correction of this one.
    if (stack.getRoi() != null && PointRois.isOurs(stack.getRoi())) {
      stack.deleteRoi();
    }
  }

  /** Uncovers the stack's window, if it has one. */
  public void toFront() {
    if (Desktop.hasDisplay() && stack.getWindow() != null) {
      stack.getWindow().toFront();
    }
  }

  /** Puts the n-th image's landmarks on a new stack's n-th image, and none in the ROI Manager. */
  public void showInOverlay(LandmarkTable landmarks) {
    LandmarkTable.Builder renamed = LandmarkTable.builder().labels(landmarks.labels());
    for (int i = 0; i < names().size(); i++) {
      String image = names().get(i);
      landmarks.of(landmarks.images().get(i)).forEach((label, at) -> renamed.put(image, label, at));
    }
    LandmarkTable table = renamed.build();
    Overlay overlay = new Overlay();
    for (int i = 0; i < names().size(); i++) {
      overlay.add(PointRois.toRoi(table, names().get(i), sliceOf(i)));
    }
    stack.setOverlay(overlay);
  }

  /** Replaces our ROIs on some of the images. */
  void replace(LandmarkTable landmarks, List<String> images) {
    Set<String> replaced = new HashSet<>(images);
    UsersPoints users = new UsersPoints(this, Progress.SILENT);
    List<Roi> rois = new ArrayList<>();
    for (int i = 0; i < names().size(); i++) {
      String image = names().get(i);
      PointRoi roi =
          replaced.contains(image) ? PointRois.toRoi(landmarks, image, sliceOf(i)) : null;
      if (roi != null) {
        users.supersedeBy(roi, image);
        placeInHyperstack(roi, sliceOf(i));
        rois.add(roi);
      }
    }
    boolean all = replaced.size() == names().size();
    Predicate<Roi> outdated =
        roi -> PointRois.isOurs(roi) && (all || replaced.contains(imageOf(roi)));
    replaceRois(outdated, rois);
  }

  /** In the overlay and in the ROI Manager. */
  void replaceRois(Predicate<Roi> outdated, List<Roi> rois) {
    Overlay overlay = stack.getOverlay() == null ? new Overlay() : stack.getOverlay();
    new RoiList(overlay::set, overlay::remove, overlay::add)
        .replace(overlay.toArray(), outdated, rois);
    stack.setOverlay(overlay);
    stack.setHideOverlay(false);
    ManagedRois.replace(this, outdated, rois);
  }

  /** ImageJ would take the points' stack position for one in Z or T, and not draw them. */
  private void placeInHyperstack(Roi roi, int slice) {
    if (stack.isHyperStack() || stack.getNChannels() > 1) {
      int[] position = stack.convertIndexToPosition(slice);
      roi.setPosition(position[0], position[1], position[2]);
    }
  }

  /** Our ROI in the overlay, itself and not a copy. */
  @Nullable Roi ourRoiOn(String image) {
    return overlayPoints().stream()
        .filter(roi -> PointRois.isOurs(roi) && imageOf(roi).equals(image))
        .findFirst()
        .orElse(null);
  }

  /** Where an image is in the stack, from 1; in a hyperstack, on the channel that is showing. */
  public int sliceOf(int image) {
    return image * stack.getNChannels() + stack.getC();
  }

  /** The image at a position in the stack; empty beyond its ends. */
  String imageAt(int slice) {
    boolean inside = slice >= 1 && slice <= stack.getStackSize();
    return inside ? names().get((slice - 1) / stack.getNChannels()) : "";
  }

  /** The image that one of our ROIs lies on; empty if there is none. */
  String imageOf(Roi ours) {
    return stack.getStackSize() == 1 ? currentImage() : imageAt(position(ours));
  }

  /** A point ROI's position in the stack, which is its first point's; 0 if it has none. */
  int position(Roi roi) {
    if (roi.hasHyperStackPosition()) {
      return stack.getStackIndex(
          Math.max(1, roi.getCPosition()),
          Math.max(1, roi.getZPosition()),
          Math.max(1, roi.getTPosition()));
    }
    return roi.size() == 0 ? 0 : Math.max(0, ((PointRoi) roi).getPointPosition(0));
  }

  List<Roi> overlayPoints() {
    return stack.getOverlay() == null ? new ArrayList<>() : points(stack.getOverlay().toArray());
  }

  List<Roi> selectedPoints() {
    return points(stack.getRoi());
  }

  static List<Roi> points(@Nullable Roi... rois) {
    return Arrays.stream(rois).filter(roi -> roi instanceof PointRoi).collect(Collectors.toList());
  }
}
