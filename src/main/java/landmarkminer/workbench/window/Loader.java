package landmarkminer.workbench.window;

import java.awt.EventQueue;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import landmarkminer.workbench.Messages;
import org.jspecify.annotations.Nullable;

/**
 * Makes pictures in the background, and keeps the latest within a share of the memory. Used from
 * the event thread.
 *
 * @param <K> what is asked for
 * @param <V> what is made of it
 */
final class Loader<K, V> {
  private final Function<K, V> make;
  private final ToLongFunction<V> bytes;
  private final long capacity;
  private final Runnable changed;
  private final ExecutorService threads;
  private final Map<K, V> kept = new LinkedHashMap<>(16, 0.75f, true);
  private final Map<K, String> failures = new HashMap<>();
  private final Set<K> running = new HashSet<>();
  private final Map<Object, List<K>> wanted = new LinkedHashMap<>();
  private final int mostAtOnce;

  /** {@code changed} hears, on the event thread, of each that is ready or has failed. */
  Loader(
      Function<K, V> make,
      ToLongFunction<V> bytes,
      long capacity,
      int mostAtOnce,
      Runnable changed) {
    this.make = make;
    this.bytes = bytes;
    this.capacity = capacity;
    this.mostAtOnce = mostAtOnce;
    this.changed = changed;
    threads =
        Executors.newCachedThreadPool(
            work -> {
              Thread daemon = new Thread(work, "landmark-workbench-pictures");
              daemon.setDaemon(true);
              return daemon;
            });
  }

  /** What a part of the window needs now, most urgent first, in place of what it needed before. */
  void want(Object asker, List<K> keys) {
    wanted.put(asker, keys);
    startMore();
  }

  /** Null until it is ready. */
  @Nullable V get(K key) {
    return kept.get(key);
  }

  /** Why it cannot be made; null if that is not so. */
  @Nullable String failure(K key) {
    return failures.get(key);
  }

  void close() {
    wanted.clear();
    threads.shutdown();
  }

  private void startMore() {
    for (K key : allWanted()) {
      if (running.size() < mostAtOnce
          && !threads.isShutdown()
          && !kept.containsKey(key)
          && !failures.containsKey(key)
          && running.add(key)) {
        threads.execute(() -> load(key));
      }
    }
  }

  private void load(K key) {
    Runnable outcome;
    try {
      V made = make.apply(key);
      outcome = () -> kept.put(key, made);
    } catch (RuntimeException | OutOfMemoryError failure) {
      outcome = () -> failures.put(key, Messages.of(failure));
    }
    Runnable store = outcome;
    EventQueue.invokeLater(
        () -> {
          running.remove(key);
          store.run();
          evict();
          startMore();
          changed.run();
        });
  }

  private void evict() {
    Set<K> needed = allWanted();
    // The file may be mended, so it is tried again when it is next needed.
    failures.keySet().retainAll(needed);
    long total = kept.values().stream().mapToLong(bytes).sum();
    for (Iterator<Map.Entry<K, V>> oldest = kept.entrySet().iterator();
        total > capacity && oldest.hasNext(); ) {
      Map.Entry<K, V> entry = oldest.next();
      if (!needed.contains(entry.getKey())) {
        total -= bytes.applyAsLong(entry.getValue());
        oldest.remove();
      }
    }
  }

  private Set<K> allWanted() {
    Set<K> all = new LinkedHashSet<>();
    wanted.values().forEach(all::addAll);
    return all;
  }
}
