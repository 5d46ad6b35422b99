package org.loadfc.runtime.fuzzy.fast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.loadfc.runtime.fuzzy.FuzzySet;
import org.loadfc.runtime.fuzzy.FuzzySystem;
import org.loadfc.runtime.fuzzy.FuzzyVariable;
import org.loadfc.runtime.fuzzy.ReferenceEngine;
import org.loadfc.runtime.fuzzy.Systems;

class FastEngineTest {
  /** As tuning evaluates: the whole batch is prepared first, and an input may be folded. */
  private static double[][] evaluate(
      FuzzySystem system, Instructions instructions, double[][] columns) {
    FastEngine engine = new FastEngine(system, instructions);
    Batch batch = engine.batch(columns);
    Evaluator evaluator = engine.evaluator(batch);
    double[][] outputs = new double[system.outputs().size()][columns[0].length];
    for (int block = 0; block < batch.blocks(); block++) {
      float[][] values = evaluator.evaluate(block);
      for (int lane = 0; lane < Batch.BLOCK; lane++) {
        for (int output = 0; output < outputs.length && batch.row(block, lane) >= 0; output++) {
          outputs[output][batch.row(block, lane)] = values[output][lane];
        }
      }
    }
    return outputs;
  }

  /** Mostly within the range; some on whole numbers, where crisp terms jump; some far outside. */
  static double[][] rows(Random random, int inputs, int rows) {
    return Stream.generate(
            () ->
                DoubleStream.generate(
                        () ->
                            switch (random.nextInt(20)) {
                              case 0 -> 100 + random.nextInt(11);
                              case 1 -> 105 + 15 * random.nextGaussian();
                              default -> 100 + 10 * random.nextDouble();
                            })
                    .limit(rows)
                    .toArray())
        .limit(inputs)
        .toArray(double[][]::new);
  }

  @Test
  void theTestsRunWithTheVectorApi() {
    assertThat(Instructions.best()).isEqualTo(Instructions.VECTOR);
  }

  @Property(tries = 300, seed = "1")
  void bothFastPathsAgreeWithTheReferenceAndWithEachOtherToTheBit(@ForAll long seed) {
    Random random = new Random(seed);
    FuzzySystem system = Systems.random(random);
    double[][] columns = rows(random, system.inputs().size(), 1 + random.nextInt(300));
    if (random.nextBoolean()) {
      // An input with three values, like a small clock, gets folded into the rules.
      columns = rows(random, system.inputs().size(), 700);
      columns[random.nextInt(columns.length)] =
          random.ints(700, 0, 3).mapToDouble(hour -> 101 + 4 * hour).toArray();
    }
    assertAgreement(system, columns);
  }

  @Test
  void anInputWithFewValuesIsFoldedIfItsSectionsAreFullEnough() {
    FuzzyVariable hour =
        Systems.variable(0, 24, new FuzzySet.Gauss(0, 9), new FuzzySet.Gauss(24, 9));
    FastEngine engine =
        new FastEngine(
            Systems.diagonal(hour, Systems.constants(1, 2), Systems.PRODUCT_AVERAGE),
            Instructions.LOOPS);
    IntFunction<Batch> days =
        count ->
            engine.batch(
                new double[][] {
                  IntStream.range(0, 24 * count).mapToDouble(row -> row % 24).toArray()
                });
    assertThat(days.apply(100).plan.steps).isEmpty();
    assertThat(days.apply(10).plan.steps).hasSize(2);
  }

  private static void assertAgreement(FuzzySystem system, double[][] columns) {
    double[][] vector = evaluate(system, Instructions.VECTOR, columns);
    assertThat(Arrays.deepEquals(evaluate(system, Instructions.LOOPS, columns), vector)).isTrue();
    ReferenceEngine reference = new ReferenceEngine(system);
    for (int index = 0; index < columns[0].length; index++) {
      int row = index;
      double[] expected =
          reference.evaluate(Arrays.stream(columns).mapToDouble(column -> column[row]).toArray());
      for (int output = 0; output < expected.length; output++) {
        assertThat(vector[output][row]).isCloseTo(expected[output], within(2e-4));
      }
    }
  }

  @Test
  void ordinaryRowsNeverFallBackOnTheReference() {
    FuzzyVariable input =
        Systems.variable(
            100,
            110,
            new FuzzySet.Gauss(100, 2),
            new FuzzySet.Bell(2, 2, 105),
            new FuzzySet.Triangle(105, 110, 115));
    FastEngine engine =
        new FastEngine(
            Systems.diagonal(input, Systems.constants(1, 2, 3), Systems.PRODUCT_AVERAGE),
            Instructions.LOOPS);
    Evaluator evaluator =
        engine.evaluator(engine.batch(new double[][] {{100, 103, 107, 110, 1000}}));
    evaluator.fire(0);
    evaluator.defuzzify(0, 0);
    assertThat(IntStream.range(0, 5).filter(lane -> !evaluator.isSound(0, lane)))
        .containsExactly(4);
  }

  @ParameterizedTest
  @EnumSource(Instructions.class)
  void farRowsGetTheExactAverageAndMissingOnesNone(Instructions instructions) {
    double d = 0.01;
    FuzzyVariable input =
        Systems.variable(0, 1, new FuzzySet.Gauss(0, 1), new FuzzySet.Gauss(d, 1));
    FuzzySystem system = Systems.diagonal(input, Systems.constants(0, 1), Systems.PRODUCT_AVERAGE);
    double[] far = {0, 5, 7, 8, 9, 10, 14, 40, 300, -1000};
    double[] found = evaluate(system, instructions, new double[][] {far})[0];
    for (int row = 0; row < far.length; row++) {
      assertThat(found[row]).isCloseTo(1 / (1 + Math.exp(d * d / 2 - d * far[row])), within(1e-4));
    }
    assertThat(evaluate(system, instructions, new double[][] {{Double.NaN, d / 2}})[0])
        .containsExactly(Double.NaN, 0.5);
  }

  @Test
  void theExponentialIsGoodToFiveDigits() {
    for (float t = 0; t <= Decay.CAP; t += 1e-4f) {
      assertThat(Decay.of(t) / Math.exp(-32.0 * t)).isCloseTo(1, within(2e-5));
    }
    assertThat(Decay.of(0)).isOne();
  }
}
