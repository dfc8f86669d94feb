package landmarkminer.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class TerminalProgressTest {
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
  private long seconds;

  @Test
  void theBarTellsTheTimeLeftOfThePresentStage() {
    TerminalProgress progress = progress(true);
    progress.update("Reading", 0, 5);
    seconds = 500;
    progress.update("Placing", 0, 100);
    seconds += 30;
    progress.update("Placing", 25, 100);
    assertTrue(printed.toString().endsWith("\r[#####               ] Placing 25/100, 1:30 left"));
  }

  @Test
  void aLogFileGetsWarningsButNoBar() {
    TerminalProgress progress = progress(false);
    progress.update("Placing", 25, 100);
    progress.warn("a.jpg is skipped.");
    assertEquals("Warning: a.jpg is skipped.", printed.toString().strip());
  }

  private TerminalProgress progress(boolean terminal) {
    return new TerminalProgress(
        new PrintStream(printed), terminal, () -> TimeUnit.SECONDS.toNanos(seconds));
  }
}
