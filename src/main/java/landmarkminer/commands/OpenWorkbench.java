package landmarkminer.commands;

import java.awt.GraphicsEnvironment;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import landmarkminer.imagej.Desktop;
import landmarkminer.imagej.OpenStack;
import landmarkminer.imagej.StackStudy;
import landmarkminer.imagej.StackView;
import landmarkminer.io.LandmarkCsv;
import landmarkminer.io.StudyReader;
import landmarkminer.io.study.StudyFolder;
import landmarkminer.io.study.WorkbenchJson;
import landmarkminer.pipeline.Options;
import landmarkminer.study.Study;
import landmarkminer.support.FileNames;
import landmarkminer.support.InputException;
import landmarkminer.support.Names;
import landmarkminer.support.Progress;
import landmarkminer.workbench.Checks;
import landmarkminer.workbench.Source;
import landmarkminer.workbench.StudyStore;
import landmarkminer.workbench.Workbench;
import landmarkminer.workbench.window.Launcher;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;

/** The workbench's window. The command ends when the user closes it. */
@Plugin(type = Command.class)
@Usage(
    verb = "workbench",
    menu = "Workbench...",
    summary = "Opens the window in which you mark, check and export a study. It saves as you go.",
    example = "wings",
    takes = {
      OptionGroup.STUDY,
      OptionGroup.ORIENTATION,
      OptionGroup.DESCRIPTOR,
      OptionGroup.SEED,
      OptionGroup.NETWORK
    },
    opensWindow = true)
public final class OpenWorkbench extends WritingCommand {
  /** The study's folder among or beside its images, unless the user names another. */
  private static final String FOLDER = "landmark-study";

  @Override
  List<String> outputs() {
    return StudyFolder.NAMES;
  }

  @Override
  void execute(Results results) {
    if (GraphicsEnvironment.isHeadless() || (inImageJ() && !Desktop.hasDisplay())) {
      throw new InputException("The workbench needs a display, and somebody to look at it.");
    }
    if (!inImageJ()) {
      Launcher.useSystemLook();
    }
    findImages();
    Optional<OpenStack> stack = imageInput.stack();
    Path path = images != null ? images.toPath() : stack.flatMap(OpenStack::path).orElse(null);
    String title =
        stack
            .map(open -> open.imagePlus().getTitle())
            .orElseGet(() -> nameOf(Objects.requireNonNull(path)));
    List<String> names = imageInput.all().names();
    List<String> warnings = keepWarnings();
    try (StudyStore store = StudyStore.open(folder(path, title, names))) {
      out = store.folder().toFile();
      Study carried =
          stack.map(open -> new StackStudy(open, progress()).study()).orElse(Study.EMPTY);
      boolean continues =
          points == null ? continues(store, carried) : output.replaces(points.toPath());
      points = continues ? out : points;
      Study study = points == null ? studyInput.withTables(carried) : studyInput.readOnImages();
      Source source =
          new Source(
              title,
              imageInput.all(),
              path,
              stack.map(open -> new StackView(open, carried)).orElse(null));
      boolean isStored = continues && curves == null && scales == null && !stack.isPresent();
      Options options = optionsOf(store);
      Workbench ended =
          Launcher.run(
              thread -> {
                Workbench workbench =
                    new Workbench(source, study, store, isStored, options, thread);
                warnings.forEach(workbench.messages::warn);
                return workbench;
              },
              // In ImageJ a cancel is Esc, which the window uses itself.
              () -> !inImageJ() && progress().isCancelled());
      results.summary(outcome(ended));
    }
  }

  /** The user may have named a study instead, or nothing at all. */
  private void findImages() {
    if (images == null && points == null && !activeStack().isPresent()) {
      images = Launcher.askForFolder("Choose a folder of images, or a study", null).toFile();
    }
    if (points == null && images != null && !StudyFolder.filesIn(images.toPath()).isEmpty()) {
      points = images;
      images = null;
    } else if (images != null || points == null || activeStack().isPresent()) {
      return;
    }
    Path study =
        points.isDirectory() ? points.toPath() : points.getAbsoluteFile().getParentFile().toPath();
    images =
        WorkbenchJson.read(study)
            .images(study)
            .orElseGet(
                () ->
                    Launcher.askForFolder("Where are the images of " + nameOf(study) + "?", study))
            .toFile();
  }

  private Path folder(@Nullable Path path, String title, List<String> names) {
    if (out != null) {
      return out.toPath();
    }
    if (points != null) {
      Path given = points.toPath().toAbsolutePath();
      Path study =
          given.endsWith(LandmarkCsv.NAME) ? Objects.requireNonNull(given.getParent()) : given;
      if (!StudyFolder.filesIn(study).isEmpty()) {
        return study;
      }
    }
    if (path == null) {
      // By its slices' names too, so that another stack of this title does not find it.
      String name = FileNames.safeName(title) + "-" + Integer.toHexString(names.hashCode());
      return Paths.get(System.getProperty("user.home"), "landmark-studies", name);
    }
    return Files.isDirectory(path)
        ? path.resolve(FOLDER)
        : path.resolveSibling(Names.stem(path) + "-" + FOLDER);
  }

  /** After a crash the saved study is ahead of the stack's, and after a command behind it. */
  private boolean continues(StudyStore store, Study carried) {
    if (!store.hasStudy() || carried.specimens().isEmpty()) {
      return store.hasStudy();
    }
    Study saved = new StudyReader(null, 0, Progress.SILENT).read(store.folder());
    return !Checks.hasAllWork(carried, saved)
        && Launcher.choose(
                "The study saved in "
                    + store.folder()
                    + " has work that this stack lacks. If you go on with the stack, that study becomes a backup.",
                "Go on with the saved study",
                "Go on with the stack")
            == 0;
  }

  /** What the user chose in the window last time holds, unless they now name something else. */
  private Options optionsOf(StudyStore store) {
    WorkbenchJson earlier = WorkbenchJson.read(store.folder());
    Options given = settings().withMemory(imageInput.memory());
    Options usual = Options.defaults();
    return given
        .withOrientation(
            given.orientation() == usual.orientation()
                ? earlier.orientation().orElse(usual.orientation())
                : given.orientation())
        .withQuality(
            given.quality() == usual.quality()
                ? earlier.quality().orElse(usual.quality())
                : given.quality());
  }

  private static String outcome(Workbench ended) {
    String left = counted(ended.session.unchecked(), "specimen") + " still unchecked. ";
    if (!ended.autosave.failure().isEmpty()) {
      return left + "The last edits were not saved: " + ended.autosave.failure();
    }
    return left
        + (Files.exists(ended.autosave.folder())
            ? "The study is in " + ended.autosave.folder()
            : "");
  }

  private static String nameOf(Path path) {
    return String.valueOf(path.toAbsolutePath().normalize().getFileName());
  }
}
