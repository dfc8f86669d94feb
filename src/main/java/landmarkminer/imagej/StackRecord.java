package landmarkminer.imagej;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import ij.ImagePlus;
import ij.gui.Roi;
import ij.measure.Calibration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import landmarkminer.image.ImageInfo;
import landmarkminer.image.PixelSize;
import landmarkminer.io.study.StudyArchive;
import landmarkminer.study.Study;
import landmarkminer.support.AtomicFile;
import landmarkminer.support.InputException;
import org.jspecify.annotations.Nullable;

/**
 * What a stack carries among its image properties, which ImageJ saves in a TIFF: its study, and
 * what the stack was like at the time, so that later changes to it can be told.
 */
final class StackRecord {
  private static final String STUDY = "landmarks.study";
  private static final String STACK = "landmarks.stack";

  /** Of a stack and of its ROIs, since all stacks share the ROI Manager. */
  static final String ID = "landmarks.id";

  /** Lives and dies with the open stack, and saves unpacking the study at each step. */
  private static final String UNPACKED = "landmarkminer.record";

  /** With the {@link #sizeOnly} slices. */
  final Study study;

  /** The padded slices that are in the study only to keep their images' sizes. */
  final Set<String> sizeOnly;

  /** The stack's size and calibration. */
  final ImageInfo stack;

  /** By image, a digest of the user's own points that the study has already taken in. */
  final Map<String, String> superseded;

  private String packed = "";

  StackRecord(Study study, Set<String> sizeOnly, ImageInfo stack, Map<String, String> superseded) {
    this.study = study;
    this.sizeOnly = sizeOnly;
    this.stack = stack;
    this.superseded = superseded;
  }

  static boolean isIn(ImagePlus image) {
    return image.getProp(STUDY) != null;
  }

  /** An empty one if the stack has none. Refuses one that is damaged or from a later release. */
  static StackRecord of(ImagePlus image) {
    String study = image.getProp(STUDY);
    if (study == null) {
      return new StackRecord(
          Study.EMPTY, Collections.emptySet(), infoOf(image), Collections.emptyMap());
    }
    Object kept = image.getProperty(UNPACKED);
    if (kept instanceof StackRecord && ((StackRecord) kept).packed.equals(study)) {
      return (StackRecord) kept;
    }
    String owner = "The study in " + image.getTitle() + " (its property " + STUDY + ")";
    StackRecord record = withState(StudyArchive.unpack(study, owner), image.getProp(STACK), owner);
    record.packed = study;
    image.setProperty(UNPACKED, record);
    return record;
  }

  static ImageInfo infoOf(ImagePlus image) {
    Calibration scale = image.getCalibration();
    return new ImageInfo(
        image.getWidth(),
        image.getHeight(),
        PixelSize.of(scale.pixelWidth, scale.pixelHeight, scale.getUnit()));
  }

  /** Made when it is first asked for. */
  static String idOf(ImagePlus image) {
    if (image.getProp(ID) == null) {
      image.setProp(ID, AtomicFile.uniqueName());
    }
    return image.getProp(ID);
  }

  static boolean owns(ImagePlus image, Roi roi) {
    return image.getProp(ID) != null && image.getProp(ID).equals(roi.getProperty(ID));
  }

  StackRecord withStudy(Study other) {
    return new StackRecord(other, sizeOnly, stack, superseded);
  }

  /** Whether the stack still has the size that it had. */
  boolean hasSizeOf(ImagePlus image) {
    return stack.width() == image.getWidth() && stack.height() == image.getHeight();
  }

  void storeIn(ImagePlus image) {
    State state = new State();
    state.width = stack.width();
    state.height = stack.height();
    PixelSize scale = stack.pixelSize();
    if (scale != null) {
      state.pixelWidth = scale.width();
      state.pixelHeight = scale.height();
      state.unit = scale.unit();
    }
    state.sizeOnly = new ArrayList<>(sizeOnly);
    state.superseded = new TreeMap<>(superseded);
    packed = StudyArchive.pack(study);
    image.setProp(STUDY, packed);
    image.setProp(STACK, new Gson().toJson(state));
    image.setProperty(UNPACKED, this);
  }

  private static StackRecord withState(Study study, @Nullable String json, String owner) {
    try {
      State state = new Gson().fromJson(json, State.class);
      if (state == null || state.sizeOnly == null || state.superseded == null) {
        throw new JsonParseException(STACK + " is missing or incomplete");
      }
      PixelSize scale = PixelSize.of(state.pixelWidth, state.pixelHeight, state.unit);
      return new StackRecord(
          study,
          new LinkedHashSet<>(state.sizeOnly),
          new ImageInfo(state.width, state.height, scale),
          state.superseded);
    } catch (JsonParseException e) {
      throw new InputException(owner + " is damaged (" + e.getMessage() + ").", e);
    }
  }

  /** The fields' names are the keys of the stored JSON. */
  private static final class State {
    int width;
    int height;
    double pixelWidth;
    double pixelHeight;
    @Nullable String unit;
    @Nullable List<String> sizeOnly;
    @Nullable Map<String, String> superseded;
  }
}
