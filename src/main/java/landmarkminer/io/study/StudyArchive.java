package landmarkminer.io.study;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Paths;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import landmarkminer.io.points.KnownImages;
import landmarkminer.io.points.PointSet;
import landmarkminer.io.table.TextFile;
import landmarkminer.study.Study;
import landmarkminer.support.AtomicFile;
import landmarkminer.support.InputException;
import landmarkminer.support.Limits;
import landmarkminer.support.Progress;

/** A study's files as one text, a zip in Base64, which an image can carry among its properties. */
public final class StudyArchive {
  private StudyArchive() {}

  public static String pack(Study study) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(1);
      for (Map.Entry<String, AtomicFile.Content> file : StudyFolder.files(study).entrySet()) {
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setTime(0);
        zip.putNextEntry(entry);
        file.getValue().writeTo(zip);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }

  /** Refuses a text that is damaged or from a later release; {@code owner} starts the message. */
  public static Study unpack(String text, String owner) {
    try {
      Map<String, byte[]> files = unzipped(Base64.getDecoder().decode(text));
      PointSet points = new PointSet(owner, new KnownImages(null), Progress.SILENT);
      StudyFiles.read(
          name -> {
            byte[] content = files.get(name);
            if (content == null) {
              throw new InputException(name + " is missing.");
            }
            return TextFile.of(Paths.get(name), content);
          },
          true,
          points);
      return points.study();
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException(owner + " is damaged (" + e.getMessage() + ").", e);
    } catch (InputException e) {
      throw new InputException(owner + " cannot be read: " + e.getMessage(), e);
    }
  }

  private static Map<String, byte[]> unzipped(byte[] bytes) throws IOException {
    Map<String, byte[]> files = new HashMap<>();
    byte[] buffer = new byte[1 << 16];
    long total = 0;
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        for (int count = zip.read(buffer); count >= 0; count = zip.read(buffer)) {
          total += count;
          Limits.require(total, Limits.UNPACKED_BYTES, "bytes or more unpacked", entry.getName());
          content.write(buffer, 0, count);
        }
        files.put(entry.getName(), content.toByteArray());
      }
    }
    return files;
  }
}
