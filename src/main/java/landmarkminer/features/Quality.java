package landmarkminer.features;

/** How many patches of each image the network sees, which sets both time and detail. */
public enum Quality {
  FAST(400),
  STANDARD(1024),
  HIGH(2000);

  private final int patches;

  Quality(int patches) {
    this.patches = patches;
  }

  public int patches() {
    return patches;
  }
}
