package landmarkminer.features.cache;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import landmarkminer.features.grid.View;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the features of one collection between runs, in a bounded share of the heap and perhaps on
 * disk.
 *
 * <p>A run looks closely at the part of each image where it expects the object, and that part moves
 * a little when the marks change. So an earlier run's view stands in for one that is nearly the
 * same, at the price of results that can differ slightly from those of a run without this memory.
 */
public final class FeatureMemory {
  /** How far a corner may move, in sizes of the view: less than the margin around an object. */
  private static final double VIEW_TOLERANCE = 0.12;

  private static final int VIEWS_PER_IMAGE = 32;
  private static final int HEAP_SHARES = 5;

  private final long capacity = Runtime.getRuntime().maxMemory() / HEAP_SHARES;
  private final Map<String, byte[]> entries = new HashMap<>();
  private final Map<String, List<View>> views = new HashMap<>();
  private long size;
  private int computed;

  private @Nullable BoundedFolder disk;
  private String collection = "";

  /**
   * From now on it also keeps its features and views on disk, for a later process.
   *
   * @param name tells this collection from others whose images have the same names
   */
  public synchronized void keepIn(BoundedFolder folder, String name) {
    disk = folder;
    collection = name;
  }

  /** How many pictures have been described because their features were not here. */
  public synchronized int computed() {
    return computed;
  }

  public byte @Nullable [] get(String key) {
    BoundedFolder folder;
    synchronized (this) {
      if (entries.containsKey(key) || disk == null) {
        return entries.get(key);
      }
      folder = disk;
    }
    byte[] features = folder.get(key);
    if (features != null) {
      hold(key, features);
    }
    return features;
  }

  public void put(String key, byte[] features) {
    BoundedFolder folder;
    synchronized (this) {
      computed++;
      hold(key, features);
      folder = disk;
    }
    if (folder != null) {
      folder.put(key, features);
    }
  }

  public synchronized void remember(String image, Collection<View> used) {
    List<View> known = viewsOf(image);
    boolean hasNews = !known.containsAll(used);
    known.removeAll(used);
    known.addAll(new LinkedHashSet<>(used));
    known.subList(0, Math.max(0, known.size() - VIEWS_PER_IMAGE)).clear();
    if (disk != null && hasNews) {
      ByteBuffer bytes = ByteBuffer.allocate(known.size() * View.BYTES);
      known.forEach(view -> view.writeTo(bytes));
      disk.put(fileOfViews(image), bytes.array());
    }
  }

  /** The nearest view of an earlier run if it can stand in for {@code wanted}, else that itself. */
  public synchronized View recall(String image, View wanted) {
    View best = wanted;
    double nearest = VIEW_TOLERANCE;
    for (View view : viewsOf(image)) {
      double distance = wanted.distanceTo(view);
      if (distance < nearest) {
        nearest = distance;
        best = view;
      }
    }
    return best;
  }

  /**
   * When full it keeps what it has: runs read in the same order, so evicting would lose every
   * entry.
   */
  private synchronized void hold(String key, byte[] features) {
    if (size + features.length <= capacity && entries.put(key, features) == null) {
      size += features.length;
    }
  }

  private List<View> viewsOf(String image) {
    return views.computeIfAbsent(image, this::storedViews);
  }

  private List<View> storedViews(String image) {
    List<View> stored = new ArrayList<>();
    byte[] bytes = disk == null ? null : disk.get(fileOfViews(image));
    for (ByteBuffer in = ByteBuffer.wrap(bytes == null ? new byte[0] : bytes);
        in.remaining() >= View.BYTES; ) {
      stored.add(View.readFrom(in));
    }
    return stored;
  }

  private String fileOfViews(String image) {
    return DigestUtils.sha256Hex(collection + "\n" + image) + ".views";
  }
}
