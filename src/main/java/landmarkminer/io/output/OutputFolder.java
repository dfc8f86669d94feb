package landmarkminer.io.output;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import landmarkminer.io.points.LandmarkRows;
import landmarkminer.io.study.StudyFolder;
import landmarkminer.support.AtomicFile;
import landmarkminer.support.CancelledException;
import landmarkminer.support.InputException;
import landmarkminer.support.Names;
import landmarkminer.support.SetupException;

/**
 * The folder of a run's results. Files wait in a hidden subfolder until all are whole, so a run
 * that fails or is stopped leaves an earlier result as it was, and no folder where there was none.
 *
 * <pre>{@code
 * try (OutputFolder out = OutputFolder.open(folder, names, inputs)) {
 *   LandmarkTable table = work();
 *   out.write(LandmarkCsv.NAME, stream -> LandmarkCsv.write(table, images, stream));
 *   out.commit();
 * }
 * }</pre>
 */
public final class OutputFolder implements AutoCloseable {
  private static final String HIDDEN_PREFIX = ".landmark-miner-";

  private final Path folder;
  private final Map<Object, Path> inputByIdentity = new HashMap<>();
  private final Path staging;
  private final List<String> staged = new ArrayList<>();

  /** The folders that we made, innermost first. */
  private final Deque<Path> created = new ArrayDeque<>();

  private final Thread onExit = new Thread(this::discard);
  private boolean closed;

  private OutputFolder(Path folder, Collection<Path> inputs) {
    this.folder = folder.toAbsolutePath();
    inputs.forEach(input -> identity(input).ifPresent(key -> inputByIdentity.put(key, input)));
    staging = this.folder.resolve(HIDDEN_PREFIX + AtomicFile.uniqueName());
  }

  /**
   * Checks that the results can be written without harm, and leaves nothing behind.
   *
   * @param names the files, and the subfolders of files, that the run is going to write
   * @param inputs the files and folders that the run reads
   * @throws InputException if the folder cannot be written, or a result would replace an input
   */
  public static OutputFolder open(Path folder, Collection<String> names, Collection<Path> inputs) {
    OutputFolder output = new OutputFolder(folder, inputs);
    output.requireWritable();
    names.forEach(output::target);
    Runtime.getRuntime().addShutdownHook(output.onExit);
    return output;
  }

  public Path path() {
    return folder;
  }

  /**
   * Stages a file. Several threads may do so at once.
   *
   * @param name such as {@code "flow/" + safeName(image) + ".flo"}
   */
  public void write(String name, AtomicFile.Content content) {
    Path target = target(name);
    if (Files.isDirectory(target)) {
      throw new InputException(target + " is a folder, so the result cannot have that name.");
    }
    try (OutputStream out = new BufferedOutputStream(stage(name))) {
      content.writeTo(out);
    } catch (FileAlreadyExistsException e) {
      throw new InputException("Two results would both be " + target + ". Rename an image.", e);
    } catch (IOException e) {
      throw failure(target, e);
    }
    // Only now, so that a caller who goes on after a failure commits no half-written file.
    synchronized (this) {
      staged.add(name);
    }
  }

  /**
   * Moves the staged files into place, landmarks.csv last; if one cannot be, none is. The files
   * that a study replaces become a backup, which is returned.
   */
  public Optional<Path> commit() {
    return commit(true);
  }

  /** The same, for a study whose earlier state is not always worth a backup. */
  public synchronized Optional<Path> commit(boolean keepsBackup) {
    requireOpen();
    staged.sort(Comparator.comparing(LandmarkRows.NAME::equals));
    boolean isStudy = staged.contains(StudyFolder.SCHEME);
    Backups backups = new Backups(folder, staging.resolve("backup"));
    List<String> moved = new ArrayList<>();
    Path target = folder;
    Path backup;
    try {
      for (String name : staged) {
        target = folder.resolve(name);
        createFolders(Objects.requireNonNull(target.getParent()));
        Backups.linkIfPresent(target, earlier(name));
      }
      if (isStudy) {
        flushStudy();
        backups.begin(staged);
      }
      for (String name : staged) {
        target = folder.resolve(name);
        Files.move(fresh(name), target, StandardCopyOption.ATOMIC_MOVE);
        moved.add(name);
      }
      target = folder;
      backup = isStudy ? backups.finish(keepsBackup) : null;
    } catch (IOException e) {
      restoreEarlier(moved, backups, e);
      throw failure(target, e);
    }
    created.clear();
    discard();
    return Optional.ofNullable(backup);
  }

