package landmarkminer.io.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import landmarkminer.support.Decimals;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;

class TableWriterTest {
  @Example
  void numbersHaveNoExponentNoTrailingZerosAndNoNegativeZero() {
    assertEquals("0", TableWriter.exactly(-0.0));
    assertEquals("100", TableWriter.exactly(100));
    assertEquals("-412.5", TableWriter.exactly(-412.5));
    assertEquals("0.00001", TableWriter.exactly(1e-5));
    assertEquals("12000000", TableWriter.exactly(1.2e7));
    assertEquals("0", TableWriter.exactly(Decimals.rounded(-1e-9, 3)));
    assertEquals(1e300, Decimals.rounded(1e300, 6));
  }

  @Property(seed = "1")
  void aRoundedNumberIsNearAndShort(
      @ForAll @DoubleRange(min = -1e6, max = 1e6) @Scale(9) double value) {
    BigDecimal written = new BigDecimal(TableWriter.exactly(Decimals.rounded(value, 3)));
    assertEquals(value, written.doubleValue(), 0.000501);
    assertTrue(written.scale() <= 3, written.toString());
  }
}
