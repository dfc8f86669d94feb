package landmarkminer.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.samples.SampleFolder;
import landmarkminer.samples.SampleWings;
import landmarkminer.support.Progress;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What Transfer tells of its error, and Suggest, from files to files. */
class AccuracyCommandsTest {
  @TempDir Path folder;
  private Path wings;

  @BeforeEach
  void writeWings() throws IOException {
    wings = SampleFolder.write(Fixtures.WINGS, folder.resolve("wings"));
  }

  private Path marks(int count) throws IOException {
    StringBuilder rows = new StringBuilder("image,label,x,y\n");
    LandmarkTable marked = Fixtures.WINGS.marked(count);
    for (String image : marked.images()) {
      marked
          .of(image)
          .forEach(
              (label, at) ->
                  rows.append(
                      image + "," + label + "," + at.position().x + "," + at.position().y + "\n"));
    }
    return Files.writeString(folder.resolve("marks.csv"), rows);
  }

  /** The last line that the command reports. */
  private String run(Class<? extends MinerCommand> type, Map<String, Object> options) {
    Map<String, String> values =
        new HashMap<>(
            Map.of(
                "images",
                wings.toString(),
                "quality",
                "fast",
                "cache",
                Fixtures.CACHE.toString(),
                "out",
                folder.resolve("out").toString()));
    options.forEach((key, value) -> values.put(key, value.toString()));
    List<String> lines = new ArrayList<>();
    new Declaration(type)
        .create(values)
        .runOnFiles(Progress.SILENT, text -> lines.addAll(text.lines().toList()));
    return lines.get(lines.size() - 1);
  }

  private List<List<String>> table(String name) throws IOException {
    return Files.readAllLines(folder.resolve("out").resolve(name)).stream()
        .map(line -> List.of(line.split(",", -1)))
        .toList();
  }

  @Test
  void theTableAndTheLastLineGiveTheErrorAndTheWorstLandmark() throws IOException {
    Path scales =
        Files.writeString(
            folder.resolve("scales.csv"),
            Fixtures.WINGS.truth().images().stream()
                .map(image -> image + ",0.5,mm\n")
                .collect(Collectors.joining("", "image,scale,unit\n", "")));
    String line = run(TransferLandmarks.class, Map.of("points", marks(3), "scales", scales));
    List<List<String>> rows = table("accuracy.csv");
    assertEquals(
        List.of(
            "scope",
            "label",
            "count",
            "mean_pixels",
            "median_pixels",
            "mean_calibrated",
            "median_calibrated",
            "unit"),
        rows.get(0).subList(0, 8));
    assertEquals(2 + SampleWings.LANDMARKS, rows.size());
    List<String> all = rows.get(1);
    assertEquals(List.of("all", "", "36"), all.subList(0, 3));
    assertEquals(Double.parseDouble(all.get(3)) / 2, Double.parseDouble(all.get(5)), 1e-3);
    assertEquals("mm", all.get(7));
    String worst =
        Collections.max(
                rows.subList(2, rows.size()),
                Comparator.comparingDouble(row -> Double.parseDouble(row.get(3))))
            .get(1);
    assertTrue(
        line.contains("Going by 3 marked images")
            && line.contains("landmark " + worst + " is worst"),
        line);
    assertTrue(Fixtures.landmarksIn(folder.resolve("out")).get("wing04.jpg", "1").radius() > 0);
  }

  @Test
  void withOneMarkedImageBothSayThatItCannotBeTold() throws IOException {
    String line = run(TransferLandmarks.class, Map.of("points", marks(1)));
    assertTrue(line.contains("cannot be told yet"), line);
    assertEquals(List.of("all", "", "0", "", ""), table("accuracy.csv").get(1).subList(0, 5));
  }

  @Test
  void suggestListsAsManyAsAskedAndNoMarkedImage() throws IOException {
    String line = run(SuggestImages.class, Map.of("count", 2));
    List<List<String>> rows = table("suggested.csv");
    assertEquals(List.of("image", "reason"), rows.get(0));
    assertEquals(3, rows.size());
    assertTrue(line.contains(rows.get(1).get(0)), line);

    run(SuggestImages.class, Map.of("count", 4, "points", marks(2)));
    assertEquals(
        Set.of("image", "wing03.jpg", "wing04.jpg"),
        table("suggested.csv").stream().map(row -> row.get(0)).collect(Collectors.toSet()));
  }
}