  /** Throws away whatever was not committed. */
  @Override
  public void close() {
    discard();
    try {
      Runtime.getRuntime().removeShutdownHook(onExit);
    } catch (IllegalStateException exiting) {
      // The hook runs now, and finds nothing left to do.
    }
  }

  private void requireWritable() {
    Path existing = folder;
    while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    String refusal = "The output folder " + folder + " cannot be written: ";
    if (!Files.isDirectory(existing)) {
      throw new InputException(refusal + existing + " is not a folder.");
    }
    try {
      // Permissions do not tell about read-only or network drives; only trying does.
      Files.delete(
          Files.createDirectory(existing.resolve(HIDDEN_PREFIX + AtomicFile.uniqueName())));
    } catch (IOException e) {
      throw new InputException(refusal + reason(e) + ". Choose another folder.", e);
    }
  }

  /** Where a result goes, which must be inside the folder and none of the inputs. */
  private Path target(String name) {
    Path target;
    try {
      target = folder.resolve(name);
    } catch (InvalidPathException e) {
      throw new SetupException(
          "This system cannot name a file " + Names.quoted(name) + ". Use a UTF-8 locale.", e);
    }
    if (!target.normalize().startsWith(folder.normalize())) {
      throw new IllegalArgumentException(name + " leads out of the output folder.");
    }
    Path input = identity(target).map(inputByIdentity::get).orElse(null);
    if (input != null) {
      throw new InputException(
          String.format(
              "%s is an input, and the result %s would overwrite it. Choose another output"
                  + " folder, or rename the input.",
              input, name));
    }
    return target;
  }

  /**
   * The same for all names of one file, through links or in another case; empty if it is absent.
   */
  private static Optional<Object> identity(Path file) {
    try {
      Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
      return Optional.of(key == null ? file.toRealPath() : key);
    } catch (IOException absent) {
      return Optional.empty();
    }
  }

  private synchronized OutputStream stage(String name) throws IOException {
    requireOpen();
    createFolders(folder);
    Files.createDirectories(fresh(name).getParent());
    return Files.newOutputStream(fresh(name), StandardOpenOption.CREATE_NEW);
  }

  private void requireOpen() {
    if (closed) {
      throw new CancelledException();
    }
  }

  private void createFolders(Path path) throws IOException {
    if (!Files.isDirectory(path)) {
      createFolders(Objects.requireNonNull(path.getParent()));
      Files.createDirectories(path);
      created.push(path);
    }
  }

  private Path fresh(String name) {
    return staging.resolve("new").resolve(name);
  }

  private Path earlier(String name) {
    return staging.resolve("earlier").resolve(name);
  }

  /** Or a power cut could leave the new names on empty files. */
  private void flushStudy() throws IOException {
    for (String name : StudyFolder.NAMES) {
      try (FileChannel file = FileChannel.open(fresh(name), StandardOpenOption.WRITE)) {
        file.force(true);
      }
    }
  }

  private void restoreEarlier(List<String> moved, Backups backups, IOException cause) {
    try {
      for (String name : moved) {
        if (Files.exists(earlier(name))) {
          Files.move(earlier(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        } else {
          Files.delete(folder.resolve(name));
        }
      }
      backups.undo();
    } catch (IOException e) {
      cause.addSuppressed(e);
    }
  }

  private synchronized void discard() {
    closed = true;
    deleteTree(staging.toFile());
    // File.delete leaves a folder in which another process has put something meanwhile.
    created.forEach(path -> path.toFile().delete());
    created.clear();
  }

  private static void deleteTree(File file) {
    File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
    if (children != null) {
      Arrays.stream(children).forEach(OutputFolder::deleteTree);
    }
    file.delete();
  }

  private static SetupException failure(Path file, IOException cause) {
    return new SetupException(
        String.format(
            "%s cannot be written: %s. Free some disk space, close the file in other programs, or"
                + " choose another folder. Earlier results are unchanged.",
            file, reason(cause)),
        cause);
  }

  private static String reason(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "permission is denied";
    }
    String reason =
        e instanceof FileSystemException ? ((FileSystemException) e).getReason() : e.getMessage();
    return reason == null ? "the system refuses it" : reason;
  }
}
