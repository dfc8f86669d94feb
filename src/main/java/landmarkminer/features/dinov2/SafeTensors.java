package landmarkminer.features.dinov2;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** The float tensors of a safetensors file whose checksum has been verified. */
final class SafeTensors {
  private final ByteBuffer file;
  private final JsonObject header;
  private final int dataStart;

  SafeTensors(byte[] bytes) {
    file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    int headerLength = (int) file.getLong(0);
    header =
        JsonParser.parseString(new String(bytes, Long.BYTES, headerLength, StandardCharsets.UTF_8))
            .getAsJsonObject();
    dataStart = Long.BYTES + headerLength;
  }

  /** A tensor's values in row-major order. */
  float[] values(String name) {
    JsonArray range = header.getAsJsonObject(name).getAsJsonArray("data_offsets");
    int start = range.get(0).getAsInt();
    float[] values = new float[(range.get(1).getAsInt() - start) / Float.BYTES];
    file.position(dataStart + start);
    file.asFloatBuffer().get(values);
    return values;
  }
}
