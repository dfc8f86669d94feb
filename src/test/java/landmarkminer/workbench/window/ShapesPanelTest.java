package landmarkminer.workbench.window;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import javax.swing.SwingUtilities;
import landmarkminer.analysis.shape.Specimens;
import landmarkminer.commands.Fixtures;
import landmarkminer.geometry.Point;
import landmarkminer.study.Specimen;
import org.junit.jupiter.api.Test;

class ShapesPanelTest {
  private final List<Specimen> opened = new ArrayList<>();
  private final ShapesPanel panel = onEventThread(() -> new ShapesPanel(opened::add));

  private static <T> T onEventThread(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    SwingUtilities.invokeLater(task);
    try {
      return task.get();
    } catch (InterruptedException | ExecutionException e) {
      throw new AssertionError(e);
    }
  }

  private void show(int specimens) {
    onEventThread(
        () -> {
          panel.setSize(600, 400);
          panel.show(Specimens.study(specimens));
          return null;
        });
  }

  private void click(Point at) {
    onEventThread(
        () -> {
          panel.dispatchEvent(
              new MouseEvent(
                  panel,
                  MouseEvent.MOUSE_PRESSED,
                  0,
                  0,
                  (int) Math.round(at.x),
                  (int) Math.round(at.y),
                  0,
                  0,
                  1,
                  false,
                  MouseEvent.BUTTON1));
          return null;
        });
  }

  @Test
  void itSaysWhyThereIsNoPlotAndThenFollowsTheLatestEdit() {
    show(2);
    Fixtures.await(() -> onEventThread(panel::notice).contains("So far there are 2"));
    for (int count = 3; count <= 12; count++) {
      show(count);
    }
    Fixtures.await(() -> onEventThread(panel::dots).size() == 12);
    assertEquals("", onEventThread(panel::notice));
  }

  @Test
  void aClickOnADotOpensItsSpecimen() {
    show(4);
    Fixtures.await(() -> onEventThread(panel::dots).size() == 4);
    click(new Point(1, 1));
    onEventThread(panel::dots).values().forEach(this::click);
    assertEquals(Specimens.study(4).specimens(), opened);
  }
}
