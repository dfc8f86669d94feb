package landmarkminer.features.cache;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import landmarkminer.features.grid.View;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the features of one collection between runs in one process, in a bounded share of the heap.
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

  /** How many pictures have been described because their features were not here. */
  public synchronized int computed() {
    return computed;
  }

  public synchronized byte @Nullable [] get(String key) {
    return entries.get(key);
  }

  /**
   * When full it keeps what it has: runs read in the same order, so evicting would lose every
   * entry.
   */
  public synchronized void put(String key, byte[] features) {
    computed++;
    if (size + features.length <= capacity && entries.put(key, features) == null) {
      size += features.length;
    }
  }

  public synchronized void remember(String image, List<View> used) {
    List<View> known = views.computeIfAbsent(image, name -> new ArrayList<>());
    known.removeAll(used);
    known.addAll(used);
    known.subList(0, Math.max(0, known.size() - VIEWS_PER_IMAGE)).clear();
  }

  /** The nearest view of an earlier run if it can stand in for {@code wanted}, else that itself. */
  public synchronized View recall(String image, View wanted) {
    View best = wanted;
    double nearest = VIEW_TOLERANCE;
    for (View view : views.getOrDefault(image, Collections.emptyList())) {
      double distance = wanted.distanceTo(view);
      if (distance < nearest) {
        nearest = distance;
        best = view;
      }
    }
    return best;
  }
}
