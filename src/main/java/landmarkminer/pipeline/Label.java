package landmarkminer.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import landmarkminer.image.ImageCollection;
import landmarkminer.landmarks.Candidates;
import landmarkminer.landmarks.ImageReport;
import landmarkminer.landmarks.Landmark;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.landmarks.Matches;
import landmarkminer.matching.LabelModel;
import landmarkminer.matching.PairGraph;
import landmarkminer.matching.RegistrationMatcher;
import landmarkminer.matching.Similarities;
import landmarkminer.solver.FastSolver;
import landmarkminer.solver.Labelling;
import landmarkminer.support.Progress;
import landmarkminer.support.Workers;

/**
 * Labels points that were placed in any order: pairs of images are registered, the joint solver
 * makes their matches consistent, and each image is then labelled anew from what all others show.
 */
final class Label {
  private static final int PARTNERS = 10;

  /** Rounds of relabelling; they end earlier with one that changes nothing. */
  private static final int ROUNDS = 4;

  /** An image whose labels are on average less sure than this is flagged. */
  private static final double DOUBTFUL = 0.6;

  private Label() {}

  /** {@code count} 0 labels every point. */
  static Labelled run(
      ImageCollection images, Candidates given, int count, Options options, Progress progress) {
    try (Run run = Run.withFullNetwork(images, options, progress)) {
      if (count != 0) {
        Stages.requireEnough(given, count, "points");
      }
      PointFeatures features = PointFeatures.learn(run, given);
      List<UprightPoints> all = UprightPoints.of(run, given, features);
      List<UprightPoints> usable =
          all.stream().filter(UprightPoints::isUsable).collect(Collectors.toList());
      Candidates upright =
          new Candidates(
              usable.stream().map(image -> image.name).collect(Collectors.toList()),
              usable.stream().map(UprightPoints::points).collect(Collectors.toList()));
      List<float[][]> descriptors =
          usable.stream().map(image -> image.descriptors).collect(Collectors.toList());
      List<LabelModel.Choice> choices =
          choose(
              upright, descriptors, Math.min(count, upright.most()), options.seed(), run.workers);
      return result(all, choices, features, options.minConfidence());
    }
  }

  static List<LabelModel.Choice> choose(
      Candidates points, List<float[][]> descriptors, int count, long seed, Workers workers) {
    int images = points.images().size();
    int labels = count == 0 ? points.most() : count;
    Matches matches =
        PairGraph.random(images, PARTNERS, seed)
            .match(
                new RegistrationMatcher(Similarities.ofDescriptors(descriptors), points), workers);
    Labelling labelling =
        new FastSolver(FastSolver.Effort.THOROUGH, seed).solve(points, matches, labels, workers);
    int[][] chosen = new int[images][labels];
    for (int i = 0; i < images * labels; i++) {
      chosen[i / labels][i % labels] = labelling.candidate(i / labels, i % labels);
    }
    for (int round = 1; ; round++) {
      LabelModel model = new LabelModel(points, descriptors, chosen);
      List<LabelModel.Choice> choices =
          workers.map("Checking the labels", images, image -> model.relabel(image, count > 0));
      int[][] next = choices.stream().map(LabelModel.Choice::candidates).toArray(int[][]::new);
      if (round == ROUNDS || Arrays.deepEquals(next, chosen)) {
        return choices;
      }
      chosen = next;
    }
  }

  private static Labelled result(
      List<UprightPoints> all,
      List<LabelModel.Choice> choices,
      PointFeatures features,
      double minConfidence) {
    List<Integer> order = labelOrder(choices);
    List<String> labels = LandmarkTable.numberedLabels(order.size());
    LandmarkTable.Builder table = LandmarkTable.builder().labels(labels);
    List<ImageReport> reports = new ArrayList<>();
    Iterator<LabelModel.Choice> ofUsable = choices.iterator();
    for (int i = 0; i < all.size(); i++) {
      UprightPoints image = all.get(i);
      if (image.isUsable()) {
        LabelModel.Choice choice = ofUsable.next();
        int[] chosen = choice.candidates();
        double sum = 0;
        table.images(Collections.singletonList(image.name));
        for (int k = 0; k < labels.size(); k++) {
          int candidate = chosen[order.get(k)];
          double confidence = choice.confidence(order.get(k));
          if (candidate != Labelling.MISSING && confidence >= minConfidence) {
            table.put(
                image.name,
                labels.get(k),
                new Landmark(image.stored.get(candidate), confidence, true));
          }
          sum += confidence;
        }
        double score = sum / Math.min(labels.size(), image.stored.size());
        reports.add(image.report(score, score < DOUBTFUL ? "The labels are doubtful." : ""));
      } else if (!image.stored.isEmpty()) {
        reports.add(ImageReport.skipped(image.name, features.reasonForSkipping(i)));
      }
    }
    return new Labelled(table.build(), reports);
  }

  /** As the first image with the most labels was clicked, so that a user can choose the order. */
  private static List<Integer> labelOrder(List<LabelModel.Choice> choices) {
    int[] first =
        choices.stream()
            .map(LabelModel.Choice::candidates)
            .min(Comparator.comparingLong(Label::missing))
            .orElseThrow(AssertionError::new);
    return IntStream.range(0, first.length)
        .boxed()
        .sorted(
            Comparator.comparingInt(
                k -> first[k] == Labelling.MISSING ? Integer.MAX_VALUE : first[k]))
        .collect(Collectors.toList());
  }

  private static long missing(int[] chosen) {
    return Arrays.stream(chosen).filter(candidate -> candidate == Labelling.MISSING).count();
  }
}
