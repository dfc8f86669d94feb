package landmarkminer.workbench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import landmarkminer.geometry.Point;
import landmarkminer.study.Observation;
import landmarkminer.study.Specimen;
import landmarkminer.study.Status;
import landmarkminer.support.Decimals;

/**
 * One landmark in many specimens, a page at a time and the most doubtful first. A page keeps its
 * tiles and their framing while the user works on it.
 */
public final class Gallery {
  private static final double USUAL_SPAN = 0.2;

  private final Session session;
  private List<CloseUp> examples = Collections.emptyList();
  private List<CloseUp> tiles = Collections.emptyList();
  private List<String> order = Collections.emptyList();
  private Predicate<String> listed = image -> true;
  private String label = "";
  private double span = USUAL_SPAN;
  private int exampleCount;
  private int pageSize = 1;
  private int first;

  Gallery(Session session) {
    this.session = session;
  }

  /** Limits it to the images that a filter leaves. */
  public void keepTo(Predicate<String> images) {
    listed = images;
  }

  /** The landmark of the present page. */
  public String label() {
    return label;
  }

  public List<CloseUp> examples() {
    return examples;
  }

  public List<CloseUp> tiles() {
    return tiles;
  }

  /** The place of the page's first tile among all, from 0. */
  public int first() {
    return first;
  }

  public int total() {
    return order.size();
  }

  /** Ranks the selected landmark anew, and shows its first page. */
  public void open(int examplesWanted, int tilesWanted) {
    exampleCount = examplesWanted;
    pageSize = Math.max(1, tilesWanted);
    label = session.label();
    first = 0;
    Map<String, Double> doubts = new LinkedHashMap<>();
    for (String image : session.images()) {
      Specimen specimen = session.study().first(image);
      Observation<Point> point = specimen.landmark(label);
      if (point.place() != null
          && !specimen.isLeftOut()
          && session.exists(image)
          && listed.test(image)) {
        doubts.put(image, point.status() == Status.PREDICTED ? Checks.doubt(point) : -1);
      }
    }
    order = new ArrayList<>(doubts.keySet());
    order.sort(Comparator.comparingDouble(image -> -doubts.getOrDefault(image, 0.0)));
    frame();
  }

  /** Goes so many pages on, or back, without accepting. */
  public void turn(int pages) {
    int next = first + pages * pageSize;
    if (next >= 0 && next < order.size()) {
      first = next;
      frame();
    }
  }

  /** Shows less of each specimen, or with a factor below 1 more. */
  public void magnify(double factor) {
    span = Math.max(USUAL_SPAN / 8, Math.min(8 * USUAL_SPAN, span / factor));
    frame();
  }

  public void correct(String image, Point to) {
    Point at = new Point(Decimals.rounded(to.x, 2), Decimals.rounded(to.y, 2));
    session.edit(
        Collections.singleton(image), each -> each.withLandmark(label, Observation.placed(at)));
  }

  public void markAbsent(String image) {
    session.edit(
        Collections.singleton(image), each -> each.withLandmark(label, Observation.absent()));
  }

  /**
   * Accepts this landmark in the tiles that the user could see. Then come its next doubtful ones,
   * or else the next landmark that has some.
   */
  public void acceptPage(Predicate<String> seen) {
    List<String> images =
        tiles.stream().map(CloseUp::image).filter(seen).collect(Collectors.toList());
    session.edit(images, each -> each.withLandmark(label, each.landmark(label).accepted()));
    session.setOnScreen(Collections.emptyList());
    List<String> labels = new ArrayList<>(session.study().scheme().labels());
    Collections.rotate(labels, -labels.indexOf(label));
    String next = labels.stream().filter(this::hasPredictions).findFirst().orElse(label);
    label = next;
    session.select(session.image(), next);
    open(exampleCount, pageSize);
  }

  private boolean hasPredictions(String name) {
    return session.images().stream()
        .filter(image -> session.exists(image) && listed.test(image))
        .map(session.study()::first)
        .anyMatch(each -> !each.isLeftOut() && each.landmark(name).status() == Status.PREDICTED);
  }

  private void frame() {
    List<String> page = order.subList(first, Math.min(order.size(), first + pageSize));
    session.setOnScreen(page);
    List<Specimen> marked = Checks.examples(session.study(), label);
    marked.removeIf(each -> !session.exists(each.image()));
    List<Specimen> shown = page.stream().map(session.study()::first).collect(Collectors.toList());
    shown.removeIf(each -> each.landmark(label).place() == null);
    List<Specimen> references = marked.isEmpty() ? shown : marked;
    Function<Specimen, CloseUp> closeUp = each -> CloseUp.of(each, label, references.get(0), span);
    examples = marked.stream().limit(exampleCount).map(closeUp).collect(Collectors.toList());
    tiles = shown.stream().map(closeUp).collect(Collectors.toList());
    session.announce();
  }
}
