package landmarkminer.io;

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
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import landmarkminer.image.NaturalOrder;
import landmarkminer.support.InputException;

/**
 * Finds the point files in a folder: those of a run's shards, a run's own, or one for each image.
 */
public final class PointFolders {
  private static final Pattern SHARD = Pattern.compile("shard-(\\d{1,6})-of-(\\d{1,6})");

  private PointFolders() {}

  /** The subfolder for the results of a shard, counted from 1. */
  public static String shardName(int shard, int count) {
    return "shard-" + shard + "-of-" + count;
  }

  /** The files that these files and folders stand for, in the order in which they are read. */
  public static List<Path> files(List<Path> paths) {
    List<Path> files = new ArrayList<>();
    for (Path path : paths) {
      files.addAll(Files.isDirectory(path) ? inFolder(path) : Collections.singletonList(path));
    }
    // One shard named by itself is wanted by itself.
    boolean merging = files.size() > 1 || (files.size() == 1 && hasShards(paths.get(0)));
    return merging && files.stream().allMatch(file -> shardOf(file).matches())
        ? allShardsInOrder(files)
        : files;
  }

  private static List<Path> inFolder(Path folder) {
    List<Path> children = children(folder);
    if (hasShards(folder)) {
      return children.stream()
          .filter(PointFolders::isShard)
          .map(shard -> shard.resolve(LandmarkCsv.NAME))
          .collect(Collectors.toList());
    }
    List<Predicate<Path>> kinds =
        Arrays.asList(
            file -> file.endsWith(LandmarkCsv.NAME),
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

  private static List<Path> allShardsInOrder(List<Path> files) {
    Map<Integer, Path> byNumber = new TreeMap<>();
    TreeSet<Integer> counts = new TreeSet<>();
    for (Path file : files) {
      Matcher shard = shardOf(file);
      if (shard.matches()) {
        counts.add(Integer.parseInt(shard.group(2)));
        Path other = byNumber.put(Integer.parseInt(shard.group(1)), file);
        if (other != null || counts.size() > 1) {
          throw new InputException(
              String.format(
                  "%s and %s are not shards of one run. Move the older ones away.",
                  other == null ? files.get(0) : other, file));
        }
      }
    }
    List<String> missing = new ArrayList<>();
    for (int shard = 1; shard <= counts.first(); shard++) {
      Path file = byNumber.get(shard);
      if (file == null || !Files.isRegularFile(file)) {
        missing.add(shardName(shard, counts.first()));
      }
    }
    if (!missing.isEmpty()) {
      throw new InputException(
          String.format(
              "The run in %s is not complete: there is no landmarks.csv from %s.",
              files.get(0).toAbsolutePath().resolve("../..").normalize(), Names.listed(missing)));
    }
    return new ArrayList<>(byNumber.values());
  }

  private static boolean hasShards(Path path) {
    return Files.isDirectory(path) && children(path).stream().anyMatch(PointFolders::isShard);
  }

  private static boolean isShard(Path path) {
    return SHARD.matcher(String.valueOf(path.getFileName())).matches() && Files.isDirectory(path);
  }

  private static Matcher shardOf(Path file) {
    Path folder = file.toAbsolutePath().normalize().getParent();
    return SHARD.matcher(folder == null ? "" : String.valueOf(folder.getFileName()));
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
