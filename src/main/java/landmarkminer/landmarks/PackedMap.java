package landmarkminer.landmarks;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An immutable map from labels to values that consist of a few numbers, in the order given. It
 * keeps the numbers in one array, as an object for each of millions of landmarks fills the heap.
 *
 * @param <V> made anew whenever it is asked for
 */
public final class PackedMap<V> extends AbstractMap<String, V> {
  /** Turns a value into numbers and back. */
  public interface Packing<V> {
    /** How many numbers a value takes. */
    int width();

    void pack(V value, double[] numbers, int at);

    V unpack(double[] numbers, int at);
  }

  private final Packing<V> packing;
  private final String[] labels;
  private final double[] numbers;

  /** A hash table with linear probing: each label's index plus 1, or 0 in a free slot. */
  private final int[] slots;

  public PackedMap(Map<String, V> values, Packing<V> packing) {
    this.packing = packing;
    labels = new String[values.size()];
    numbers = new double[labels.length * packing.width()];
    slots = new int[labels.length * 3 / 2 + 1];
    int index = 0;
    for (Map.Entry<String, V> entry : values.entrySet()) {
      labels[index] = entry.getKey();
      packing.pack(entry.getValue(), numbers, index * packing.width());
      slots[slotOf(entry.getKey())] = ++index;
    }
  }

  @Override
  public @Nullable V get(@Nullable Object label) {
    int index = label == null ? -1 : slots[slotOf(label)] - 1;
    return index < 0 ? null : valueAt(index);
  }

  @Override
  public boolean containsKey(@Nullable Object label) {
    return label != null && slots[slotOf(label)] != 0;
  }

  @Override
  public Set<Map.Entry<String, V>> entrySet() {
    return new AbstractSet<Map.Entry<String, V>>() {
      @Override
      public int size() {
        return labels.length;
      }

      @Override
      public Iterator<Map.Entry<String, V>> iterator() {
        return new Entries();
      }
    };
  }

  private V valueAt(int index) {
    return packing.unpack(numbers, index * packing.width());
  }

  private int slotOf(Object label) {
    // Numbered labels have consecutive hashes, which the golden ratio spreads out.
    int slot = Math.floorMod((label.hashCode() * 0x9E3779B9) >>> 8, slots.length);
    while (slots[slot] != 0 && !labels[slots[slot] - 1].equals(label)) {
      slot = (slot + 1) % slots.length;
    }
    return slot;
  }

  private final class Entries implements Iterator<Map.Entry<String, V>> {
    private int index;

    @Override
    public boolean hasNext() {
      return index < labels.length;
    }

    @Override
    public Map.Entry<String, V> next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      Map.Entry<String, V> entry = new SimpleImmutableEntry<>(labels[index], valueAt(index));
      index++;
      return entry;
    }
  }
}
