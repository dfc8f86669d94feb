package landmarkminer.workbench;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import landmarkminer.geometry.Point;
import landmarkminer.image.PixelSize;
import landmarkminer.study.Observation;
import landmarkminer.study.Specimen;
import landmarkminer.study.Status;
import landmarkminer.support.Decimals;
import landmarkminer.support.InputException;
import landmarkminer.support.Names;

/** What the mouse and the keys do to the specimen that is showing. */
public final class Editor {
  /** What a click on the picture means. */
  public enum Tool {
    /** Nothing: points are dragged, so that a miss does no harm. */
    CORRECT,
    /** A new landmark. */
    ADD,
    /** The selected landmark lies there. */
    PLACE,
    /** One end of a known length. */
    SCALE
  }

  private final Session session;
  private final List<Point> ruler = new ArrayList<>();
  private final Set<String> visited = new HashSet<>();
  private Predicate<String> listed = image -> true;
  private String visitedImage = "";
  private Tool tool;

  Editor(Session session) {
    this.session = session;
    tool = session.study().scheme().labels().isEmpty() ? Tool.ADD : Tool.CORRECT;
  }

  public Tool tool() {
    return tool;
  }

  public void use(Tool other) {
    tool = other == Tool.PLACE && session.label().isEmpty() ? tool : other;
    ruler.clear();
    session.announce();
  }

  /** Limits where "next" goes, to the images that a filter leaves. */
  public void keepTo(Predicate<String> images) {
    listed = images;
  }

  /** The ends of the known length that have been clicked. */
  public List<Point> ruler() {
    return Collections.unmodifiableList(ruler);
  }

  /** A click inside the picture that is on no point. */
  public void click(Point at) {
    if (tool == Tool.ADD) {
      String label = SchemeEdits.freeLabels(session.study().scheme(), 1).get(0);
      move(label, at);
    } else if (tool == Tool.PLACE && !session.label().isEmpty()) {
      move(session.label(), at);
      goOnPlacing();
    } else if (tool == Tool.SCALE && ruler.size() < 2 && !ruler.contains(at)) {
      ruler.add(at);
      session.announce();
    }
  }

  /** Places a landmark, and selects it. */
  public void move(String label, Point to) {
    // A screen's pixel is no finer than this at the largest zoom.
    Point at = new Point(Decimals.rounded(to.x, 2), Decimals.rounded(to.y, 2));
    editSpecimen(specimen -> specimen.withLandmark(label, Observation.placed(at)));
    session.select(session.image(), label);
  }

  public void nudge(Point by) {
    Point at = session.specimen().landmark(session.label()).place();
    if (at != null) {
      move(session.label(), at.plus(by));
    }
  }

  /** Marks the selected landmark as absent, or takes that back. */
  public void toggleAbsent() {
    String label = session.label();
    if (!label.isEmpty()) {
      boolean absent = session.specimen().landmark(label).status() == Status.ABSENT;
      editSpecimen(
          specimen ->
              specimen.withLandmark(label, absent ? Observation.unknown() : Observation.absent()));
      if (tool == Tool.PLACE) {
        goOnPlacing();
      }
    }
  }

  /** Accepts the specimen's predictions, and goes to the most doubtful other one. */
  public void acceptAndGoOn() {
    tool = session.label().isEmpty() ? Tool.ADD : Tool.CORRECT;
    editSpecimen(Specimen::withLandmarksAccepted);
    if (tool == Tool.CORRECT) {
      goTo(next().orElse(session.image()));
    }
  }

  /**
   * Selects the specimen's most doubtful point that has not had its turn, or else goes on to the
   * next specimen if this one has no predictions. Returns whether there is such a point.
   */
  public boolean nextDoubt() {
    if (doubts().isEmpty()) {
      next().ifPresent(this::goTo);
    }
    List<String> labels = doubts();
    if (!visitedImage.equals(session.image()) || visited.containsAll(labels)) {
      visited.clear();
      visitedImage = session.image();
    }
    labels.removeAll(visited);
    if (labels.isEmpty()) {
      return false;
    }
    visited.add(labels.get(0));
    session.select(session.image(), labels.get(0));
    return true;
  }

  void goToMostDoubtful() {
    goTo(mostDoubtfulBut("").orElse(session.image()));
  }

  /** The specimen that comes after this one is accepted. */
  public Optional<String> next() {
    return mostDoubtfulBut(session.image());
  }

  private Optional<String> mostDoubtfulBut(String other) {
    String best = null;
    double most = -1;
    for (String image : session.images()) {
      Checks.Stage stage = session.stage(image);
      Specimen specimen = session.study().first(image);
      double doubt = Checks.doubt(specimen);
      // A misplaced object comes first, and an image that cannot be read last.
      doubt += stage != Checks.Stage.FLAGGED ? 0 : specimen.landmarks().isEmpty() ? -0.5 : 1;
      if (stage.compareTo(Checks.Stage.CHECKED) < 0
          && doubt > most
          && !image.equals(other)
          && session.exists(image)
          && listed.test(image)) {
        best = image;
        most = doubt;
      }
    }
    return Optional.ofNullable(best);
  }

  /** Selects the landmark so many places on in the scheme. */
  public void stepLandmark(int places) {
    List<String> labels = session.study().scheme().labels();
    if (!labels.isEmpty()) {
      int index = Math.floorMod(labels.indexOf(session.label()) + places, labels.size());
      session.select(session.image(), labels.get(index));
    }
  }

  /** Gives some specimens the scale that the {@link #ruler}'s real length means. */
  public void setScale(double length, String unit, Collection<String> images) {
    String name = Names.trim(Names.onOneLine(unit));
    double size = length / ruler.get(0).distance(ruler.get(1));
    PixelSize scale = PixelSize.of(size, size, name);
    if (scale == null) {
      throw new InputException("The scale needs a length above 0, and a unit such as mm.");
    }
    session.edit(images, specimen -> specimen.withScale(scale));
    use(Tool.CORRECT);
  }

  private void goTo(String image) {
    List<String> labels = Checks.byDoubt(session.study().first(image), session.study().scheme());
    session.select(image, labels.isEmpty() ? session.label() : labels.get(0));
  }

  /** On a specimen without predictions, one click follows another. */
  private void goOnPlacing() {
    Optional<String> unknown =
        session.study().scheme().labels().stream()
            .filter(label -> session.specimen().landmark(label).status() == Status.UNKNOWN)
            .findFirst();
    tool = unknown.isPresent() ? Tool.PLACE : Tool.CORRECT;
    session.select(session.image(), unknown.orElse(session.label()));
  }

  private List<String> doubts() {
    return Checks.byDoubt(session.specimen(), session.study().scheme());
  }

  private void editSpecimen(UnaryOperator<Specimen> change) {
    session.edit(Collections.singleton(session.image()), change);
  }
}
