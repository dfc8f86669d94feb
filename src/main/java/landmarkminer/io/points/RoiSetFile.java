package landmarkminer.io.points;

import ij.gui.PointRoi;
import ij.gui.Roi;
import ij.io.RoiDecoder;
import ij.io.RoiEncoder;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import landmarkminer.image.ImageCollection;
import landmarkminer.io.table.TextFile;
import landmarkminer.study.Status;
import landmarkminer.study.Study;
import landmarkminer.support.AtomicFile;
import landmarkminer.support.FileNames;
import landmarkminer.support.InputException;
import landmarkminer.support.Limits;
import landmarkminer.support.Names;
import org.jspecify.annotations.Nullable;

/** RoiSet.zip, which the ROI Manager opens and saves, and single .roi files. */
public final class RoiSetFile implements WritableFormat {
  public static final String NAME = "RoiSet.zip";

  /** "Iout". */
  private static final int ROI_START = 0x496F7574;

  /** "PK". */
  private static final int ZIP_START = 0x504B;

  /** Any fixed day, so that the same landmarks give the same bytes: 2 January 2000. */
  private static final long ENTRY_TIME = 946_771_200_000L;

  private static final int POINT_TYPE = 10;

  /**
   * One ROI for each image that has landmarks, on the slice where a stack of {@code images} shows
   * it, or else a stack of the study's images.
   */
  public static void write(Study study, @Nullable ImageCollection images, OutputStream out)
      throws IOException {
    write(study, new KnownImages(images), out);
  }

  private static void write(Study study, KnownImages known, OutputStream out) throws IOException {
    List<String> order = known.hasPixels() ? known.names() : study.images();
    boolean numbered =
        !known.hasPixels() && order.stream().allMatch(name -> name.matches("[1-9]\\d{0,5}"));
    ZipOutputStream zip = new ZipOutputStream(out);
    for (int i = 0; i < order.size(); i++) {
      int slice = numbered ? Integer.parseInt(order.get(i)) : i * known.slicesPerImage() + 1;
      PointRoi roi = PointRois.toRoi(study.scheme(), study.first(order.get(i)), slice);
      if (roi != null) {
        ZipEntry entry =
            new ZipEntry(
                String.format(Locale.ROOT, "%04d %s.roi", slice, FileNames.safeName(order.get(i))));
        entry.setTime(ENTRY_TIME);
        zip.putNextEntry(entry);
        zip.write(RoiEncoder.saveAsByteArray(roi));
      }
    }
    zip.finish();
  }

  public static boolean isRoiOrZip(Path file) {
    int start = TextFile.start(file);
    // The third byte of a zip is a small number, which tells it from a title such as "PK wings".
    return start == ROI_START || (start >>> 16 == ZIP_START && (start >>> 8 & 0xFF) < '\t');
  }

  @Override
  public String key() {
    return "roi";
  }

  @Override
  public Set<StudyContent> holds() {
    return EnumSet.of(
        StudyContent.LABELS,
        StudyContent.FRACTIONS,
        StudyContent.PREDICTED,
        StudyContent.ACCEPTED,
        StudyContent.ABSENT);
  }

  @Override
  public Map<String, AtomicFile.Content> files(Study study, ExportSettings settings) {
    List<String> onlyAbsent = study.images();
    onlyAbsent.removeIf(
        image ->
            study.first(image).landmarks().isEmpty()
                || study.first(image).hasLandmark(status -> status != Status.ABSENT));
    if (!onlyAbsent.isEmpty()) {
      settings.progress.warn(
          "There is no ROI to say that the landmarks of "
              + Names.listed(onlyAbsent)
              + " are absent.");
    }
    return Collections.singletonMap(NAME, out -> write(study, settings.images, out));
  }

  @Override
  public boolean read(PointFile file, PointSet points) {
    boolean isRois = file.isOnDisk() && isRoiOrZip(file.path());
    if (isRois) {
      read(file.path(), points);
    }
    return isRois;
  }

  private static void read(Path file, PointSet points) {
    List<PointRoi> rois = pointRois(file);
    if (rois.isEmpty()) {
      throw new InputException(
          file + " holds no point ROIs. If it is a spreadsheet, save it as CSV or .xlsx.");
    }
    boolean severalSets = rois.stream().filter(roi -> roi.size() > 1).count() > 1;
    for (PointRoi roi : rois) {
      String where = file + ", ROI " + Names.quoted(roi.getName());
      String unplaced = severalSets ? roi.getName() : Names.stem(file);
      PointRois.addTo(points, roi, slice -> imageOf(roi, slice, unplaced, points, where), where);
    }
  }

