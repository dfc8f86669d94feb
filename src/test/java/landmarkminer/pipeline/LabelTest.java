package landmarkminer.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import landmarkminer.dense.Orientation;
import landmarkminer.features.Descriptor;
import landmarkminer.features.Quality;
import landmarkminer.geometry.Affine;
import landmarkminer.geometry.Point;
import landmarkminer.image.Picture;
import landmarkminer.image.PictureCollection;
import landmarkminer.landmarks.Candidates;
import landmarkminer.landmarks.ImageReport;
import landmarkminer.landmarks.Landmark;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.samples.SampleWings;
import landmarkminer.support.InputException;
import landmarkminer.support.Progress;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LabelTest {
  private static final SampleWings WINGS = SampleWings.generate(8, 5, 320);
  private static final List<String> NAMES = WINGS.truth().images();
  private static final Options FAST = Options.defaults().withQuality(Quality.FAST);
  private static final Options SIFT = FAST.withDescriptor(Descriptor.SIFT);

  private final Random random = new Random(1);
  private final List<String> warnings = new ArrayList<>();
  private final Map<String, Picture> pictures = new LinkedHashMap<>(WINGS.pictures());

  /** By image, the true points in label order. */
  private final Map<String, List<Point>> truth = new LinkedHashMap<>();

  /** The same as they were clicked: in order on the first wing only. */
  private final Map<String, List<Point>> clicks = new LinkedHashMap<>();

  @BeforeEach
  void click() {
    for (String name : NAMES) {
      truth.put(name, WINGS.truth().of(name).values().stream().map(Landmark::position).toList());
      clicks.put(name, new ArrayList<>(truth.get(name)));
      if (clicks.size() > 1) {
        Collections.shuffle(clicks.get(name), random);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Descriptor.class)
  void pointsComeBackUnmovedInTheOrderOfTheFirstImage(Descriptor descriptor) {
    Labelled labelled = label(FAST.withDescriptor(descriptor), 0);
    assertTruth(labelled);
    assertTrue(labelled.reports().stream().noneMatch(ImageReport::isFlagged));
    assertTrue(labelled.landmarks().get(NAMES.get(1), "1").isMarked());
  }

  @Test
  void spuriousPointsAreLeftOutAndTheRightLabelsAreMissing() {
    for (String name : NAMES) {
      for (int i = 0; i < 6; i++) {
        clicks.get(name).add(new Point(random.nextInt(320), random.nextInt(200)));
      }
    }
    clicks.put(NAMES.get(2), new ArrayList<>(truth.get(NAMES.get(2)).subList(3, 11)));
    Collections.shuffle(clicks.get(NAMES.get(2)), random);
    assertTruth(label(FAST, 12));
  }

  @Test
  void aStrayClickDoesNotTakeThePlaceOfAMissingPoint() {
    String name = NAMES.get(3);
    clicks.get(name).remove(truth.get(name).get(4));
    clicks.get(name).add(new Point(3, 3));
    assertTruth(label(SIFT, 12));
  }

  @Test
  void withoutACountAnExtraPointGetsALabelOfItsOwn() {
    clicks.get(NAMES.get(0)).add(new Point(3, 3));
    Labelled labelled = label(SIFT, 0);
    assertTruth(labelled);
    assertEquals(new Point(3, 3), labelled.landmarks().get(NAMES.get(0), "13").position());
  }

  @Test
  void twoImagesAreEnough() {
    clicks.keySet().retainAll(NAMES.subList(0, 2));
    assertTruth(label(SIFT, 0));
  }

  @Test
  void turnedAndMirroredSpecimensAreLabelledAndReported() {
    for (int i = 1; i < NAMES.size(); i++) {
      String name = NAMES.get(i);
      Affine move =
          Affine.translation(new Point(-160, -100))
              .then(i % 2 == 0 ? Affine.IDENTITY : Affine.MIRROR)
              .then(Affine.rotation(0.9 * i))
              .then(Affine.translation(new Point(180, 180)));
      pictures.put(
          name,
          new Picture(360, 360, pictures.get(name).resampled(move.inverse(), 360, 360).rgb()));
      truth.put(name, move.applyAll(truth.get(name)));
      clicks.put(name, move.applyAll(clicks.get(name)));
    }
    Labelled labelled = label(SIFT.withOrientation(Orientation.ANY), 0);
    assertTruth(labelled);
    assertTrue(labelled.reports().get(1).isMirrored());
    assertEquals(Math.toDegrees(1.8), labelled.reports().get(2).angle(), 30);
  }

  @Test
  void anImageWithRandomPointsIsFlagged() {
    clicks
        .get(NAMES.get(5))
        .replaceAll(point -> new Point(random.nextInt(320), random.nextInt(200)));
    assertEquals(
        List.of(NAMES.get(5)),
        label(SIFT, 0).reports().stream()
            .filter(ImageReport::isFlagged)
            .map(ImageReport::image)
            .toList());
  }

  @Test
  void anImageWhosePointsLieOutsideIsSkippedWithAWarning() {
    clicks.get(NAMES.get(1)).replaceAll(point -> point.plus(new Point(5000, 0)));
    Labelled labelled = label(SIFT, 0);
    assertEquals(List.of("wing02.jpg: its points lie outside the image. It is skipped."), warnings);
    assertTrue(labelled.reports().get(1).isFlagged());
    clicks.remove(NAMES.get(1));
    assertTruth(labelled);
  }

  @Property(tries = 25, seed = "1")
  void anyFewPointsAreAllLabelled(@ForAll long seed) {
    Random few = new Random(seed);
    clicks.clear();
    for (String name : NAMES.subList(0, 2 + few.nextInt(3))) {
      Supplier<Point> coarse = () -> new Point(100 * few.nextInt(3), 100 * few.nextInt(2));
      clicks.put(name, Stream.generate(coarse).limit(1 + few.nextInt(4)).toList());
    }
    LandmarkTable table = label(SIFT, 0).landmarks();
    clicks.forEach(
        (name, points) -> {
          assertEquals(points.size(), table.of(name).size());
          table.of(name).values().forEach(at -> assertEquals(0.5, at.confidence(), 0.5));
        });
  }

  @Test
  void impossibleRequestsNameTheCause() {
    assertTrue(refusal(13).contains("no image has more than 12 points"));
    clicks.keySet().retainAll(NAMES.subList(0, 1));
    assertTrue(refusal(0).contains("only wing01.jpg"));
    clicks.put("other.jpg", List.of(new Point(1, 1)));
    assertTrue(refusal(0).contains("other.jpg, but no such image"));
  }

  private String refusal(int count) {
    return assertThrows(InputException.class, () -> label(SIFT, count)).getMessage();
  }

  private Labelled label(Options options, int count) {
    Progress listener =
        new Progress() {
          @Override
          public void warn(String message) {
            warnings.add(message);
          }
        };
    Candidates points = new Candidates(List.copyOf(clicks.keySet()), List.copyOf(clicks.values()));
    return new LandmarkMiner(options, listener)
        .label(PictureCollection.of(pictures), points, count);
  }

  private void assertTruth(Labelled labelled) {
    clicks.forEach(
        (name, clicked) -> {
          for (int k = 0; k < SampleWings.LANDMARKS; k++) {
            Point point = truth.get(name).get(k);
            Landmark found = labelled.landmarks().get(name, Integer.toString(k + 1));
            assertEquals(
                clicked.contains(point) ? point : null,
                found == null ? null : found.position(),
                name + ", label " + (k + 1));
          }
        });
  }
}
