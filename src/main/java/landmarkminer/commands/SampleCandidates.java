package landmarkminer.commands;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import landmarkminer.imagej.StageLinks;
import landmarkminer.io.stages.CandidateTable;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.pipeline.Stages;
import landmarkminer.study.Study;
import landmarkminer.study.StudyTables;
import landmarkminer.support.Limits;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** The paper's first stage. */
@Plugin(type = Command.class, headless = true)
@Usage(
    verb = "sample",
    menu = "Sample Candidates...",
    summary = "Places well-spaced candidate points on the edges in each image.",
    example = "wings --count 200 --out stages",
    takes = {OptionGroup.REGION},
    upFront = {"count", "out"})
public final class SampleCandidates extends WritingCommand {
  @Parameter(
      label = "Candidates per image",
      description = "How many to place in each image; one with few edges gets fewer.",
      min = "1",
      max = "" + Limits.CANDIDATES_PER_IMAGE,
      persist = false)
  private int count = 200;

  @Override
  List<String> outputs() {
    return Collections.singletonList(CandidateTable.NAME);
  }

  @Override
  void execute(Results results) {
    Study details = StackInput.details(this);
    StackInput.warnOfReplacing(this);
    Stages stages = new Stages(settings(), progress());
    LandmarkTable points = CandidateTable.numbered(stages.sample(imageInput.all(), count));
    results.table(CandidateTable.NAME, "Candidates", CandidateTable.of(points)::write);
    results.display(
        () -> {
          StageLinks.forget(imageInput.shownStack());
          imageInput.shownStack().show(StudyTables.replacing(details, points));
        });
    int[] sizes = points.images().stream().mapToInt(image -> points.of(image).size()).toArray();
    results.summary(
        counted(IntStream.of(sizes).sum(), "candidate")
            + " in "
            + counted(IntStream.of(sizes).filter(size -> size > 0).count(), "image")
            + ".");
  }
}
