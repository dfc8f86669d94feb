package landmarkminer.matching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import landmarkminer.geometry.Point;
import landmarkminer.landmarks.Candidates;
import landmarkminer.landmarks.PairMatches;
import landmarkminer.solver.Hungarian;
import landmarkminer.support.Vectors;

/**
 * Graph matching by reweighted random walks (Cho, Lee and Lee, ECCV 2010). The walk visits only
 * each candidate's most similar partners, along edges to its nearest neighbours, so the affinities
 * grow linearly with the candidates and not with their fourth power.
 */
public final class RrwmMatcher implements PairMatcher {
  /** The partners that a candidate may have, and the neighbours to which it has edges. */
  private static final int OPTIONS = 10;

  private static final int NEIGHBOURS = 12;

  /** Two edges that differ by this share of their length have an affinity of 1/e. */
  private static final float TOLERANCE = 1;

  /** In radii: short edges count as this long, since candidates lie only roughly alike. */
  private static final float SHORTEST = 0.15f;

  /** The affinity below which an entry is left out is e to the minus this. */
  private static final float NEGLIGIBLE = 4;

  /** The authors' weight of the walk against the jump, and their inflation. */
  private static final float ALPHA = 0.2f;

  private static final float BETA = 30;

  private static final int MOST_STEPS = 30;
  private static final int SINKHORN_SWEEPS = 10;
  private static final double CONVERGED = 1e-3;

  private final Similarities similarities;
  private final List<Graph> graphs = new ArrayList<>();

  public RrwmMatcher(Similarities similarities, Candidates candidates) {
    this.similarities = similarities;
    for (int image = 0; image < candidates.images().size(); image++) {
      graphs.add(new Graph(candidates.in(image)));
    }
  }

  @Override
  public PairMatches match(int imageA, int imageB) {
    float[][] similarity = similarities.between(imageA, imageB);
    PairMatches.Builder matches = PairMatches.between(imageA, imageB);
    if (similarity.length == 0 || similarity[0].length == 0) {
      return matches.build();
    }
    float[][] visits = new Walk(graphs.get(imageA), graphs.get(imageB), similarity).visits();
    int[] partners = Hungarian.maximise(visits);
    for (int a = 0; a < partners.length; a++) {
      if (partners[a] != Hungarian.NONE && visits[a][partners[a]] > 0) {
        matches.add(a, partners[a], 1);
      }
    }
    return matches.build();
  }

  /** An image's candidates in units of their radius, with edges to their nearest neighbours. */
  private static final class Graph {
    final float[] x;
    final float[] y;
    final int[][] neighbours;

    Graph(List<Point> points) {
      double radius = points.isEmpty() ? 0 : Point.radius(points);
      x = new float[points.size()];
      y = new float[points.size()];
      neighbours = new int[points.size()][];
      float[] nearness = new float[points.size()];
      for (int i = 0; i < x.length; i++) {
        Point offset = points.get(i).minus(points.get(0)).times(radius > 0 ? 1 / radius : 0);
        x[i] = (float) offset.x;
        y[i] = (float) offset.y;
        for (int j = 0; j < x.length; j++) {
          nearness[j] =
              i == j ? -Float.MAX_VALUE : (float) -points.get(i).squaredDistance(points.get(j));
        }
        neighbours[i] = Ranking.largest(nearness, Math.min(NEIGHBOURS, x.length - 1));
      }
    }
  }

  /** The association graph of two images. Node a·options + k pairs a with its k-th partner. */
  private static final class Walk {
    private final int rows;
    private final int columns;
    private final int options;
    private final int[] partner;
    private final float[] likeness;
    private final int[][] linked;
    private final float[][] affinity;

