package landmarkminer.features.dinov2;

import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import java.io.File;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.Optional;
import landmarkminer.support.SetupException;

/** Loads ONNX Runtime, which unpacks its native libraries into a temporary folder. */
final class NativeRuntime {
  private NativeRuntime() {}

  static OrtEnvironment load() {
    try {
      OrtEnvironment environment = OrtEnvironment.getEnvironment();
      environment.setTelemetry(false);
      return environment;
    } catch (LinkageError | OrtException e) {
      throw new SetupException(
          "ONNX Runtime's native library cannot be loaded on "
              + System.getProperty("os.name")
              + " ("
              + System.getProperty("os.arch")
              + "): "
              + e
              + ". It needs 64-bit Java on Windows (x64, with Microsoft's Visual C++ Redistributable), Linux or macOS,"
              + " and a temporary folder from which programs may run (-Djava.io.tmpdir). The weaker descriptors sift and hog work without it.",
          e);
    } finally {
      temporaryFolder().ifPresent(NativeRuntime::emptyFirstOnExit);
    }
  }

  /**
   * Java deletes what was marked last first, and the runtime marks its folder after the files, so
   * every run would leave the folder behind. Under another spelling the files are marked anew.
   */
  private static void emptyFirstOnExit(File folder) {
    File[] files = new File(folder, ".").listFiles();
    for (File file : files == null ? new File[0] : files) {
      file.deleteOnExit();
    }
  }

  /** Empty if Fiji brings a version of the runtime that keeps it elsewhere. */
  private static Optional<File> temporaryFolder() {
    try {
      Field field = Class.forName("ai.onnxruntime.OnnxRuntime").getDeclaredField("tempDirectory");
      field.setAccessible(true);
      return Optional.ofNullable((Path) field.get(null)).map(Path::toFile);
    } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
      return Optional.empty();
    }
  }
}
