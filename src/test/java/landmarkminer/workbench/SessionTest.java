package landmarkminer.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import landmarkminer.geometry.Affine;
import landmarkminer.geometry.Point;
import landmarkminer.image.PixelSize;
import landmarkminer.landmarks.Landmark;
import landmarkminer.study.Observation;
import landmarkminer.study.Specimen;
import landmarkminer.study.Status;
import landmarkminer.study.Study;
import landmarkminer.support.InputException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Edits, undo and the arrival of predictions, without a window or a learner. */
class SessionTest {
  private static final List<String> IMAGES = List.of("a", "b", "c", "d");
  private static final Point HERE = new Point(5, 6);

  private final Session session = new Session(Study.EMPTY, IMAGES);
  private final Editor editor = new Editor(session);
  private final Gallery gallery = new Gallery(session);

  /** Marks three landmarks on a, and predicts the others, d least surely. */
  @BeforeEach
  void markAndPredict() {
    List.of(new Point(10, 10), new Point(90, 10), new Point(90, 40)).forEach(editor::click);
    editor.acceptAndGoOn();
    session.offer(predictions(0), session.study(), false);
    session.select("b", "1");
    session.setOnScreen(List.of("b"));
  }

  @Test
  void aClickThatMissesDoesNothingEvenWhereALandmarkIsMissing() {
    editor.toggleAbsent();
    Study before = session.study();
    editor.click(HERE);
    assertEquals(before, session.study());
  }

  @Test
  void predictionsOnScreenStayStillUntilTheyLeaveIt() {
    Specimen seen = session.specimen();
    session.offer(predictions(7), session.study(), false);
    assertEquals(seen, session.specimen());
    assertEquals(17, x("c", "1"));
    session.setOnScreen(List.of("c"));
    assertEquals(17, x("b", "1"));
  }

  @Test
  void whatWasAcceptedIsWhatWasSeen() {
    session.offer(predictions(7), session.study(), false);
    editor.acceptAndGoOn();
    session.setOnScreen(List.of(session.image()));
    assertEquals(Status.ACCEPTED, session.study().first("b").landmark("1").status());
    assertEquals(10, x("b", "1"));
    assertEquals("d", session.image());
  }

  @Test
  void onlyTheAnswerToTheLatestCorrectionMovesItsNeighbours() {
    Study before = session.study();
    editor.move("1", HERE);
    session.offer(predictions(3), before, true);
    assertEquals(90, x("b", "2"));
    session.offer(predictions(7), session.study(), true);
    assertEquals(97, x("b", "2"));
    assertEquals(Observation.placed(HERE), session.specimen().landmark("1"));
    assertEquals(10, x("a", "1"));
  }

  @Test
  void everyKindOfEditIsUndoneAndRedone() {
    List<Runnable> edits =
        List.of(
            () -> editor.nudge(new Point(1, 0)),
            editor::toggleAbsent,
            editor::acceptAndGoOn,
            () -> session.edit(study -> SchemeEdits.renamed(study, "2", "tip")),
            () -> session.edit(study -> SchemeEdits.recoloured(study, "tip", 0x123456)),
            () -> session.edit(study -> SchemeEdits.moved(study, "tip", -1)),
            () -> session.edit(study -> SchemeEdits.without(study, "3")),
            () -> session.edit(IMAGES, each -> each.withGroup("north").withLeftOut(true)),
            () -> {
              editor.use(Editor.Tool.SCALE);
              editor.click(new Point(0, 0));
              editor.click(new Point(30, 40));
              editor.setScale(10, "mm", List.of("c"));
            },
            () -> {
              editor.use(Editor.Tool.ADD);
              editor.click(HERE);
            });
    List<Study> states = new ArrayList<>(List.of(session.study()));
    for (Runnable edit : edits) {
      edit.run();
      assertFalse(states.contains(session.study()));
      states.add(session.study());
    }
    assertEquals(new PixelSize(0.2, 0.2, "mm"), session.study().first("c").scale());
    for (int i = edits.size() - 1; i >= 0; i--) {
      session.undo();
      assertEquals(states.get(i), session.study());
    }
    for (Study state : states.subList(1, states.size())) {
      session.redo();
      assertEquals(state, session.study());
    }
  }

