package landmarkminer.landmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import landmarkminer.geometry.Point;
import landmarkminer.study.Observation;
import landmarkminer.study.PointPacking;
import landmarkminer.study.Status;
import org.junit.jupiter.api.Test;

class PackedMapTest {
  @Test
  void itEqualsItsSourceInContentAndOrder() {
    Random random = new Random(1);
    for (int size : new int[] {0, 1, 2, 3, 50, 5000}) {
      Map<String, Observation<Point>> source = new LinkedHashMap<>();
      while (source.size() < size) {
        Point at = new Point(random.nextGaussian(), random.nextGaussian());
        source.put(
            "" + random.nextInt(10_000),
            random.nextInt(9) == 0
                ? Observation.absent()
                : Observation.at(
                    at,
                    random.nextBoolean() ? Status.PREDICTED : Status.ACCEPTED,
                    random.nextDouble(),
                    random.nextDouble()));
      }
      Map<String, Observation<Point>> packed = new PackedMap<>(source, PointPacking.INSTANCE);
      assertEquals(source, packed);
      assertEquals(List.copyOf(source.entrySet()), List.copyOf(packed.entrySet()));
      assertNull(packed.get("other"));
    }
  }
}
