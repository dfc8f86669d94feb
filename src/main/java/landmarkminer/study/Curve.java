package landmarkminer.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import landmarkminer.geometry.Point;
import org.jspecify.annotations.Nullable;

/** A curve's vertices in order, as they were drawn. A closed curve repeats its first vertex. */
public final class Curve {
  private final List<Point> vertices;

  public Curve(List<Point> vertices) {
    if (vertices.isEmpty()) {
      throw new IllegalArgumentException("A curve needs a vertex.");
    }
    this.vertices = Collections.unmodifiableList(new ArrayList<>(vertices));
  }

  public List<Point> vertices() {
    return vertices;
  }

  public Curve mapped(UnaryOperator<Point> map) {
    return new Curve(vertices.stream().map(map).collect(Collectors.toList()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Curve)) {
      return false;
    }
    Curve that = (Curve) other;
    return vertices.equals(that.vertices);
  }

  @Override
  public int hashCode() {
    return vertices.hashCode();
  }

  @Override
  public String toString() {
    return vertices.toString();
  }
}
