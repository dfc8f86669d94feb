package landmarkminer.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import landmarkminer.features.cache.BoundedFolder;
import landmarkminer.features.cache.FeatureMemory;
import landmarkminer.image.ImageCollection;
import landmarkminer.image.ImageFolder;
import landmarkminer.io.PointFiles;
import landmarkminer.landmarks.Landmark;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.pipeline.LandmarkMiner;
import landmarkminer.pipeline.Options;
import landmarkminer.support.Progress;

/**
 * Times {@code transfer} with the workbench's cache: from one marked image, after each of three
 * corrections, with a second marked image, and with the cache read from disk. Give it a folder of
 * images, a table with the landmarks of at least five of them, and an empty folder.
 */
public final class RelearnTimes {
  private static final int CORRECTIONS = 3;

  private RelearnTimes() {}

  public static void main(String[] arguments) throws IOException {
    ImageCollection images = ImageFolder.open(Path.of(arguments[0]), 0);
    LandmarkTable truth = PointFiles.read(Path.of(arguments[1]), images, 0, Progress.SILENT);
    Path cache = Files.createDirectories(Path.of(arguments[2]));
    LandmarkTable.Builder marks = LandmarkTable.builder();
    FeatureMemory memory = memory(cache);
    marks.row(truth.images().get(0), truth.of(truth.images().get(0)));
    time("first run", images, marks, memory);
    for (String image : truth.images().subList(1, 1 + CORRECTIONS)) {
      Map.Entry<String, Landmark> first = truth.of(image).entrySet().iterator().next();
      marks.put(image, first.getKey(), first.getValue());
      time("after a correction", images, marks, memory);
    }
    String second = truth.images().get(1 + CORRECTIONS);
    marks.row(second, truth.of(second));
    time("with a second marked image", images, marks, memory);
    time("the same, from disk", images, marks, memory(cache));
  }

  private static FeatureMemory memory(Path cache) {
    FeatureMemory memory = new FeatureMemory();
    memory.keepIn(new BoundedFolder(cache, Long.MAX_VALUE), "benchmark");
    return memory;
  }

  private static void time(
      String what, ImageCollection images, LandmarkTable.Builder marks, FeatureMemory memory) {
    int before = memory.computed();
    long start = System.nanoTime();
    new LandmarkMiner(Options.defaults().withMemory(memory), Progress.SILENT)
        .transfer(images, marks.build());
    System.out.printf(
        Locale.ROOT,
        "%-28s %5.1f s, %d new looks%n",
        what,
        (System.nanoTime() - start) / 1e9,
        memory.computed() - before);
  }
}
