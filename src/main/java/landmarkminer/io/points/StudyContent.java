package landmarkminer.io.points;

import java.util.EnumSet;
import java.util.Set;
import landmarkminer.geometry.Point;
import landmarkminer.image.PixelSize;
import landmarkminer.study.Observation;
import landmarkminer.study.Specimen;
import landmarkminer.study.Status;
import landmarkminer.study.Study;
import landmarkminer.support.Names;

/** The things in a study that some format cannot hold, so that a warning can name them. */
public enum StudyContent {
  LABELS("the landmarks' names"),
  FRACTIONS("fractions of a pixel"),
  PREDICTED("which points are predicted, and their doubt"),
  ACCEPTED("which points were accepted rather than placed"),
  ABSENT("which missing points are absent"),
  CURVES("curves"),
  SCALES("scales"),
  UNITS("the scales' units"),
  IDS("IDs"),
  GROUPS("groups"),
  COMMENTS("comments"),
  FURTHER_SPECIMENS("an image's specimens after the first"),
  LEFT_OUT("the specimens that are left out"),
  COLOURS("colours"),
  MEASUREMENTS("the measurements to take");

  private final String description;

  StudyContent(String description) {
    this.description = description;
  }

  public String description() {
    return description;
  }

  /** Those that a study has. */
  public static Set<StudyContent> of(Study study) {
    Set<StudyContent> found = EnumSet.noneOf(StudyContent.class);
    LABELS.addIf(!study.scheme().labels().stream().allMatch(Names::isWholeNumber), found);
    FURTHER_SPECIMENS.addIf(study.specimens().size() > study.images().size(), found);
    COLOURS.addIf(study.scheme().hasOwnColours(), found);
    MEASUREMENTS.addIf(!study.scheme().measurements().isEmpty(), found);
    for (Specimen specimen : study.specimens()) {
      PixelSize scale = specimen.scale();
      SCALES.addIf(scale != null, found);
      UNITS.addIf(scale != null && !scale.unit().equals(PixelSize.UNKNOWN_UNIT), found);
      CURVES.addIf(!specimen.curves().isEmpty(), found);
      IDS.addIf(!specimen.id().isEmpty(), found);
      GROUPS.addIf(!specimen.group().isEmpty(), found);
      COMMENTS.addIf(!specimen.comment().isEmpty(), found);
      LEFT_OUT.addIf(specimen.isLeftOut(), found);
      specimen.curves().values().forEach(curve -> addStatus(curve.status(), found));
      for (Observation<Point> point : specimen.landmarks().values()) {
        Point at = point.place();
        FRACTIONS.addIf(at != null && (at.x % 1 != 0 || at.y % 1 != 0), found);
        addStatus(point.status(), found);
      }
    }
    return found;
  }

  private static void addStatus(Status status, Set<StudyContent> found) {
    PREDICTED.addIf(status == Status.PREDICTED, found);
    ACCEPTED.addIf(status == Status.ACCEPTED, found);
    ABSENT.addIf(status == Status.ABSENT, found);
  }

  private void addIf(boolean present, Set<StudyContent> found) {
    if (present) {
      found.add(this);
    }
  }
}
