package landmarkminer.support;

/** The user stopped the run. */
public final class CancelledException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public CancelledException() {
    super("Cancelled.");
  }
}
