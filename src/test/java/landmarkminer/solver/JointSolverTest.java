package landmarkminer.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import landmarkminer.geometry.Point;
import landmarkminer.landmarks.Candidates;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.landmarks.Matches;
import landmarkminer.landmarks.PairMatches;
import landmarkminer.support.InputException;
import landmarkminer.support.Progress;
import landmarkminer.support.Workers;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class JointSolverTest {
  private static final JointSolver THOROUGH = new FastSolver(FastSolver.Effort.THOROUGH, 0);

  static Stream<JointSolver> solvers() {
    return Stream.of(
        THOROUGH,
        new FastSolver(FastSolver.Effort.QUICK, 0),
        paper(1),
        new SpectralSolver(0),
        new MatchLiftSolver(0),
        new MatchAlsSolver(0));
  }

  /**
   * Only three matches in ten of a planted point are right, so pairs alone have a recall of 0.3.
   */
  @Test
  void plantedCorrespondencesAreFoundAmongTwiceAsManyOutliers() {
    double[] recalls =
        IntStream.range(0, 10)
            .mapToDouble(seed -> recall(PlantedProblem.of(30, 10, 30, 0.3, seed), THOROUGH))
            .sorted()
            .toArray();
    assertTrue(recalls[0] > 0.85 && recalls[2] > 0.97, Arrays.toString(recalls));
  }

  @Test
  void aStartFromSomeOfManyPairsIsEnough() {
    assertEquals(1, recall(PlantedProblem.of(200, 6, 15, 0.2, 1), THOROUGH), 0.02);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void everyMethodRepairsWrongMatches(JointSolver solver) {
    assertEquals(1, recall(PlantedProblem.of(12, 8, 8, 0.6, 1), solver), 0.03);
    assertEquals(1, recall(PlantedProblem.of(12, 6, 9, 0.9, 2), solver), 0.03);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void twoImagesKeepTheirMatches(JointSolver solver) {
    assertEquals(1, recall(PlantedProblem.of(2, 9, 9, 1, 3), solver));
  }

  @Test
  void thePapersGeometricTermRepairsWhatTheMatchesCannot() {
    double with = 0;
    double without = 0;
    for (int seed = 0; seed < 4; seed++) {
      PlantedProblem problem = PlantedProblem.of(14, 16, 16, 0.25, seed);
      with += recall(problem, paper(1)) / 4;
      without += recall(problem, paper(0)) / 4;
    }
    assertTrue(with > without + 0.03, with + " against " + without);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void threadsChangeNothing(JointSolver solver) {
    PlantedProblem problem = PlantedProblem.of(8, 5, 8, 0.3, 4);
    assertArrayEquals(
        chosen(problem.solvedBy(solver, Workers.serial()), 8),
        chosen(problem.solvedBy(solver, new Workers(3, Progress.SILENT)), 8));
  }

  @Property(tries = 30, seed = "1")
  void thePapersObjectiveNeverRisesWithinOneRho(@ForAll long seed) {
    Random random = new Random(seed);
    Candidates candidates = unevenCandidates(random);
    Problem problem =
        Problem.of(
            candidates,
            arbitraryMatches(candidates, random),
            1 + random.nextInt(candidates.most()));
    Map<Double, Double> latest = new HashMap<>();
    new PaperSolver(random.nextInt(3), 1 + random.nextInt(4), seed)
        .solve(
            problem,
            Workers.serial(),
            (rho, value) -> {
              double before = latest.getOrDefault(rho, value);
              assertTrue(value <= before + 1e-4 * (1 + Math.abs(before)), before + " to " + value);
              latest.put(rho, value);
            });
    assertEquals(Set.of(1.0, 10.0, 100.0), latest.keySet());
  }

  @Property(tries = 60, seed = "1")
  void everyResultIsAPartialPermutationAndCycleConsistent(@ForAll long seed) {
    Random random = new Random(seed);
    Candidates candidates = unevenCandidates(random);
    Matches matches = arbitraryMatches(candidates, random);
    int images = candidates.images().size();
    int labels = 1 + random.nextInt(candidates.most());
    for (JointSolver solver : solvers().toList()) {
      Labelling labelling = solver.solve(candidates, matches, labels, Workers.serial());
      int[][] chosen = chosen(labelling, images);
      for (int a = 0; a < images; a++) {
        int size = candidates.in(a).size();
        int[] used = IntStream.of(chosen[a]).filter(i -> i != Labelling.MISSING).toArray();
        assertEquals(Math.min(labels, size), used.length);
        assertEquals(used.length, IntStream.of(used).filter(i -> i < size).distinct().count());
        assertTrue(labelling.agreement(a, 0) >= 0 && labelling.agreement(a, 0) <= 1);
        int[] b = chosen[random.nextInt(images)];
        int[] c = chosen[random.nextInt(images)];
        for (int candidate : used) {
          int between = carried(candidate, chosen[a], b);
          if (between != Labelling.MISSING) {
            assertEquals(carried(candidate, chosen[a], c), carried(between, b, c));
          }
        }
      }
    }
  }

  @Test
  void aMethodThatWouldNotFitInMemorySaysSoAtOnce() {
    List<Point> points = Collections.nCopies(5000, new Point(0, 0));
    Candidates many =
        new Candidates(LandmarkTable.numberedLabels(100), Collections.nCopies(100, points));
    for (JointSolver solver : List.of(new MatchLiftSolver(0), new MatchAlsSolver(0))) {
      InputException refusal =
          assertThrows(
              InputException.class,
              () -> solver.solve(many, new Matches(List.of()), 2, Workers.serial()));
      assertTrue(
          refusal.getMessage().matches("Match.* MB for 500,000 candidates.*"),
          refusal.getMessage());
    }
  }

  private static JointSolver paper(double lambda) {
    return new PaperSolver(lambda, PaperSolver.DEFAULT_RANK, 0);
  }

  private static double recall(PlantedProblem problem, JointSolver solver) {
    return problem.recall(problem.solvedBy(solver, Workers.serial()));
  }

  private static int carried(int candidate, int[] from, int[] to) {
    return to[
        IntStream.range(0, from.length)
            .filter(k -> from[k] == candidate)
            .findFirst()
            .orElseThrow()];
  }

  private static int[][] chosen(Labelling labelling, int images) {
    int[][] chosen = new int[images][labelling.labels()];
    for (int image = 0; image < images; image++) {
      for (int label = 0; label < labelling.labels(); label++) {
        chosen[image][label] = labelling.candidate(image, label);
      }
    }
    return chosen;
  }

  /** Some images have no points, and many points coincide. */
  private static Candidates unevenCandidates(Random random) {
    List<List<Point>> points = new ArrayList<>();
    for (int image = 2 + random.nextInt(5); image > 0; image--) {
      points.add(
          Stream.generate(() -> new Point(random.nextInt(4), random.nextInt(4)))
              .limit(image == 1 ? 1 + random.nextInt(9) : random.nextInt(10))
              .toList());
    }
    return new Candidates(LandmarkTable.numberedLabels(points.size()), points);
  }

  /** Weighted, partial, not one to one, and different in the two directions. */
  private static Matches arbitraryMatches(Candidates candidates, Random random) {
    List<PairMatches> pairs = new ArrayList<>();
    int images = candidates.images().size();
    for (int i = 0; i < images * images; i++) {
      int inA = candidates.in(i / images).size();
      int inB = candidates.in(i % images).size();
      if (i / images != i % images && inA * inB > 0 && random.nextBoolean()) {
        PairMatches.Builder pair = PairMatches.between(i / images, i % images);
        for (int count = random.nextInt(10); count > 0; count--) {
          pair.add(random.nextInt(inA), random.nextInt(inB), random.nextFloat(50));
        }
        pairs.add(pair.build());
      }
    }
    return new Matches(pairs);
  }
}
