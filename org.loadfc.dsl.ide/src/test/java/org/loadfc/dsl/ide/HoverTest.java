package org.loadfc.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class HoverTest extends Fixture {
  private static final String FORECAST =
      "\nforecast F { predict Grid.load with 1 issue daily at 00:00 for 1 day }";

  private String hover(String marked) {
    open(marked);
    return EDITOR
        .hover(file, cursor)
        .map(hover -> hover.code() + "\n" + String.join("\n", hover.paragraphs()))
        .orElse("");
  }

  @Test
  void givesTheNumbersOfATermThatIsSpread() {
    assertThat(hover(FAN.replace("is hot", "is |hot")))
        .startsWith("hot = triangle(0, 40, 80)\nA term of heat, spread evenly over its range.");
    assertThat(hover(FAN.replace("is low", "is |low").replace("in 0..100", "= trend()")))
        .startsWith("low = gauss\n")
        .contains("training data");
  }

  @Test
  void describesTheCatalogue() {
    assertThat(hover("series s = l|ag(1, 1 day)"))
        .startsWith("lag(x, by)\nThe value that much earlier.");
    assertThat(hover("series s = lag(1, b|y: 1 day)"))
        .contains("by: how much earlier (a length of time");
    assertThat(hover("fuzzy A { inference mamdani(defuzzify: cen|troid) }"))
        .contains("\ndefuzzify: ");
    assertThat(hover("forecast F { expect ma|e < 1 }")).isEqualTo("mae\nThe mean of abs(error).");
    assertThat(hover("series s = noth|ing")).isEmpty();
  }

  @Test
  void saysWhenASeriesIsKnown() {
    assertThat(hover(GRID.replace("\"MW\"", "\"MW\" delay 2 hours") + "series s = Grid.|load"))
        .endsWith("Known 2 hours after its step has ended.");
    assertThat(hover(GRID + "series s = Grid.|temperature")).endsWith("Known in advance.");
    assertThat(hover(GRID + "series |s = lag(Grid.load, 2 days)" + FORECAST))
        .endsWith("In F: known at the time of issue, for every target.");
    assertThat(hover(GRID + "series |s = lag(Grid.load, 1 hour)" + FORECAST))
        .contains("is not known at 00:00 for targets from 01:00 on");
    assertThat(hover(GRID + "series s = |hindsight(Grid.load)" + FORECAST))
        .contains("In F: read with hindsight");
  }

  @Test
  void showsTheCommentOfADeclarationInAnotherFile() throws IOException {
    write(
        "lib.fuzzy",
        "// Not this.\n\n"
            + "// Two lines\n"
            + "// of comment.\n"
            + "series a = 1 +\n"
            + "  2\n"
            + "series b = 2 // After it.\n");
    assertThat(hover("import \"lib.fuzzy\" series s = |a"))
        .isEqualTo("series a = 1 + 2\nTwo lines of comment.");
    assertThat(hover("import \"lib.fuzzy\" series s = |b")).isEqualTo("series b = 2\nAfter it.");
  }
}
