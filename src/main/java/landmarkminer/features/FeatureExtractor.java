package landmarkminer.features;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import landmarkminer.features.cache.CheckedFile;
import landmarkminer.features.cache.FeatureMemory;
import landmarkminer.features.dinov2.Dinov2;
import landmarkminer.features.dinov2.Network;
import landmarkminer.features.dinov2.Weights;
import landmarkminer.features.gradient.GradientDescriber;
import landmarkminer.features.gradient.Hog;
import landmarkminer.features.gradient.Sift;
import landmarkminer.features.grid.DescriptorId;
import landmarkminer.features.grid.FeatureGrid;
import landmarkminer.features.grid.PatchDescriber;
import landmarkminer.features.grid.View;
import landmarkminer.geometry.Box;
import landmarkminer.image.ImageCollection;
import landmarkminer.image.Picture;
import landmarkminer.support.InputException;
import landmarkminer.support.Progress;
import landmarkminer.support.UnitVectors;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/**
 * Describes views of images. Results are stored under a hash of the very pixels described, so a
 * changed image can never meet stale features. Safe for several threads.
 *
 * <pre>{@code
 * DescriptorId id = Descriptor.DINOV2.identity(Quality.STANDARD);
 * try (FeatureExtractor extractor = FeatureExtractor.open(Descriptor.DINOV2, id, null, null, null, progress)) {
 *   FeatureGrid raw = extractor.extract(images, 0, View.of(images.info(0).bounds(), 1024));
 *   FeatureGrid ready = Whitening.fit(Arrays.asList(raw), extractor, workers).apply(raw);
 * }
 * }</pre>
 */
public final class FeatureExtractor implements AutoCloseable {
  private static final int NOISE_PATCHES = 16;

  private final Descriptor descriptor;
  private final DescriptorId identity;
  private final @Nullable Path weights;
  private final @Nullable Path cache;
  private final @Nullable FeatureMemory memory;
  private final Progress progress;
  private final Map<String, List<View>> viewsUsed = new HashMap<>();
  private final AtomicBoolean cacheFailed = new AtomicBoolean();
  private @Nullable PatchDescriber describer;
  private @Nullable RuntimeException loadFailure;

  private FeatureExtractor(
      Descriptor descriptor,
      DescriptorId identity,
      @Nullable Path weights,
      @Nullable Path cache,
      @Nullable FeatureMemory memory,
      Progress progress) {
    this.descriptor = descriptor;
    this.identity = identity;
    this.weights = weights;
    this.cache = cache;
    this.memory = memory;
    this.progress = progress;
  }

  /**
   * For one of the descriptor's {@link Descriptor#identity(int) revisions}. {@code weights} is the
   * user's own copy of the network, and {@code cache} a folder.
   */
  public static FeatureExtractor open(
      Descriptor descriptor,
      DescriptorId identity,
      @Nullable Path weights,
      @Nullable Path cache,
      @Nullable FeatureMemory memory,
      Progress progress) {
    if (cache != null) {
      requireFolder(cache);
    }
    FeatureExtractor extractor =
        new FeatureExtractor(descriptor, identity, weights, cache, memory, progress);
    if (weights != null) {
      // A wrong file is reported at the start, and not mistaken for a fault of the first image.
      extractor.describer();
    }
    return extractor;
  }

  public DescriptorId identity() {
    return identity;
  }

  /** The raw descriptors of a view of an image. */
  public FeatureGrid extract(ImageCollection images, int index, View wanted) {
    return extractExactly(images, index, recall(images.name(index), wanted));
  }

  /** The same for a view that no similar one of an earlier run may stand in for. */
  public FeatureGrid extractExactly(ImageCollection images, int index, View view) {
    Picture source = images.readAround(index, view.corners(), view.step() / View.PATCH);
    return extract(
        source.resampled(
            view.pixelsToStored(), view.columns() * View.PATCH, view.rows() * View.PATCH),
        view);
  }

  /**
   * The descriptors of a picture of noise, in which nothing but position varies; none for SIFT and
   * HOG.
   */
  float[][] positionSample() {
    if (descriptor != Descriptor.DINOV2) {
      return new float[0][];
    }
    int side = NOISE_PATCHES * View.PATCH;
    Picture noise = new Picture(side, side, new Random(0).ints((long) side * side).toArray());
    return extract(noise, View.of(Box.ofPixels(0, 0, side, side), NOISE_PATCHES * NOISE_PATCHES))
        .patches();
  }

  @Override
  public synchronized void close() {
    if (memory != null) {
      viewsUsed.forEach(memory::remember);
    }
    if (describer != null) {
      describer.close();
    }
  }

  private View recall(String image, View wanted) {
    if (memory == null) {
      return wanted;
    }
    View view = memory.recall(image, wanted);
    synchronized (this) {
      viewsUsed.computeIfAbsent(image, name -> new ArrayList<>()).add(view);
    }
    return view;
  }

  /** Always through the packed form, so that a result does not depend on what was stored. */
  private FeatureGrid extract(Picture picture, View view) {
    return new FeatureGrid(view, UnitVectors.unpack(packed(picture), view.columns() * view.rows()));
  }

  private byte[] packed(Picture picture) {
    if (memory == null && cache == null) {
      return UnitVectors.pack(describer().describe(picture));
    }
    String key = key(picture);
    byte[] packed = memory == null ? null : memory.get(key);
    if (packed != null) {
      return packed;
    }
    packed = cache == null ? null : CheckedFile.read(cache.resolve(key));
    if (packed == null) {
      packed = UnitVectors.pack(describer().describe(picture));
      store(key, packed);
    }
    if (memory != null) {
      memory.put(key, packed);
    }
    return packed;
  }

  private void store(String key, byte[] packed) {
    if (cache == null || cacheFailed.get()) {
      return;
    }
    try {
      CheckedFile.write(cache.resolve(key), packed);
    } catch (IOException e) {
      if (!cacheFailed.getAndSet(true)) {
        progress.warn("Features cannot be kept in " + cache + " (" + e + "); going on without.");
      }
    }
  }

  private String key(Picture picture) {
    ByteBuffer bytes =
        ByteBuffer.allocate((1 + picture.rgb().length) * Integer.BYTES).putInt(picture.width());
    for (int pixel : picture.rgb()) {
      bytes.putInt(pixel & 0xffffff);
    }
    return identity + "-" + DigestUtils.sha256Hex(bytes.array()) + ".features";
  }

  /**
   * Loaded on first need, as a run from the cache needs no network. A failure is not tried again.
   */
  private synchronized PatchDescriber describer() {
    if (loadFailure != null) {
      throw loadFailure;
    }
    if (describer == null) {
      try {
        describer =
            descriptor == Descriptor.DINOV2
                ? Dinov2.load(
                    () ->
                        new Weights(System.getenv())
                            .quantisedGraph(Network.of(identity.revision()), weights, progress))
                : new GradientDescriber(descriptor == Descriptor.SIFT ? new Sift() : new Hog());
      } catch (RuntimeException e) {
        loadFailure = e;
        throw e;
      }
    }
    return describer;
  }

  private static void requireFolder(Path cache) {
    try {
      Files.createDirectories(cache);
    } catch (IOException e) {
      throw new InputException(cache + " cannot serve as the cache folder: " + e, e);
    }
  }
}
