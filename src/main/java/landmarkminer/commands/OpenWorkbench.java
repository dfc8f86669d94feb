package landmarkminer.commands;

import java.awt.GraphicsEnvironment;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import landmarkminer.features.cache.BoundedFolder;
import landmarkminer.features.cache.CacheHome;
import landmarkminer.features.cache.FeatureMemory;
import landmarkminer.imagej.Desktop;
import landmarkminer.imagej.OpenStack;
import landmarkminer.imagej.StackStudy;
import landmarkminer.imagej.StackView;
import landmarkminer.io.LandmarkCsv;
import landmarkminer.io.StudyReader;
import landmarkminer.io.points.KnownImages;
import landmarkminer.io.study.StudyFolder;
import landmarkminer.io.study.WorkbenchJson;
import landmarkminer.pipeline.Options;
import landmarkminer.pipeline.Specimens;
import landmarkminer.study.Scheme;
import landmarkminer.study.Study;
import landmarkminer.support.FileNames;
import landmarkminer.support.InputException;
import landmarkminer.support.Names;
import landmarkminer.support.Progress;
import landmarkminer.workbench.Checks;
import landmarkminer.workbench.Crowd;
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
      OptionGroup.SPECIMENS,
      OptionGroup.DESCRIPTOR,
      OptionGroup.SEED,
      OptionGroup.NETWORK
    },
    opensWindow = true)
public final class OpenWorkbench extends WritingCommand {
  /** The study's folder among or beside its images, unless the user names another. */
  private static final String FOLDER = "landmark-study";

  /** For all studies together: the features of about 9,000 upright specimens. */
  private static final long CACHE_BYTES = 2_000_000_000L;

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
    // A large study opens sooner if the images' headers are read while its tables are.
    KnownImages headers = new KnownImages(imageInput.all());
    ForkJoinPool.commonPool().execute(() -> names.forEach(headers::info));
    List<String> warnings = keepWarnings();
    try (StudyStore store = StudyStore.open(folder(path, title, names))) {
      out = store.folder().toFile();
      Study carried =
          stack.map(open -> new StackStudy(open, progress()).study()).orElse(Study.EMPTY);
      boolean continues = points != null && output.replaces(points.toPath());
      Study given = points == null ? studyInput.withTables(carried) : studyInput.readOnImages();
      if (!continues && prefersSaved(store, given)) {
        continues = true;
        points = out;
        given = studyInput.readOnImages();
      }
      Study study = given;
      if (!Checks.hasAllWork(study, carried)) {
        progress()
            .warn(
                "The stack had marks that this study lacks. They are kept in "
                    + store.backUp(carried)
                    + ".");
      }
      StackView view = stack.map(open -> StackView.of(open, carried, progress())).orElse(null);
      Source source = new Source(title, imageInput.all(), path, view);
      boolean isStored = continues && curves == null && scales == null && view == null;
      Options options = optionsOf(store, study);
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

  /** The saved study is ahead after a crash, and when the first command is given again. */
  private boolean prefersSaved(StudyStore store, Study given) {
    if (!store.hasStudy() || (points == null && given.scheme().equals(Scheme.EMPTY))) {
      return store.hasStudy();
    }
    Study saved = new StudyReader(null, 0, Progress.SILENT).read(store.folder());
    String other = points == null ? "the stack" : nameOf(points.toPath());
    return !Checks.hasAllWork(given, saved)
        && Launcher.choose(
                "The study saved in "
                    + store.folder()
                    + " has work that "
                    + other
                    + " lacks. Whichever you do not choose is kept.",
                "Go on with the saved study",
                "Start from " + other)
            == 0;
  }

  /** What the user chose in the window last time holds, unless they now name something else. */
  private Options optionsOf(StudyStore store, Study study) {
    WorkbenchJson earlier = WorkbenchJson.read(store.folder());
    FeatureMemory memory = imageInput.memory();
    memory.keepIn(
        new BoundedFolder(CacheHome.of(System.getenv()).resolve("workbench"), CACHE_BYTES),
        store.folder().toAbsolutePath().normalize().toString());
    Options given = settings().withMemory(memory);
    Options usual = Options.defaults();
    return given
        .withSpecimens(
            given.specimens() == usual.specimens()
                ? (Crowd.isIn(study)
                    ? Specimens.MANY
                    : earlier.specimens().orElse(usual.specimens()))
                : given.specimens())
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
