package landmarkminer.workbench.window;

import java.awt.Component;
import java.nio.file.Path;
import java.util.Optional;
import javax.swing.JFileChooser;
import org.jspecify.annotations.Nullable;

/** Asks for a folder. */
final class FolderChooser {
  private FolderChooser() {}

  /** On the event thread. {@code start} is null for the user's home. */
  static Optional<Path> ask(@Nullable Component owner, String title, @Nullable Path start) {
    JFileChooser chooser = new JFileChooser(start == null ? null : start.toFile());
    chooser.setDialogTitle(title);
    chooser.setFileSelectionMode(JFileChooser.DIRECTORIES_ONLY);
    return chooser.showDialog(owner, "Choose") == JFileChooser.APPROVE_OPTION
        ? Optional.of(chooser.getSelectedFile().toPath())
        : Optional.empty();
  }
}
