package landmarkminer.io.stages;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import landmarkminer.io.points.KnownImages;
import landmarkminer.io.table.TableReader;
import landmarkminer.io.table.TableWriter;
import landmarkminer.landmarks.Matches;
import landmarkminer.landmarks.PairMatches;
import landmarkminer.support.InputException;
import landmarkminer.support.Limits;
import landmarkminer.support.Names;
import org.jspecify.annotations.Nullable;

/** matches.csv.gz: a row for each match between two candidates of a {@link CandidateTable}. */
public final class MatchesCsv {
  public static final String NAME = "matches.csv.gz";

  private static final String[] ENDS = {"image_a", "candidate_a", "image_b", "candidate_b"};
  private static final String WEIGHT = "weight";
  private static final int WEIGHT_DECIMALS = 6;
  private static final Pattern ZERO_DECIMALS = Pattern.compile("[.,]0+$");

  private final TableReader table;
  private final CandidateTable candidates;
  private final List<String> images;
  private final Map<String, Integer> indexOfImage = new HashMap<>();
  private final List<Map<String, Integer>> indexOfCandidate = new ArrayList<>();
  private final Map<Long, PairMatches.Builder> pairs = new TreeMap<>();
  private PairMatches.@Nullable Builder latest;
  private long latestKey;

  /** Made only for a name that is not spelled as in the candidates. */
  private @Nullable KnownImages known;

  private MatchesCsv(TableReader table, CandidateTable candidates) {
    this.table = table;
    this.candidates = candidates;
    images = candidates.candidates().images();
    for (int image = 0; image < images.size(); image++) {
      indexOfImage.put(images.get(image), image);
      Map<String, Integer> indices = new HashMap<>();
      List<String> names = candidates.namesIn(image);
      for (int i = 0; i < names.size(); i++) {
        indices.put(names.get(i), i);
        indices.putIfAbsent(whole(names.get(i)), i);
      }
      indexOfCandidate.add(indices);
    }
  }

  /** Whether a table with these headings holds matches. */
  public static boolean isHeader(List<String> columns) {
    return columns.containsAll(Arrays.asList(ENDS));
  }

  /**
   * Reads the file, gzipped or not, with its rows in any order. Without a column of weights each is
   * 1. A match that is given twice counts once, with its larger weight.
   */
  public static Matches read(Path file, CandidateTable candidates) {
    Matches matches;
    try (TableReader table = TableReader.open(file, ENDS)) {
      matches = new MatchesCsv(table, candidates).readRows();
    }
    if (matches.count() == 0) {
      throw new InputException(file + " holds no match between two images with a weight above 0.");
    }
    return matches;
  }

  /** The plain table. */
  public static void write(Matches matches, CandidateTable candidates, OutputStream out)
      throws IOException {
    List<String> images = candidates.candidates().images();
    try (TableWriter table = new TableWriter(out, ENDS[0], ENDS[1], ENDS[2], ENDS[3], WEIGHT)) {
      for (PairMatches pair : matches.pairs()) {
        for (int i = 0; i < pair.size(); i++) {
          table.text(images.get(pair.imageA()));
          table.text(candidates.namesIn(pair.imageA()).get(pair.candidateA(i)));
          table.text(images.get(pair.imageB()));
          table.text(candidates.namesIn(pair.imageB()).get(pair.candidateB(i)));
          table.number(pair.weight(i), WEIGHT_DECIMALS).endRow();
        }
      }
    }
  }

  /** The file; closes {@code out}. */
  public static void writeZipped(Matches matches, CandidateTable candidates, OutputStream out)
      throws IOException {
    try (GZIPOutputStream zipped = new GZIPOutputStream(out)) {
      write(matches, candidates, zipped);
    }
  }

