package landmarkminer.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import landmarkminer.commands.Fixtures;
import landmarkminer.geometry.Affine;
import landmarkminer.image.Picture;
import landmarkminer.image.PictureCollection;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.support.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SuggestTest {
  private static final LandmarkTable NO_MARKS = LandmarkTable.builder().build();
  private static final LandmarkMiner MINER = Wings.miner(Wings.FAST.withCache(Fixtures.CACHE));

  private static List<String> suggested(
      Map<String, Picture> pictures, LandmarkTable marks, int count) {
    return MINER.suggest(PictureCollection.of(pictures), marks, count).stream()
        .map(Suggestion::image)
        .toList();
  }

  /** Five wings as they are, and three of another kind: pale veins on a dark ground. */
  private static Map<String, Picture> twoKinds() {
    Map<String, Picture> pictures = Wings.first(5);
    for (int wing = 5; wing < 8; wing++) {
      Picture plain = Wings.picture(wing);
      pictures.put(
          "dark " + wing,
          new Picture(
              plain.width(),
              plain.height(),
              Arrays.stream(plain.rgb()).map(pixel -> ~pixel).toArray()));
    }
    return pictures;
  }

  @Test
  void withoutMarksTheCommonKindComesFirstAndThenTheOther() {
    List<String> names = suggested(twoKinds(), NO_MARKS, 2);
    assertTrue(
        names.get(0).startsWith("wing") && names.get(1).startsWith("dark"), names.toString());
  }

  @Test
  void withMarksTheKindThatLacksThemComesFirst() {
    List<String> names = suggested(twoKinds(), Wings.SAMPLE.marked(2), 8);
    assertTrue(names.get(0).startsWith("dark"), names.toString());
    assertFalse(names.contains(Wings.name(0)) || names.contains(Wings.name(1)), names.toString());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void noStrangerAndNoDamagedWingIsSuggestedHoweverManyAreWanted(int marked) {
    Map<String, Picture> pictures = Wings.first(6);
    Set<String> sound = new HashSet<>(pictures.keySet());
    sound.removeAll(Wings.SAMPLE.marked(1).images().subList(0, marked));
    pictures.put("ruler", Wings.ruler(640, 400));
    pictures.put("blank", new Picture(64, 40, new int[64 * 40]));
    pictures.put("cut off", Wings.moved(Wings.picture(6), Affine.IDENTITY, 430, 400));
    pictures.put("torn", Wings.covered(7, "10", 0.2));
    assertEquals(
        sound,
        new HashSet<>(
            suggested(pictures, marked == 0 ? NO_MARKS : Wings.SAMPLE.marked(marked), 10)));
  }

  @Test
  void aCountBelowOneIsRefused() {
    String message =
        assertThrows(InputException.class, () -> suggested(Wings.first(2), NO_MARKS, 0))
            .getMessage();
    assertTrue(message.contains("at least 1"), message);
  }
}
