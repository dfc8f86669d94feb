package landmarkminer.pipeline;

import java.util.Collections;
import java.util.List;
import landmarkminer.landmarks.ImageReport;
import landmarkminer.landmarks.LandmarkTable;

/** What label gives. */
public final class Labelled {
  private final LandmarkTable landmarks;
  private final List<ImageReport> reports;

  Labelled(LandmarkTable landmarks, List<ImageReport> reports) {
    this.landmarks = landmarks;
    this.reports = Collections.unmodifiableList(reports);
  }

  /** The points that got a label, which count as marked; the confidence is that of the label. */
  public LandmarkTable landmarks() {
    return landmarks;
  }

  /** One for each image that has points, also for those that were skipped. */
  public List<ImageReport> reports() {
    return reports;
  }
}
