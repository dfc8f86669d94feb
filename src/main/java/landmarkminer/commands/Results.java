package landmarkminer.commands;

import ij.ImagePlus;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import landmarkminer.imagej.Tables;
import landmarkminer.io.output.OutputFolder;
import landmarkminer.support.AtomicFile;
import org.jspecify.annotations.Nullable;

/**
 * Gathers what a run gives the user. Files are written only if there is an output folder, and
 * windows appear only in ImageJ; neither happens before the run has succeeded.
 */
final class Results {
  private final @Nullable OutputFolder folder;
  private final boolean inImageJ;
  private final List<Runnable> displays = new ArrayList<>();
  private final List<String> summary = new ArrayList<>();

  Results(@Nullable OutputFolder folder, boolean inImageJ) {
    this.folder = folder;
    this.inImageJ = inImageJ;
  }

  /** Asks for the content at once, if it is wanted. Several threads may add files. */
  void file(String name, AtomicFile.Content content) {
    if (folder != null) {
      folder.write(name, content);
    }
  }

  /** A CSV file, and in ImageJ a table with the same columns. */
  void table(String name, String title, AtomicFile.Content csv) {
    file(name, csv);
    display(() -> Tables.show(title, csv));
  }

  /** A new image window. */
  void image(Supplier<ImagePlus> image) {
    display(() -> image.get().show());
  }

  /** Anything else to do in ImageJ only. */
  void display(Runnable action) {
    if (inImageJ) {
      displays.add(action);
    }
  }

  /** A line that tells the user the outcome. */
  void summary(String line) {
    summary.add(line);
  }

  /** A further sentence on the last line of the summary. */
  void remark(String sentence) {
    summary.add(summary.remove(summary.size() - 1) + " " + sentence);
  }

  void deliver(Consumer<String> reporter) {
    String text = String.join("\n", summary);
    if (folder != null) {
      Optional<Path> backup = folder.commit();
      text += (summary.size() > 1 ? "\n" : " ") + "Results are in " + folder.path().normalize();
      if (backup.isPresent()) {
        text += ", and the earlier ones in its " + folder.path().relativize(backup.get());
      }
    }
    displays.forEach(Runnable::run);
    reporter.accept(text.trim());
  }
}
