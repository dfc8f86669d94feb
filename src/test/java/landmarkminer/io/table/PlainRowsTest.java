package landmarkminer.io.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class PlainRowsTest {
  @Property(seed = "1")
  void splitsAsTheCsvParserDoesWhereverAReadEnds(
      @ForAll("texts") String text,
      @ForAll("separators") char separator,
      @ForAll @IntRange(min = 1, max = 9) int readAtOnce)
      throws IOException {
    Reader slow =
        new StringReader(text) {
          @Override
          public int read(char[] buffer, int offset, int length) throws IOException {
            return super.read(buffer, offset, Math.min(length, readAtOnce));
          }
        };
    assertEquals(
        numbered(new QuotedRows(new StringReader(text), separator)),
        numbered(new PlainRows(slow, separator)));
  }

  @Example
  void cellsWithTheSameHashStayApart() throws IOException {
    assertEquals("Aa".hashCode(), "BB".hashCode());
    assertEquals(
        List.of("0 [Aa, BB, Aa]"), numbered(new PlainRows(new StringReader("Aa,BB,Aa"), ',')));
  }

  @Example
  void aCellMayBeLongerThanTheBuffer() throws IOException {
    String note = "x".repeat(100_000);
    assertEquals(
        List.of("0 [a, " + note + "]", "1 [b]"),
        numbered(new PlainRows(new StringReader("a," + note + "\r\nb"), ',')));
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.strings().withChars("ab1é ,;\t\r\n").ofMaxLength(60);
  }

  @Provide
  Arbitrary<Character> separators() {
    return Arbitraries.of(',', ';', '\t', ' ');
  }

  /** Each row that holds anything, after the number of lines above it. */
  private static List<String> numbered(Rows rows) throws IOException {
    List<String> found = new ArrayList<>();
    long above = 0;
    for (String[] row = rows.next(); row != null; row = rows.next()) {
      if (!String.join("", row).isEmpty()) {
        found.add(above + " " + List.of(row));
      }
      above = rows.lines();
    }
    return found;
  }
}
