package landmarkminer.io.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Map;
import landmarkminer.analysis.reconstruct.Camera;
import landmarkminer.analysis.reconstruct.Reconstruction;
import landmarkminer.io.table.TableWriter;

/** {@code cameras.csv}: each image's rotation, row by row, and its scale. */
public final class CamerasCsv {
  public static final String NAME = "cameras.csv";

  private static final String COLUMNS = "image,r11,r12,r13,r21,r22,r23,r31,r32,r33,scale";
  private static final int DECIMALS = 8;

  private CamerasCsv() {}

  public static void write(Reconstruction reconstruction, OutputStream out) throws IOException {
    try (TableWriter table = new TableWriter(out, COLUMNS.split(",", -1))) {
      for (Map.Entry<String, Camera> camera : reconstruction.cameras().entrySet()) {
        table.text(camera.getKey());
        camera.getValue().axes().stream()
            .flatMapToDouble(axis -> Arrays.stream(axis.toArray()))
            .forEachOrdered(entry -> table.number(entry, DECIMALS));
        table.number(camera.getValue().scale(), DECIMALS).endRow();
      }
    }
  }
}
