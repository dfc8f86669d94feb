package landmarkminer.io.model;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import landmarkminer.dense.template.Exemplar;
import landmarkminer.dense.template.Frame;
import landmarkminer.dense.template.Template;
import landmarkminer.features.Whitening;
import landmarkminer.geometry.Box;
import landmarkminer.geometry.Point;
import landmarkminer.pipeline.Model;
import landmarkminer.refine.pattern.Patterns;
import landmarkminer.support.InputException;
import landmarkminer.support.UnitVectors;

/**
 * {@code model.lmm}: a zip of a JSON header and arrays of numbers, as docs/model-file.md describes.
 */
public final class ModelArchive {
  private static final String HEADER = "model.json";
  private static final String WHITENING = "whitening.f32";
  private static final String SHAPES = "shapes.f32";
  private static final String DESCRIPTORS = "descriptors.i8";
  private static final String PATTERNS = "patterns.i8";
  private static final int LARGEST_HEADER = 4 << 20;

  /** A fixed date, so that the same model gives the same file. */
  private static final long ENTRY_TIME = 1_000_000_000_000L;

  private ModelArchive() {}

  /** Leaves {@code out} open. */
  public static void write(Model model, OutputStream out) throws IOException {
    List<float[]> whitening = new ArrayList<>();
    whitening.add(model.whitening().mean());
    whitening.addAll(Arrays.asList(model.whitening().projection()));
    List<float[]> shapes = new ArrayList<>();
    List<float[]> descriptors = new ArrayList<>();
    addPoints(shapes, model.template().frame().points());
    for (Exemplar exemplar : model.template().exemplars()) {
      addPoints(shapes, exemplar.shape());
      descriptors.addAll(Arrays.asList(exemplar.descriptors()));
    }
    float[][] patterns =
        Arrays.stream(model.patterns().values()).flatMap(Arrays::stream).toArray(float[][]::new);
    ZipOutputStream zip = new ZipOutputStream(out);
    // The arrays hardly compress.
    zip.setLevel(1);
    put(
        zip,
        HEADER,
        new GsonBuilder()
            .setPrettyPrinting()
            .create()
            .toJson(ModelHeader.of(model))
            .getBytes(StandardCharsets.UTF_8));
    put(zip, WHITENING, bytes(whitening));
    put(zip, SHAPES, bytes(shapes));
    put(zip, DESCRIPTORS, UnitVectors.pack(descriptors.toArray(new float[0][])));
    put(zip, PATTERNS, UnitVectors.pack(patterns));
    zip.finish();
  }

  /**
   * Throws an {@link InputException} for a file that is foreign, damaged or from a later release.
   */
  public static Model read(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new InputException(file + ": there is no such model file.");
    }
    try (ZipFile zip = new ZipFile(file.toFile())) {
      ZipEntry entry = zip.getEntry(HEADER);
      if (entry == null) {
        throw new InputException(file + " is not a Landmark Miner model.");
      }
      String json =
          new String(
              content(zip, HEADER, Math.min(entry.getSize(), LARGEST_HEADER)),
              StandardCharsets.UTF_8);
      ModelHeader.requireKnownFormat(new Gson().fromJson(json, ModelHeader.Format.class), file);
      ModelHeader header = new Gson().fromJson(json, ModelHeader.class);
      header.requireSound(file);
      return read(zip, header);
    } catch (IOException | JsonParseException | IllegalArgumentException e) {
      throw new InputException(
          file
              + " is not a Landmark Miner model, or is damaged or cut short ("
              + e.getMessage()
              + ").",
          e);
    }
  }

  private static Model read(ZipFile zip, ModelHeader header) throws IOException {
    int count = header.points();
    FloatBuffer values = floats(zip, WHITENING, header.whiteningValues());
    float[] mean = new float[header.rawDimensions];
    values.get(mean);
    float[][] projection = new float[header.rawDimensions][header.dimensions];
    Arrays.stream(projection).forEach(values::get);
    FloatBuffer shapes = floats(zip, SHAPES, header.shapeValues());
    List<Point> points = points(shapes, count);
    Frame frame =
        new Frame(
            points.subList(0, header.supportPoints), points.subList(header.supportPoints, count));
    float[][] descriptors =
        UnitVectors.unpack(
            content(zip, DESCRIPTORS, header.descriptorValues()), count * header.marked.size());
    List<Exemplar> exemplars = new ArrayList<>();
    for (int e = 0; e < header.marked.size(); e++) {
      exemplars.add(
          new Exemplar(
              Arrays.copyOfRange(descriptors, e * count, (e + 1) * count),
              points(shapes, count),
              header.marked.get(e)));
    }
    int labels = header.labels.size();
    float[][] flat =
        UnitVectors.unpack(content(zip, PATTERNS, header.patternValues()), header.levels * labels);
    float[][][] patterns = new float[header.levels][][];
    Arrays.setAll(
        patterns, level -> Arrays.copyOfRange(flat, level * labels, (level + 1) * labels));
    return new Model(
            header.options(),
            header.labels,
            header.coarsePatches,
            new Whitening(mean, projection),
            new Template(frame, exemplars),
            new Patterns(patterns),
            header.leastScore)
        .withChannel(header.channel);
  }

  private static List<Point> points(FloatBuffer values, int count) throws IOException {
    List<Point> points = new ArrayList<>();
    while (points.size() < count) {
      points.add(new Point(values.get(), values.get()));
    }
    if (!(Box.around(points).size() > 0)) {
      throw new IOException("a shape has no extent");
    }
    return points;
  }

  private static FloatBuffer floats(ZipFile zip, String name, long count) throws IOException {
    FloatBuffer values =
        ByteBuffer.wrap(content(zip, name, count * Float.BYTES))
            .order(ByteOrder.LITTLE_ENDIAN)
            .asFloatBuffer();
    for (int i = 0; i < count; i++) {
      if (!Float.isFinite(values.get(i))) {
        throw new IOException(name + " holds a value that is not a number");
      }
    }
    return values;
  }

  /** {@link ZipFile} checks neither an entry's size nor its checksum. */
  private static byte[] content(ZipFile zip, String name, long size) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null || entry.getSize() != size || size < 0) {
      throw new IOException(name + " is missing or has the wrong size");
    }
    byte[] bytes = new byte[(int) size];
    try (DataInputStream in = new DataInputStream(zip.getInputStream(entry))) {
      in.readFully(bytes);
    }
    CRC32 checksum = new CRC32();
    checksum.update(bytes);
    if (checksum.getValue() != entry.getCrc()) {
      throw new IOException(name + " fails its checksum");
    }
    return bytes;
  }

  private static void addPoints(List<float[]> rows, List<Point> points) {
    points.forEach(point -> rows.add(new float[] {(float) point.x, (float) point.y}));
  }

  private static byte[] bytes(List<float[]> rows) {
    ByteBuffer bytes =
        ByteBuffer.allocate(Float.BYTES * rows.stream().mapToInt(row -> row.length).sum());
    rows.forEach(bytes.order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer()::put);
    return bytes.array();
  }

  private static void put(ZipOutputStream zip, String name, byte[] content) throws IOException {
    ZipEntry entry = new ZipEntry(name);
    entry.setTime(ENTRY_TIME);
    zip.putNextEntry(entry);
    zip.write(content);
    zip.closeEntry();
  }
}
