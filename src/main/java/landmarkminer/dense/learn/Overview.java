package landmarkminer.dense.learn;

import java.util.List;
import landmarkminer.dense.Marks;
import landmarkminer.dense.locate.CoarseLooks;
import landmarkminer.dense.locate.CoarsePose;
import landmarkminer.dense.locate.Locator;
import landmarkminer.dense.template.Template;

/** The object in the coarse looks, and the poses of the images from which that was learnt. */
final class Overview {
  /** Its first exemplars are those of the images whose pose was known. */
  final Template template;

  /** Of the other images, in the order in which they were given. */
  final List<CoarsePose> poses;

  final boolean trustsGlances;
  private final List<CoarseLooks> knownLooks;

  Overview(
      Template template,
      List<CoarsePose> poses,
      boolean trustsGlances,
      List<CoarseLooks> knownLooks) {
    this.template = template;
    this.poses = poses;
    this.trustsGlances = trustsGlances;
    this.knownLooks = knownLooks;
  }

  /** The pose of one of at least two known images, as if it were not known. */
  CoarsePose heldOut(int known, int image, Locator locator) {
    return locator.choosePose(image, knownLooks.get(known), template.without(known), Marks.NONE);
  }
}
