package org.loadfc.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The parts of the language that other tools' systems need, through the commands. */
class VocabularyTest extends CommandLineTest {
  private static final String SYSTEM =
      """
      fuzzy S {
          input x in 0..1 { up = ramp(0, 1) down = points([[0, 1], [1, 0]]) }
          output y { one = constant(1) twice = formula(2 * x + cos(0) - 1) }
          output z in 0..4 { low = crisp(0, 1) half = points([[2, 0], [2, 0.5], [4, 0.5]]) }
          inference sugeno(defuzzify: weighted_sum)
          inference mamdani(imply: product, samples: 4) for z
          rules { %s }
      }
      """;

  private static final String LEARNING =
      """
      data D from "data.csv" { step 1 hour measured load ahead heat }
      fuzzy F {
          input heat = D.heat in 0..24 { cold = z_shape(2, 14) mild = cosine(12, 16) hot = sigmoid(0.5, 18) }
          output load = D.load in 90..160 { %s }
          %s
      }
      forecast Next { predict D.load with F issue daily for 1 day test last 2 days }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          if x is not very up then y is one                                           | y | 0.9375
          if x is somewhat power(3) up then y is twice                                | y | 0.0625
          if very (x is not up or x is up) then y is one weight 0.5                   | y | 0.28125
          if x is up and x is down then y is one                                      | y | 0.1875
          } rules mine with operators(and: min) { if x is up and x is down then y is one | y | 0.25
          if z is low then y is one if x is up then z is low if x is down then z is low | y | 0.75
          if x is up then z is not low                                                | z | 2.5
          if x is up then z is low if x is up then z is very half                     | z | 1.333333333
          """)
  void rulesMeanWhatTheManualSays(String rules, String output, double expected) {
    Outcome outcome =
        loadfc("eval", write("s.fuzzy", SYSTEM.formatted(rules)), write("rows.csv", "0.25\n"));
    assertThat(Csv.of(outcome.succeeded().out()).numbers(output)[0])
        .isCloseTo(expected, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          x is up          | x is vrey up                   | unknown hedge 'vrey'; did you mean 'very'?
          y is one         | y is very one                  | 'very' reshapes a set
          x is up          | y is twice                     | in a circle
          y is one         | y is one and z is low          | differ in their 'and' or 'or'
          2 * x            | 2 * w                          | 'w' is no input
          cos(0)           | hour_of_day()                  | 'hour_of_day' cannot be part of a formula
          for z            | for z, z                       | the inference for 'z' is already given
          for z            | for x                          | S has no output 'x'
          [1, 0]]          | [1]]                           | a list of pairs
          ramp(0, 1)       | ramp(1, 1)                     | has no width
          rules {          | rules with operators(or: sum) { | 'or' of operators must be one of
          """)
  void aMistakeGetsOneMessage(String part, String by, String message) {
    String sound = SYSTEM.formatted("if x is up and x is down then y is one");
    assertThat(check(sound.replace(part, by)).error()).contains(message);
  }

  @Test
  void manyRepeatedRulesAreCounted() {
    Outcome outcome = check(SYSTEM.formatted("if x is up then y is one\n".repeat(31))).succeeded();
    String err = outcome.out() + outcome.err();
    assertThat(err.lines().filter(line -> line.contains("this rule repeats"))).hasSize(20);
    assertThat(err).contains("30 rules repeat or contradict an earlier one");
  }

  private void data() {
    hourly(
        "UTC",
        "2024-01-01",
        12,
        "load,heat",
        time -> 100 + 2 * time.getHour() + "," + time.getHour());
  }

  @Test
  void aSwarmTunesCurvesAndHedgesAndTheModelIsStoredWithThem() {
    data();
    String rules =
        """
        inference mamdani(aggregate: probor, defuzzify: bisector, samples: 30) for load
        rules hand with operators(imply: product) {
            if heat is very cold then load is not somewhat high
            if heat is mild then load is low
            if heat is hot then load is high
        }
        """;
    String terms = "low = spike(100, 90) high = ramp(110, 160)";
    run(LEARNING.formatted(terms, rules)).succeeded();
    double untuned = score(0, "mape");
    run(LEARNING.formatted(terms, rules + "tune pso(particles: 10, iterations: 15, over: terms)"))
        .succeeded();
    assertThat(score(0, "mape")).isLessThan(0.7 * untuned);
    assertThat(output("report.html"))
        .contains("if heat is very cold then load is not somewhat high");
    Path text = folder.resolve("tuned.fuzzy");
    loadfc("convert", folder.resolve("out/model.json"), text).succeeded();
    assertThat(Repository.read(text))
        .contains(
            "cold = z_shape(",
            "samples: 30) for load",
            "rules hand with operators(imply: product) {",
            "load is not somewhat high")
        .doesNotContain("z_shape(2, 14)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
                           | inference sugeno(defuzzify: weighted_sum) learn wang_mendel | cannot train a weighted_sum
                           | inference sugeno(clamp: true) learn anfis                   | fits a plain weighted average
                           | inference sugeno learn anfis                                | needs smooth terms
          f = formula(heat) | inference sugeno rules { if heat is hot then load is f } tune pso | cannot tune a system with a formula
          """)
  void aLearnerRefusesWhatItCannotTrain(@Nullable String terms, String clauses, String message) {
    assertThat(check(LEARNING.formatted(terms == null ? "" : terms, clauses)).error())
        .contains(message);
  }
}
