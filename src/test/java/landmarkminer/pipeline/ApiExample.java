package landmarkminer.pipeline;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import landmarkminer.features.Quality;
import landmarkminer.image.ImageCollection;
import landmarkminer.image.ImageFolder;
import landmarkminer.io.ModelFile;
import landmarkminer.io.PointFiles;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.support.Progress;

/** The example of docs/api.md; a test compares the two. */
final class ApiExample {
  private ApiExample() {}

  static LandmarkTable run(Path wings, Path points, Path newWings, Path saved) throws IOException {
    Options options = Options.defaults().withQuality(Quality.FAST);
    LandmarkMiner miner = new LandmarkMiner(options, Progress.SILENT);

    ImageCollection images = ImageFolder.open(wings, 0);
    LandmarkTable marks = PointFiles.read(points, images, 0, Progress.SILENT);
    Result result = miner.transfer(images, marks);
    try (OutputStream out = Files.newOutputStream(saved)) {
      ModelFile.write(result.model(), out);
    }

    Model model = ModelFile.read(saved);
    return miner.apply(ImageFolder.open(newWings, model.channel()), model).landmarks();
  }
}
