package org.loadfc.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.loadfc.dsl.ide.result.Plot;

class PlotTest extends Fixture {
  private Plot plot(String marked) {
    open(marked);
    return EDITOR.plot(file, cursor).orElseThrow();
  }

  @Test
  void drawsTheVariableOfATermInARule() {
    Plot plot = plot(FAN.replace("is hot", "is h|ot"));
    assertThat(plot)
        .extracting(Plot::variable, Plot::min, Plot::max, Plot::axis)
        .containsExactly("heat", 0.0, 40.0, Plot.Axis.DECLARED);
    assertThat(plot.curves()).extracting(Plot.Curve::current).containsExactly(false, true);
    assertThat(plot.curves().get(1).points())
        .hasSizeGreaterThan(100)
        .allSatisfy(point -> assertThat(point.y()).isCloseTo(point.x() / 40, within(1e-12)));
  }

  @Test
  void drawsTheSoundTermsWhileOthersAreTyped() {
    Plot plot =
        plot(
            "fuzzy A {\n"
                + " input x = nothing {\n"
                + "  a = triangle(1, 2.123, 3)\n"
                + "  b = triangle(3, 2, 1)\n"
                + "  c = gauss(|\n");
    assertThat(plot.axis()).isEqualTo(Plot.Axis.TERMS);
    assertThat(plot.min()).isBetween(0.7, 1.0);
    assertThat(plot.max()).isBetween(3.0, 3.3);
    assertThat(plot.curves())
        .singleElement()
        .satisfies(curve -> assertThat(curve.points()).contains(new Plot.Point(2.123, 1)));
  }

  @Test
  void standsInForARangeThatTrainingDecides() {
    Plot plot = plot("fuzzy A { inp|ut x = hour_of_day() { 5 gauss } }");
    assertThat(plot.axis()).isEqualTo(Plot.Axis.TRAINING);
    assertThat(plot.curves()).hasSize(5);
    assertThat(EDITOR.plot(file, 0)).isEmpty();
  }
}
