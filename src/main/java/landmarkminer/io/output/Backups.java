package landmarkminer.io.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import landmarkminer.support.Names;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a study whole while its files are replaced one by one. The earlier files wait in a
 * subfolder, where readers look first; one rename of that subfolder ends the save and makes it a
 * backup.
 */
public final class Backups {
  /** The subfolder that holds the last finished save while another is under way. */
  public static final String UNFINISHED = "unfinished-save";

  public static final String FOLDER = "backups";

  private final Path folder;
  private final Path scratch;
  private boolean begunHere;

  /** {@code scratch} is an unused name on the disk of {@code folder}. */
  Backups(Path folder, Path scratch) {
    this.folder = folder;
    this.scratch = scratch;
  }

  /** Before any of the files {@code names} is replaced. */
  void begin(List<String> names) throws IOException {
    // After an interrupted save it is there already, and the files beside it are a mixture.
    if (Files.exists(folder.resolve(UNFINISHED))) {
      return;
    }
    for (String name : names) {
      linkIfPresent(folder.resolve(name), scratch.resolve(name));
    }
    if (Files.exists(scratch)) {
      Files.move(scratch, folder.resolve(UNFINISHED), StandardCopyOption.ATOMIC_MOVE);
      begunHere = true;
    }
  }

  /** After all are. Returns the backup, or null if none is wanted or there was nothing to keep. */
  @Nullable Path finish(boolean keeps) throws IOException {
    if (!Files.exists(folder.resolve(UNFINISHED))) {
      return null;
    }
    if (!keeps) {
      Files.move(folder.resolve(UNFINISHED), scratch, StandardCopyOption.ATOMIC_MOVE);
      return null;
    }
    Path all = Files.createDirectories(folder.resolve(FOLDER));
    int last;
    try (Stream<Path> backups = Files.list(all)) {
      last =
          backups
              .map(backup -> String.valueOf(backup.getFileName()))
              .filter(Names::isWholeNumber)
              .mapToInt(Integer::parseInt)
              .max()
              .orElse(0);
    }
    Path backup = all.resolve(String.format(Locale.ROOT, "%04d", last + 1));
    return Files.move(folder.resolve(UNFINISHED), backup, StandardCopyOption.ATOMIC_MOVE);
  }

  /** After a failed save has put all the earlier files back. */
  void undo() throws IOException {
    if (begunHere) {
      Files.move(folder.resolve(UNFINISHED), scratch, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  /** Gives a file a second name, or else a copy, so that it stays under its own too. */
  static void linkIfPresent(Path file, Path second) throws IOException {
    if (Files.exists(file)) {
      Files.createDirectories(second.getParent());
      try {
        Files.createLink(second, file.toRealPath());
      } catch (IOException | UnsupportedOperationException noLinks) {
        Files.copy(file, second);
      }
    }
  }
}
