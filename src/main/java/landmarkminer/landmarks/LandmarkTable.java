package landmarkminer.landmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Landmarks by image and label; any may be missing.
 *
 * <pre>{@code
 * LandmarkTable marks = LandmarkTable.builder()
 *     .put("wing1.jpg", "tip", Landmark.marked(new Point(412, 80.5)))
 *     .build();
 * }</pre>
 */
public final class LandmarkTable {
  private final List<String> images;
  private final List<String> labels;
  private final Map<String, Map<String, Landmark>> rows = new HashMap<>();

  private LandmarkTable(Builder builder) {
    images = Collections.unmodifiableList(new ArrayList<>(builder.rows.keySet()));
    labels = Collections.unmodifiableList(new ArrayList<>(builder.labels.keySet()));
    builder.rows.forEach(
        (image, row) -> {
          List<String> present = new ArrayList<>(row.keySet());
          present.sort(Comparator.comparing(label -> builder.labels.getOrDefault(label, 0)));
          Map<String, Landmark> ordered = new LinkedHashMap<>();
          present.forEach(label -> ordered.put(label, row.get(label)));
          rows.put(image, new PackedMap<>(ordered, LandmarkPacking.INSTANCE));
        });
  }

  public static Builder builder() {
    return new Builder();
  }

  /** The labels "1" to {@code count}. */
  public static List<String> numberedLabels(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(Integer::toString).collect(Collectors.toList());
  }

  public List<String> images() {
    return images;
  }

  public List<String> labels() {
    return labels;
  }

  /** An image's landmarks by label, in label order, without the missing ones. */
  public Map<String, Landmark> of(String image) {
    return rows.getOrDefault(image, Collections.emptyMap());
  }

  /** The landmark, or null if it is missing. */
  public @Nullable Landmark get(String image, String label) {
    return of(image).get(label);
  }

  /** The same images and labels, with the landmarks that fail the test missing. */
  public LandmarkTable keeping(Predicate<Landmark> test) {
    Builder kept = builder().images(images).labels(labels);
    for (String image : images) {
      of(image)
          .forEach(
              (label, landmark) -> {
                if (test.test(landmark)) {
                  kept.put(image, label, landmark);
                }
              });
    }
    return kept.build();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof LandmarkTable)) {
      return false;
    }
    LandmarkTable that = (LandmarkTable) other;
    return images.equals(that.images) && labels.equals(that.labels) && rows.equals(that.rows);
  }

  @Override
  public int hashCode() {
    return Objects.hash(images, labels, rows);
  }

  @Override
  public String toString() {
    return images.stream().map(image -> image + " " + of(image)).collect(Collectors.joining("\n"));
  }

  /** Keeps images and labels in the order in which they first appear. */
  public static final class Builder {
    private final Map<String, Map<String, Landmark>> rows = new LinkedHashMap<>();
    private final Map<String, Integer> labels = new LinkedHashMap<>();

    private Builder() {}

    /** Adds images, which need not get any landmark. */
    public Builder images(List<String> names) {
      names.forEach(name -> rows.putIfAbsent(name, new HashMap<>()));
      return this;
    }

    /** Adds labels, which no image need have. */
    public Builder labels(List<String> names) {
      names.forEach(name -> labels.putIfAbsent(name, labels.size()));
      return this;
    }

    /** Adds or replaces a landmark. */
    public Builder put(String image, String label, Landmark landmark) {
      labels.putIfAbsent(label, labels.size());
      Map<String, Landmark> row = rows.get(image);
      if (row == null || row instanceof PackedMap) {
        row = row == null ? new HashMap<>() : new HashMap<>(row);
        rows.put(image, row);
      }
      row.put(label, landmark);
      return this;
    }

    /**
     * Replaces all landmarks of an image. For a large table this takes less memory than {@link
     * #put}.
     */
    public Builder row(String image, Map<String, Landmark> byLabel) {
      byLabel.keySet().forEach(label -> labels.putIfAbsent(label, labels.size()));
      rows.put(image, new PackedMap<>(byLabel, LandmarkPacking.INSTANCE));
      return this;
    }

    public LandmarkTable build() {
      return new LandmarkTable(this);
    }
  }
}
