package landmarkminer.features.cache;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BoundedFolderTest {
  private static final byte[] ENTRY = {1, 2, 3};

  @TempDir Path folder;

  private BoundedFolder holding(int entries) {
    return new BoundedFolder(folder, entries * CheckedFile.sizeOf(ENTRY));
  }

  private Set<String> kept() {
    return Set.of(folder.toFile().list());
  }

  @Test
  void aStudyThatIsTooLargeKeepsItsFirstEntries() {
    BoundedFolder cache = holding(2);
    List.of("a", "a", "b", "c").forEach(name -> cache.put(name, ENTRY));
    assertEquals(Set.of("a", "b"), kept());
    assertArrayEquals(ENTRY, cache.get("b"));
    assertNull(cache.get("c"));
  }

  @Test
  void whatWasUsedLongestAgoMakesRoom() throws IOException {
    BoundedFolder earlier = holding(3);
    long date = 0;
    for (String name : List.of("a", "b", "c")) {
      earlier.put(name, ENTRY);
      Files.setLastModifiedTime(folder.resolve(name), FileTime.fromMillis(date += 10_000));
    }
    holding(3).get("a");
    holding(3).put("d", ENTRY);
    assertEquals(Set.of("a", "c", "d"), kept());
  }

  @Test
  void aDamagedEntryIsAbsentAndCanBeReplaced() throws IOException {
    Files.write(folder.resolve("a"), new byte[(int) CheckedFile.sizeOf(ENTRY)]);
    BoundedFolder cache = holding(1);
    assertNull(cache.get("a"));
    cache.put("a", ENTRY);
    assertArrayEquals(ENTRY, cache.get("a"));
  }

  @Test
  void aFolderThatCannotBeMadeKeepsNothing() throws IOException {
    BoundedFolder cache = new BoundedFolder(Files.createFile(folder.resolve("file")), 1000);
    cache.put("a", ENTRY);
    assertNull(cache.get("a"));
  }
}
