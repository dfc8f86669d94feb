package landmarkminer.dense;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import landmarkminer.geometry.Point;
import landmarkminer.geometry.ThinPlateSpline;
import landmarkminer.support.Tune;
import landmarkminer.support.Workers;
import org.jspecify.annotations.Nullable;

/**
 * A template being learnt from a sample of a collection. It starts from the anchor alone; then the
 * images that fit become exemplars, and all are placed again, so that they help each other.
 */
public final class Learning {
  private static final int ROUNDS = Tune.i("rounds", 2);

  /** Below this share of the median score an image does not belong to the collection. */
  private static final double STRANGER = Tune.d("stranger", 0.55);

  /** Unrelated images score about this much. */
  private static final double CHANCE_SCORE = Tune.d("chance", 0.15);

  /** Below this share of the median score, an image is searched anew with the learnt template. */
  private static final double DOUBTFUL = Tune.d("doubt", 0.8);

  private final Workers workers;
  private List<Specimen> specimens;
  private Template template;
  private List<Specimen> members;

  /**
   * @param marks the points that a person placed, by image and landmark
   * @param sample the images to learn from, among them the anchor's
   */
  public Learning(
      Anchor anchor,
      List<Integer> sample,
      Map<Integer, Map<Integer, Point>> marks,
      Locator locator,
      Workers workers) {
    this.workers = workers;
    members = new ArrayList<>();
    members.add(
        anchored(anchor, marks.getOrDefault(anchor.image, Collections.emptyMap()), locator));
    template = templateOf(anchor.frame, members);
    List<Integer> others = new ArrayList<>(sample);
    others.remove(Integer.valueOf(anchor.image));
    List<Integer> marked = others.stream().filter(marks::containsKey).collect(Collectors.toList());
    others.removeAll(marked);
    members.addAll(locate("Reading the marked images", marked, marks, locator));
    template = templateOf(anchor.frame, members);
    specimens = new ArrayList<>(members);
    specimens.addAll(locate("Looking at the objects", others, marks, locator));
    for (int round = 0; round < ROUNDS; round++) {
      adoptFitting();
      placeAgain(anchor, marks, round == 0 ? locator : null);
    }
    adoptFitting();
  }

  /** The anchor's image with the frame where it was laid out. */
  static Specimen anchored(Anchor anchor, Map<Integer, Point> marks, Locator locator) {
    Sight sight = locator.sight(anchor.image, anchor.frame, anchor.pose, marks, true);
    List<Point> points = anchor.pose.applyAll(anchor.frame.points());
    return new Specimen(
        anchor.image,
        sight,
        new Placement(anchor.frame, sight, points, sight.grid.atAll(points), points));
  }

  /** Where the anchor's landmarks lie in another image, going by these two images alone. */
  public static List<Point> carry(
      Anchor from, int image, Map<Integer, Point> marks, Locator locator) {
    Template template =
        templateOf(
            from.frame, Collections.singletonList(anchored(from, Collections.emptyMap(), locator)));
    List<Point> points = locator.locate(image, template, marks).placement().points();
    return points.subList(from.frame.indexOf(0), points.size());
  }

  public Template template() {
    return template;
  }

  /** The sample's images, the anchor's first. */
  public List<Specimen> specimens() {
    return specimens;
  }

  /** Those of them that belong to the collection. */
  public List<Specimen> members() {
    return members;
  }

  /** The score below which an image does not belong to the collection. */
  public double leastScore() {
    return Math.max(CHANCE_SCORE, STRANGER * medianScore());
  }

  /** Goes on with a frame that has landmarks, at the given places among the same support points. */
  public void addLandmarks(List<Point> landmarks) {
    Frame frame = new Frame(template.frame().support(), landmarks);
    List<Exemplar> exemplars =
        workers.map(
            "Learning the landmarks",
            members.size(),
            i -> {
              Specimen member = members.get(i);
              List<Point> points = new ArrayList<>(member.placement().points());
              points.addAll(
                  new ThinPlateSpline(template.frame().points(), points).applyAll(landmarks));
              return new Exemplar(
                  member.sight().grid.atAll(points),
                  member.placement().pose().inverse().applyAll(points),
                  false);
            });
    template = new Template(frame, exemplars);
    List<Specimen> before = specimens;
    specimens =
        workers.map(
            "Learning the landmarks",
            before.size(),
            i -> before.get(i).under(template, members.indexOf(before.get(i))));
    members =
        members.stream()
            .map(member -> specimens.get(before.indexOf(member)))
            .collect(Collectors.toList());
  }

  private List<Specimen> locate(
      String stage,
      List<Integer> images,
      Map<Integer, Map<Integer, Point>> marks,
      Locator locator) {
    return workers.map(
        stage,
        images.size(),
        i ->
            locator.locate(
                images.get(i),
                template,
                marks.getOrDefault(images.get(i), Collections.emptyMap())));
  }

  private void adoptFitting() {
    double least = leastScore();
    members =
        specimens.stream()
            .filter(specimen -> specimen.sight().isMarked || specimen.score() >= least)
            .collect(Collectors.toList());
    template = templateOf(template.frame(), members);
  }

  /** With a locator, doubtful images are searched anew. */
  private void placeAgain(
      Anchor anchor, Map<Integer, Map<Integer, Point>> marks, @Nullable Locator locator) {
    double doubtful = DOUBTFUL * medianScore();
    boolean anchorIsWhole =
        marks.getOrDefault(anchor.image, Collections.emptyMap()).size()
            == anchor.frame.landmarks().size();
    specimens =
        workers.map(
            "Learning the template",
            specimens.size(),
            i -> {
              Specimen before = specimens.get(i);
              if (i == 0 && anchorIsWhole) {
                return before;
              }
              int own = members.indexOf(before);
              Specimen after = before.under(template, own);
              if (locator == null || before.sight().isMarked || before.score() >= doubtful) {
                return after;
              }
              Specimen anew = locator.locate(before.image(), template, Collections.emptyMap(), own);
              return Locator.merit(anew.placement()) > Locator.merit(after.placement())
                  ? anew
                  : after;
            });
  }

  /** Without the anchor, which fits its own frame by definition. */
  private double medianScore() {
    double[] scores = specimens.stream().skip(1).mapToDouble(Specimen::score).sorted().toArray();
    return scores.length == 0 ? 0 : scores[scores.length / 2];
  }

  private static Template templateOf(Frame frame, List<Specimen> members) {
    return new Template(
        frame,
        members.stream().map(member -> member.placement().exemplar()).collect(Collectors.toList()));
  }
}