    Walk(Graph from, Graph to, float[][] similarity) {
      rows = similarity.length;
      columns = similarity[0].length;
      options = Math.min(OPTIONS, columns);
      partner = new int[rows * options];
      likeness = new float[partner.length];
      for (int a = 0; a < rows; a++) {
        System.arraycopy(Ranking.largest(similarity[a], options), 0, partner, a * options, options);
        for (int node = a * options; node < (a + 1) * options; node++) {
          likeness[node] = (1 + similarity[a][partner[node]]) / 2;
        }
      }
      linked = new int[partner.length][];
      affinity = new float[partner.length][];
      for (int node = 0; node < partner.length; node++) {
        link(node, from, to);
      }
    }

    /** How often the walk visits each pair of candidates in the long run. */
    float[][] visits() {
      float[] x = toUnitSum(likeness.clone());
      double change = 1;
      for (int step = 0; step < MOST_STEPS && change > CONVERGED; step++) {
        float[] next = toUnitSum(walked(x));
        float[] jump = toUnitSum(reweighted(next));
        change = 0;
        for (int node = 0; node < x.length; node++) {
          next[node] = ALPHA * next[node] + (1 - ALPHA) * jump[node];
          change += Math.abs(next[node] - x[node]);
        }
        x = next;
      }
      float[][] visits = new float[rows][columns];
      for (int node = 0; node < x.length; node++) {
        visits[node / options][partner[node]] = x[node];
      }
      return visits;
    }

    private void link(int node, Graph from, Graph to) {
      int a = node / options;
      int b = partner[node];
      int[] others = new int[from.neighbours[a].length * options];
      float[] values = new float[others.length];
      int count = 0;
      for (int neighbour : from.neighbours[a]) {
        float dx = from.x[neighbour] - from.x[a];
        float dy = from.y[neighbour] - from.y[a];
        float allowed = TOLERANCE * TOLERANCE * (dx * dx + dy * dy + SHORTEST * SHORTEST);
        for (int other = neighbour * options; other < (neighbour + 1) * options; other++) {
          float errorX = to.x[partner[other]] - to.x[b] - dx;
          float errorY = to.y[partner[other]] - to.y[b] - dy;
          float error = (errorX * errorX + errorY * errorY) / allowed;
          if (error < NEGLIGIBLE && partner[other] != b) {
            others[count] = other;
            values[count++] = likeness[node] * likeness[other] * (float) Math.exp(-error);
          }
        }
      }
      linked[node] = Arrays.copyOf(others, count);
      affinity[node] = Arrays.copyOf(values, count);
    }

    /** Each link is stored at one end and walked both ways. */
    private float[] walked(float[] x) {
      float[] next = new float[x.length];
      for (int node = 0; node < x.length; node++) {
        float sum = likeness[node] * likeness[node] * x[node];
        for (int i = 0; i < linked[node].length; i++) {
          sum += affinity[node][i] * x[linked[node][i]];
          next[linked[node][i]] += affinity[node][i] * x[node];
        }
        next[node] += sum;
      }
      return next;
    }

    /** Inflation, then Sinkhorn's scaling towards one partner for each candidate. */
    private float[] reweighted(float[] x) {
      float largest = Math.max(Float.MIN_NORMAL, x[Ranking.largest(x, 1)[0]]);
      float[] jump = new float[x.length];
      for (int node = 0; node < x.length; node++) {
        jump[node] = (float) Math.exp(BETA * (x[node] / largest - 1));
      }
      for (int sweep = 0; sweep < SINKHORN_SWEEPS; sweep++) {
        float[] ofColumn = new float[columns];
        for (int start = 0; start < x.length; start += options) {
          float ofRow = Float.MIN_NORMAL;
          for (int node = start; node < start + options; node++) {
            ofRow += jump[node];
          }
          for (int node = start; node < start + options; node++) {
            jump[node] /= ofRow;
            ofColumn[partner[node]] += jump[node];
          }
        }
        for (int node = 0; node < x.length; node++) {
          jump[node] /= ofColumn[partner[node]] + Float.MIN_NORMAL;
        }
      }
      return jump;
    }

    private static float[] toUnitSum(float[] values) {
      float sum = Float.MIN_NORMAL;
      for (float value : values) {
        sum += value;
      }
      Vectors.scale(values, 1 / sum);
      return values;
    }
  }
}
