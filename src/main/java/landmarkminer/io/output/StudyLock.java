package landmarkminer.io.output;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import landmarkminer.support.InputException;

/** Says that a study is open in a workbench. The system lets go of it when its process ends. */
public final class StudyLock implements AutoCloseable {
  private static final String NAME = ".workbench-lock";

  /** On Unix, closing any channel of a file would release this process's lock on it. */
  private static final Set<Path> HELD = new HashSet<>();

  private final Path file;
  private final FileChannel channel;

  private StudyLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Makes the folder if need be. Refuses a study that somebody else holds. */
  public static StudyLock take(Path folder) throws IOException {
    Path file = Files.createDirectories(folder).toRealPath().resolve(NAME);
    synchronized (HELD) {
      if (HELD.contains(file)) {
        throw inUse(folder);
      }
      FileChannel channel =
          FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (!lock(channel)) {
        channel.close();
        throw inUse(folder);
      }
      HELD.add(file);
      return new StudyLock(file, channel);
    }
  }

  /** Refuses a study that a workbench holds. */
  public static void requireFree(Path folder) {
    try {
      if (Files.exists(folder.resolve(NAME))) {
        take(folder).close();
      }
    } catch (IOException unwritable) {
      // Whoever goes on to write there fails with the reason.
    }
  }

  /** Removes a folder that was made for its lock, and never got anything else. */
  public static void removeIfAlone(Path folder) throws IOException {
    if (Arrays.equals(folder.toFile().list(), new String[] {NAME})) {
      Files.delete(folder.resolve(NAME));
      Files.delete(folder);
    }
  }

  /** The empty file stays: were it deleted, two could lock two files of one name. */
  @Override
  public void close() throws IOException {
    synchronized (HELD) {
      HELD.remove(file);
      channel.close();
    }
  }

  private static boolean lock(FileChannel channel) {
    try {
      return channel.tryLock() != null;
    } catch (IOException noLocks) {
      return true; // some network drives have none, and a save there keeps others' work as a backup
    }
  }

  private static InputException inUse(Path folder) {
    return new InputException(
        "The study in "
            + folder
            + " is open in a workbench. Go on there, close that first, or choose another folder.");
  }
}
