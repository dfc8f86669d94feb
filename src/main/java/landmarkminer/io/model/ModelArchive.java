package landmarkminer.io.model;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import landmarkminer.dense.locate.ObjectModel;
import landmarkminer.dense.search.SearchModel;
import landmarkminer.dense.template.Exemplar;
import landmarkminer.dense.template.Frame;
import landmarkminer.dense.template.Template;
import landmarkminer.features.Whitening;
import landmarkminer.geometry.Box;
import landmarkminer.geometry.Point;
import landmarkminer.pipeline.Model;
import landmarkminer.refine.fusion.LearntRefiner;
import landmarkminer.refine.pattern.Patterns;
import landmarkminer.support.InputException;

/**
 * {@code model.lmm}: a zip of a JSON header and arrays of numbers, as docs/model-file.md describes.
 */
public final class ModelArchive {
  private static final String HEADER = "model.json";
  private static final String WHITENING = "whitening.f32";
  private static final String SHAPES = "shapes.f32";
  private static final String DESCRIPTORS = "descriptors.i8";

  /** Before the names of the overview's shapes and descriptors. */
  private static final String OVERVIEW = "overview/";

  private static final String PATTERNS = "patterns.i8";
  private static final int LARGEST_HEADER = 4 << 20;

  private ModelArchive() {}

  /** Leaves {@code out} open. */
  public static void write(Model model, OutputStream out) throws IOException {
    ZipOutputStream zip = new ZipOutputStream(out);
    // The arrays hardly compress.
    zip.setLevel(1);
    Entries.put(
        zip,
        HEADER,
        new GsonBuilder()
            .setPrettyPrinting()
            .create()
            .toJson(ModelHeader.of(model))
            .getBytes(StandardCharsets.UTF_8));
    Entries.putWhitening(zip, WHITENING, model.whitening());
    write(model.object().template, "", zip);
    if (model.object().overview != null) {
      write(model.object().overview, OVERVIEW, zip);
    }
    Entries.putDirections(zip, PATTERNS, Arrays.stream(model.patterns().values()));
    LearntRefiner learnt = model.learnt();
    if (learnt != null) {
      RefinerEntries.write(learnt, zip);
    }
    CurveEntries.write(model.curves(), zip);
    SearchModel search = model.search();
    if (search != null) {
      SearchEntries.write(search, zip);
    }
    zip.finish();
  }

  private static void write(Template template, String prefix, ZipOutputStream zip)
      throws IOException {
    Entries.putShapes(
        zip,
        prefix + SHAPES,
        Stream.concat(
            Stream.of(template.frame().points()),
            template.exemplars().stream().map(Exemplar::shape)));
    Entries.putDirections(
        zip, prefix + DESCRIPTORS, template.exemplars().stream().map(Exemplar::descriptors));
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
              Entries.content(zip, HEADER, Math.min(entry.getSize(), LARGEST_HEADER)),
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
    Whitening whitening =
        Entries.whitening(zip, WHITENING, header.rawDimensions, header.dimensions);
    ObjectModel object =
        new ObjectModel(
            template(zip, "", header, header.points(), header.marked),
            header.overviewMarked.isEmpty()
                ? null
                : template(zip, OVERVIEW, header, header.overviewPoints, header.overviewMarked),
            header.trustsGlances,
            header.leastScore);
    Patterns patterns =
        new Patterns(
            Entries.directions(zip, PATTERNS, header.levels, header.refined(), Patterns.LENGTH));
    LearntRefiner learnt = header.stages == 0 ? null : RefinerEntries.read(zip, header, patterns);
    return new Model(
            header.options(),
            CurveEntries.read(zip, header),
            header.coarsePatches,
            whitening,
            object,
            patterns,
            learnt)
        .withChannel(header.channel)
        .withSearch(header.search == null ? null : header.search.read(zip, header.rawDimensions));
  }

  private static Template template(
      ZipFile zip, String prefix, ModelHeader header, int size, List<Boolean> marked)
      throws IOException {
    List<List<Point>> shapes = Entries.shapes(zip, prefix + SHAPES, 1 + marked.size(), size);
    if (!shapes.stream().allMatch(shape -> Box.around(shape).size() > 0)) {
      throw new IOException("a shape has no extent");
    }
    float[][][] descriptors =
        Entries.directions(zip, prefix + DESCRIPTORS, marked.size(), size, header.dimensions);
    List<Exemplar> exemplars = new ArrayList<>();
    for (int e = 0; e < marked.size(); e++) {
      exemplars.add(new Exemplar(descriptors[e], shapes.get(1 + e), marked.get(e)));
    }
    List<Point> points = shapes.get(0);
    return new Template(
        new Frame(
            points.subList(0, header.supportPoints),
            points.subList(header.supportPoints, size),
            Math.max(0, size - header.supportPoints - header.refined())),
        exemplars);
  }
}
