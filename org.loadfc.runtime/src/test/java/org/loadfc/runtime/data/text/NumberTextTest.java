package org.loadfc.runtime.data.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.loadfc.runtime.data.cells.Row;

class NumberTextTest {
  private static double parse(String text, Decimal decimal) {
    Row row = new Row("");
    row.add(text);
    return NumberText.parse(row, 0, decimal);
  }

  @Property(tries = 200, seed = "1")
  void readsWhatEachLocaleWrites(
      @ForAll @LongRange(min = -999_999_999_999L, max = 999_999_999_999L) long hundredths) {
    BigDecimal number = BigDecimal.valueOf(hundredths, 2);
    for (String tag : List.of("en-US", "de-DE", "de-CH", "fr-FR", "sv-SE")) {
      DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(Locale.forLanguageTag(tag));
      String text = new DecimalFormat("#,##0.00", symbols).format(number);
      Decimal decimal = symbols.getDecimalSeparator() == ',' ? Decimal.COMMA : Decimal.POINT;

      assertThat(parse(text, decimal)).as(text).isEqualTo(number.doubleValue());
      assertThat(parse(text, decimal.other())).as(text).isNaN();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0,123",
        "01,234",
        "1234,567",
        "1,2345",
        "1,234,56",
        ",123",
        "1,,234",
        "1.5,123",
        "1,234 567",
        "(-1)",
        "-1-",
        "1-2"
      })
  void marksMustGroupThousands(String text) {
    assertThat(parse(text, Decimal.POINT)).isNaN();
  }
}
