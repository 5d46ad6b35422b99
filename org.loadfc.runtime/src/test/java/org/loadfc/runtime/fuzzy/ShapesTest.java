package org.loadfc.runtime.fuzzy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.loadfc.runtime.problem.Refusal;
import org.loadfc.runtime.spec.Argument;
import org.loadfc.runtime.spec.Expr;
import org.loadfc.runtime.spec.Range;

class ShapesTest {
  private static Expr.Call call(String name, String arguments) {
    return new Expr.Call(
        name,
        Arrays.stream(arguments.split(" "))
            .map(number -> new Argument(null, new Expr.Num(Double.parseDouble(number))))
            .toList());
  }

  @ParameterizedTest
  @CsvSource({
    "gauss, 5 2, 5, 1",
    "gauss, 5 2, 7, 0.6065306597126334",
    "gauss, 5 2, 1, 0.1353352832366127",
    "bell, 2 4 6, 6, 1",
    "bell, 2 4 6, 8, 0.5",
    "bell, 2 1 6, 0, 0.1",
    "bell, 1 0.25 0, -9, 0.25",
    "triangle, 0 2 6, 0, 0",
    "triangle, 0 2 6, 1, 0.5",
    "triangle, 0 2 6, 2, 1",
    "triangle, 0 2 6, 5, 0.25",
    "triangle, 0 2 6, 6, 0",
    "triangle, 0 0 4, 0, 1",
    "triangle, 0 0 4, -1e-12, 0",
    "triangle, 0 4 4, 4, 1",
    "trapezoid, 0 2 4 8, 3, 1",
    "trapezoid, 0 2 4 8, 7, 0.25",
    "trapezoid, 0 2 4 8, 9, 0",
    "cyclic, 0 6 24, 21, 0.5",
    "cyclic, 0 6 24, 27, 0.5",
    "cyclic, 0 6 24, 12, 0",
    "crisp, 1 8, 1, 1",
    "crisp, 1 8, 8, 1",
    "crisp, 1 8, 8.0001, 0",
    "singleton, 3, 3, 1"
  })
  void degreesFollowTheFormulas(String name, String arguments, double x, double degree) {
    FuzzySet set = (FuzzySet) Shapes.of(call(name, arguments));
    assertThat(set.degree(x)).isCloseTo(degree, within(1e-15));
    assertThat(Math.exp(set.logDegree(x))).isCloseTo(degree, within(1e-14));
    assertThat(Shapes.call(set)).isEqualTo(call(name, arguments));
  }

  @ParameterizedTest
  @CsvSource({
    "gauss, 0 0, above 0",
    "bell, -1 2 0, above 0",
    "triangle, 0 5 4, left <= peak <= right",
    "triangle, 1 1 1, no width",
    "crisp, 2 1, from <= to"
  })
  void impossibleParametersAreRefused(String name, String arguments, String message) {
    assertThatThrownBy(() -> Shapes.of(call(name, arguments)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gauss", "bell", "triangle", "trapezoid"})
  void spreadTermsPeakAtTheEndsAndCrossAtOneHalf(String name) {
    List<FuzzySet> sets =
        IntStream.range(0, 3)
            .mapToObj(
                index ->
                    (FuzzySet)
                        Shapes.spread(new Expr.Call(name, List.of()), index, 3, new Range(10, 30)))
            .toList();
    assertThat(sets).extracting(FuzzySet::center).containsExactly(10.0, 20.0, 30.0);
    assertThat(sets.get(0).degree(15)).isCloseTo(0.5, within(1e-12));
    assertThat(sets.get(1).degree(15)).isCloseTo(0.5, within(1e-12));
  }

  @Test
  void spreadCrispTermsHoldEachValueOnce() {
    for (int hour = 0; hour <= 24; hour++) {
      int x = hour;
      assertThat(
              IntStream.range(0, 4)
                  .mapToDouble(
                      index ->
                          ((FuzzySet)
                                  Shapes.spread(
                                      new Expr.Call("crisp", List.of()),
                                      index,
                                      4,
                                      new Range(0, 24)))
                              .degree(x))
                  .sum())
          .isOne();
    }
  }
}
