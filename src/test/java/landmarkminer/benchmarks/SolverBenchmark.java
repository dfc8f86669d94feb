package landmarkminer.benchmarks;

import java.util.concurrent.TimeUnit;
import landmarkminer.solver.FastSolver;
import landmarkminer.solver.Labelling;
import landmarkminer.solver.PlantedProblem;
import landmarkminer.support.Progress;
import landmarkminer.support.Workers;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The paper's largest problem, from matches in memory: 1,000 images with 43 candidates each, all
 * pairs matched, and 10 landmarks. {@code mvn -Pbenchmarks -Djmh=SolverBenchmark}.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(value = 3, jvmArgsAppend = "-Xmx2g")
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class SolverBenchmark {
  private PlantedProblem problem;
  private Labelling labelling;

  @Setup
  public void plant() {
    problem = PlantedProblem.of(1000, 10, 43, 0.3, 1);
  }

  @Benchmark
  public Labelling solveAThousandImages() {
    labelling =
        problem.solvedBy(
            new FastSolver(FastSolver.Effort.THOROUGH, 0), new Workers(0, Progress.SILENT));
    return labelling;
  }

  /** A time counts only with the right answer. */
  @TearDown
  public void check() {
    if (problem.recall(labelling) < 0.99) {
      throw new IllegalStateException("The recall is only " + problem.recall(labelling));
    }
  }
}
