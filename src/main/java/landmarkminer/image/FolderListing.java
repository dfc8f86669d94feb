package landmarkminer.image;

import java.io.IOException;
import java.net.URI;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Finds the images among whatever else lies in a folder. */
final class FolderListing {
  /** From HEIC on they cannot be read, and are listed so that the user hears of each. */
  private static final Pattern IMAGE =
      Pattern.compile(
          "(?is)[^.].*\\.(jpe?g|jpe|jfif|png|tiff?|bmp|gif|hei[cf]|avif|webp|jp2|p[gp]m)");

  /** Each picture that a command writes, and a table that it writes along with it. */
  private static final String[][] OUTPUTS = {
    {"overview.png", "landmarks.csv"},
    {"overview.png", "images.csv"},
    {"aligned.tif", "aligned.csv"},
    {"mean.tif", "aligned.csv"},
    {"pck.png", "evaluation.csv"},
    {"components.png", "measurements.csv"},
    {"deformations.png", "measurements.csv"}
  };

  private FolderListing() {}

  /** By name, with {@code img2} before {@code img10}. */
  static Map<String, Path> images(Path folder) throws IOException {
    Map<String, Path> images = new TreeMap<>(new NaturalOrder());
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        String name = name(entry);
        if (IMAGE.matcher(name).matches() && !Files.isDirectory(entry) && !isOutput(folder, name)) {
          images.put(name, entry);
        }
      }
    } catch (DirectoryIteratorException e) {
      throw e.getCause();
    }
    return images;
  }

  private static boolean isOutput(Path folder, String name) {
    return Arrays.stream(OUTPUTS)
        .anyMatch(pair -> pair[0].equals(name) && Files.exists(folder.resolve(pair[1])));
  }

  /** Under a POSIX locale Java garbles letters beyond ASCII, but keeps their bytes for the URI. */
  static String name(Path file) {
    String name = String.valueOf(file.getFileName());
    if (name.indexOf('\ufffd') < 0 && name.indexOf('?') < 0) {
      return name;
    }
    URI uri = file.toUri();
    String decoded = uri.getPath().substring(uri.getPath().lastIndexOf('/') + 1);
    // Bytes that are not UTF-8 either stay escaped, so that two such names remain distinct.
    return decoded.indexOf('\ufffd') < 0
        ? decoded
        : uri.getRawPath().substring(uri.getRawPath().lastIndexOf('/') + 1);
  }
}
