package org.loadfc.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.loadfc.dsl.ide.result.Plot;
import org.loadfc.runtime.catalogue.Catalogue;
import org.loadfc.runtime.catalogue.Entry;
import org.loadfc.runtime.catalogue.Role;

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
  void drawsEveryShapeThatIsASet() {
    List<String> drawn = new ArrayList<>();
    for (Entry shape : Catalogue.entries(Role.SHAPE)) {
      List<Plot.Curve> curves =
          plot("fuzzy A { input |x in 0..1 { 3 " + shape.name() + " } }").curves();
      curves.forEach(
          curve -> assertThat(curve.points()).allMatch(point -> point.y() >= 0 && point.y() <= 1));
      curves.stream().limit(1).forEach(curve -> drawn.add(shape.name()));
    }
    assertThat(drawn)
        .contains("gauss", "bell", "crisp", "cyclic", "constant")
        .doesNotContain("linear", "formula");
  }

  @Test
  void reachesTheCornersOfAListAndTheEndsOfAShoulder() {
    Plot plot =
        plot(
            "fuzzy A { input |x { a = points([[0, 0], [1.0371, 1], [2, 0]]) b = ramp(5, 9) c ="
                + " sigmoid(1, 20) } }");
    assertThat(plot.curves().get(0).points()).contains(new Plot.Point(1.0371, 1));
    assertThat(plot.max()).isBetween(22.0, 40.0);
  }

  @Test
  void standsInForARangeThatTrainingDecides() {
    Plot plot = plot("fuzzy A { inp|ut x = hour_of_day() { 5 gauss } }");
    assertThat(plot.axis()).isEqualTo(Plot.Axis.TRAINING);
    assertThat(plot.curves()).hasSize(5);
    assertThat(EDITOR.plot(file, 0)).isEmpty();
  }
}
