package landmarkminer.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import landmarkminer.io.model.ModelArchive;
import landmarkminer.pipeline.Model;

/** {@code model.lmm}, which docs/model-file.md describes. */
public final class ModelFile {
  private ModelFile() {}

  /** Leaves {@code out} open. */
  public static void write(Model model, OutputStream out) throws IOException {
    ModelArchive.write(model, out);
  }

  /** Throws an InputException for a file that is foreign, damaged or from a later release. */
  public static Model read(Path file) {
    return ModelArchive.read(file);
  }
}
