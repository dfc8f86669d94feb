package landmarkminer.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import landmarkminer.geometry.Box;
import landmarkminer.geometry.Point;
import landmarkminer.geometry.ThinPlateSpline;
import landmarkminer.geometry.Warp;
import landmarkminer.image.ImageCollection;
import landmarkminer.image.PictureCollection;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.support.CancelledException;
import landmarkminer.support.InputException;
import landmarkminer.support.Limits;
import landmarkminer.support.Progress;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class FindTest {
  private static final int COUNT = 8;
  private static Result result;

  @BeforeAll
  static void find() {
    result = Wings.miner(Wings.FAST).find(Wings.SAMPLE.images(), COUNT);
  }

  /** From a wing to the first, through their true landmarks. */
  private static Warp toFirst(String image) {
    return ThinPlateSpline.fit(
        Wings.positions(Wings.SAMPLE.truth(), image),
        Wings.positions(Wings.SAMPLE.truth(), Wings.name(0)));
  }

  @Test
  void eachLabelLiesOnTheSamePlaceOfEveryWing() {
    LandmarkTable found = result.landmarks();
    assertEquals(LandmarkTable.numberedLabels(COUNT), found.labels());
    for (String image : Wings.SAMPLE.truth().images()) {
      for (String label : found.labels()) {
        double apart =
            toFirst(image)
                .apply(found.get(image, label).position())
                .distance(found.get(Wings.name(0), label).position());
        assertEquals(0, apart / Wings.size(Wings.name(0)), 0.05, image + " " + label);
      }
    }
  }

  @Test
  void landmarksAreSpreadOverTheWing() {
    List<Point> points = Wings.positions(result.landmarks(), Wings.name(0));
    double size = Wings.size(Wings.name(0));
    assertTrue(Box.around(points).size() > 0.6 * size);
    for (Point point : points) {
      assertEquals(1, points.stream().filter(other -> other.distance(point) < 0.05 * size).count());
    }
  }

  @Test
  void theNumberOfThreadsChangesNothing() {
    assertEquals(
        result.landmarks(),
        Wings.miner(Wings.FAST.withThreads(3)).find(Wings.SAMPLE.images(), COUNT).landmarks());
  }

  @Test
  void twoImagesAreEnoughEvenForManyLandmarks() {
    LandmarkTable found =
        Wings.miner(Wings.FAST).find(PictureCollection.of(Wings.first(2)), 150).landmarks();
    assertEquals(150, new HashSet<>(Wings.positions(found, Wings.name(1))).size());
  }

  @Test
  void oneImageOrAnImpossibleCountIsRefused() {
    LandmarkMiner miner = Wings.miner(Wings.FAST);
    ImageCollection two = PictureCollection.of(Wings.first(2));
    assertTrue(
        assertThrows(
                InputException.class, () -> miner.find(PictureCollection.of(Wings.first(1)), 5))
            .getMessage()
            .contains("two images"));
    assertTrue(
        assertThrows(InputException.class, () -> miner.find(two, 0))
            .getMessage()
            .contains("at least 1"));
    assertTrue(
        assertThrows(InputException.class, () -> miner.find(two, Limits.LANDMARKS + 1))
            .getMessage()
            .contains("limit"));
    assertTrue(
        assertThrows(InputException.class, () -> miner.find(two, Limits.LANDMARKS))
            .getMessage()
            .contains("room"));
  }

  @Test
  void aRunStopsWhenCancelled() {
    AtomicInteger updates = new AtomicInteger();
    Progress impatient =
        new Progress() {
          @Override
          public void update(String stage, int done, int total) {
            updates.incrementAndGet();
          }

          @Override
          public boolean isCancelled() {
            return updates.get() > 2;
          }
        };
    assertThrows(
        CancelledException.class,
        () -> new LandmarkMiner(Wings.FAST, impatient).find(Wings.SAMPLE.images(), COUNT));
  }

  @Test
  void correspondenceFollowsTheTrueLandmarks() {
    Correspondence flow =
        Wings.miner(Wings.FAST).correspond(PictureCollection.of(Wings.first(4)), 0);
    for (String label : Wings.SAMPLE.truth().labels()) {
      Point carried = flow.to(2).apply(Wings.truth(Wings.name(0), label));
      assertEquals(
          0,
          carried.distance(Wings.truth(Wings.name(2), label)) / Wings.size(Wings.name(2)),
          0.05,
          label);
    }
  }
}
