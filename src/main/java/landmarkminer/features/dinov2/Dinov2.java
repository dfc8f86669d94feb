package landmarkminer.features.dinov2;

import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtSession;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import landmarkminer.features.grid.PatchDescriber;
import landmarkminer.features.grid.View;
import landmarkminer.image.Picture;
import landmarkminer.support.SetupException;

/** Runs the network. Each call uses one core, as one image per core beats sharing an image out. */
public final class Dinov2 implements PatchDescriber {
  private static final float[] IMAGENET_MEAN = {0.485f, 0.456f, 0.406f};
  private static final float[] IMAGENET_DEVIATION = {0.229f, 0.224f, 0.225f};

  /** The parameter of PyTorch's bicubic kernel. */
  private static final double CUBIC = -0.75;

  private final OrtEnvironment environment;
  private final OrtSession session;
  private final float[][] levels = levels();

  private Dinov2(OrtEnvironment environment, OrtSession session) {
    this.environment = environment;
    this.session = session;
  }

  /** {@code model} is asked for last, so that nothing is downloaded for a runtime that fails. */
  public static Dinov2 load(Supplier<byte[]> model) {
    OrtEnvironment environment = NativeRuntime.load();
    try (OrtSession.SessionOptions options = new OrtSession.SessionOptions()) {
      options.setIntraOpNumThreads(1);
      // The graph is written in its fused form, and its shapes change from image to image.
      options.setOptimizationLevel(OrtSession.SessionOptions.OptLevel.NO_OPT);
      options.setMemoryPatternOptimization(false);
      return new Dinov2(environment, environment.createSession(model.get(), options));
    } catch (OrtException e) {
      throw failure(e);
    }
  }

  @Override
  public float[][] describe(Picture picture) {
    int columns = picture.width() / View.PATCH;
    int rows = picture.height() / View.PATCH;
    Map<String, OnnxTensor> inputs = new HashMap<>();
    try {
      inputs.put(
          Dinov2Graph.PATCHES,
          tensor(patches(picture), 1, (long) columns * rows, Dinov2Graph.PATCH_VALUES));
      inputs.put(
          Dinov2Graph.ROW_MIX, tensor(bicubicWeights(rows), rows, Dinov2Graph.POSITION_GRID));
      inputs.put(
          Dinov2Graph.COLUMN_MIX,
          tensor(bicubicWeights(columns), columns, Dinov2Graph.POSITION_GRID));
      try (OrtSession.Result result = session.run(inputs)) {
        float[][] tokens = ((float[][][]) result.get(0).getValue())[0];
        return Arrays.copyOfRange(tokens, 1, tokens.length);
      }
    } catch (OrtException e) {
      throw failure(e);
    } finally {
      inputs.values().forEach(OnnxTensor::close);
    }
  }

  @Override
  public void close() {
    try {
      session.close();
    } catch (OrtException e) {
      throw failure(e);
    }
  }

  private OnnxTensor tensor(float[] values, long... shape) throws OrtException {
    return OnnxTensor.createTensor(environment, FloatBuffer.wrap(values), shape);
  }

  /** By channel and level, the value in ImageNet's units. */
  private static float[][] levels() {
    float[][] levels = new float[3][256];
    for (int channel = 0; channel < 3; channel++) {
      for (int level = 0; level < 256; level++) {
        levels[channel][level] =
            (level / 255f - IMAGENET_MEAN[channel]) / IMAGENET_DEVIATION[channel];
      }
    }
    return levels;
  }

  private float[] patches(Picture picture) {
    int[] rgb = picture.rgb();
    int area = View.PATCH * View.PATCH;
    int columns = picture.width() / View.PATCH;
    float[] values = new float[3 * rgb.length];
    for (int y = 0; y < picture.height(); y++) {
      for (int column = 0; column < columns; column++) {
        int to = (y / View.PATCH * columns + column) * 3 * area + y % View.PATCH * View.PATCH;
        int from = y * picture.width() + column * View.PATCH;
        for (int x = 0; x < View.PATCH; x++) {
          values[to + x] = levels[0][rgb[from + x] >> 16 & 255];
          values[to + x + area] = levels[1][rgb[from + x] >> 8 & 255];
          values[to + x + 2 * area] = levels[2][rgb[from + x] & 255];
        }
      }
    }
    return values;
  }

  /** Row i holds the share of each of the position grid's 37 steps in step i of {@code count}. */
  private static float[] bicubicWeights(int count) {
    int grid = Dinov2Graph.POSITION_GRID;
    float[] weights = new float[count * grid];
    for (int i = 0; i < count; i++) {
      double centre = (i + 0.5) * grid / count - 0.5;
      int first = (int) Math.floor(centre) - 1;
      for (int tap = first; tap < first + 4; tap++) {
        double d = Math.abs(centre - tap);
        double weight =
            d <= 1
                ? ((CUBIC + 2) * d - (CUBIC + 3)) * d * d + 1
                : CUBIC * (((d - 5) * d + 8) * d - 4);
        weights[i * grid + Math.max(0, Math.min(grid - 1, tap))] += (float) weight;
      }
    }
    return weights;
  }

  private static SetupException failure(OrtException e) {
    return new SetupException(
        "ONNX Runtime failed: "
            + e.getMessage()
            + ". If memory is short, use fewer threads or a lower quality.",
        e);
  }
}
