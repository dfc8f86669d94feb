package landmarkminer.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import landmarkminer.pipeline.Accuracy;
import landmarkminer.study.Specimen;
import landmarkminer.study.Status;

/** What the workbench says of where the user is, and of what to do next. */
public final class Guidance {
  private final Workbench workbench;
  private final Session session;

  public Guidance(Workbench workbench) {
    this.workbench = workbench;
    session = workbench.session;
  }

  /** For the specimen on screen. */
  public String nextStep() {
    Editor editor = workbench.editor;
    switch (editor.tool()) {
      case ADD:
        return session.label().isEmpty()
            ? "Click each landmark on this specimen, or let Propose find some."
            : "Click further landmarks, or drag one. Press Enter when all are there.";
      case PLACE:
        return "Click where landmark "
            + session.label()
            + " lies. X marks it as absent, and Esc stops.";
      case SCALE:
        return editor.ruler().isEmpty()
            ? "Click one end of a known length. Esc stops."
            : "Click its other end.";
      default:
        return whileCorrecting();
    }
  }

  /** Progress, the expected error, and what goes on in the background. */
  public String status() {
    long total =
        session.images().stream()
            .filter(image -> !session.study().first(image).isLeftOut())
            .count();
    List<String> parts = new ArrayList<>();
    parts.add((total - session.unchecked()) + " of " + total + " checked");
    Accuracy accuracy = workbench.learner.accuracy();
    if (accuracy != null) {
      parts.add(
          accuracy.isKnown()
              ? String.format(
                  Locale.ROOT,
                  "expected error %.1f px (%.1f%% of the object)",
                  accuracy.overall().meanPixels(),
                  100 * accuracy.overall().meanShare())
              : "check a second specimen to learn the error");
    }
    if (!workbench.learner.activity().isEmpty()) {
      parts.add(workbench.learner.activity() + "...");
    }
    return String.join("  \u00b7  ", parts);
  }

  private String whileCorrecting() {
    Specimen specimen = session.specimen();
    if (session.label().isEmpty()) {
      return workbench.learner.activity().isEmpty()
          ? "There are no landmarks yet. Press Add or Propose."
          : "The proposals appear in a moment.";
    }
    if (specimen.hasLandmark(status -> status == Status.PREDICTED)) {
      return "Drag any point that is wrong; N zooms to the doubtful ones. Enter accepts the specimen and goes on.";
    }
    if (!Checks.isChecked(specimen, session.study().scheme())) {
      return workbench.learner.activity().isEmpty()
          ? "Some landmarks are missing here. Press P and click each, or X if it is absent."
          : "The predictions appear in a moment. To place the landmarks yourself, press P.";
    }
    return session.unchecked() == 0
        ? "Every specimen is checked. Export the study."
        : "This specimen is checked. Enter goes to the next.";
  }
}
