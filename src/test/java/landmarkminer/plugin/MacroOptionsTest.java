package landmarkminer.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import ij.macro.Interpreter;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import landmarkminer.support.InputException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class MacroOptionsTest {
  @Test
  void wordsBracketsQuotesAndBareFlagsAreRead() {
    assertEquals(
        Map.of("count", "3", "out", "C:\\my wings [2]", "from", "it's ]", "flag", ""),
        MacroOptions.parse(" count=3 out=[C:\\my wings [2]]  flag from='it''s ]' "));
  }

  @Test
  void anOpenBracketOrARepeatedKeyIsRefused() {
    for (String options : List.of("out=[my wings", "out='my wings", "seed=1 seed=2")) {
      assertThrows(InputException.class, () -> MacroOptions.parse(options));
    }
  }

  @Property(seed = "1", tries = 500)
  void anyValueSurvivesRecordingAndTheMacroLanguage(
      @ForAll
          @Chars({'a', ' ', '[', ']', '\'', '"', '\\', '=', '&', '\n', 'n', ';', 'é'})
          @StringLength(min = 1, max = 8)
          String value) {
    Map<String, String> values = new TreeMap<>(Map.of("from", value, "out", value));
    String call = MacroOptions.call("Menu", values, false);
    String literal = call.substring(call.indexOf(',') + 1, call.lastIndexOf(')'));
    assertEquals(values, MacroOptions.parse(new Interpreter().run("return" + literal + ";", "")));
  }
}
