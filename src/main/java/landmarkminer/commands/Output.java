package landmarkminer.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import landmarkminer.io.LandmarkCsv;
import landmarkminer.io.PointFolders;
import landmarkminer.io.output.OutputFolder;
import landmarkminer.io.output.StudyLock;
import landmarkminer.io.study.StudyFolder;
import landmarkminer.support.InputException;
import org.jspecify.annotations.Nullable;

/** Where the results go. */
final class Output {

  private final WritingCommand command;

  Output(WritingCommand command) {
    this.command = command;
  }

  /** For a command whose results exist only as files. */
  void require() {
    if (command.out == null) {
      throw new InputException(
          command.spelled("out") + " is missing. Name a folder for the results.");
    }
  }

  /** Null if nothing is to be saved. */
  @Nullable OutputFolder open() {
    if (command.out == null) {
      return null;
    }
    Path folder = command.outputFolder(command.out.toPath());
    List<Path> inputs = inputs();
    if (command.outputs().contains(StudyFolder.SCHEME)) {
      StudyFolder.requireKnownFormat(folder);
      StudyLock.requireFree(folder);
      // A study may be its own input, as the state before goes into a backup.
      for (Path own : StudyFolder.filesIn(folder)) {
        inputs.removeIf(input -> isSame(input, own));
      }
    }
    return OutputFolder.open(folder, command.outputs(), inputs);
  }

  /** Whether the results are going to replace the study in a file or folder. */
  boolean replaces(Path points) {
    return command.out != null
        && command.outputs().contains(StudyFolder.SCHEME)
        && (isSame(points, command.out.toPath())
            || isSame(points, command.out.toPath().resolve(LandmarkCsv.NAME)));
  }

  /** The files that no result may replace. */
  private List<Path> inputs() {
    List<Path> inputs = new ArrayList<>();
    for (Option option : command.declaration().options()) {
      if ((option.kind() == Option.Kind.FILE || option.kind() == Option.Kind.FILE_OR_FOLDER)
          && !option.get(command).isEmpty()) {
        Path path = Paths.get(option.get(command));
        boolean holdsPoints = option.key().equals("points") || option.key().equals("truth");
        inputs.addAll(holdsPoints ? PointFolders.files(path) : Collections.singletonList(path));
      }
    }
    inputs.addAll(command.imageInput.files());
    return inputs;
  }

  private static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException absent) {
      return false;
    }
  }
}
