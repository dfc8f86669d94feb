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
  private final Accuracy accuracy;

  Result(LandmarkTable landmarks, List<ImageReport> reports, Model model, Accuracy accuracy) {
    this.accuracy = accuracy;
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

  /** The error to expect. Only a transfer from two or more marked images knows it. */
  public Accuracy accuracy() {
    return accuracy;
  }
}
