package landmarkminer.io.model;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import landmarkminer.dense.Orientation;
import landmarkminer.dense.search.SearchModel;
import landmarkminer.dense.template.Template;
import landmarkminer.features.Descriptor;
import landmarkminer.features.Quality;
import landmarkminer.features.grid.DescriptorId;
import landmarkminer.pipeline.Model;
import landmarkminer.pipeline.Options;
import landmarkminer.refine.cascade.Cascade;
import landmarkminer.refine.curve.Courses;
import landmarkminer.refine.fusion.LearntRefiner;
import landmarkminer.refine.pattern.Patterns;
import landmarkminer.support.InputException;
import landmarkminer.support.Limits;
import org.jspecify.annotations.Nullable;

/** The JSON header of a model file. The fields' names are the format's keys. */
final class ModelHeader {
  private static final String FORMAT = "landmark-miner-model";
  private static final int VERSION = 3;

  /**
   * Bounds, well above what a run writes, that keep a damaged header from costing time or memory.
   */
  private static final int MOST_SUPPORT_POINTS = 5_000;

  private static final int MOST_LEVELS = 8;
  private static final int MOST_HELD_OUT = 200;

  String format = FORMAT;
  int version = VERSION;
  String descriptor = "";
  String quality = "";
  String orientation = "";
  long seed;
  int channel;
  List<String> labels = new ArrayList<>();
  int coarsePatches;
  double leastScore;
  int rawDimensions;
  int dimensions;
  int supportPoints;
  int levels;
  List<Boolean> marked = new ArrayList<>();

  /** Versions 1 and 2 do not say, as all their descriptors were of this revision. */
  int descriptorRevision = 3;

  // Version 1 has none of the rest, and these values mean that the part is absent.
  int overviewPoints;
  List<Boolean> overviewMarked = new ArrayList<>();
  boolean trustsGlances;
  int stages;
  int heldOut;
  double radius;
  int freeEnds;
  int guides;
  double curveRadius;
  List<CurveHeader> curves = new ArrayList<>();
  @Nullable SearchEntries search;

  static ModelHeader of(Model model) {
    ModelHeader header = new ModelHeader();
    header.descriptor = model.options().descriptor().name().toLowerCase(Locale.ROOT);
    header.descriptorRevision = model.options().descriptorIdentity().revision();
    header.quality = model.options().quality().name().toLowerCase(Locale.ROOT);
    header.orientation = model.options().orientation().name().toLowerCase(Locale.ROOT);
    header.seed = model.options().seed();
    header.channel = model.channel();
    header.labels = model.labels();
    header.coarsePatches = model.coarsePatches();
    header.leastScore = model.object().leastScore;
    header.rawDimensions = model.whitening().mean().length;
    header.dimensions = model.whitening().projection()[0].length;
    header.supportPoints = model.object().template.frame().support().size();
    header.levels = model.patterns().values().length;
    model.object().template.exemplars().forEach(exemplar -> header.marked.add(exemplar.isMarked()));
    Template overview = model.object().overview;
    if (overview != null) {
      header.overviewPoints = overview.frame().points().size();
      overview.exemplars().forEach(exemplar -> header.overviewMarked.add(exemplar.isMarked()));
    }
    header.trustsGlances = model.object().trustsGlances;
    LearntRefiner learnt = model.learnt();
    if (learnt != null) {
      header.stages = learnt.estimators.cascade.stages();
      header.heldOut = learnt.residuals.examples().size();
      header.radius = learnt.doubt.unitRadius();
    }
    Courses courses = model.curves().courses;
    header.freeEnds = courses.freeEnds;
    header.curveRadius = model.curves().doubt.unitRadius();
    header.guides = courses.guides;
    courses.all.forEach(course -> header.curves.add(CurveHeader.of(course)));
    SearchModel search = model.search();
    header.search = search == null ? null : SearchEntries.of(search);
    return header;
  }

