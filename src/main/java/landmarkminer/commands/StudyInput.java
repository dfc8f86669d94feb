package landmarkminer.commands;

import java.io.File;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import landmarkminer.image.OriginalImages;
import landmarkminer.imagej.StackStudy;
import landmarkminer.io.StudyReader;
import landmarkminer.io.points.PointSet;
import landmarkminer.landmarks.Candidates;
import landmarkminer.landmarks.ImageReport;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.study.Details;
import landmarkminer.study.Study;
import landmarkminer.study.StudyTables;
import landmarkminer.support.InputException;
import org.jspecify.annotations.Nullable;

/** Where the study comes from: files, or else the active stack. */
final class StudyInput {

  private final WritingCommand command;

  StudyInput(WritingCommand command) {
    this.command = command;
  }

  /** For a command that can do without images. */
  @Nullable OriginalImages imagesIfAny() {
    return command.imageInput.ifAny(command.points);
  }

  /** The study of such a command; {@code height} is for images whose own is unknown, or 0. */
  Study read(int height) {
    StudyReader reader = new StudyReader(imagesIfAny(), height, command.progress());
    return withTables(
        reader,
        command.points == null
            ? onStack(reader, StackStudy::study)
            : reader.withImages(inFile(reader, command.points)),
        false);
  }

  /** The study of a command that has images. */
  Study readOnImages() {
    return readOnImages(StackStudy::study, false);
  }

  /** The same for one that gives every image landmarks, and so wants every scale. */
  Study readToLearnFrom() {
    return readOnImages(StackStudy::studyToLearnFrom, true);
  }

  /** The points without regard to labels, and a study with all else that is known. */
  Unlabelled readUnlabelled() {
    StudyReader reader = new StudyReader(command.imageInput.all(), 0, command.progress());
    if (command.points == null) {
      StackStudy stack = StackInput.points(command, "points");
      return new Unlabelled(
          stack.unlabelled(), withTables(reader, onImages(reader, stack.details()), true));
    }
    PointSet read = reader.gather(command.points.toPath(), false);
    Study details =
        reader.withImages(Details.fromEarlier(read.details(), StackInput.details(command)));
    return new Unlabelled(read.unlabelled(), withTables(reader, details, true));
  }

  /** The landmarks of a study that must have some. */
  LandmarkTable landmarks(Study study) {
    if (study.scheme().labels().isEmpty()) {
      throw new InputException(
          (command.points == null ? "The stack" : command.points) + " holds no landmarks.");
    }
    return StudyTables.landmarks(study, command.progress());
  }

  /** The images.csv that lies with the points, if any does. */
  List<ImageReport> reports() {
    return command.points == null
        ? Collections.emptyList()
        : StudyReader.reports(command.points.toPath());
  }

  private Study readOnImages(Function<StackStudy, Study> fold, boolean allScales) {
    StudyReader reader = new StudyReader(command.imageInput.all(), 0, command.progress());
    Study study =
        command.points == null
            ? onStack(reader, fold)
            : reader.withImages(
                Details.fromEarlier(inFile(reader, command.points), StackInput.details(command)));
    return withTables(reader, study, allScales);
  }

  /** A study that is going to be replaced keeps the specimens whose images are missing. */
  private Study inFile(StudyReader reader, File file) {
    return reader.gather(file.toPath(), command.output.replaces(file.toPath())).study();
  }

  private Study onStack(StudyReader reader, Function<StackStudy, Study> fold) {
    return onImages(reader, fold.apply(StackInput.points(command, "points")));
  }

  /** The images may be a folder's, of which the stack shows only the marked one. */
  private Study onImages(StudyReader reader, Study onStack) {
    return command.imageInput.stack().isPresent() ? onStack : reader.withImages(onStack);
  }

  private Study withTables(StudyReader reader, Study study, boolean allScales) {
    Study traced =
        command.curves == null ? study : reader.withCurves(study, command.curves.toPath());
    return command.scales == null
        ? traced
        : reader.withScales(traced, command.scales.toPath(), allScales);
  }

  /** Points that still need their labels. */
  static final class Unlabelled {
    final Candidates points;
    final Study details;

    Unlabelled(Candidates points, Study details) {
      this.points = points;
      this.details = details;
    }
  }
}
