package landmarkminer.features.dinov2;

import java.util.Arrays;
import landmarkminer.features.grid.View;
import landmarkminer.support.Vectors;
import org.jspecify.annotations.Nullable;

/** Builds DINOv2-small (Oquab et al., 2023) as an ONNX graph, as no official one exists. */
public final class Dinov2Graph {
  public static final int WIDTH = 384;
  static final int POSITION_GRID = 37;
  static final int PATCH_VALUES = 3 * View.PATCH * View.PATCH;

  /** Input: 1 × patches × (red, green, blue planes), in ImageNet's units. */
  static final String PATCHES = "patches";

  /** Inputs that resize the position grid: rows × 37 and columns × 37 interpolation weights. */
  static final String ROW_MIX = "row_mix";

  static final String COLUMN_MIX = "column_mix";

  private static final int HEADS = 6;
  private static final String FINAL_NORM = "layernorm";
  private static final float EPSILON = 1e-6f;

  /**
   * The last block tells what a patch shows; this early one adds where its edges lie, at no cost.
   */
  private static final int EARLY_BLOCKS = 4;

  private static final float EARLY_WEIGHT = 0.4f;

  /** Seven bits: with eight, x86 processors without VNNI saturate when they add two products. */
  private static final int LARGEST_WEIGHT = 64;

  private final OnnxGraph graph = new OnnxGraph();
  private final Network network;
  private final SafeTensors weights;

  private Dinov2Graph(Network network, SafeTensors weights) {
    this.network = network;
    this.weights = weights;
  }

  /** The model of our descriptors; its output is 1 × (1 + patches) × 384, the class token first. */
  static byte[] build(Network network, SafeTensors weights, boolean quantised) {
    Dinov2Graph builder = new Dinov2Graph(network, weights);
    String early = builder.blocks(builder.embedding(), 0, EARLY_BLOCKS, quantised);
    String last = builder.blocks(early, EARLY_BLOCKS, network.blocks, quantised);
    OnnxGraph graph = builder.graph;
    String weighted =
        graph.apply("Mul", builder.direction(early), graph.floats(new float[] {EARLY_WEIGHT}, 1));
    return graph.toModel(graph.apply("Add", builder.direction(last), weighted));
  }

  /** The same blocks in floats, with the published output, by which they can be checked. */
  static byte[] asPublished(SafeTensors weights) {
    Dinov2Graph builder = new Dinov2Graph(Network.FULL, weights);
    return builder.graph.toModel(
        builder.norm(
            builder.blocks(builder.embedding(), 0, Network.FULL.blocks, false), FINAL_NORM));
  }

  private String blocks(String input, int from, int to, boolean quantised) {
    String tokens = input;
    for (int block = from; block < to; block++) {
      String name = "encoder.layer." + block + ".";
      // Rounding in the first perceptron spoils images with a plain background: it lowered their
      // descriptors' cosine with the float network's from 0.96 to 0.8.
      tokens = perceptron(attention(tokens, name, quantised), name, quantised && block > 0);
    }
    return tokens;
  }

  /** Tokens after the final norm, at unit length. */
  private String direction(String tokens) {
    return graph.apply("LpNormalization", norm(tokens, FINAL_NORM));
  }

  private String embedding() {
    float[] positions = weights.values("embeddings.position_embeddings");
    float[] classToken = weights.values("embeddings.cls_token");
    Vectors.addScaled(classToken, positions, 1);
    float[] bias = weights.values("embeddings.patch_embeddings.projection.bias");
    float[] grid = Arrays.copyOfRange(positions, WIDTH, positions.length);
    for (int i = 0; i < grid.length; i++) {
      grid[i] += bias[i % WIDTH];
    }
    String rows =
        graph.apply(
            "MatMul",
            graph.input(ROW_MIX),
            graph.floats(grid, POSITION_GRID, grid.length / POSITION_GRID));
    rows = graph.apply("Reshape", rows, graph.longs(-1, POSITION_GRID, WIDTH));
    String resized =
        graph.apply(
            "Reshape",
            graph.apply("MatMul", graph.input(COLUMN_MIX), rows),
            graph.longs(1, -1, WIDTH));
    String projected =
        floatProduct(
            graph.input(PATCHES),
            weights.values("embeddings.patch_embeddings.projection.weight"),
            WIDTH);
    return graph
        .node(
            "Concat", graph.floats(classToken, 1, 1, WIDTH), graph.apply("Add", projected, resized))
        .withInt("axis", 1)
        .output();
  }

