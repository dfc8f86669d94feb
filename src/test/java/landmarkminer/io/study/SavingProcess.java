package landmarkminer.io.study;

import java.nio.file.Path;
import java.util.List;
import landmarkminer.geometry.Point;
import landmarkminer.io.output.OutputFolder;
import landmarkminer.study.Observation;
import landmarkminer.study.Study;

/**
 * Saves one study after another into a folder until it is killed, and prints each finished number.
 */
public final class SavingProcess {
  private SavingProcess() {}

  /** The arguments are the folder and the first number. */
  public static void main(String[] arguments) {
    for (int number = Integer.parseInt(arguments[1]); ; number++) {
      save(study(number), Path.of(arguments[0]));
      System.out.println(number);
    }
  }

  /** Each differs from the one before in every file. */
  static Study study(int number) {
    return Study.EMPTY.edited(
        "image" + number,
        specimen ->
            specimen
                .withId("" + number)
                .withLandmark("landmark" + number, Observation.placed(new Point(number, 1)))
                .withCurve("curve" + number, Observation.absent()));
  }

  public static void save(Study study, Path folder) {
    try (OutputFolder out = OutputFolder.open(folder, StudyFolder.NAMES, List.of())) {
      StudyFolder.files(study).forEach(out::write);
      out.commit();
    }
  }
}
