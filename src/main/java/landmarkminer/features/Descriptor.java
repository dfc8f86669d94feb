package landmarkminer.features;

import java.util.stream.Stream;
import landmarkminer.features.dinov2.Dinov2Graph;
import landmarkminer.features.dinov2.Network;
import landmarkminer.features.gradient.Hog;
import landmarkminer.features.gradient.Sift;
import landmarkminer.features.grid.DescriptorId;
import org.jspecify.annotations.Nullable;

/** What describes a place in an image. Only DINOv2 needs a download. */
public enum Descriptor {
  DINOV2,
  SIFT,
  HOG;

  /** How this release computes it for a new model. */
  public DescriptorId identity(Quality quality) {
    // With few patches, the network needs its last blocks to tell plain parts apart.
    Network network = quality == Quality.FAST ? Network.FULL : Network.SHORT;
    return this == DINOV2 ? network.identity() : gradients();
  }

  /** How it was computed for a stored model; null if this release cannot do that. */
  public @Nullable DescriptorId identity(int revision) {
    Stream<DescriptorId> all =
        this == DINOV2
            ? Stream.of(Network.values()).map(Network::identity)
            : Stream.of(gradients());
    return all.filter(known -> known.revision() == revision).findFirst().orElse(null);
  }

  private DescriptorId gradients() {
    return this == SIFT ? Sift.ID : Hog.ID;
  }

  /** The length of one descriptor. */
  public int dimensions() {
    return this == DINOV2 ? Dinov2Graph.WIDTH : (this == SIFT ? new Sift() : new Hog()).length();
  }
}