  private Matches readRows() {
    boolean weighted = table.has(WEIGHT);
    long count = 0;
    while (table.next()) {
      int imageA = image(ENDS[0]);
      int a = candidate(ENDS[1], imageA);
      int imageB = image(ENDS[2]);
      int b = candidate(ENDS[3], imageB);
      float weight = weighted ? weight() : 1;
      if (imageA == imageB && a != b && weight > 0) {
        throw table.error(ENDS[2], "the match joins two candidates of the same image.");
      }
      // A full matrix W lists its zeros, and each candidate's match with itself.
      if (imageA != imageB && weight > 0) {
        pair(imageA, imageB).add(a, b, weight);
        if (++count > Limits.MATCHES) {
          Limits.require(count, Limits.MATCHES, "matches or more", table.where());
        }
      }
    }
    List<PairMatches> built = new ArrayList<>();
    for (Iterator<PairMatches.Builder> all = pairs.values().iterator();
        all.hasNext();
        all.remove()) {
      built.add(withoutRepeats(all.next().build()));
    }
    return new Matches(built);
  }

  private PairMatches.Builder pair(int imageA, int imageB) {
    long key = (long) imageA << Integer.SIZE | imageB;
    // A pair's rows nearly always follow each other.
    if (latest == null || key != latestKey) {
      latest = pairs.computeIfAbsent(key, absent -> PairMatches.between(imageA, imageB));
      latestKey = key;
    }
    return latest;
  }

  private int image(String column) {
    String name = table.name(column);
    Integer index = indexOfImage.get(name);
    if (index == null) {
      if (known == null) {
        known = new KnownImages(null, images);
      }
      List<String> found = known.matching(name);
      if (found.size() != 1) {
        throw table.error(
            column,
            found.isEmpty()
                ? "the candidates have no image " + Names.quoted(name) + "."
                : Names.quoted(name) + " could be any of " + Names.listed(found) + ".");
      }
      index = images.indexOf(found.get(0));
      indexOfImage.put(name, index);
    }
    return index;
  }

  private int candidate(String column, int image) {
    String name = table.name(column);
    Integer index = indexOfCandidate.get(image).get(name);
    if (index == null) {
      index = indexOfCandidate.get(image).get(whole(name));
    }
    if (index == null) {
      List<String> names = candidates.namesIn(image);
      throw table.error(
          column,
          String.format(
              "%s has no candidate %s. It has %s.",
              Names.quoted(images.get(image)),
              Names.quoted(name),
              names.isEmpty() ? "none" : Names.listed(names)));
    }
    return index;
  }

  /** ImageJ and pandas write 3 as 3.000 or 3.0. */
  private static String whole(String name) {
    return name.endsWith("0") ? ZERO_DECIMALS.matcher(name).replaceFirst("") : name;
  }

  private float weight() {
    double weight = table.number(WEIGHT);
    if (weight < 0 || weight > Float.MAX_VALUE) {
      throw table.error(
          WEIGHT,
          Names.quoted(table.text(WEIGHT))
              + (weight < 0 ? " is negative. A weight is 0 or more." : " is too large."));
    }
    return (float) weight;
  }

  /** Sorted as well, so that the order of the rows cannot change a result. */
  private static PairMatches withoutRepeats(PairMatches pair) {
    long[] keys = new long[pair.size()];
    for (int i = 0; i < keys.length; i++) {
      // The bits of positive floats sort as the floats do.
      long ends = (long) pair.candidateA(i) << Character.SIZE | pair.candidateB(i);
      keys[i] = ends << Integer.SIZE | Float.floatToIntBits(pair.weight(i));
    }
    Arrays.sort(keys);
    PairMatches.Builder distinct = PairMatches.between(pair.imageA(), pair.imageB());
    for (int i = 0; i < keys.length; i++) {
      int ends = (int) (keys[i] >>> Integer.SIZE);
      if (i + 1 == keys.length || keys[i + 1] >>> Integer.SIZE != ends) {
        distinct.add(
            ends >>> Character.SIZE,
            ends & Character.MAX_VALUE,
            Float.intBitsToFloat((int) keys[i]));
      }
    }
    return distinct.build();
  }
}
