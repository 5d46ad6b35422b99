package org.loadfc.runtime.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loadfc.runtime.data.text.NumberText;

class CsvOutputTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "-0.0, 0",
    "NaN, ''",
    "100, 100",
    "-2.5, -2.5",
    "0.30000000000000004, 0.3",
    "4382.8251744, 4382.825174",
    "0.000012, 0.000012",
    "9.99999999996, 10",
    "1e-9, 0.000000001",
    "12314482627.8454, 12314482630",
    "2e23, 2E+23",
    "1.5e-10, 1.5E-10",
    "1234567890.5, 1234567890"
  })
  void numbersArePlain(double value, String text) {
    assertThat(CsvOutput.format(value)).isEqualTo(text);
  }

  @Property(seed = "1", tries = 200)
  void numbersAreRoundedAndReadBackCorrectly(@ForAll long seed) {
    Random random = new Random(seed);
    for (int i = 0; i < 100; i++) {
      // Eleven digits put one number in ten next to a tie.
      BigDecimal decimal =
          BigDecimal.valueOf(random.nextLong() % 100_000_000_000L, random.nextInt(20));
      double value = Double.parseDouble(decimal.toString());
      assertThat(NumberText.parse(decimal.toPlainString())).isEqualTo(value);
      assertThat(new BigDecimal(CsvOutput.format(value)))
          .isEqualByComparingTo(new BigDecimal(value, new MathContext(10, RoundingMode.HALF_EVEN)));
    }
  }

  @Test
  void textStaysText() {
    StringBuilder text = new StringBuilder();
    CsvOutput out = new CsvOutput(text);
    out.text("plain").text("a,\"b\"\nc").number(Double.NaN).number(-1).endRow();
    out.text("=1+1").text("@sum").text(" +x").text("\t-x").text("-5").endRow();
    out.number(Double.NaN).endRow();
    assertThat(text)
        .hasToString("plain,\"a,\"\"b\"\"\nc\",,-1\n'=1+1,'@sum,' +x,\"'\t-x\",-5\n\"\"\n");
  }
}
