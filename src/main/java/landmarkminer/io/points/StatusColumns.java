package landmarkminer.io.points;

import java.util.Locale;
import landmarkminer.io.table.TableReader;
import landmarkminer.study.Observation;
import landmarkminer.study.Status;
import landmarkminer.support.Names;
import org.jspecify.annotations.Nullable;

/** The columns that say of a landmark or curve who placed it, and how sure that is. */
public final class StatusColumns {
  /** Only our own tables have it. */
  public static final String MARKED_AS = "marked_as";

  private static final String MARKED = "marked";
  private static final String PREDICTED = "predicted";

  private StatusColumns() {}

  /** The cell of {@code source}. */
  public static String source(Status status) {
    return status == Status.UNKNOWN ? "" : status.isMarked() ? MARKED : PREDICTED;
  }

  /** The cell of {@code marked_as}. */
  public static String markedAs(Status status) {
    return status.isMarked() ? status.name().toLowerCase(Locale.ROOT) : "";
  }

  /**
   * What the current row says of a place, which is null if the row has none. {@code source}
   * decides, so that a person who corrects a row need change no other cell; a place typed into a
   * gap has no source, and is theirs.
   */
  public static <T> Observation<T> read(TableReader table, @Nullable T place) {
    String source = table.text("source");
    Status marked = markedAs(table);
    if (place == null) {
      return source.equalsIgnoreCase(MARKED) ? Observation.absent() : Observation.unknown();
    }
    double confidence = table.isMissing("confidence") ? 1 : table.number("confidence");
    if (confidence < 0 || confidence > 1) {
      throw table.error("confidence", table.text("confidence") + " is not between 0 and 1.");
    }
    if (source.equalsIgnoreCase(PREDICTED)) {
      return Observation.at(place, Status.PREDICTED, confidence, radius(table));
    }
    if (!source.equalsIgnoreCase(MARKED) && !table.isMissing("source")) {
      throw table.error("source", Names.quoted(source) + " is neither marked nor predicted.");
    }
    return Observation.at(place, marked, confidence, Double.NaN);
  }

  /** In another program's table, a radius is something else. */
  private static double radius(TableReader table) {
    if (!table.has(MARKED_AS) || table.isMissing("radius")) {
      return Double.NaN;
    }
    double radius = table.number("radius");
    if (radius < 0) {
      throw table.error("radius", "it cannot be negative.");
    }
    return radius;
  }

  private static Status markedAs(TableReader table) {
    String word = table.text(MARKED_AS);
    if (word.equalsIgnoreCase("accepted")) {
      return Status.ACCEPTED;
    }
    if (word.equalsIgnoreCase("placed")
        || word.equalsIgnoreCase("absent")
        || table.isMissing(MARKED_AS)) {
      return Status.PLACED;
    }
    throw table.error(MARKED_AS, Names.quoted(word) + " is not placed, accepted or absent.");
  }
}
