package landmarkminer.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import landmarkminer.commands.Fixtures;
import landmarkminer.landmarks.Landmark;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.samples.SampleWings;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What more marks teach, and what a run knows of its own error. */
class LearningTest {
  private static final SampleWings WINGS = SampleWings.generate(18, 3, 480);
  private static final int MARKED = 6;
  private static final LandmarkMiner MINER = Wings.miner(Wings.FAST.withCache(Fixtures.CACHE));
  private static Result fromOne;
  private static Result fromSix;

  @BeforeAll
  static void transfer() {
    fromOne = MINER.transfer(WINGS.images(), WINGS.marked(1));
    fromSix = MINER.transfer(WINGS.images(), WINGS.marked(MARKED));
  }

  /**
   * A figure for each landmark of the wings that are never marked, from it and its error in pixels.
   */
  private static DoubleStream onUnmarked(
      Result result, ToDoubleBiFunction<Landmark, Double> figure) {
    return WINGS.truth().images().stream()
        .skip(MARKED)
        .flatMapToDouble(
            image ->
                WINGS.truth().labels().stream()
                    .mapToDouble(
                        label -> {
                          Landmark found = result.landmarks().get(image, label);
                          return figure.applyAsDouble(
                              found,
                              found
                                  .position()
                                  .distance(WINGS.truth().get(image, label).position()));
                        }));
  }

  private static double meanError(Result result) {
    return onUnmarked(result, (landmark, error) -> error).average().orElseThrow();
  }

  @Test
  void sixMarkedWingsAreBetterThanOne() {
    assertTrue(
        meanError(fromSix) < 0.8 * meanError(fromOne),
        meanError(fromSix) + " against " + meanError(fromOne));
  }

  @Test
  void theRadiusHoldsTheTruePlaceAboutNineTimesInTen() {
    double covered =
        onUnmarked(fromSix, (landmark, error) -> error <= landmark.radius() ? 1 : 0)
            .average()
            .orElseThrow();
    assertEquals(0.9, covered, 0.08);
  }

  @Test
  void theLeastConfidentQuarterHasTheLargerErrors() {
    double[] confidences =
        onUnmarked(fromSix, (landmark, error) -> landmark.confidence()).sorted().toArray();
    double quartile = confidences[confidences.length / 4];
    double doubted =
        onUnmarked(fromSix, (landmark, error) -> landmark.confidence() < quartile ? error : -1)
            .filter(error -> error >= 0)
            .average()
            .orElseThrow();
    assertTrue(doubted > 1.3 * meanError(fromSix), doubted + " against " + meanError(fromSix));
  }

  @Test
  void theAccuracyFromHeldOutWingsIsNearTheTrueOne() {
    Accuracy accuracy = fromSix.accuracy();
    assertEquals(WINGS.truth().images().subList(0, MARKED), accuracy.images());
    assertEquals(WINGS.truth().labels(), accuracy.labels());
    assertEquals(MARKED * SampleWings.LANDMARKS, accuracy.overall().count());
    double truth = new Median().evaluate(onUnmarked(fromSix, (landmark, error) -> error).toArray());
    assertEquals(0, Math.log(accuracy.overall().medianPixels() / truth), Math.log(1.4));
    assertEquals(1, accuracy.varianceKept(), 0.25);
    for (String label : accuracy.labels()) {
      assertTrue(
          accuracy.of(label).meanPixels() <= accuracy.of(accuracy.worstLabel()).meanPixels(),
          label);
    }
    assertTrue(
        accuracy.inWords().contains("landmark " + accuracy.worstLabel() + " is worst"),
        accuracy.inWords());
  }

  @Test
  void fromOneWingNeitherAccuracyNorRadiusIsClaimed() {
    assertFalse(fromOne.accuracy().isKnown());
    assertNull(fromOne.accuracy().worstLabel());
    assertTrue(fromOne.accuracy().inWords().contains("cannot be told yet"));
    assertTrue(onUnmarked(fromOne, (landmark, error) -> landmark.radius()).allMatch(Double::isNaN));
  }

  @Test
  void theNumberOfThreadsChangesNothing() {
    Result serial =
        Wings.miner(Wings.FAST.withCache(Fixtures.CACHE).withThreads(1))
            .transfer(WINGS.images(), WINGS.marked(MARKED));
    assertEquals(fromSix.landmarks(), serial.landmarks());
    assertEquals(
        fromSix.accuracy().overall().meanPixels(), serial.accuracy().overall().meanPixels());
  }

  @Test
  void marksWithGapsTeachWhatTheyHaveAndOnlyThoseAreHeldOut() {
    LandmarkTable.Builder marks = LandmarkTable.builder().labels(WINGS.truth().labels());
    for (int wing = 0; wing < MARKED; wing++) {
      String image = WINGS.images().name(wing);
      for (int label = 1; label <= SampleWings.LANDMARKS; label++) {
        // Each lacks two labels, and the last label is marked in the first wing alone.
        if (label == SampleWings.LANDMARKS ? wing == 0 : (label - 1) / 2 != wing) {
          marks.put(image, "" + label, WINGS.truth().get(image, "" + label));
        }
      }
    }
    Result result = MINER.transfer(WINGS.images(), marks.build());
    assertEquals(
        WINGS.truth().labels().subList(0, SampleWings.LANDMARKS - 1), result.accuracy().labels());
    assertEquals(MARKED - 1, result.accuracy().of("1").count());
    assertTrue(
        meanError(result) < meanError(fromOne),
        meanError(result) + " against " + meanError(fromOne));
  }
}
