package landmarkminer.commands;

import ij.ImagePlus;
import ij.ImageStack;
import ij.process.ColorProcessor;
import landmarkminer.samples.SampleWings;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;

/** Something to try the other commands on. */
@Plugin(type = Command.class, headless = true)
@Usage(
    menu = "Open Sample Images",
    summary = "Opens a stack of twelve generated wings to try the other commands on.")
public final class OpenSampleImages extends MinerCommand {
  @Override
  void perform() {
    ImageStack wings = new ImageStack();
    SampleWings.standard()
        .pictures()
        .forEach(
            (name, wing) ->
                wings.addSlice(name, new ColorProcessor(wing.width(), wing.height(), wing.rgb())));
    new ImagePlus("Sample Wings", wings).show();
    report("Now try Plugins > Landmark Miner > Find Landmarks...");
  }
}