  /** A name outlasts changes to the stack, so it counts for more than a slice number. */
  private static String imageOf(
      PointRoi roi, int slice, String unplaced, PointSet points, String where) {
    KnownImages known = points.specimens().known();
    if (PointRois.isOurs(roi) && !(slice > 0 && known.areUnnamed())) {
      return points.specimens().imageNamed(RoiRecord.imageOf(roi, where));
    }
    boolean onSeveralSlices = roi.getPosition() == PointRoi.POINTWISE_POSITION;
    // A single point's name is more likely its own than its image's.
    if (!onSeveralSlices && roi.size() > 1 && !known.matching(roi.getName()).isEmpty()) {
      return points.specimens().imageNamed(roi.getName());
    }
    if (roi.getZPosition() > 1 && roi.getTPosition() > 1) {
      throw new InputException(where + ": " + PointSet.SLICES_AND_FRAMES);
    }
    if (slice == 0 && roi.hasHyperStackPosition()) {
      return points
          .specimens()
          .imageAt(Math.max(1, Math.max(roi.getZPosition(), roi.getTPosition())));
    }
    if (slice > 0) {
      return points.specimens().imageAt((slice - 1) / known.slicesPerImage() + 1);
    }
    return known.names().size() == 1
        ? points.specimens().imageAt(1)
        : points.specimens().imageNamed(unplaced);
  }

  private static List<PointRoi> pointRois(Path file) {
    List<PointRoi> rois = new ArrayList<>();
    try {
      if (TextFile.start(file) == ROI_START) {
        Limits.require(Files.size(file), Limits.UNPACKED_BYTES, "bytes", file.toString());
        addIfPoints(Files.readAllBytes(file), Names.stem(file), rois);
        return rois;
      }
      // Names that are not flagged as UTF-8 may be in any code page; this one takes every byte.
      try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
        List<ZipEntry> entries =
            zip.stream().filter(RoiSetFile::isRoi).collect(Collectors.toList());
        long size = 0;
        for (ZipEntry entry : entries) {
          size += Math.min(entry.getSize(), Integer.MAX_VALUE);
          Limits.require(size, Limits.UNPACKED_BYTES, "bytes or more unpacked", file.toString());
        }
        for (ZipEntry entry : entries) {
          String name = Names.withoutFolder(entry.getName());
          addIfPoints(unpack(zip, entry), name.substring(0, name.lastIndexOf('.')), rois);
        }
      }
      return rois;
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
      throw TextFile.unreadable(file, e);
    }
  }

  private static boolean isRoi(ZipEntry entry) {
    String name = Names.withoutFolder(entry.getName());
    return name.toLowerCase(Locale.ROOT).endsWith(".roi") && !name.startsWith("._");
  }

  /** Never more than the entry declares, which was checked against the limit. */
  private static byte[] unpack(ZipFile zip, ZipEntry entry) throws IOException {
    byte[] bytes = new byte[(int) Math.max(0, entry.getSize())];
    try (DataInputStream in = new DataInputStream(zip.getInputStream(entry))) {
      in.readFully(bytes);
    }
    CRC32 checksum = new CRC32();
    checksum.update(bytes, 0, bytes.length);
    if (checksum.getValue() != entry.getCrc()) {
      throw new IOException("wrong checksum of " + entry.getName());
    }
    return bytes;
  }

  /** Decodes a ROI, and passes over one of another kind. */
  public static void addIfPoints(byte[] bytes, String name, List<PointRoi> rois)
      throws IOException {
    ByteBuffer header = ByteBuffer.wrap(bytes);
    if (bytes.length < RoiDecoder.COORDINATES || header.getInt(0) != ROI_START) {
      throw new IOException(name + " is not an ImageJ ROI");
    }
    if (header.get(RoiDecoder.TYPE) != POINT_TYPE) {
      return;
    }
    requireSoundLengths(header, name);
    Roi roi = new RoiDecoder(bytes, name).getRoi();
    if (roi instanceof PointRoi) {
      rois.add((PointRoi) roi);
    }
  }

  /**
   * ImageJ allocates what a header asks for, and passes over properties and counters that are cut
   * off, which would lose the labels without a word.
   */
  private static void requireSoundLengths(ByteBuffer roi, String name) throws IOException {
    long points = roi.getChar(RoiDecoder.N_COORDINATES);
    if (points == 0) {
      points = Integer.toUnsignedLong(roi.getInt(RoiDecoder.SIZE));
    }
    long end = RoiDecoder.COORDINATES + Integer.BYTES * points;
    int second = roi.getInt(RoiDecoder.HEADER2_OFFSET);
    if (second != 0) {
      end = Math.max(end, endOfText(roi, second + RoiDecoder.NAME_OFFSET));
      end = Math.max(end, endOfText(roi, second + RoiDecoder.ROI_PROPS_OFFSET));
      long counters = Integer.toUnsignedLong(roi.getInt(second + RoiDecoder.COUNTERS_OFFSET));
      end = Math.max(end, counters + Integer.BYTES * points);
    }
    if (end > roi.limit()
        || roi.getShort(RoiDecoder.SUBTYPE) != 0
        || roi.getInt(RoiDecoder.SHAPE_ROI_SIZE) != 0) {
      throw new IOException("the header of " + name + " does not fit its content");
    }
  }

  /** From an offset and the number of characters that follows it. */
  public static long endOfText(ByteBuffer roi, int field) {
    return Integer.toUnsignedLong(roi.getInt(field))
        + Character.BYTES * Integer.toUnsignedLong(roi.getInt(field + Integer.BYTES));
  }
}
