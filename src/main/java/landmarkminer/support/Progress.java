package landmarkminer.support;

/** Hears from a running job, and can stop it. Methods may be called from any thread. */
public interface Progress {
  /** Hears nothing, and never cancels. */
  Progress SILENT = new Progress() {};

  /** {@code done} of {@code total} steps of a stage are finished. */
  default void update(String stage, int done, int total) {}

  /** Something that the user should know, though the run goes on. */
  default void warn(String message) {}

  /** Whether the run should stop, with a {@link CancelledException}. */
  default boolean isCancelled() {
    return false;
  }

  /** Asked before the network's weights are downloaded; {@code false} cancels the run. */
  default boolean allowDownload(String question) {
    return true;
  }
}
