package landmarkminer.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoubleToIntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import landmarkminer.analysis.evaluate.Evaluation;
import landmarkminer.features.Descriptor;
import landmarkminer.geometry.Point;
import landmarkminer.image.ImageCollection;
import landmarkminer.image.ImageFolder;
import landmarkminer.image.Picture;
import landmarkminer.image.PictureCollection;
import landmarkminer.io.PointFiles;
import landmarkminer.landmarks.Candidates;
import landmarkminer.landmarks.Landmark;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.landmarks.Matches;
import landmarkminer.landmarks.PairMatches;
import landmarkminer.matching.MatchMethod;
import landmarkminer.pipeline.LandmarkMiner;
import landmarkminer.pipeline.Options;
import landmarkminer.pipeline.Stages;
import landmarkminer.solver.FastSolver;
import landmarkminer.solver.JointSolver;
import landmarkminer.solver.MatchAlsSolver;
import landmarkminer.solver.MatchLiftSolver;
import landmarkminer.solver.PaperSolver;
import landmarkminer.solver.SpectralSolver;
import landmarkminer.support.Progress;

/**
 * Makes the tables and the curve of docs/paper.md from a folder of sets, each with {@code images/}
 * and {@code truth.csv}. It uses public classes only, so it runs from source beside the built jar.
 */
public final class PaperFigures {
  private static final List<String> TABLE_SETS =
      List.of(
          "cmu-hotel",
          "cmu-house",
          "willow-car",
          "willow-duck",
          "willow-face",
          "willow-motorbike",
          "willow-winebottle");
  private static final String CURVE_SET = "willow-car";

  /** MatchLift gets evenly spaced images with at most this many points in all. */
  private static final int LIFTED_POINTS = 600;

  /** Find gets a set's first images. */
  private static final int FIND_IMAGES = 30;

  private static final int CURVE_CANDIDATES = 550;
  private static final int[] CURVE_LANDMARKS = {10, 25, 50, 100, 150, 200, 250, 300};

  /** In object sizes. A labelled point is unmoved, so it must lie exactly on the true one. */
  private static final double EXACT = 1e-6;

  private static final double NEAR = 0.05;

  private static final Options OPTIONS =
      Options.defaults().withCache(Path.of("target", "features"));
  private static final Stages STAGES = new Stages(OPTIONS, Progress.SILENT);
  private static final JointSolver DEFAULT = new FastSolver(FastSolver.Effort.THOROUGH, 0);

  private PaperFigures() {}

  /** The folder of sets, the folder for the results, and the sets' names if not the paper's. */
  public static void main(String[] arguments) throws IOException {
    if (arguments.length < 2) {
      throw new IllegalArgumentException("Give SETS OUT [NAME...]; see docs/paper.md.");
    }
    List<String> names =
        arguments.length > 2 ? List.of(arguments).subList(2, arguments.length) : TABLE_SETS;
    List<DataSet> sets =
        names.stream().map(name -> DataSet.in(Path.of(arguments[0], name))).toList();
    Path out = Files.createDirectories(Path.of(arguments[1]));
    write(
        out.resolve("table1.md"),
        "Set|Input|Spectral|MatchLift|MatchALS|Paper, λ = 0|Paper|Input+|Paper+|Default|Default+",
        sets.stream().map(PaperFigures::tableRow));
    write(
        out.resolve("descriptors.md"),
        "Set|Descriptor|`match` recall|`label` recall|`find` precision",
        sets.stream()
            .flatMap(set -> Stream.of(Descriptor.values()).map(kind -> descriptorRow(set, kind))));
    if (!Files.exists(out.resolve("precision.md"))) {
      curve(sets.get(Math.max(0, names.indexOf(CURVE_SET))), out);
    }
  }

