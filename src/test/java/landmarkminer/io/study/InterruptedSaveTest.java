package landmarkminer.io.study;

import static landmarkminer.io.study.SavingProcess.save;
import static landmarkminer.io.study.SavingProcess.study;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Random;
import landmarkminer.commands.Fixtures;
import landmarkminer.io.StudyReader;
import landmarkminer.io.output.Backups;
import landmarkminer.io.points.PointFileFixture;
import landmarkminer.study.Study;
import landmarkminer.support.SetupException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InterruptedSaveTest extends PointFileFixture {
  private static final int KILLS = 12;

  @Test
  void aProcessKilledWhileSavingLeavesAWholeStudyNoOlderThanItsLastFinishedSave() throws Exception {
    Path out = folder.resolve("study");
    Random random = new Random(1);
    for (int kill = 0; kill < KILLS; kill++) {
      Process saver =
          Fixtures.startJava(
              folder, SavingProcess.class.getName(), out.toString(), "" + kill * 100_000);
      try {
        Fixtures.await(() -> folder.resolve("out.log").toFile().length() > 0 || !saver.isAlive());
        Thread.sleep(random.nextInt(30));
        // Left to chance, few kills would fall between the first file's move and the last.
        while (kill % 2 == 1 && saver.isAlive() && !Files.exists(out.resolve(Backups.UNFINISHED))) {
          Thread.onSpinWait();
        }
        assertTrue(saver.isAlive(), Files.readString(folder.resolve("err.log")));
      } finally {
        saver.destroyForcibly().waitFor();
      }
      List<String> finished = Files.readAllLines(folder.resolve("out.log"));
      int last = Integer.parseInt(finished.get(finished.size() - 1));
      Study found = opened(out);
      assertTrue(found.equals(study(last)) || found.equals(study(last + 1)), last + ": " + found);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4})
  void howeverManyFilesWereReplacedTheEarlierStudyOpensAndBecomesTheNextBackup(int replaced)
      throws IOException {
    Path out = folder.resolve("study");
    save(study(1), out);
    save(study(1), out.resolve(Backups.UNFINISHED));
    save(study(2), folder.resolve("new"));
    for (String name : StudyFolder.NAMES.subList(0, replaced)) {
      Files.move(
          folder.resolve("new").resolve(name),
          out.resolve(name),
          StandardCopyOption.REPLACE_EXISTING);
    }
    assertEquals(study(1), opened(out));
    assertEquals(study(1), opened(out.resolve("landmarks.csv")));
    assertWarned("a save was interrupted");
    save(study(3), out);
    assertEquals(study(3), opened(out));
    assertEquals(study(1), opened(out.resolve("backups/0001")));
  }

  @Test
  void aSaveThatFailsAtItsEndPutsTheEarlierStudyBack() throws IOException {
    save(study(1), folder);
    file("backups", "in the way");
    assertThrows(SetupException.class, () -> save(study(2), folder));
    assertEquals(study(1), opened(folder));
    assertEquals(List.of(), warnings);
  }

  private Study opened(Path path) {
    return new StudyReader(null, 0, listener).read(path);
  }
}
