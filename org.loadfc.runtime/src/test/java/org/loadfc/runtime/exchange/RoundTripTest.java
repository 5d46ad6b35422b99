package org.loadfc.runtime.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.loadfc.runtime.fuzzy.FuzzySystem;
import org.loadfc.runtime.fuzzy.ReferenceEngine;
import org.loadfc.runtime.fuzzy.SystemSpecs;
import org.loadfc.runtime.fuzzy.fast.Engine;
import org.loadfc.runtime.job.PlainSystem;
import org.loadfc.runtime.problem.Refusal;
import org.loadfc.runtime.spec.FuzzySpec;
import org.loadfc.runtime.spec.Variable;

class RoundTripTest {
  private static Imported readBack(Exported exported, Format format) throws IOException {
    Path file = Files.createTempFile("export", ".txt");
    try {
      return new Imported(Files.writeString(file, exported.text()), format);
    } finally {
      Files.delete(file);
    }
  }

  private static void assertSameOutputs(
      RandomSystems source, FuzzySpec spec, Exported exported, Format format) throws IOException {
    FuzzySpec back = readBack(exported, format).project().all(FuzzySpec.class).get(0);
    assertThat(back.variables().stream().map(Variable::name))
        .containsExactlyElementsOf(spec.variables().stream().map(Variable::name).toList());
    PlainSystem before = new PlainSystem(spec);
    PlainSystem after = new PlainSystem(back);
    for (int count = 0; count < 12; count++) {
      double[] row = source.row();
      double[] expected = before.evaluate(row);
      double[] found = after.evaluate(row);
      for (int output = 0; output < expected.length; output++) {
        assertThat(found[output])
            .as(() -> Arrays.toString(row) + "\n" + exported.text())
            .isCloseTo(expected[output], within(1e-7));
      }
    }
  }

  @Property(tries = 30, seed = "1")
  void everyFormatKeepsTheOutputsOfACommonSystem(@ForAll long seed) throws IOException {
    for (Format format : Format.values()) {
      RandomSystems source = new RandomSystems(seed, 0);
      FuzzySpec spec = source.system();
      assertSameOutputs(source, spec, Exported.of(spec, format), format);
    }
  }

  @ParameterizedTest
  @EnumSource(Format.class)
  void anySystemKeepsItsOutputsOrIsRefusedByName(Format format) throws IOException {
    int written = 0;
    for (long seed = 0; seed < 80; seed++) {
      RandomSystems source = new RandomSystems(seed, 0.08);
      FuzzySpec spec = source.system();
      Exported exported;
      try {
        exported = Exported.of(spec, format);
      } catch (Refusal refusal) {
        assertThat(refusal.getMessage())
            .startsWith(format.noun + " cannot express ")
            .contains("; ");
        continue;
      }
      assertSameOutputs(source, spec, exported, format);
      written++;
    }
    assertThat(written).isGreaterThan(12);
  }

  @Property(tries = 150, seed = "2")
  void theFastPathDeclinesWhatItCannotDo(@ForAll long seed) {
    RandomSystems source = new RandomSystems(seed, 0.1);
    FuzzySystem system = SystemSpecs.build(source.system());
    double[] row = source.row();
    double[] expected = new ReferenceEngine(system).evaluate(row);
    Engine engine = new Engine(system);
    assertThat(engine.evaluate(row)).containsExactly(expected);
    double[][] batch =
        engine.evaluate(
            Arrays.stream(row).mapToObj(x -> new double[] {x}).toArray(double[][]::new));
    for (int output = 0; output < expected.length; output++) {
      assertThat(batch[output][0]).isCloseTo(expected[output], within(0.01));
    }
  }
}
