package landmarkminer.pipeline;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import landmarkminer.geometry.Affine;
import landmarkminer.image.ImageCollection;
import landmarkminer.landmarks.Candidates;
import landmarkminer.landmarks.Landmark;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.landmarks.Matches;
import landmarkminer.landmarks.PairMatches;
import landmarkminer.matching.MatchMethod;
import landmarkminer.matching.PairGraph;
import landmarkminer.matching.Similarities;
import landmarkminer.solver.JointSolver;
import landmarkminer.solver.Labelling;
import landmarkminer.support.InputException;
import landmarkminer.support.Progress;
import landmarkminer.support.Workers;

/**
 * The paper's three stages, each by itself.
 *
 * <pre>{@code
 * Stages stages = new Stages(Options.defaults(), Progress.SILENT);
 * Candidates candidates = stages.sample(images, 200);
 * Matches matches = stages.match(images, candidates, MatchMethod.MUTUAL, 10);
 * LandmarkTable landmarks =
 *     stages.solve(candidates, matches, 12, new FastSolver(FastSolver.Effort.THOROUGH, 0));
 * }</pre>
 */
public final class Stages {
  private final Options options;
  private final Progress progress;

  public Stages(Options options, Progress progress) {
    this.options = options;
    this.progress = progress;
  }

  /** Up to {@code count} points on the edges of each image; none in one that is skipped. */
  public Candidates sample(ImageCollection images, int count) {
    try (Run run = new Run(images, options, progress)) {
      return new Candidates(
          images.names(), inEach(run, "edge", i -> Sampling.onEdges(run, i, count)));
    }
  }

  /** Up to {@code count} region proposals in each image; none in one that is skipped. */
  public Candidates propose(ImageCollection images, int count) {
    try (Run run = new Run(images, options, progress)) {
      return Candidates.ofBoxes(
          images.names(), inEach(run, "region", i -> Sampling.proposals(run, i, count)));
    }
  }

  /**
   * Matches whose indices are those of {@code candidates}.
   *
   * @param partners how many others each image chooses; 0 matches all pairs
   */
  public Matches match(
      ImageCollection images, Candidates candidates, MatchMethod method, int partners) {
    if (method == MatchMethod.LOM && !candidates.hasBoxes()) {
      throw new InputException(
          "The matcher lom needs region proposals, but these candidates have no boxes. Sample candidates of the kind proposals, or add the columns box_width and box_height.");
    }
    try (Run run = Run.withFullNetwork(images, options, progress)) {
      List<float[][]> descriptors =
          candidates.hasBoxes()
              ? BoxFeatures.describe(run, candidates)
              : describePoints(run, candidates);
      return PairGraph.random(candidates.images().size(), partners, options.seed())
          .match(method.on(Similarities.ofDescriptors(descriptors), candidates), run.workers);
    }
  }

  /** {@code count} of each image's candidates, labelled from 1 and as sure as its matches agree. */
  public LandmarkTable solve(
      Candidates candidates, Matches matches, int count, JointSolver solver) {
    requireEnough(candidates, count, "candidates");
    warnOfUnmatched(candidates, matches);
    Labelling labelling =
        solver.solve(candidates, matches, count, new Workers(options.threads(), progress));
    List<String> labels = LandmarkTable.numberedLabels(count);
    LandmarkTable.Builder table =
        LandmarkTable.builder().images(candidates.images()).labels(labels);
    for (int image = 0; image < candidates.images().size(); image++) {
      for (int label = 0; label < count; label++) {
        int candidate = labelling.candidate(image, label);
        if (candidate != Labelling.MISSING) {
          table.put(
              candidates.images().get(image),
              labels.get(label),
              Landmark.predicted(
                  candidates.in(image).get(candidate), labelling.agreement(image, label)));
        }
      }
    }
    return table.build();
  }

  /** Refuses more landmarks than any image has of {@code what}. */
  static void requireEnough(Candidates candidates, int count, String what) {
    if (count < 1 || count > candidates.most()) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%d landmarks cannot be chosen, as no image has more than %d %s. Ask for 1 to %2$d.",
              count,
              candidates.most(),
              what));
    }
  }

  /**
   * The candidates of each image, of which one at least has any; {@code what} they are found at.
   */
  private static <T> List<List<T>> inEach(Run run, String what, IntFunction<List<T>> sampling) {
    List<List<T>> all =
        run.workers.map(
            "Sampling candidates",
            run.images.size(),
            image -> {
              List<T> found = run.skips.attempt(image, () -> sampling.apply(image));
              if (found != null && found.isEmpty()) {
                run.workers
                    .progress()
                    .warn(
                        run.images.name(image) + " shows no " + what + ", and gets no candidate.");
              }
              return found == null ? Collections.emptyList() : found;
            });
    if (all.stream().allMatch(List::isEmpty)) {
      throw new InputException(
          "None of the images shows any " + what + "." + run.skips.firstReason());
    }
    return all;
  }

  private static List<float[][]> describePoints(Run run, Candidates points) {
    PointFeatures features = PointFeatures.learn(run, points);
    return run.workers.map(
        "Describing the candidates",
        points.images().size(),
        i -> features.describe(i, Affine.IDENTITY));
  }

  private void warnOfUnmatched(Candidates candidates, Matches matches) {
    BitSet unmatched = new BitSet();
    for (int image = 0; image < candidates.images().size(); image++) {
      unmatched.set(image, !candidates.in(image).isEmpty());
    }
    for (PairMatches pair : matches.pairs()) {
      if (pair.size() > 0) {
        unmatched.clear(pair.imageA());
        unmatched.clear(pair.imageB());
      }
    }
    if (!unmatched.isEmpty()) {
      int others = unmatched.cardinality() - 1;
      progress.warn(
          "No match names "
              + candidates.images().get(unmatched.nextSetBit(0))
              + (others > 0 ? " and " + others + " more" : "")
              + ". The labels there are guesses, with a confidence of 0.");
    }
  }
}
