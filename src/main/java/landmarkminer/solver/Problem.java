package landmarkminer.solver;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import landmarkminer.geometry.Point;
import landmarkminer.landmarks.Candidates;
import landmarkminer.landmarks.Matches;
import landmarkminer.landmarks.PairMatches;
import landmarkminer.support.Vectors;
import landmarkminer.support.Workers;

/**
 * A joint matching problem in the form that the solvers use. Candidates are numbered through all
 * images. W is symmetric, sparse by rows, scaled to a largest weight of 1 and without its diagonal.
 * Each image's coordinates are centred and scaled to a root-mean-square radius of 1.
 */
final class Problem {
  /** A match as given, and its two entries of W. */
  private static final double BYTES_PER_MATCH = 24;

  /** A solver holds up to six matrices of floats by candidate and label. */
  private static final double BYTES_PER_CHOICE = 24;

  final int images;
  final int labels;
  final int size;

  /** Image i has the candidates from {@code first[i]} up to {@code first[i + 1]}. */
  final int[] first;

  final float[] x;
  final float[] y;

  /** How many images each one is matched with. */
  final int[] partners;

  /** Row c of W: the candidates that c matches, and the weights. */
  final int[][] matched;

  final float[][] weights;

  private Problem(int[] first, int labels) {
    this.first = first;
    this.labels = labels;
    images = first.length - 1;
    size = first[images];
    x = new float[size];
    y = new float[size];
    partners = new int[images];
    matched = new int[size][];
    weights = new float[size][];
  }

  static Problem of(Candidates candidates, Matches matches, int labels) {
    int images = candidates.images().size();
    int[] first = new int[images + 1];
    for (int image = 0; image < images; image++) {
      first[image + 1] = first[image] + candidates.in(image).size();
    }
    int size = first[images];
    HeapLimit.require(
        BYTES_PER_MATCH * matches.count() + BYTES_PER_CHOICE * size * labels,
        "Solving",
        size,
        "Use fewer candidates, landmarks or partners");
    Problem problem = new Problem(first, labels);
    for (int image = 0; image < images; image++) {
      problem.normalise(candidates.in(image), first[image]);
    }
    problem.fillRows(matches.pairs());
    return problem;
  }

  int count(int image) {
    return first[image + 1] - first[image];
  }

  /** The number of pairs of images that are matched. */
  long pairs() {
    return IntStream.of(partners).asLongStream().sum() / 2;
  }

  /** An image's rows, not copies, of a matrix with a row for each candidate. */
  float[][] block(float[][] matrix, int image) {
    return Arrays.copyOfRange(matrix, first[image], first[image + 1]);
  }

  /** The transpose of an image's {@link #block}. */
  float[][] byLabel(float[][] matrix, int image) {
    return count(image) == 0 ? new float[labels][0] : Vectors.transpose(block(matrix, image));
  }

  /** The nearest X to a matrix with a row for each candidate and a column for each label. */
  int[][] rounded(float[][] scores) {
    int[][] chosen = new int[images][];
    Arrays.setAll(chosen, image -> Hungarian.maximise(byLabel(scores, image)));
    return chosen;
  }

  Point point(int image, int candidate) {
    return new Point(x[first[image] + candidate], y[first[image] + candidate]);
  }

  /** The squared distance of each of an image's candidates from a position: a column of D. */
  float[] squaredDistances(int image, Point position) {
    float[] distances = new float[count(image)];
    float px = (float) position.x;
    float py = (float) position.y;
    int offset = first[image];
    for (int i = 0; i < distances.length; i++) {
      float dx = x[offset + i] - px;
      float dy = y[offset + i] - py;
      distances[i] = dx * dx + dy * dy;
    }
    return distances;
  }

  /** Adds a multiple of a row of W to a vector over all candidates. */
  void addRow(float[] sum, int row, float factor) {
    int[] columns = matched[row];
    float[] values = weights[row];
    for (int i = 0; i < columns.length; i++) {
      sum[columns[i]] += factor * values[i];
    }
  }

  /** W times a matrix with a row for each candidate. */
  float[][] multiply(float[][] matrix, Workers workers) {
    float[][] product = new float[size][];
    workers.forEach(
        images,
        image -> {
          for (int row = first[image]; row < first[image + 1]; row++) {
            product[row] = rowTimes(row, matrix);
          }
        });
    return product;
  }

  private float[] rowTimes(int row, float[][] matrix) {
    int[] columns = matched[row];
    float[][] rows = new float[columns.length][];
    for (int i = 0; i < columns.length; i++) {
      rows[i] = matrix[columns[i]];
    }
    return rows.length == 0 ? new float[matrix[row].length] : Vectors.multiply(weights[row], rows);
  }

  private void normalise(List<Point> points, int offset) {
    if (points.isEmpty()) {
      return;
    }
    Point centre = Point.centroid(points);
    double radius = Point.radius(points);
    double scale = radius > 0 ? 1 / radius : 0;
    for (int i = 0; i < points.size(); i++) {
      x[offset + i] = (float) ((points.get(i).x - centre.x) * scale);
      y[offset + i] = (float) ((points.get(i).y - centre.y) * scale);
    }
  }

  private void fillRows(List<PairMatches> pairs) {
    int[] lengths = new int[size];
    BitSet[] given = new BitSet[images];
    Arrays.setAll(given, image -> new BitSet());
    float heaviest = Float.MIN_NORMAL;
    for (PairMatches pair : pairs) {
      if (pair.size() > 0 && !given[pair.imageB()].get(pair.imageA())) {
        partners[pair.imageA()]++;
        partners[pair.imageB()]++;
      }
      given[pair.imageA()].set(pair.imageB(), pair.size() > 0);
      heaviest = Math.max(heaviest, measure(pair, lengths));
    }
    for (int row = 0; row < size; row++) {
      matched[row] = new int[lengths[row]];
      weights[row] = new float[lengths[row]];
    }
    Arrays.fill(lengths, 0);
    for (PairMatches pair : pairs) {
      boolean bothWays = given[pair.imageB()].get(pair.imageA());
      append(pair, (bothWays ? 0.5 : 1) / heaviest, lengths);
    }
  }

  /** Counts a pair's entries into their rows, and returns its largest weight. */
  private float measure(PairMatches pair, int[] lengths) {
    float heaviest = 0;
    for (int i = 0; i < pair.size(); i++) {
      if (pair.candidateA(i) >= count(pair.imageA())
          || pair.candidateB(i) >= count(pair.imageB())) {
        throw new IllegalArgumentException("A match names a candidate that does not exist.");
      }
      lengths[first[pair.imageA()] + pair.candidateA(i)]++;
      lengths[first[pair.imageB()] + pair.candidateB(i)]++;
      heaviest = Math.max(heaviest, pair.weight(i));
    }
    return heaviest;
  }

  private void append(PairMatches pair, double scale, int[] lengths) {
    for (int i = 0; i < pair.size(); i++) {
      int a = first[pair.imageA()] + pair.candidateA(i);
      int b = first[pair.imageB()] + pair.candidateB(i);
      float weight = (float) (pair.weight(i) * scale);
      matched[a][lengths[a]] = b;
      weights[a][lengths[a]++] = weight;
      matched[b][lengths[b]] = a;
      weights[b][lengths[b]++] = weight;
    }
  }
}
