package landmarkminer.io.stages;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import landmarkminer.geometry.Point;
import landmarkminer.image.ImageCollection;
import landmarkminer.io.StudyReader;
import landmarkminer.io.table.TableWriter;
import landmarkminer.landmarks.Candidates;
import landmarkminer.landmarks.Landmark;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.study.Observation;
import landmarkminer.support.Progress;
import org.jspecify.annotations.Nullable;

/**
 * candidates.csv: the candidates, with the names by which matches refer to them. A name need only
 * be unique within its image.
 */
public final class CandidateTable {
  public static final String NAME = "candidates.csv";

  private final Candidates candidates;
  private final List<List<String>> names = new ArrayList<>();

  private CandidateTable(Map<String, Map<String, Landmark>> byImageAndName) {
    List<List<Point>> points = new ArrayList<>();
    for (Map<String, Landmark> inImage : byImageAndName.values()) {
      names.add(new ArrayList<>(inImage.keySet()));
      points.add(inImage.values().stream().map(Landmark::position).collect(Collectors.toList()));
    }
    candidates = new Candidates(new ArrayList<>(byImageAndName.keySet()), points);
  }

  /** Labels serve as names. */
  public static CandidateTable of(LandmarkTable points) {
    Map<String, Map<String, Landmark>> byImage = new LinkedHashMap<>();
    points.images().forEach(image -> byImage.put(image, points.of(image)));
    return new CandidateTable(byImage);
  }

  /** Each image's candidates under the labels 1, 2 and so on. */
  public static LandmarkTable numbered(Candidates candidates) {
    List<String> labels = LandmarkTable.numberedLabels(candidates.most());
    LandmarkTable.Builder table =
        LandmarkTable.builder().images(candidates.images()).labels(labels);
    for (int image = 0; image < candidates.images().size(); image++) {
      for (int i = 0; i < candidates.in(image).size(); i++) {
        Point position =
            Objects.requireNonNull(
                Observation.of(Landmark.predicted(candidates.in(image).get(i), 1)).place());
        table.put(candidates.images().get(image), labels.get(i), Landmark.predicted(position, 1));
      }
    }
    return table.build();
  }

  /** Reads any format of {@link PointFormats}; points without a name are numbered from 1. */
  public static CandidateTable read(
      Path file, @Nullable ImageCollection images, Progress progress) {
    return new CandidateTable(
        new StudyReader(images, 0, progress).gather(file, false).byImageAndLabel());
  }

  public void write(OutputStream out) throws IOException {
    try (TableWriter table = new TableWriter(out, "image", "candidate", "x", "y")) {
      for (int image = 0; image < names.size(); image++) {
        for (int i = 0; i < names.get(image).size(); i++) {
          Point point = candidates.in(image).get(i);
          table.text(candidates.images().get(image)).text(names.get(image).get(i));
          table.number(point.x).number(point.y).endRow();
        }
      }
    }
  }

  public Candidates candidates() {
    return candidates;
  }

  /** The names of an image's candidates, in their order. */
  List<String> namesIn(int image) {
    return names.get(image);
  }
}
