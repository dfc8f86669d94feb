package landmarkminer.dense.learn;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import landmarkminer.dense.MarkedImages;
import landmarkminer.dense.Marks;
import landmarkminer.dense.locate.CoarseLooks;
import landmarkminer.dense.locate.CoarsePose;
import landmarkminer.dense.locate.Locator;
import landmarkminer.dense.template.Exemplar;
import landmarkminer.dense.template.Frame;
import landmarkminer.dense.template.RegisteredImage;
import landmarkminer.dense.template.Template;
import landmarkminer.support.Workers;

/**
 * The object in the coarse looks, and the poses of the images from which that was learnt. The
 * images whose pose is clearest teach first, so that a wrong turn does not become an example.
 */
final class Overview {
  /** Round by round, the share of the images that teach. */
  private static final double[] TEACHING = {0.4, 0.6, 0.8};

  /** Below this share of the upper quartile's score, an image may be a stranger. */
  private static final double LEAST_SCORE = 0.5;

  final Template template;

  /** In the order of the images that were given. */
  final List<CoarsePose> poses;

  private final List<CoarseLooks> knownLooks;

  private Overview(Template template, List<CoarsePose> poses, List<CoarseLooks> knownLooks) {
    this.knownLooks = knownLooks;
    this.template = template;
    this.poses = poses;
  }

  /** {@code known} are the images whose pose is certain, at least one. */
  static Overview learn(
      Frame frame,
      List<RegisteredImage> known,
      List<Integer> others,
      MarkedImages marks,
      Locator locator,
      Workers workers) {
    List<CoarseLooks> knownLooks =
        workers.map(
            "Reading the marked images",
            known.size(),
            i -> locator.coarseLooks(known.get(i).image()));
    List<Exemplar> certain =
        IntStream.range(0, known.size())
            .mapToObj(i -> knownLooks.get(i).exemplar(known.get(i).placement()))
            .collect(Collectors.toList());
    List<CoarseLooks> looks =
        workers.map("Turning the images", others.size(), i -> locator.coarseLooks(others.get(i)));
    Template template = new Template(frame, certain);
    List<Integer> teachers = Collections.emptyList();
    for (int round = 0; ; round++) {
      Template current = template;
      List<Integer> taught = teachers;
      boolean isLast = round == TEACHING.length;
      List<CoarsePose> poses =
          workers.map(
              "Finding the poses",
              others.size(),
              i -> {
                Template rest =
                    taught.contains(i)
                        ? current.without(certain.size() + taught.indexOf(i))
                        : current;
                Marks own = marks.in(others.get(i));
                return isLast
                    ? locator.choosePose(others.get(i), looks.get(i), rest, own)
                    : looks.get(i).choose(rest, own);
              });
      if (isLast || others.isEmpty()) {
        return new Overview(template, poses, knownLooks);
      }
      teachers = clearest(poses, TEACHING[round]);
      List<Exemplar> exemplars = new ArrayList<>(certain);
      teachers.forEach(i -> exemplars.add(poses.get(i).placement.exemplar()));
      template = new Template(frame, exemplars);
    }
  }

  /** The pose of one of at least two known images, as if it were not known. */
  CoarsePose heldOut(int known, int image, Locator locator) {
    return locator.choosePose(image, knownLooks.get(known), template.without(known), Marks.NONE);
  }

  private static List<Integer> clearest(List<CoarsePose> poses, double share) {
    double[] scores = poses.stream().mapToDouble(pose -> pose.placement.score()).sorted().toArray();
    double least = LEAST_SCORE * scores[3 * scores.length / 4];
    return IntStream.range(0, poses.size())
        .filter(i -> poses.get(i).placement.score() >= least)
        .boxed()
        .sorted(
            Comparator.comparingDouble(i -> -poses.get(i).margin * poses.get(i).placement.score()))
        .limit((long) (share * poses.size()))
        .collect(Collectors.toList());
  }
}
