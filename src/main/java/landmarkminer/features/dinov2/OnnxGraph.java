package landmarkminer.features.dinov2;

import com.google.protobuf.CodedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Assembles an ONNX model. It writes the few messages of onnx.proto that it needs by field number,
 * because generated classes would tie the plugin to one version of Fiji's protobuf.
 */
final class OnnxGraph {
  /** The prefix of operators that are ONNX Runtime's own. */
  static final String MICROSOFT = "com.microsoft";

  private static final int FLOAT = 1;
  private static final int INT8 = 3;
  private static final int INT64 = 7;
  private static final int INT_ATTRIBUTE = 2;
  private static final int FLOAT_ATTRIBUTE = 1;
  private static final int IR_VERSION = 8;
  private static final int OPSET = 17;

  private final Message graph = new Message().text(2, "graph");
  private int values;

  /** A float input of any shape. */
  String input(String name) {
    graph.child(11, floatValue(name));
    return name;
  }

  String floats(float[] data, long... shape) {
    ByteBuffer raw = ByteBuffer.allocate(data.length * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    raw.asFloatBuffer().put(data);
    return constant(FLOAT, raw.array(), shape);
  }

  String bytes(byte[] data, long... shape) {
    return constant(INT8, data, shape);
  }

  String longs(long... data) {
    ByteBuffer raw = ByteBuffer.allocate(data.length * Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    raw.asLongBuffer().put(data);
    return constant(INT64, raw.array(), data.length);
  }

  /** Starts a node of a standard operator, or of {@code MICROSOFT + ":Name"}. */
  Node node(String operator, String... inputs) {
    return new Node(operator, inputs);
  }

  /** The output of a node without attributes. */
  String apply(String operator, String... inputs) {
    return node(operator, inputs).output();
  }

  /** The finished model. */
  byte[] toModel(String output) {
    graph.child(12, floatValue(output));
    return new Message()
        .number(1, IR_VERSION)
        .child(7, graph)
        .child(8, new Message().text(1, "").number(2, OPSET))
        .child(8, new Message().text(1, MICROSOFT).number(2, 1))
        .toBytes();
  }

  private String constant(int type, byte[] raw, long... shape) {
    String name = newName();
    Message tensor = new Message();
    for (long extent : shape) {
      tensor.number(1, extent);
    }
    graph.child(5, tensor.number(2, type).text(8, name).raw(9, raw));
    return name;
  }

  private String newName() {
    return "v" + values++;
  }

  private static Message floatValue(String name) {
    return new Message()
        .text(1, name)
        .child(2, new Message().child(1, new Message().number(1, FLOAT)));
  }

  /** A node that joins the graph when its outputs are asked for. */
  final class Node {
    private final Message message = new Message();

    private Node(String operator, String[] inputs) {
      for (String input : inputs) {
        message.text(1, input);
      }
      int colon = operator.indexOf(':');
      message
          .text(4, operator.substring(colon + 1))
          .text(7, operator.substring(0, Math.max(0, colon)));
    }

    Node withInt(String attribute, long value) {
      message.child(5, new Message().text(1, attribute).number(3, value).number(20, INT_ATTRIBUTE));
      return this;
    }

    Node withFloat(String attribute, float value) {
      message.child(
          5,
          new Message()
              .text(1, attribute)
              .field(out -> out.writeFloat(2, value))
              .number(20, FLOAT_ATTRIBUTE));
      return this;
    }

    String output() {
      return outputs(1)[0];
    }

    String[] outputs(int count) {
      String[] names = new String[count];
      for (int i = 0; i < count; i++) {
        names[i] = newName();
        message.text(2, names[i]);
      }
      graph.child(1, message);
      return names;
    }
  }

  private interface Field {
    void writeTo(CodedOutputStream out) throws IOException;
  }

  private static final class Message {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    Message number(int id, long value) {
      return field(out -> out.writeInt64(id, value));
    }

    Message text(int id, String value) {
      return field(out -> out.writeString(id, value));
    }

    Message raw(int id, byte[] value) {
      return field(out -> out.writeByteArray(id, value));
    }

    Message child(int id, Message value) {
      return raw(id, value.toBytes());
    }

    Message field(Field field) {
      try {
        CodedOutputStream out = CodedOutputStream.newInstance(bytes);
        field.writeTo(out);
        out.flush();
        return this;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    byte[] toBytes() {
      return bytes.toByteArray();
    }
  }
}
