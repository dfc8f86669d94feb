package landmarkminer.dense.locate;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import landmarkminer.dense.template.Frame;
import landmarkminer.features.FeatureExtractor;
import landmarkminer.features.Quality;
import landmarkminer.features.dinov2.Network;
import landmarkminer.features.grid.FeatureGrid;
import landmarkminer.features.grid.View;
import landmarkminer.geometry.Affine;
import landmarkminer.geometry.Box;
import landmarkminer.geometry.Point;
import landmarkminer.image.ImageCollection;
import landmarkminer.image.Picture;
import landmarkminer.support.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Chooses what the network sees of each image. Its time grows faster than the number of patches, so
 * it gets a coarse look at the whole image, and then a close one at the object alone, straightened.
 */
public final class ViewPlanner {
  /** Shares of the quality's patches. Larger ones cost time, and gain little. */
  private static final double COARSE_SHARE = 0.14;

  private static final double CLOSE_SHARE = 0.4;

  /**
   * At standard quality, the refiners make up for a smaller close look. Fast quality has no patches
   * to spare, and a model of an earlier network keeps the looks that it was learnt with.
   */
  private static final double STANDARD_CLOSE_SHARE = 0.3;

  /** About one support point for every two patches of a close look. */
  private static final double SUPPORT_SHARE = 0.188;

  /** Where no marks show the object, the coarse look must also tell its outline. */
  private static final double SEARCH_SHARE = 0.2;

  /** The share of an image's side that such an object is taken to span. */
  private static final double GUESSED_SIZE = 0.45;

  /**
   * In object sizes: context for the points at the rim, and room for an error of the coarse look.
   */
  private static final double MARGIN = 0.07;

  /** The coarse look spends more patches where fewer than this would span the object. */
  private static final double PATCHES_ACROSS_OBJECT = 5;

  /** An image whose channels vary by no more than this many of 255 levels shows nothing. */
  private static final int BLANK_RANGE = 2;

  private static final int BLANK_SIDE = 64;

  private final ImageCollection images;
  private final FeatureExtractor extractor;
  private final Quality quality;
  private final @Nullable Box region;
  private final Map<Integer, FeatureGrid> firstLooks = new ConcurrentHashMap<>();
  private boolean keepsFirstLooks;

  /** {@code region} is where to look in each image; null is everywhere. */
  public ViewPlanner(
      ImageCollection images, FeatureExtractor extractor, Quality quality, @Nullable Box region) {
    this.images = images;
    this.extractor = extractor;
    this.quality = quality;
    this.region = region;
  }

  public ImageCollection images() {
    return images;
  }

  /** The patches of the coarse look for an object that takes {@code share} of the image's side. */
  public int coarsePatches(double share) {
    double needed = Math.pow(PATCHES_ACROSS_OBJECT / share, 2);
    return (int) Math.max(COARSE_SHARE * quality.patches(), Math.min(closePatches(), needed));
  }

  /** The patches of the coarse look for an object of which nothing is known. */
  public int searchPatches() {
    return Math.max((int) (SEARCH_SHARE * quality.patches()), coarsePatches(GUESSED_SIZE));
  }

  public int closePatches() {
    boolean isLean =
        quality == Quality.STANDARD && extractor.identity().equals(Network.SHORT.identity());
    return (int) ((isLean ? STANDARD_CLOSE_SHARE : CLOSE_SHARE) * quality.patches());
  }

  /** For a frame. A smaller close look needs as many, or the warp cannot follow a curve. */
  public int supportPoints() {
    return (int) (SUPPORT_SHARE * quality.patches());
  }

  /** The part of an image in which the object may lie. */
  public Box area(int image) {
    Box bounds = images.info(image).bounds();
    Box area = region == null ? bounds : region.intersection(bounds);
    if (area.isEmpty()) {
      throw new InputException(images.name(image) + ": the region lies outside this image.");
    }
    return area;
  }

  /** Whether the middle of an image's object may lie at a point. */
  boolean mayCentreOn(int image, Point at) {
    return !(images instanceof Cutouts) || ((Cutouts) images).isOnSpecimen(image, at);
  }

  /** An image's area, with about {@code side} pixels or more on the longer side if it has them. */
  public Picture picture(int image, int side) {
    Box area = area(image);
    return images.read(image, area, (int) Math.max(1, area.size() / side));
  }

  public boolean isBlank(int image) {
    int[] rgb = picture(image, BLANK_SIDE).rgb();
    for (int pixel : rgb) {
      for (int shift = 0; shift < 24; shift += 8) {
        if (Math.abs((pixel >> shift & 255) - (rgb[0] >> shift & 255)) > BLANK_RANGE) {
          return false;
        }
      }
    }
    return true;
  }

  /** The raw features of an image's whole area, as seen from a frame that is turned or mirrored. */
  public FeatureGrid whole(int image, Affine turn, int patches) {
    if (images instanceof Cutouts) {
      return extractor.extract(images, image, ((Cutouts) images).view(image, turn, patches));
    }
    Box area = Box.around(turn.inverse().applyAll(area(image).corners()));
    FeatureGrid look = extractor.extract(images, image, View.of(area, turn, patches));
    if (keepsFirstLooks) {
      firstLooks.putIfAbsent(image, look);
    }
    return look;
  }

  /** From now on, the first look at each whole image is kept until it is taken. */
  public void keepFirstLooks() {
    keepsFirstLooks = true;
  }

  public @Nullable FeatureGrid takeFirstLook(int image) {
    return firstLooks.remove(image);
  }

  /** The raw features of the object that {@code pose} places in {@code area}. */
  FeatureGrid close(int image, Box area, Frame frame, Affine pose, int patches) {
    Box wanted = Box.around(frame.points()).grownBy(MARGIN);
    Box visible = wanted.intersection(Box.around(pose.inverse().applyAll(area.corners())));
    return extractor.extract(
        images, image, View.of(visible.isEmpty() ? wanted : visible, pose, patches));
  }
}
