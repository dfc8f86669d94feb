package landmarkminer.io.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Locale;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class TableHeaderTest {
  @Property(seed = "1")
  void aLineWithoutQuotesIsSplitAsTheCsvParserDoes(
      @ForAll("lines") String line, @ForAll("separators") char separator) {
    assertEquals(TableHeader.parsedCells(line, separator), TableHeader.cells(line, separator));
  }

  @Property(seed = "1")
  void aColumnIsNamedByItsLettersAndNumbers(@ForAll String cell) {
    String words = cell.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", " ").trim();
    assertEquals(words.replace(' ', '_'), TableHeader.columnName(cell));
  }

  @Example
  void unitsAndRareLettersStayInAName() {
    assertEquals("area_mm²", TableHeader.columnName(" Area (mm²)"));
    assertEquals("𠀀_ⅳ", TableHeader.columnName("𠀀 - Ⅳ"));
  }

  @Provide
  Arbitrary<String> lines() {
    return Arbitraries.strings()
        .withChars("a1é'= ,;|\t")
        .withChars((char) 0xA0, (char) 0x2003)
        .ofMaxLength(8);
  }

  @Provide
  Arbitrary<Character> separators() {
    return Arbitraries.of(',', ';', '\t', '|', ' ');
  }
}
