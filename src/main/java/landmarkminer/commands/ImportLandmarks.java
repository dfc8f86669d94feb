package landmarkminer.commands;

import java.util.Collections;
import java.util.List;
import landmarkminer.study.Study;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;

/** A file's landmarks as ROIs on their images. */
@Plugin(type = Command.class, headless = true)
@Usage(
    menu = "Import Landmarks...",
    summary = "Puts on its images a study, or another program's file of points.",
    takes = {OptionGroup.STUDY},
    upFront = {"points", "images"})
public final class ImportLandmarks extends WritingCommand {

  @Override
  List<String> outputs() {
    return StudyResults.files();
  }

  @Override
  boolean requires(String key) {
    return key.equals("points");
  }

  @Override
  void execute(Results results) {
    Study imported = studyInput.readOnImages();
    StackInput.warnOfReplacing(this, imported);
    new StudyResults(this, results).deliver(imported, imageInput.all(), Collections.emptyList());
  }
}