  private static String tableRow(DataSet set) {
    // As in the paper, the rigid CMU sequences are described by SIFT and the rest by a network.
    Descriptor descriptor = set.name.startsWith("cmu-") ? Descriptor.SIFT : Descriptor.DINOV2;
    Stages stages = new Stages(OPTIONS.withDescriptor(descriptor), Progress.SILENT);
    Matches linear = stages.match(set.images, set.points, MatchMethod.HUNGARIAN, 0);
    Matches graph = stages.match(set.images, set.points, MatchMethod.RRWM, 0);
    JointSolver paper = new PaperSolver(PaperSolver.DEFAULT_LAMBDA, PaperSolver.DEFAULT_RANK, 0);
    int images = set.points.images().size();
    int step = (int) Math.ceil((double) images / Math.max(2, LIFTED_POINTS / set.points.most()));
    return row(
        set.name,
        set.recall(linear),
        set.recall(linear, new SpectralSolver(0)),
        set.every(step).recall(every(step, linear), new MatchLiftSolver(0)),
        set.recall(linear, new MatchAlsSolver(0)),
        set.recall(linear, new PaperSolver(0, PaperSolver.DEFAULT_RANK, 0)),
        set.recall(linear, paper),
        set.recall(graph),
        set.recall(graph, paper),
        set.recall(linear, DEFAULT),
        set.recall(graph, DEFAULT));
  }

  private static String descriptorRow(DataSet set, Descriptor descriptor) {
    Options options = OPTIONS.withDescriptor(descriptor);
    LandmarkMiner miner = new LandmarkMiner(options, Progress.SILENT);
    Map<String, Picture> first = new LinkedHashMap<>();
    for (int i = 0; i < Math.min(FIND_IMAGES, set.images.size()); i++) {
      first.put(set.images.name(i), set.images.read(i, Integer.MAX_VALUE));
    }
    Stages stages = new Stages(options, Progress.SILENT);
    return row(
        set.name + " | " + descriptor.name().toLowerCase(Locale.ROOT),
        set.recall(stages.match(set.images, set.points, MatchMethod.HUNGARIAN, 0)),
        set.recall(miner.label(set.images, set.points, set.points.most()).landmarks()),
        set.precision(miner.find(PictureCollection.of(first), 10).landmarks()));
  }

  private static void curve(DataSet set, Path out) throws IOException {
    Candidates candidates = STAGES.sample(set.images, CURVE_CANDIDATES);
    Matches matches = STAGES.match(set.images, candidates, MatchMethod.RRWM, 0);
    double pairwise = set.precision(asLandmarks(candidates, matches));
    Map<Integer, Double> joint = new TreeMap<>();
    for (int count : CURVE_LANDMARKS) {
      if (count <= candidates.most()) {
        joint.put(count, set.precision(STAGES.solve(candidates, matches, count, DEFAULT)));
      }
    }
    write(
        out.resolve("precision.md"),
        "K|Joint|Pairwise",
        joint.keySet().stream().map(count -> row(count.toString(), joint.get(count), pairwise)));
    Files.writeString(out.resolve("precision.svg"), plot(set.name, joint, pairwise));
  }

  /** Each match as a label of its own, which two images have. */
  private static LandmarkTable asLandmarks(Candidates candidates, Matches matches) {
    LandmarkTable.Builder table = LandmarkTable.builder();
    int count = 0;
    for (PairMatches pair : matches.pairs()) {
      for (int i = 0; i < pair.size(); i++) {
        String label = Integer.toString(count++);
        Point a = candidates.in(pair.imageA()).get(pair.candidateA(i));
        Point b = candidates.in(pair.imageB()).get(pair.candidateB(i));
        table.put(candidates.images().get(pair.imageA()), label, Landmark.predicted(a, 1));
        table.put(candidates.images().get(pair.imageB()), label, Landmark.predicted(b, 1));
      }
    }
    return table.build();
  }

  private static Matches every(int step, Matches matches) {
    List<PairMatches> kept = new ArrayList<>();
    for (PairMatches pair : matches.pairs()) {
      if (pair.imageA() % step == 0 && pair.imageB() % step == 0) {
        PairMatches.Builder copy = PairMatches.between(pair.imageA() / step, pair.imageB() / step);
        for (int i = 0; i < pair.size(); i++) {
          copy.add(pair.candidateA(i), pair.candidateB(i), pair.weight(i));
        }
        kept.add(copy.build());
      }
    }
    return new Matches(kept);
  }

