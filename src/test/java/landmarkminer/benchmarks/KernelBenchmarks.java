package landmarkminer.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import landmarkminer.features.Descriptor;
import landmarkminer.features.FeatureExtractor;
import landmarkminer.features.Quality;
import landmarkminer.features.Whitening;
import landmarkminer.features.grid.FeatureGrid;
import landmarkminer.features.grid.View;
import landmarkminer.geometry.Affine;
import landmarkminer.image.Blur;
import landmarkminer.image.ImageCollection;
import landmarkminer.image.ImageFolder;
import landmarkminer.image.Picture;
import landmarkminer.samples.SampleFolder;
import landmarkminer.samples.SampleWings;
import landmarkminer.support.Progress;
import landmarkminer.support.Vectors;
import landmarkminer.support.Workers;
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

/** What a run spends most of its time in, for one image on one core: {@code mvn -Pbenchmarks}. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class KernelBenchmarks {
  private static final int PATCHES = 512;

  private final SampleWings wings = SampleWings.generate(1, 1, 1600);
  private final ImageCollection images = wings.images();
  private final Picture picture = wings.pictures().get("wing01.jpg");
  private final float[] grey = picture.grey();
  private final View view = View.of(images.info(0).bounds(), PATCHES);
  private final FeatureExtractor extractor =
      FeatureExtractor.open(
          Descriptor.DINOV2,
          Descriptor.DINOV2.identity(Quality.STANDARD),
          null,
          null,
          null,
          Progress.SILENT);
  private FeatureGrid raw;
  private Whitening whitening;
  private float[][] whitened;
  private Path folder;

  @Setup
  public void prepare() throws IOException {
    raw = describe();
    whitening = Whitening.fit(List.of(raw), extractor, Workers.serial());
    whitened = whiten().patches();
    folder = SampleFolder.write(wings, Files.createTempDirectory("wings"));
  }

  @TearDown
  public void tidy() throws IOException {
    extractor.close();
    for (File file : folder.toFile().listFiles()) {
      Files.delete(file.toPath());
    }
    Files.delete(folder);
  }

  @Benchmark
  public Picture decodeJpeg() {
    return ImageFolder.open(folder, 0).read(0, 400);
  }

  @Benchmark
  public Picture resample() {
    return picture.resampled(Affine.rotation(0.3).then(Affine.scaling(2.5)), 448, 280);
  }

  @Benchmark
  public float[] blur() {
    return Blur.gaussian(grey, picture.width(), picture.height(), 2);
  }

  @Benchmark
  public FeatureGrid describe() {
    return extractor.extract(images, 0, view);
  }

  @Benchmark
  public FeatureGrid whiten() {
    return whitening.apply(raw);
  }

  @Benchmark
  public float[][] compareAllPatches() {
    return Vectors.multiply(whitened, Vectors.transpose(whitened));
  }
}