  /** Checked before the other keys are read, as a later version may give them other types. */
  static void requireKnownFormat(@Nullable Format found, Path file) {
    if (found == null || !FORMAT.equals(found.format) || found.version < 1) {
      throw new InputException(file + " is not a Landmark Miner model.");
    }
    if (found.version > VERSION) {
      throw new InputException(
          file
              + " is a model of format version "
              + found.version
              + ", from a later release; this one reads up to version "
              + VERSION
              + ". Update Landmark Miner.");
    }
  }

  /** Throws before anything is allocated for the arrays. */
  void requireSound(Path file) throws IOException {
    if (Arrays.asList(descriptor, quality, orientation, labels, marked, overviewMarked, curves)
            .contains(null)
        || labels.contains(null)
        || curves.contains(null)
        || marked.contains(null)
        || overviewMarked.contains(null)) {
      throw new IOException("its header lacks a value");
    }
    Limits.require(labels.size(), Limits.LANDMARKS, "landmarks", file.toString());
    boolean sound =
        !(labels.isEmpty() && curves.isEmpty())
            && hasSoundCurves()
            && new HashSet<>(labels).size() == labels.size()
            && !marked.isEmpty()
            && isWithin(coarsePatches, 4, options().quality().patches())
            && rawDimensions == options().descriptor().dimensions()
            && isWithin(dimensions, 1, rawDimensions)
            && isWithin(supportPoints, 1, MOST_SUPPORT_POINTS)
            && isWithin(levels, 1, MOST_LEVELS)
            && (overviewMarked.isEmpty() || isWithin(overviewPoints, supportPoints, points()))
            && isWithin(stages, 0, MOST_LEVELS)
            && isWithin(heldOut, 0, MOST_HELD_OUT)
            && radius >= 0
            && Double.isFinite(radius)
            && channel >= 0
            && Double.isFinite(leastScore);
    if (!sound) {
      throw new IOException("its header holds an impossible value");
    }
    long exemplarPoints =
        (long) marked.size() * points()
            + (long) overviewMarked.size() * overviewPoints
            + (long) heldOut * refined();
    long bytes =
        Float.BYTES * (whiteningValues() + cascadeValues())
            + exemplarPoints * (2L * Float.BYTES + dimensions)
            + (long) levels * refined() * Patterns.LENGTH;
    Limits.require(bytes, Limits.UNPACKED_BYTES, "bytes when unpacked", file.toString());
  }

  Options options() {
    Descriptor kind = Descriptor.valueOf(descriptor.toUpperCase(Locale.ROOT));
    DescriptorId identity = kind.identity(descriptorRevision);
    if (identity == null) {
      throw new IllegalArgumentException(
          "this release has no revision "
              + descriptorRevision
              + " of "
              + descriptor
              + "; a later one may");
    }
    return Options.defaults()
        .withDescriptor(kind, identity)
        .withQuality(Quality.valueOf(quality.toUpperCase(Locale.ROOT)))
        .withOrientation(Orientation.valueOf(orientation.toUpperCase(Locale.ROOT)))
        .withSeed(seed);
  }

  int points() {
    return supportPoints + labels.size() + freeEnds + guides;
  }

  /** The points that the refiners know. */
  int refined() {
    return labels.size() + freeEnds;
  }

  private boolean hasSoundCurves() {
    return curves.size() <= Limits.CURVES
        && isWithin(freeEnds, 0, 2 * curves.size())
        && isWithin(guides, 0, MOST_SUPPORT_POINTS)
        && curves.stream().allMatch(curve -> curve.isSound(refined(), guides))
        && curveRadius >= 0
        && Double.isFinite(curveRadius)
        && curves.stream().mapToLong(curve -> curve.points.size()).sum()
            <= guides + 2L * curves.size()
        && curves.stream().map(curve -> curve.name).distinct().count() == curves.size();
  }

  long whiteningValues() {
    return rawDimensions * (1L + dimensions);
  }

  long cascadeValues() {
    return 2L * stages * refined() * Cascade.LENGTH;
  }

  static boolean isWithin(int value, int least, int most) {
    return value >= least && value <= most;
  }

  /** The keys that every version has. */
  static final class Format {
    @Nullable String format;
    int version;
  }
}
