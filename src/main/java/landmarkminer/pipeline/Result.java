package landmarkminer.pipeline;

import java.util.Collections;
import java.util.List;
import landmarkminer.landmarks.ImageReport;
import landmarkminer.landmarks.LandmarkTable;

/** What find, transfer and apply give. */
public final class Result {
  private final LandmarkTable landmarks;
  private final List<ImageReport> reports;
  private final Model model;

  Result(LandmarkTable landmarks, List<ImageReport> reports, Model model) {
    this.landmarks = landmarks;
    this.reports = Collections.unmodifiableList(reports);
    this.model = model;
  }

  /** The landmarks of every image that could be read, in the collection's order. */
  public LandmarkTable landmarks() {
    return landmarks;
  }

  /** One for each image, also for those that were skipped. */
  public List<ImageReport> reports() {
    return reports;
  }

  public Model model() {
    return model;
  }
}
