package landmarkminer.candidates;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import landmarkminer.geometry.Box;
import landmarkminer.geometry.Point;
import landmarkminer.image.Picture;
import org.junit.jupiter.api.Test;

class EdgeCandidatesTest {
  private static final Point CENTRE = new Point(400, 300);
  private static final int RADIUS = 200;

  /** A red disc on a green of the same brightness. */
  private static Picture disc() {
    int[] rgb = new int[800 * 600];
    Arrays.setAll(
        rgb,
        i ->
            new Point(i % 800, Math.floorDiv(i, 800)).distance(CENTRE) < RADIUS
                ? 0xc04040
                : 0x40c040);
    return new Picture(800, 600, rgb);
  }

  @Test
  void pointsLieWellSpacedOnAColourEdgeInStoredPixels() {
    List<Point> points = EdgeCandidates.sample(disc(), 20, null);
    assertEquals(20, points.size());
    for (Point point : points) {
      assertEquals(RADIUS, point.distance(CENTRE), 5);
      assertEquals(1, points.stream().filter(other -> other.distance(point) < 25).count());
    }
  }

  @Test
  void aRegionLimitsThem() {
    Box left = new Box(0, 0, 300, 600);
    assertEquals(8, EdgeCandidates.sample(disc(), 8, left).stream().filter(left::contains).count());
  }

  @Test
  void aBlankImageHasNone() {
    assertEquals(List.of(), EdgeCandidates.sample(new Picture(50, 40, new int[2000]), 10, null));
  }
}