  private String attention(String input, String name, boolean quantised) {
    String normed = norm(input, name + "norm1");
    String attention = name + "attention.attention.";
    String mixed =
        graph
            .node(
                OnnxGraph.MICROSOFT + ":MultiHeadAttention",
                linear(normed, attention + "query", null, quantised),
                linear(normed, attention + "key", null, quantised),
                linear(normed, attention + "value", null, quantised))
            .withInt("num_heads", HEADS)
            .output();
    return graph.apply(
        "Add",
        input,
        linear(mixed, name + "attention.output.dense", name + "layer_scale1", quantised));
  }

  private String perceptron(String tokens, String name, boolean quantised) {
    String hidden =
        graph.apply(
            OnnxGraph.MICROSOFT + ":" + network.activation,
            linear(norm(tokens, name + "norm2"), name + "mlp.fc1", null, quantised));
    return graph.apply(
        "Add", tokens, linear(hidden, name + "mlp.fc2", name + "layer_scale2", quantised));
  }

  private String norm(String input, String name) {
    return graph
        .node(
            "LayerNormalization",
            input,
            graph.floats(weights.values(name + ".weight"), WIDTH),
            graph.floats(weights.values(name + ".bias"), WIDTH))
        .withFloat("epsilon", EPSILON)
        .output();
  }

  /** A dense layer, with the layer scale that follows it folded in. */
  private String linear(String input, String name, @Nullable String layerScale, boolean quantised) {
    float[] matrix = weights.values(name + ".weight");
    float[] bias = weights.values(name + ".bias");
    int inputs = matrix.length / bias.length;
    if (layerScale != null) {
      float[] factors = weights.values(layerScale + ".lambda1");
      for (int i = 0; i < matrix.length; i++) {
        matrix[i] *= factors[i / inputs];
      }
      for (int i = 0; i < bias.length; i++) {
        bias[i] *= factors[i];
      }
    }
    return quantised
        ? quantisedLayer(input, matrix, bias)
        : graph.apply(
            "Add", floatProduct(input, matrix, bias.length), graph.floats(bias, bias.length));
  }

  private String floatProduct(String input, float[] matrix, int outputs) {
    int inputs = matrix.length / outputs;
    float[] transposed = new float[matrix.length];
    for (int i = 0; i < matrix.length; i++) {
      transposed[i % inputs * outputs + i / inputs] = matrix[i];
    }
    return graph.apply("MatMul", input, graph.floats(transposed, inputs, outputs));
  }

  private String quantisedLayer(String input, float[] matrix, float[] bias) {
    int outputs = bias.length;
    int inputs = matrix.length / outputs;
    float[] steps = new float[outputs];
    byte[] transposed = new byte[matrix.length];
    for (int out = 0; out < outputs; out++) {
      float largest = Float.MIN_NORMAL;
      for (int in = 0; in < inputs; in++) {
        largest = Math.max(largest, Math.abs(matrix[out * inputs + in]));
      }
      steps[out] = largest / LARGEST_WEIGHT;
      for (int in = 0; in < inputs; in++) {
        transposed[in * outputs + out] = (byte) Math.round(matrix[out * inputs + in] / steps[out]);
      }
    }
    return graph.apply(
        OnnxGraph.MICROSOFT + ":DynamicQuantizeMatMul",
        input,
        graph.bytes(transposed, inputs, outputs),
        graph.floats(steps, outputs),
        "",
        graph.floats(bias, outputs));
  }
}
