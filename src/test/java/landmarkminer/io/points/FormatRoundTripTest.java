package landmarkminer.io.points;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import landmarkminer.geometry.Point;
import landmarkminer.image.ImageCollection;
import landmarkminer.io.output.OutputFolder;
import landmarkminer.landmarks.Landmark;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.support.Names;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterTry;
import net.jqwik.api.lifecycle.BeforeTry;

/** Each format gives back all that it can hold, whatever the names and wherever the gaps. */
@PropertyDefaults(tries = 150)
class FormatRoundTripTest extends PointFileFixture {
  private static final String AWKWARD = "aB1 ,;.\"'=+-@#%\\/:|&";

  @BeforeTry
  void makeFolder() throws IOException {
    folder = Files.createTempDirectory("round-trip");
  }

  @AfterTry
  void deleteFolder() throws IOException {
    for (File file : folder.toFile().listFiles()) {
      Files.delete(file.toPath());
    }
    Files.delete(folder);
  }

  @Property(seed = "1")
  void csvKeepsEverything(@ForAll("tables") LandmarkTable table) throws IOException {
    assertEquals(table, read(written(table, "csv")));
  }

  @Property(seed = "2")
  void roisKeepEverything(@ForAll("tables") LandmarkTable table) throws IOException {
    assertEquals(table, read(written(table, "roi")));
  }

  @Property(seed = "3")
  void tpsKeepsNamesLabelsGapsAndPlaces(@ForAll("tables") LandmarkTable table) throws IOException {
    LandmarkTable again = read(written(table, "tps"), imagesOf(table));
    assertEquals(table.images(), again.images());
    assertSamePlaces(table, again, 0);
  }

  @Property(seed = "4")
  void bigWarpKeepsNamesLabelsGapsAndPlaces(@ForAll("portableTables") LandmarkTable table)
      throws IOException {
    assertSamePlaces(table, read(written(table, "bigwarp")), 0);
  }

  @Property(seed = "5")
  void bunwarpjKeepsEachPairAtItsIndexToThePixel(@ForAll("portableTables") LandmarkTable table)
      throws IOException {
    LandmarkTable again = read(written(table, "bunwarpj"));
    for (String image : table.images().subList(1, table.images().size())) {
      for (int i = 0; i < table.labels().size(); i++) {
        String label = table.labels().get(i);
        boolean paired = table.get(table.images().get(0), label) != null;
        assertSamePlace(
            paired ? table.get(image, label) : null, again.get(image, String.valueOf(i + 1)), 0.71);
      }
    }
  }

  @Provide
  Arbitrary<LandmarkTable> tables() {
    return tablesNamedFrom(AWKWARD + "üж翅", "\n\t");
  }

  /** For formats whose files are named after the images: not every locale allows more. */
  @Provide
  Arbitrary<LandmarkTable> portableTables() {
    return tablesNamedFrom(AWKWARD, "");
  }

  private static Arbitrary<LandmarkTable> tablesNamedFrom(String characters, String moreInLabels) {
    Arbitrary<List<String>> images =
        names(characters).list().uniqueElements().ofMinSize(2).ofMaxSize(4);
    Arbitrary<List<String>> labels =
        Arbitraries.oneOf(
            Arbitraries.integers().between(1, 12).map(LandmarkTable::numberedLabels),
            names(characters + moreInLabels)
                .filter(label -> !Names.isWholeNumber(label))
                .list()
                .uniqueElements()
                .ofMinSize(1)
                .ofMaxSize(6));
    return Combinators.combine(images, labels, Arbitraries.longs()).as(FormatRoundTripTest::filled);
  }

  private static Arbitrary<String> names(String characters) {
    return Arbitraries.strings()
        .withChars(characters)
        .ofMaxLength(8)
        .map(String::strip)
        .filter(name -> !name.isEmpty());
  }

  /** Every image has one label in common, and lacks about a quarter of the others. */
  private static LandmarkTable filled(List<String> images, List<String> labels, long seed) {
    Random random = new Random(seed);
    String common = labels.get(random.nextInt(labels.size()));
    LandmarkTable.Builder table = LandmarkTable.builder().images(images).labels(labels);
    for (String image : images) {
      for (String label : labels) {
        Point at =
            new Point(
                random.nextInt(-9_000, 9_000_000) / 1e3, random.nextInt(-9_000, 200_000) / 1e3);
        if (label.equals(common) || random.nextInt(4) > 0) {
          double confidence = random.nextInt(10_001) / 1e4;
          table.put(
              image,
              label,
              random.nextBoolean() ? Landmark.marked(at) : Landmark.predicted(at, confidence));
        }
      }
    }
    return table.build();
  }

  private static ImageCollection imagesOf(LandmarkTable table) {
    return images(table.images().toArray(String[]::new));
  }

  private Path written(LandmarkTable table, String format) {
    try (OutputFolder output = OutputFolder.open(folder, List.of(), List.of())) {
      export(table, imagesOf(table), format).forEach(output::write);
      output.commit();
    }
    return folder;
  }

  private static void assertSamePlaces(LandmarkTable table, LandmarkTable again, double pixels) {
    assertEquals(table.labels(), again.labels());
    for (String image : table.images()) {
      for (String label : table.labels()) {
        assertSamePlace(table.get(image, label), again.get(image, label), pixels);
      }
    }
  }

  private static void assertSamePlace(Landmark expected, Landmark found, double pixels) {
    assertEquals(expected == null, found == null);
    if (expected != null) {
      assertEquals(0, expected.position().distance(found.position()), pixels);
    }
  }
}
