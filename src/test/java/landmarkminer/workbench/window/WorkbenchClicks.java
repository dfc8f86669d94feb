package landmarkminer.workbench.window;

import java.awt.event.KeyEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import landmarkminer.geometry.Box;
import landmarkminer.geometry.Point;
import landmarkminer.image.ImageFolder;
import landmarkminer.io.PointFiles;
import landmarkminer.landmarks.Landmark;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.study.Specimen;
import landmarkminer.support.Progress;

/**
 * Counts the clicks and keys that a whole set takes in the real window, with its true landmarks for
 * an eye. The arguments are a folder with {@code images/} and {@code truth.csv}, the tolerance in
 * object sizes, and the number of specimens to check one by one before the gallery.
 */
public final class WorkbenchClicks {
  private final WorkbenchDriver user;
  private final LandmarkTable truth;
  private final double tolerance;
  private int notches;

  private WorkbenchClicks(WorkbenchDriver user, LandmarkTable truth, double tolerance) {
    this.user = user;
    this.truth = truth;
    this.tolerance = tolerance;
  }

  public static void main(String[] arguments) throws Exception {
    Path images = Path.of(arguments[0], "images");
    LandmarkTable truth =
        PointFiles.read(
            images.resolveSibling("truth.csv"), ImageFolder.open(images, 0), 0, Progress.SILENT);
    Thread command = WorkbenchTimes.open(images, Files.createTempDirectory("study"));
    WorkbenchDriver user = new WorkbenchDriver();
    try {
      new WorkbenchClicks(user, truth, Double.parseDouble(arguments[1]))
          .count(Integer.parseInt(arguments[2]));
    } finally {
      user.close();
      command.join();
    }
    System.exit(0);
  }

  private void count(int oneByOne) throws InterruptedException {
    user.until(workbench -> workbench.messages.latest().contains("typical specimen"));
    String first = user.specimen().image();
    truth.labels().forEach(label -> user.click(truth.get(first, label).position()));
    user.press(KeyEvent.VK_ENTER);
    for (int checked = 0; checked < oneByOne; checked++) {
      awaitLearning();
      checkSpecimen();
    }
    awaitLearning();
    user.press(KeyEvent.VK_G);
    while (user.get(workbench -> workbench.session.unchecked()) > 0) {
      checkPage();
    }
    long wrong = user.study().specimens().stream().mapToLong(each -> wrongIn(each).size()).sum();
    System.out.printf(
        "%d clicks and drags, %d keys and %d notches of the wheel leave %d points wrong%n",
        user.clicks(), user.keys(), notches, wrong);
  }

  private void awaitLearning() throws InterruptedException {
    do {
      // Longer than the pause after which learning starts.
      Thread.sleep(2000);
    } while (!user.get(workbench -> workbench.learner.activity().isEmpty()));
  }

  private void checkSpecimen() throws InterruptedException {
    for (int drags = 0; drags < 2 * truth.labels().size(); drags++) {
      Specimen specimen = user.specimen();
      if (wrongIn(specimen).isEmpty()) {
        break;
      }
      String name = wrongIn(specimen).get(0);
      user.drag(specimen.landmark(name).place(), truePlace(specimen, name));
      // The other points answer a correction.
      Thread.sleep(1000);
    }
    user.accept();
  }

  private void checkPage() {
    user.look();
    String name = user.get(workbench -> workbench.gallery.trait().name());
    int tiles = user.get(workbench -> workbench.gallery.tiles().size());
    for (int i = 0; i < tiles; i++) {
      int tile = i;
      Specimen specimen =
          user.study()
              .specimen(user.get(workbench -> workbench.gallery.tiles().get(tile).specimen()));
      while (wrongIn(specimen).contains(name)
          && !user.clickInTile(tile, truePlace(specimen, name))) {
        user.scrollGallery(1);
        notches++;
      }
    }
    user.accept();
  }

  private List<String> wrongIn(Specimen specimen) {
    double size =
        Box.around(truth.of(specimen.image()).values().stream().map(Landmark::position).toList())
            .size();
    return specimen.landmarks().keySet().stream()
        .filter(
            name ->
                specimen.landmark(name).place().distance(truePlace(specimen, name))
                    > tolerance * size)
        .toList();
  }

  /** The window numbers the landmarks as they were clicked. */
  private Point truePlace(Specimen specimen, String name) {
    return truth.get(specimen.image(), truth.labels().get(Integer.parseInt(name) - 1)).position();
  }
}
