package landmarkminer.commands;

import java.io.File;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import landmarkminer.commands.Option.Kind;
import landmarkminer.io.output.OutputFolder;
import landmarkminer.io.points.PointFolders;
import landmarkminer.support.InputException;
import landmarkminer.support.Workers;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;
import org.scijava.widget.FileWidget;

/** A command with {@link Results}, which reach the user only if the whole run succeeds. */
public abstract class WritingCommand extends MinerCommand {
  @Parameter(
      label = "Save to folder",
      description =
          "The folder for the result files, which is created if absent. The command line needs"
              + " it; in ImageJ nothing is saved without it.",
      style = FileWidget.DIRECTORY_STYLE,
      required = false,
      persist = false)
  private @Nullable File out;

  /** The files and subfolders that the run may write, so that a clash shows at the start. */
  abstract List<String> outputs();

  /** Does the work. */
  abstract void execute(Results results);

  /** The files that no result may replace. */
  List<Path> inputs() {
    List<Path> inputs = new ArrayList<>();
    for (Option option : declaredOptions()) {
      if ((option.kind() == Kind.FILE || option.kind() == Kind.FILE_OR_FOLDER)
          && !option.get(this).isEmpty()) {
        Path path = Paths.get(option.get(this));
        boolean holdsPoints = option.key().equals("points") || option.key().equals("truth");
        inputs.addAll(holdsPoints ? PointFolders.files(path) : Collections.singletonList(path));
      }
    }
    return inputs;
  }

  /** Where the files go, given the folder that the user named. */
  Path outputFolder(Path named) {
    return named;
  }

  /** For a command whose results exist only as files. */
  final void requireOut() {
    if (out == null) {
      throw new InputException(spelled("out") + " is missing. Name a folder for the results.");
    }
  }

  @Override
  final void perform() {
    if (!inImageJ()) {
      requireOut();
    }
    try (OutputFolder folder =
        out == null ? null : OutputFolder.open(outputFolder(out.toPath()), outputs(), inputs())) {
      Results results = new Results(folder, inImageJ());
      execute(results);
      new Workers(1, progress()).checkCancelled();
      results.deliver(this::report);
    }
  }
}
