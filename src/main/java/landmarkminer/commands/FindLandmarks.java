package landmarkminer.commands;

import landmarkminer.pipeline.LandmarkMiner;
import landmarkminer.pipeline.Result;
import landmarkminer.support.Limits;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** The same landmarks in images on which nothing is marked. */
@Plugin(type = Command.class, headless = true)
@Usage(
    verb = "find",
    menu = "Find Landmarks...",
    summary = "Finds the same landmarks in all images of one kind of object, with nothing marked.",
    example = "wings --landmarks 12 --out results",
    upFront = {"landmarks", "orientation", "out"})
public final class FindLandmarks extends LearningCommand {
  @Parameter(
      label = "Number of landmarks",
      description = "How many landmarks to find in each image.",
      min = "1",
      max = "" + Limits.LANDMARKS,
      persist = false)
  private int landmarks = 10;

  @Override
  Result learn(LandmarkMiner miner) {
    return miner.find(images(), landmarks);
  }
}