  @Test
  void anUndoGoesToItsSpecimenAndKeepsTheOthersNewerPredictions() {
    editor.move("1", HERE);
    session.offer(predictions(7), session.study(), false);
    session.select("d", "1");
    session.undo();
    assertEquals("b", session.image());
    assertEquals(10, x("b", "1"));
    assertEquals(17, x("c", "1"));
  }

  @Test
  void undoingAGroupKeepsThePredictionsThatCameSince() {
    session.edit(IMAGES, each -> each.withGroup("north"));
    session.offer(predictions(7), session.study(), false);
    session.undo();
    assertEquals("", session.study().first("c").group());
    assertEquals(17, x("c", "1"));
  }

  @Test
  void aNameThatIsTakenOrEmptyIsRefused() {
    assertThrows(InputException.class, () -> SchemeEdits.renamed(session.study(), "1", " 2 "));
    assertThrows(InputException.class, () -> SchemeEdits.renamed(session.study(), "1", " "));
  }

  @Test
  void theNextDoubtVisitsEachPredictionFromTheLeastSure() {
    List<String> visited = new ArrayList<>();
    for (int i = 0; i < 4 && editor.nextDoubt(); i++) {
      visited.add(session.label());
    }
    assertEquals(List.of("3", "2", "1", "3"), visited);
  }

  @Test
  void aFlaggedSpecimenComesFirstAndOneLeftOutOrFilteredNever() {
    session.setFlags(Map.of("c", "misplaced"));
    assertEquals(Optional.of("c"), editor.next());
    session.edit(List.of("c"), each -> each.withLeftOut(true));
    editor.keepTo(image -> !image.equals("d"));
    assertEquals(Optional.empty(), editor.next());
  }

  @Test
  void aGalleryPageKeepsStillAndIsAcceptedOnlyWhereItWasSeen() {
    gallery.open(1, 2);
    List<CloseUp> page = gallery.tiles();
    assertEquals(List.of("d", "c"), page.stream().map(CloseUp::image).toList());
    assertEquals("a", gallery.examples().get(0).image());
    session.offer(predictions(7), session.study(), false);
    gallery.correct("d", HERE);
    assertEquals(page, gallery.tiles());
    gallery.acceptPage(image -> !image.equals("c"));
    assertEquals(Observation.placed(HERE), session.study().first("d").landmark("1"));
    assertEquals(List.of("c", "b"), gallery.tiles().stream().map(CloseUp::image).toList());
    gallery.acceptPage(image -> true);
    assertEquals(Status.ACCEPTED, session.study().first("c").landmark("1").status());
    assertEquals("2", gallery.label());
  }

  @Test
  void aCloseUpOfATurnedAndMirroredSpecimenLiesLikeTheReference() {
    Specimen reference = session.study().first("a");
    Affine pose = Affine.MIRROR.then(Affine.rotation(2)).then(Affine.scaling(3));
    Point corner = new Point(0, 0);
    Point expected =
        pose.apply(CloseUp.of(reference, "2", reference, 0.2).toStored(100).apply(corner));
    Point found =
        CloseUp.of(reference.mapped(pose::apply), "2", reference, 0.2).toStored(100).apply(corner);
    assertEquals(0, expected.distance(found), 1e-6);
  }

  private double x(String image, String label) {
    return session.study().first(image).landmark(label).place().x;
  }

  private Map<String, Map<String, Landmark>> predictions(double shift) {
    Map<String, Map<String, Landmark>> all = new LinkedHashMap<>();
    for (String image : IMAGES) {
      double confidence = 0.9 - 0.1 * all.size();
      all.put(
          image,
          Map.of(
              "1", Landmark.predicted(new Point(10 + shift, 10), confidence),
              "2", Landmark.predicted(new Point(90 + shift, 10), confidence - 0.01),
              "3", Landmark.predicted(new Point(90 + shift, 40), confidence - 0.02)));
    }
    return all;
  }
}
