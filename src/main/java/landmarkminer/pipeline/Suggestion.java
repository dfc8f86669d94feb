package landmarkminer.pipeline;

/** An image that is worth marking: a row of suggested.csv. */
public final class Suggestion {
  private final String image;
  private final String reason;

  Suggestion(String image, String reason) {
    this.image = image;
    this.reason = reason;
  }

  public String image() {
    return image;
  }

  /** A sentence for a person. */
  public String reason() {
    return reason;
  }
}
