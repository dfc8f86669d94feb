package landmarkminer.features.dinov2;

import landmarkminer.features.grid.DescriptorId;

/**
 * The ways in which DINOv2 is run. Other weights, another graph or other inputs need a new
 * revision.
 */
public enum Network {
  /** As published: for fast quality, the paper's stages and flow, and the models learnt with it. */
  FULL(3, 12, "Gelu"),

  /**
   * Without the last two blocks, which place landmarks no better; without three, they are worse.
   * The quicker activation differs by far less than the weights are rounded.
   */
  SHORT(4, 10, "FastGelu");

  final int blocks;

  /** ONNX Runtime's operator. */
  final String activation;

  private final int revision;

  Network(int revision, int blocks, String activation) {
    this.revision = revision;
    this.blocks = blocks;
    this.activation = activation;
  }

  /** The one with this revision. */
  public static Network of(int revision) {
    for (Network network : values()) {
      if (network.revision == revision) {
        return network;
      }
    }
    throw new IllegalArgumentException("dinov2 has no revision " + revision);
  }

  public DescriptorId identity() {
    return new DescriptorId("dinov2", revision);
  }
}
