package landmarkminer.workbench;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import landmarkminer.support.InputException;
import landmarkminer.support.SetupException;

/** What the workbench has to say to the user, beside the study itself. */
public final class Messages {
  private final Session session;
  private final Set<String> said = new LinkedHashSet<>();
  private volatile Predicate<String> downloadQuestion = question -> true;
  private volatile boolean downloadRefused;
  private String latest = "";
  private boolean isWarning;
  private int editsThen;

  Messages(Session session) {
    this.session = session;
  }

  /** A failure in words. */
  public static String of(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return "Java is out of memory. Give it more, or choose a lower quality.";
    }
    boolean isOurs = failure instanceof InputException || failure instanceof SetupException;
    return isOurs ? String.valueOf(failure.getMessage()) : "Unexpected: " + failure;
  }

  /** A hint lasts until the user's next edit, and a warning until the next message. */
  public String latest() {
    return isWarning || editsThen == session.edits() ? latest : "";
  }

  public boolean isWarning() {
    return isWarning;
  }

  /** All warnings so far. */
  public List<String> warnings() {
    return new ArrayList<>(said);
  }

  public void tell(String message) {
    show(message, false);
  }

  public void warn(String message) {
    said.add(message);
    show(message, true);
  }

  /** For what every round of learning would repeat. */
  public void warnOnce(String message) {
    if (!said.contains(message)) {
      warn(message);
    }
  }

  /** {@code question} is called off the session's thread, and waits for the answer. */
  public void askBeforeDownload(Predicate<String> question) {
    downloadQuestion = question;
  }

  boolean allowDownload(String question) {
    downloadRefused = downloadRefused || !downloadQuestion.test(question);
    if (downloadRefused) {
      throw new SetupException(
          "Without the network there are no predictions, but you can go on by hand.");
    }
    return true;
  }

  private void show(String message, boolean warning) {
    latest = message;
    editsThen = session.edits();
    isWarning = warning;
    session.announce();
  }
}
