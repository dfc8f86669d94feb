package landmarkminer.io.points;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import landmarkminer.io.PointFolders;
import landmarkminer.io.StudyReader;
import landmarkminer.landmarks.ImageReport;
import org.junit.jupiter.api.Test;

class PointFoldersTest extends PointFileFixture {
  @Test
  void shardsAreMergedInTheirOrderWithTheirReports() throws IOException {
    for (int shard = 1; shard <= 11; shard++) {
      shard(shard, 11, shard == 5 ? "" : "img" + shard);
    }

    List<String> expected =
        IntStream.rangeClosed(1, 11).filter(i -> i != 5).mapToObj(i -> "img" + i).toList();
    assertEquals(expected, read(folder).images());

    assertEquals(expected, StudyReader.reports(folder).stream().map(ImageReport::image).toList());
  }

  @Test
  void aShardThatIsAbsentOrUnfinishedIsNamed() throws IOException {
    shard(1, 3, "a");
    file("shard-3-of-3/images.csv", "");
    assertRefused(() -> read(folder), "not complete", "\"shard-2-of-3\", \"shard-3-of-3\"");
  }

  @Test
  void shardsOfTwoRunsAreRefused() throws IOException {
    shard(1, 1, "a");
    shard(1, 2, "a");
    assertRefused(() -> read(folder), "not shards of one run");
  }

  @Test
  void oneShardMayBeReadByItself() throws IOException {
    shard(2, 3, "b");
    assertEquals(marks("b|1|1|2"), read(folder.resolve("shard-2-of-3")));
  }

  @Test
  void aFolderOfTpsFilesIsReadInNaturalOrderWithoutHiddenOnes() throws IOException {
    file("w10.tps", "LM=1\n1 1\nIMAGE=w10.jpg");
    file("w2.TPS", "LM=1\n2 2\nIMAGE=w2.jpg");
    file("._w2.TPS", new byte[] {0, 5, 22, 7});
    assertEquals(
        marks("w2.jpg|1|2|98", "w10.jpg|1|1|99"), read(folder, images("w2.jpg", "w10.jpg")));
  }

  @Test
  void aFolderWithoutPointsIsRefused() throws IOException {
    file("notes.txt", "nothing");
    assertRefused(() -> read(folder), "is a folder without");
  }

  /** With one image, or with none if its name is empty. */
  private void shard(int shard, int count, String image) throws IOException {
    String name = PointFolders.shardName(shard, count);
    file(name + "/landmarks.csv", "image,label,x,y\n" + (image.isEmpty() ? "" : image + ",1,1,2"));
    file(
        name + "/images.csv",
        "image,score,angle,mirrored,flagged,reason\n"
            + (image.isEmpty() ? "" : image + ",0.9,0,false,false,"));
  }
}
