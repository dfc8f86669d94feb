package landmarkminer.io.points;

import java.nio.file.Path;
import landmarkminer.io.table.TextFile;
import landmarkminer.support.Limits;
import org.jspecify.annotations.Nullable;

/** A file that may hold points, as each {@link PointFormat} in turn is offered it. */
public final class PointFile {
  /** Room for the most lines, with long names and calibrated columns. */
  private static final long CHARACTERS = 200L * Limits.LINES_OF_POINTS;

  private final Path path;
  private final boolean foundInFolder;
  private final int height;
  private @Nullable TextFile text;

  /**
   * @param foundInFolder whether the user named its folder, and not the file itself
   * @param height the images' height in pixels, for a format whose y runs up; 0 if not given
   */
  public PointFile(Path path, boolean foundInFolder, int height) {
    this.path = path;
    this.foundInFolder = foundInFolder;
    this.height = height;
  }

  /** A text file within the limits for points. */
  public static TextFile textOf(Path path) {
    return TextFile.of(path, CHARACTERS, Limits.LINES_OF_POINTS);
  }

  public Path path() {
    return path;
  }

  public boolean wasFoundInFolder() {
    return foundInFolder;
  }

  int height() {
    return height;
  }

  /** Refuses a file that is no text. */
  public TextFile text() {
    if (text == null) {
      text = textOf(path);
    }
    return text;
  }
}