  private static String plot(String name, Map<Integer, Double> joint, double pairwise) {
    IntUnaryOperator x = count -> 60 + count * 3 / 2;
    DoubleToIntFunction y = precision -> (int) Math.round(280 - 260 * precision);
    String text = "<text x='%d' y='%d' text-anchor='%s' fill='%s'>%s</text>\n";
    StringBuilder svg =
        new StringBuilder(
            """
            <svg xmlns='http://www.w3.org/2000/svg' width='540' height='330' font-family='sans-serif' font-size='13'>
            <rect width='540' height='330' fill='white'/>
            <text transform='translate(18 150) rotate(-90)' text-anchor='middle'>Precision</text>
            """);
    for (int fifth = 0; fifth <= 5; fifth++) {
      int level = y.applyAsInt(fifth / 5.0);
      svg.append("<path d='M60 %d H510' stroke='#ddd'/>\n".formatted(level));
      svg.append(text.formatted(52, level + 4, "end", "black", fifth / 5.0));
    }
    for (int count = 0; count <= 300; count += 50) {
      svg.append(text.formatted(x.applyAsInt(count), 298, "middle", "black", count));
    }
    List<String> corners = new ArrayList<>();
    joint.forEach((count, value) -> corners.add(x.applyAsInt(count) + "," + y.applyAsInt(value)));
    int level = y.applyAsInt(pairwise);
    return svg.append(
            "<polyline points='%s' fill='none' stroke='#0072b2' stroke-width='2'/>\n"
                .formatted(String.join(" ", corners)))
        .append(
            "<path d='M60 %d H510' stroke='#d55e00' stroke-width='2' stroke-dasharray='6 4'/>\n"
                .formatted(level))
        .append(text.formatted(505, 40, "end", "#0072b2", "Joint solver"))
        .append(text.formatted(505, 58, "end", "#d55e00", "Pairwise matches (dashed)"))
        .append(text.formatted(285, 320, "middle", "black", "Landmarks K on " + name))
        .append("</svg>\n")
        .toString();
  }

  private static String row(String heading, double... figures) {
    return DoubleStream.of(figures)
        .mapToObj(figure -> String.format(Locale.ROOT, "%.3f", figure))
        .collect(Collectors.joining(" | ", "| " + heading + " | ", " |"));
  }

  /**
   * A table takes minutes, so each row is printed when it is ready, and an earlier file is kept.
   */
  private static void write(Path file, String columns, Stream<String> rows) throws IOException {
    Stream<String> head =
        Stream.of(
            "| " + columns.replace("|", " | ") + " |",
            "|" + columns.replaceAll("[^|]+", "---") + "|");
    if (!Files.exists(file)) {
      Files.write(file, Stream.concat(head, rows).peek(System.out::println).toList());
    }
  }

  /** {@code points} are the true ones in a random order, and {@code labels} theirs. */
  private record DataSet(
      String name,
      ImageCollection images,
      LandmarkTable truth,
      Candidates points,
      List<List<String>> labels) {

    static DataSet in(Path folder) {
      ImageCollection images = ImageFolder.open(folder.resolve("images"), 0);
      LandmarkTable truth =
          PointFiles.read(folder.resolve("truth.csv"), images, 0, Progress.SILENT);
      List<List<String>> labels = new ArrayList<>();
      List<List<Point>> points = new ArrayList<>();
      Random random = new Random(0);
      for (String image : truth.images()) {
        List<String> order = new ArrayList<>(truth.of(image).keySet());
        Collections.shuffle(order, random);
        labels.add(order);
        points.add(order.stream().map(label -> truth.get(image, label).position()).toList());
      }
      return new DataSet(
          folder.getFileName().toString(),
          images,
          truth,
          new Candidates(truth.images(), points),
          labels);
    }

    DataSet every(int step) {
      List<Integer> kept =
          IntStream.range(0, labels.size()).filter(i -> i % step == 0).boxed().toList();
      Candidates few =
          new Candidates(
              kept.stream().map(points.images()::get).toList(),
              kept.stream().map(points::in).toList());
      return new DataSet(name, images, truth, few, kept.stream().map(labels::get).toList());
    }

    double recall(Matches matches) {
      double found = 0;
      double all = 0;
      for (PairMatches pair : matches.pairs()) {
        List<String> inA = labels.get(pair.imageA());
        List<String> inB = labels.get(pair.imageB());
        all += inA.stream().filter(inB::contains).count();
        for (int i = 0; i < pair.size(); i++) {
          found += inA.get(pair.candidateA(i)).equals(inB.get(pair.candidateB(i))) ? 1 : 0;
        }
      }
      return found / all;
    }

    double recall(Matches matches, JointSolver solver) {
      return recall(STAGES.solve(points, matches, points.most(), solver));
    }

    double recall(LandmarkTable found) {
      return Evaluation.of(found, truth, EXACT, Progress.SILENT).recall();
    }

    double precision(LandmarkTable found) {
      return Evaluation.of(found, truth, NEAR, Progress.SILENT).precision();
    }
  }
}
