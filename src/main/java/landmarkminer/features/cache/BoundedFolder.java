package landmarkminer.features.cache;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Cache entries on disk, up to a size. Those that were used longest ago make room, but never one
 * that this object has used: runs read in the same order, so they would lose every entry. A folder
 * that cannot be written only keeps nothing. Safe for several threads.
 */
public final class BoundedFolder {
  private final Path folder;
  private final long capacity;

  /** The sizes of the files that may make room, the oldest first; and of those that may not. */
  private final Map<String, Long> unused = new LinkedHashMap<>();

  private final Map<String, Long> used = new HashMap<>();
  private boolean isListed;
  private long size;

  /** {@code capacity} is in bytes. The folder must hold nothing else. */
  public BoundedFolder(Path folder, long capacity) {
    this.folder = folder;
    this.capacity = capacity;
  }

  byte @Nullable [] get(String name) {
    Path file = folder.resolve(name);
    byte[] content = CheckedFile.read(file);
    if (content != null && admits(name, CheckedFile.sizeOf(content))) {
      file.toFile().setLastModified(System.currentTimeMillis());
    }
    return content;
  }

  void put(String name, byte[] content) {
    try {
      if (admits(name, CheckedFile.sizeOf(content))) {
        CheckedFile.write(folder.resolve(name), content);
      }
    } catch (IOException fullOrReadOnly) {
      // The entry is computed again when it is next needed.
    }
  }

  /** Counts a file as used, if room can be made for it. */
  private synchronized boolean admits(String name, long length) {
    list();
    long before = used.getOrDefault(name, unused.getOrDefault(name, 0L));
    Iterator<Map.Entry<String, Long>> oldest = unused.entrySet().iterator();
    while (size - before + length > capacity && oldest.hasNext()) {
      Map.Entry<String, Long> entry = oldest.next();
      if (!entry.getKey().equals(name)) {
        folder.resolve(entry.getKey()).toFile().delete();
        size -= entry.getValue();
        oldest.remove();
      }
    }
    if (size - before + length > capacity) {
      return false;
    }
    unused.remove(name);
    used.put(name, length);
    size += length - before;
    return true;
  }

  /** On first need, so that a window need not wait for it. */
  private void list() {
    File[] files = isListed ? null : folder.toFile().listFiles(File::isFile);
    isListed = true;
    if (files != null) {
      // Asked once, since another program may touch a file during the sort.
      Map<File, Long> dates = new HashMap<>();
      Arrays.sort(
          files, Comparator.comparing(file -> dates.computeIfAbsent(file, File::lastModified)));
      for (File file : files) {
        long length = file.length();
        unused.put(file.getName(), length);
        size += length;
      }
    }
  }
}
