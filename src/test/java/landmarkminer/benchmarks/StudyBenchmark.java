package landmarkminer.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import landmarkminer.geometry.Point;
import landmarkminer.image.PixelSize;
import landmarkminer.io.StudyReader;
import landmarkminer.io.study.SavingProcess;
import landmarkminer.landmarks.Landmark;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.study.Observation;
import landmarkminer.study.Specimen;
import landmarkminer.study.Study;
import landmarkminer.support.Progress;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Opens and saves a study of 10,000 specimens with 50 landmarks, each time in a new JVM with a 1 GB
 * heap. {@code mvn -Pbenchmarks -Djmh=StudyBenchmark}.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(value = 3, jvmArgsAppend = "-Xmx1g")
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class StudyBenchmark {
  private Study study;
  private Study opened;
  private Path folder;

  @Setup
  public void makeAndSave() throws IOException {
    Random random = new Random(1);
    List<String> labels = LandmarkTable.numberedLabels(50);
    Study.Builder all = Study.EMPTY.toBuilder();
    for (int i = 0; i < 10_000; i++) {
      Map<String, Observation<Point>> points = new LinkedHashMap<>();
      for (String label : labels) {
        Point at = new Point(4000 * random.nextDouble(), 3000 * random.nextDouble());
        Landmark predicted =
            Landmark.predicted(at, random.nextDouble()).withRadius(9 * random.nextDouble());
        points.put(label, Observation.of(i % 10 == 0 ? Landmark.marked(at) : predicted));
      }
      double scale = (1000 + random.nextInt(1000)) / 1e6;
      all.put(
          new Specimen("specimen" + i + ".jpg", 1)
              .withSize(4000, 3000)
              .withScale(new PixelSize(scale, scale, "mm"))
              .withId("MUS-" + i)
              .withLandmarks(points));
    }
    study = all.build();
    folder = Files.createTempDirectory("study");
    SavingProcess.save(study, folder);
  }

  @Benchmark
  public Study open() {
    opened = new StudyReader(null, 0, Progress.SILENT).read(folder);
    return opened;
  }

  /** Over the earlier one, and so with its backup. */
  @Benchmark
  public void save() {
    SavingProcess.save(study, folder);
  }

  /** A time counts only with the right answer. */
  @TearDown
  public void check() throws IOException {
    boolean whole = study.equals(opened == null ? open() : opened);
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    }
    if (!whole) {
      throw new IllegalStateException("The study did not come back equal.");
    }
  }
}
