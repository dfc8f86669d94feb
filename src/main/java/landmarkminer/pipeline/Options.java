package landmarkminer.pipeline;

import java.nio.file.Path;
import java.util.function.Consumer;
import landmarkminer.candidates.EdgeMaps;
import landmarkminer.dense.Orientation;
import landmarkminer.features.Descriptor;
import landmarkminer.features.Quality;
import landmarkminer.features.cache.FeatureMemory;
import landmarkminer.features.grid.DescriptorId;
import landmarkminer.geometry.Box;
import org.jspecify.annotations.Nullable;

/**
 * The settings that all jobs share. Each {@code with} method returns a changed copy.
 *
 * <pre>{@code
 * Options options = Options.defaults().withQuality(Quality.FAST).withThreads(4);
 * }</pre>
 */
public final class Options {
  private Quality quality = Quality.STANDARD;
  private Orientation orientation = Orientation.UPRIGHT;
  private Descriptor descriptor = Descriptor.DINOV2;
  private @Nullable DescriptorId identity;
  private Specimens specimens = Specimens.ONE;
  private double minConfidence;
  private long seed;
  private int threads;
  private @Nullable Path weights;
  private @Nullable Path cache;
  private @Nullable Box region;
  private @Nullable EdgeMaps edges;
  private @Nullable FeatureMemory memory;

  private Options() {}

  public static Options defaults() {
    return new Options();
  }

  public Options withQuality(Quality value) {
    return changed(copy -> copy.quality = value);
  }

  public Options withOrientation(Orientation value) {
    return changed(copy -> copy.orientation = value);
  }

  public Options withDescriptor(Descriptor value) {
    return withDescriptor(value, null);
  }

  /** For a stored model, which needs the revision of the descriptor that it was learnt with. */
  public Options withDescriptor(Descriptor value, @Nullable DescriptorId revision) {
    return changed(
        copy -> {
          copy.descriptor = value;
          copy.identity = revision;
        });
  }

  public Options withSpecimens(Specimens value) {
    return changed(copy -> copy.specimens = value);
  }

  /** Predicted landmarks below this confidence are left missing. */
  public Options withMinConfidence(double value) {
    return changed(copy -> copy.minConfidence = value);
  }

  public Options withSeed(long value) {
    return changed(copy -> copy.seed = value);
  }

  /** 0 uses every core. */
  public Options withThreads(int value) {
    return changed(copy -> copy.threads = value);
  }

  /** DINOv2's {@code model.safetensors}; null downloads it once. */
  public Options withWeights(@Nullable Path value) {
    return changed(copy -> copy.weights = value);
  }

  /** A folder that keeps image features between runs. */
  public Options withCache(@Nullable Path value) {
    return changed(copy -> copy.cache = value);
  }

  /** Where to look in each image; null is everywhere. */
  public Options withRegion(@Nullable Box value) {
    return changed(copy -> copy.region = value);
  }

  /** The edges on which candidates and found landmarks lie; null takes the colour gradients. */
  public Options withEdges(@Nullable EdgeMaps value) {
    return changed(copy -> copy.edges = value);
  }

  /** Keeps image features between runs in this process. */
  public Options withMemory(@Nullable FeatureMemory value) {
    return changed(copy -> copy.memory = value);
  }

  public Quality quality() {
    return quality;
  }

  public Orientation orientation() {
    return orientation;
  }

  public Descriptor descriptor() {
    return descriptor;
  }

  public DescriptorId descriptorIdentity() {
    return identity != null ? identity : descriptor.identity(quality);
  }

  public Specimens specimens() {
    return specimens;
  }

  public double minConfidence() {
    return minConfidence;
  }

  public long seed() {
    return seed;
  }

  public int threads() {
    return threads;
  }

  public @Nullable Path weights() {
    return weights;
  }

  public @Nullable Path cache() {
    return cache;
  }

  public @Nullable Box region() {
    return region;
  }

  public @Nullable EdgeMaps edges() {
    return edges;
  }

  public @Nullable FeatureMemory memory() {
    return memory;
  }

  private Options changed(Consumer<Options> change) {
    Options copy = new Options();
    copy.quality = quality;
    copy.orientation = orientation;
    copy.descriptor = descriptor;
    copy.identity = identity;
    copy.specimens = specimens;
    copy.minConfidence = minConfidence;
    copy.seed = seed;
    copy.threads = threads;
    copy.weights = weights;
    copy.cache = cache;
    copy.region = region;
    copy.edges = edges;
    copy.memory = memory;
    change.accept(copy);
    return copy;
  }
}
