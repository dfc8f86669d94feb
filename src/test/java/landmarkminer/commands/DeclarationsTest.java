package landmarkminer.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import landmarkminer.support.InputException;
import org.junit.jupiter.api.Test;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

class DeclarationsTest {
  @Test
  void theManualListsEveryOptionAsDeclared() throws IOException {
    assertEquals(
        OptionsPage.text(),
        Files.readString(Path.of("docs", "options.md")).replace("\r", ""),
        "Make docs/options.md anew, as its last section says.");
  }

  @Test
  void theMenuHasEveryCommandInOrder() throws IOException {
    List<String> entries =
        Pattern.compile("(?m)^Plugins>Landmark Miner.*, \"(.+)\", landmarkminer.plugin.Bridge(.+)")
            .matcher(Files.readString(Path.of("plugins.config")))
            .results()
            .map(entry -> entry.group(1) + entry.group(2))
            .toList();
    assertEquals(
        Commands.all().stream()
            .filter(command -> !command.usage().menu().isEmpty())
            .map(command -> command.usage().menu() + "(\"" + command.type().getSimpleName() + "\")")
            .toList(),
        entries);
  }

  @Test
  void sciJavaNeitherTakesOverTheMenuNorRemembersOptions() {
    for (Declaration command : Commands.all()) {
      assertEquals("", command.type().getAnnotation(Plugin.class).menuPath());
      for (Class<?> type = command.type(); type != null; type = type.getSuperclass()) {
        for (Field field : type.getDeclaredFields()) {
          Parameter declared = field.getAnnotation(Parameter.class);
          assertTrue(declared == null || !declared.persist(), field.toString());
        }
      }
    }
  }

  @Test
  void everyOptionIsExplainedAndHasOneKey() {
    for (Declaration command : Commands.all()) {
      Set<String> keys = new HashSet<>();
      for (Option option : command.options()) {
        String where = command.type() + " " + option.key();
        assertTrue(option.key().matches("[a-z_]+") && keys.add(option.key()), where);
        assertTrue(!option.label().isEmpty() && option.description().endsWith("."), where);
      }
      assertTrue(keys.containsAll(List.of(command.usage().upFront())), command.title());
    }
  }

  @Test
  void aMessageCallsAnOptionAsItsUserKnowsIt() {
    Declaration find = new Declaration(FindLandmarks.class);
    Map<String, String> values = Map.of("min_confidence", "2");
    assertEquals(
        "min_confidence is 2, but must be at most 1.",
        assertThrows(InputException.class, find.create(values)::checkOptions).getMessage());
    assertEquals(
        "\"Minimum confidence\" is 2, but must be at most 1.",
        assertThrows(InputException.class, find.createFromDialog(values)::checkOptions)
            .getMessage());
  }

  @Test
  void aMistypedNameGetsTheNearestAndAStrangeOneGetsAll() {
    List<String> known = List.of("fast", "standard", "high");
    assertEquals("Did you mean standard?", Spelling.suggestion("Standart", known));
    assertEquals("Choose from fast, standard, high.", Spelling.suggestion("excellent", known));
    assertEquals("Choose from --rank.", Spelling.suggestion("--bad", List.of("--rank")));
  }
}
