package landmarkminer.study;

/** What is known of one landmark or curve of a specimen, from the weakest word to the strongest. */
public enum Status {
  UNKNOWN,
  PREDICTED,
  /** A person says that the specimen lacks it, as when it is broken off. */
  ABSENT,
  /** A person looked at the prediction, and left it where it was. */
  ACCEPTED,
  PLACED;

  /** Whether it is a person's word, which no prediction overrides. */
  public boolean isMarked() {
    return this != UNKNOWN && this != PREDICTED;
  }
}
