package landmarkminer.io.points;

import java.util.Map;
import java.util.Set;
import landmarkminer.study.Study;
import landmarkminer.support.AtomicFile;

/** A format in which a study is also written. */
public interface WritableFormat extends PointFormat {
  /** Its name after {@code --to}. */
  String key();

  /** What it keeps, besides where the landmarks lie. */
  Set<StudyContent> holds();

  /** Whether each file holds two images, so that there is a file for all but one. */
  default boolean holdsPairs() {
    return false;
  }

  /** The files by name. Fails here, before anything is written, if it cannot be done. */
  Map<String, AtomicFile.Content> files(Study study, ExportSettings settings);
}
