package landmarkminer.dense.learn;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import landmarkminer.dense.locate.Locator;
import landmarkminer.dense.template.Exemplar;
import landmarkminer.dense.template.Frame;
import landmarkminer.dense.template.Placement;
import landmarkminer.dense.template.Registration;
import landmarkminer.dense.template.Template;
import landmarkminer.dense.warp.DescribedImage;
import landmarkminer.geometry.Point;
import landmarkminer.support.Workers;

/**
 * A template being learnt from a sample of a collection. It starts from the anchor alone; then the
 * images that fit become exemplars, and all are placed again, so that they help each other.
 */
public final class Learning {
  /** More rounds gain nothing, and let the template drift from the marks. */
  private static final int ROUNDS = 2;

  /** The rank, from the worst, of the typical score. It holds even if most images are strangers. */
  private static final double TYPICAL_RANK = 0.75;

  /** Below this share of the typical score an image does not belong to the collection. */
  private static final double STRANGER = 0.5;

  /** Unrelated images score about this much. */
  private static final double CHANCE_SCORE = 0.15;

  private final Workers workers;
  private List<Registration> specimens;
  private Template template;
  private List<Registration> members;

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
    // Only the anchor's support points are exact, so at first it outweighs the other marked images.
    List<Registration> teachers =
        new ArrayList<>(Collections.nCopies(marked.size(), members.get(0)));
    teachers.addAll(members);
    template = templateOf(anchor.frame, teachers);
    specimens = new ArrayList<>(members);
    specimens.addAll(locate("Looking at the objects", others, marks, locator));
    for (int round = 0; round < Math.min(ROUNDS, others.size() + marked.size()); round++) {
      adoptFitting();
      placeAgain(anchor, marks, locator, round == 0);
    }
    adoptFitting();
  }

  /** The anchor's image with the frame where it was laid out. */
  static Registration anchored(Anchor anchor, Map<Integer, Point> marks, Locator locator) {
    DescribedImage sight =
        locator.sight(anchor.image, anchor.frame, anchor.pose, marks, anchor.isChosen);
    List<Point> points = anchor.pose.applyAll(anchor.frame.points());
    return new Registration(
        anchor.image,
        sight,
        new Placement(anchor.frame, sight, points, sight.grid.atAll(points), points));
  }

  /** Where the anchor's landmarks lie in another image, going by these two images alone. */
  public static List<Point> carry(
      Anchor from, int image, Map<Integer, Point> marks, Locator locator) {
    Map<Integer, Point> own = new TreeMap<>();
    from.pose.applyAll(from.frame.landmarks()).forEach(point -> own.put(own.size(), point));
    Template template =
        templateOf(from.frame, Collections.singletonList(anchored(from, own, locator)));
    return locator.locate(image, template, marks).placement().landmarks();
  }

  public Template template() {
    return template;
  }

  /** The sample's images, the anchor's first. */
  public List<Registration> specimens() {
    return specimens;
  }

  /** Those of them that belong to the collection. */
  public List<Registration> members() {
    return members;
  }

  /** At most {@code count} members, evenly spaced, since a folder may be sorted by species. */
  public List<Registration> members(int count) {
    int taken = Math.min(count, members.size());
    return IntStream.range(0, taken)
        .mapToObj(i -> members.get(i * members.size() / taken))
        .collect(Collectors.toList());
  }

  /** The score below which an image does not belong to the collection. */
  public double leastScore() {
    return Math.max(CHANCE_SCORE, STRANGER * typicalScore());
  }

  /** Goes on with a frame that has landmarks, at the given places among the same support points. */
  public void addLandmarks(List<Point> landmarks) {
    Frame frame = new Frame(template.frame().support(), landmarks);
    List<Exemplar> exemplars =
        workers.map(
            "Learning the landmarks",
            members.size(),
            i -> {
              Registration member = members.get(i);
              List<Point> points = new ArrayList<>(member.placement().points());
              points.addAll(template.frame().warpOnto(points).applyAll(landmarks));
              return new Exemplar(
                  member.sight().grid.atAll(points),
                  member.placement().pose().inverse().applyAll(points),
                  false);
            });
    template = new Template(frame, exemplars);
    List<Registration> before = specimens;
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

  private List<Registration> locate(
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
            .filter(
                specimen ->
                    specimen.image() == specimens.get(0).image()
                        || specimen.sight().isMarked
                        || specimen.score() >= least)
            .collect(Collectors.toList());
    template = templateOf(template.frame(), members);
  }

  /** If {@code searching}, doubtful images are also sought anew. */
  private void placeAgain(
      Anchor anchor, Map<Integer, Map<Integer, Point>> marks, Locator locator, boolean searching) {
    double least = leastScore();
    boolean anchorIsWhole =
        anchor.isChosen
            && marks.getOrDefault(anchor.image, Collections.emptyMap()).size()
                == anchor.frame.landmarks().size();
    specimens =
        workers.map(
            "Learning the template",
            specimens.size(),
            i -> {
              Registration before = specimens.get(i);
              if (i == 0 && anchorIsWhole) {
                return before;
              }
              int own = members.indexOf(before);
              Registration after = before.under(template, own);
              return searching && locator.isDoubtful(before, least)
                  ? locator.reconsider(after, template, own)
                  : after;
            });
  }

  /** Without the anchor, which fits its own frame by definition. */
  private double typicalScore() {
    double[] scores =
        specimens.stream().skip(1).mapToDouble(Registration::score).sorted().toArray();
    return scores.length == 0 ? 0 : scores[(int) (TYPICAL_RANK * scores.length)];
  }

  private static Template templateOf(Frame frame, List<Registration> members) {
    return new Template(
        frame,
        members.stream().map(member -> member.placement().exemplar()).collect(Collectors.toList()));
  }
}
