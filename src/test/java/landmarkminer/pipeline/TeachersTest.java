package landmarkminer.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import landmarkminer.dense.MarkedImages;
import landmarkminer.dense.Marks;
import landmarkminer.geometry.Affine;
import landmarkminer.geometry.Point;
import org.junit.jupiter.api.Test;

class TeachersTest {
  /** Triangles that differ only in size, but for the one numbered 7. */
  private static MarkedImages triangles() {
    Map<Integer, Marks> marks = new TreeMap<>();
    for (int image = 0; image < 10; image++) {
      List<Point> shape =
          List.of(new Point(0, 0), new Point(10, 0), new Point(image == 7 ? 9 : 2, 6));
      marks.put(image, Marks.of(Affine.scaling(1 + image).applyAll(shape)));
    }
    return new MarkedImages(marks);
  }

  @Test
  void everyUsableImageTeachesWhileThereIsRoom() {
    assertEquals(
        List.of(3, 1, 7, 8),
        Teachers.choose(List.of(3), List.of(1, 2, 7, 8), triangles(), 5, image -> image != 2));
  }

  @Test
  void withoutRoomForAllTheUnusualShapeIsKept() {
    assertEquals(
        List.of(0, 7),
        Teachers.choose(List.of(0), List.of(1, 2, 3, 7, 8, 9), triangles(), 2, image -> true));
  }
}
