package landmarkminer.io.points;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import landmarkminer.image.NaturalOrder;
import landmarkminer.io.table.TextFile;
import landmarkminer.support.InputException;
import landmarkminer.support.Names;

/**
 * Finds the point files in a folder: those of a run's shards, a run's own, or one for each image.
 */
public final class PointFolders {
  private static final Pattern SHARD = Pattern.compile("shard-\\d{1,6}-of-(\\d{1,6})");

  private PointFolders() {}

  /** The subfolder for the results of a shard, counted from 1. */
  public static String shardName(int shard, int count) {
    return "shard-" + shard + "-of-" + count;
  }

  /** The files that a file or folder stands for, in the order in which they are read. */
  public static List<Path> files(Path path) {
    if (!Files.isDirectory(path)) {
      return Collections.singletonList(path);
    }
    List<Path> children = children(path);
    List<Path> shards = shardTables(path, children);
    return shards.isEmpty() ? ofOneKind(path, children) : shards;
  }

  private static List<Path> ofOneKind(Path folder, List<Path> children) {
    List<Predicate<Path>> kinds =
        Arrays.asList(
            file -> file.endsWith(LandmarkRows.NAME),
            file -> hasExtension(file, ".tps"),
            file -> file.endsWith(RoiSetFile.NAME),
            file -> hasExtension(file, ".roi"),
            file -> ImagePair.isNamedBy(file) && hasExtension(file, BigWarpCsv.EXTENSION),
            file -> ImagePair.isNamedBy(file) && hasExtension(file, BunwarpjFile.EXTENSION));
    for (Predicate<Path> kind : kinds) {
      List<Path> files = children.stream().filter(kind).collect(Collectors.toList());
      if (!files.isEmpty()) {
        return files;
      }
    }
    throw new InputException(
        folder + " is a folder without landmarks.csv, shards, TPS files or ROIs. Name a file.");
  }

  /** The landmarks.csv of every shard of a run, or none if the folder has no shards. */
  private static List<Path> shardTables(Path folder, List<Path> children) {
    TreeSet<Integer> counts = new TreeSet<>();
    for (Path child : children) {
      Matcher shard = SHARD.matcher(String.valueOf(child.getFileName()));
      if (shard.matches() && Files.isDirectory(child)) {
        counts.add(Integer.parseInt(shard.group(1)));
      }
    }
    if (counts.size() > 1) {
      throw new InputException(
          String.format(
              "The subfolders of %s are not shards of one run: some are of %s and some of %s. Move"
                  + " the older ones away.",
              folder, counts.first(), counts.last()));
    }
    int count = counts.isEmpty() ? 0 : counts.first();
    List<Path> tables = new ArrayList<>();
    List<String> missing = new ArrayList<>();
    for (int shard = 1; shard <= count; shard++) {
      Path table = folder.resolve(shardName(shard, count)).resolve(LandmarkRows.NAME);
      tables.add(table);
      if (!Files.isRegularFile(table)) {
        missing.add(shardName(shard, count));
      }
    }
    if (!missing.isEmpty()) {
      throw new InputException(
          String.format(
              "The run in %s is not complete: there is no landmarks.csv from %s.",
              folder, Names.listed(missing)));
    }
    return tables;
  }

  private static boolean hasExtension(Path file, String extension) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }

  private static List<Path> children(Path folder) {
    try (Stream<Path> children = Files.list(folder)) {
      return children
          .filter(child -> !String.valueOf(child.getFileName()).startsWith("."))
          .sorted(Comparator.comparing(Path::toString, new NaturalOrder()))
          .collect(Collectors.toList());
    } catch (IOException | UncheckedIOException e) {
      throw TextFile.unreadable(folder, e);
    }
  }
}
