package landmarkminer.workbench.window;

import static landmarkminer.workbench.window.WorkbenchDriver.onEventThread;

import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.BooleanSupplier;
import javax.imageio.ImageIO;
import landmarkminer.commands.Commands;
import landmarkminer.commands.MinerCommand;
import landmarkminer.commands.OpenWorkbench;
import landmarkminer.geometry.Point;
import landmarkminer.image.Picture;
import landmarkminer.io.study.SavingProcess;
import landmarkminer.landmarks.Landmark;
import landmarkminer.render.ImagePyramid;
import landmarkminer.samples.SampleWings;
import landmarkminer.study.Observation;
import landmarkminer.study.Specimen;
import landmarkminer.study.Study;
import landmarkminer.study.StudyTables;
import landmarkminer.support.Progress;

/**
 * Times the real window on generated photographs of 20 megapixels, as docs/benchmarks.md describes.
 * Its argument is a scratch folder.
 */
public final class WorkbenchTimes {
  private static final int PHOTOGRAPHS = 24;
  private static final int WIDTH = 5660;
  private static final int TRIES = 5;

  private WorkbenchTimes() {}

  public static void main(String[] arguments) throws Exception {
    Path folder = Path.of(arguments[0]);
    Study truth = photographs(folder.resolve("wings"));
    timeWork(folder, truth);
    timeLargeStudy(folder, truth);
    System.exit(0);
  }

  private static void timeWork(Path folder, Study truth) throws Exception {
    Path study = Files.createTempDirectory(folder, "study");
    SavingProcess.save(truth.keeping(each -> each.image().equals("wing01.jpg")), study);
    Thread command = open(folder.resolve("wings"), study);
    WorkbenchDriver user = new WorkbenchDriver();
    SpecimenCanvas canvas = (SpecimenCanvas) user.part("canvas");
    user.until(workbench -> workbench.learner.accuracy() != null);
    Thread.sleep(3000);
    List<Double> answers = new ArrayList<>();
    List<Double> nexts = new ArrayList<>();
    for (int i = 0; i < TRIES; i++) {
      Point from = user.specimen().landmark("7").place();
      user.drag(from, from.plus(new Point(40, 30)));
      Observation<Point> neighbour = user.specimen().landmark("8");
      answers.add(seconds(() -> !user.specimen().landmark("8").equals(neighbour)));
      Thread.sleep(2000);
      long start = System.nanoTime();
      user.get(
          workbench -> {
            workbench.editor.acceptAndGoOn();
            return true;
          });
      seconds(() -> onEventThread(() -> canvas.toCanvas() != null && paint(canvas)));
      nexts.add((System.nanoTime() - start) / 1e9);
      Thread.sleep(2000);
    }
    print("a corrected specimen is predicted anew, s", answers);
    print("the next specimen shows, s", nexts);
    for (String state : List.of("learning", "idle")) {
      user.until(workbench -> workbench.learner.activity().isEmpty() == state.equals("idle"));
      Point point = onEventThread(canvas::toCanvas).apply(user.specimen().landmark("7").place());
      print(
          "frames a second, panning and dragging, " + state,
          List.of(frames(canvas, new Point(20, 40)), frames(canvas, point)));
    }
    user.close();
    command.join();
  }

  private static void timeLargeStudy(Path folder, Study truth) throws Exception {
    Path images = Files.createTempDirectory(folder, "many");
    Study.Builder all = Study.EMPTY.toBuilder();
    Random random = new Random(1);
    for (int i = 0; i < 10_000; i++) {
      Specimen wing = truth.specimens().get(i % PHOTOGRAPHS);
      Files.createLink(images.resolve(i + ".jpg"), folder.resolve("wings").resolve(wing.image()));
      Map<String, Observation<Point>> points = new LinkedHashMap<>(wing.landmarks());
      if (i > 0) {
        points.replaceAll(
            (label, point) ->
                Observation.of(Landmark.predicted(point.place(), random.nextDouble())));
      }
      all.put(wing.withImage(i + ".jpg").withLandmarks(points));
    }
    SavingProcess.save(all.build(), images.resolve("study"));
    long start = System.nanoTime();
    Thread command = open(images, images.resolve("study"));
    WorkbenchDriver user = new WorkbenchDriver();
    double listed = (System.nanoTime() - start) / 1e9;
    user.press(KeyEvent.VK_G);
    user.look();
    print(
        "10,000 specimens: the list, and the first gallery page, s",
        List.of(listed, (System.nanoTime() - start) / 1e9));
    user.close();
    command.join();
  }

  /** Enlarged, and with noise, so that the files are as slow to decode as a camera's. */
  private static Study photographs(Path folder) throws IOException {
    SampleWings wings = SampleWings.generate(PHOTOGRAPHS, 3, 1000);
    Files.createDirectories(folder);
    Random random = new Random(1);
    for (Map.Entry<String, Picture> wing : wings.pictures().entrySet()) {
      if (!Files.exists(folder.resolve(wing.getKey()))) {
        Picture large = wing.getValue().resized(WIDTH);
        Arrays.setAll(large.rgb(), i -> large.rgb()[i] ^ (0x010101 * random.nextInt(8)));
        ImageIO.write(ImagePyramid.shared(large), "jpg", folder.resolve(wing.getKey()).toFile());
      }
    }
    return StudyTables.study(wings.truth())
        .mapped(each -> each.mapped(at -> at.times(WIDTH / 1000.0)));
  }

  /** Each frame is one move of the held mouse, painted to the display. */
  private static double frames(SpecimenCanvas canvas, Point from) {
    mouse(canvas, MouseEvent.MOUSE_PRESSED, from);
    long start = System.nanoTime();
    int frames = 0;
    while (System.nanoTime() - start < 2e9) {
      mouse(canvas, MouseEvent.MOUSE_DRAGGED, from.plus(new Point(5 + frames++ % 20, 5)));
    }
    double rate = frames / ((System.nanoTime() - start) / 1e9);
    mouse(canvas, MouseEvent.MOUSE_RELEASED, from);
    return rate;
  }

  private static void mouse(SpecimenCanvas canvas, int kind, Point at) {
    onEventThread(
        () -> {
          canvas.dispatchEvent(
              new MouseEvent(
                  canvas,
                  kind,
                  0,
                  InputEvent.BUTTON1_DOWN_MASK,
                  (int) at.x,
                  (int) at.y,
                  1,
                  false,
                  MouseEvent.BUTTON1));
          return paint(canvas);
        });
  }

  private static boolean paint(SpecimenCanvas canvas) {
    canvas.paintImmediately(0, 0, canvas.getWidth(), canvas.getHeight());
    canvas.getToolkit().sync();
    return true;
  }

  private static double seconds(BooleanSupplier condition) throws InterruptedException {
    long start = System.nanoTime();
    while (!condition.getAsBoolean()) {
      Thread.sleep(5);
    }
    return (System.nanoTime() - start) / 1e9;
  }

  static Thread open(Path images, Path study) {
    MinerCommand command =
        Commands.all().stream()
            .filter(each -> each.type() == OpenWorkbench.class)
            .findFirst()
            .orElseThrow()
            .create(Map.of("images", images.toString(), "out", study.toString()));
    Thread thread = new Thread(() -> command.runOnFiles(Progress.SILENT, outcome -> {}));
    thread.start();
    return thread;
  }

  private static void print(String what, List<Double> figures) {
    System.out.println(
        what
            + ": "
            + figures.stream().map(figure -> String.format(Locale.ROOT, "%.2f", figure)).toList());
  }
}
