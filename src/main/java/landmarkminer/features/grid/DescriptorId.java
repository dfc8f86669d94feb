package landmarkminer.features.grid;

import org.jspecify.annotations.Nullable;

/**
 * Names one way from pixels to descriptors. Whatever is derived from descriptors and kept (a
 * prepared network, cached features, a model) holds only under the identity that it was made with.
 */
public final class DescriptorId {
  private final String name;
  private final int revision;

  public DescriptorId(String name, int revision) {
    this.name = name;
    this.revision = revision;
  }

  /** Goes up whenever the same pixels would get other descriptors. */
  public int revision() {
    return revision;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DescriptorId
        && name.equals(((DescriptorId) other).name)
        && revision == ((DescriptorId) other).revision;
  }

  @Override
  public int hashCode() {
    return 31 * name.hashCode() + revision;
  }

  /** The stored form, such as {@code dinov2-3}. */
  @Override
  public String toString() {
    return name + "-" + revision;
  }
}
