package org.loadfc.dsl.generator;

import java.util.List;
import java.util.stream.IntStream;
import org.loadfc.runtime.spec.FuzzySpec;
import org.loadfc.runtime.spec.Variable;

/** The class for a fuzzy system that is bound to no series. */
final class SystemClass {
  private static final String MEMBERS =
      """
      /** The outputs. One is NaN if an input is, or if no rule fires and it has no fallback. */
      public record $record($components) {}

      private static final $SystemBinding SYSTEM =
          new $SystemBinding($file, $spec.TEXT);

      private $class() {}

      /** Evaluates one row. */
      public static $record evaluate($numbers) {
        double[] outputs = SYSTEM.evaluate($inputs);
        return new $record($outputs);
      }

      /** Evaluates whole columns on the fast path, and gives one for each of {@link $record}. */
      public static double[][] evaluate($columns) {
        return SYSTEM.evaluateColumns($inputs);
      }
      """;

  private SystemClass() {}

  static JavaFile generate(SourceUnit unit, FuzzySpec system, String name) {
    JavaGenerator.requireFew(system, system.inputs().size(), "input");
    JavaGenerator.requireFew(system, system.outputs().size(), "output");
    List<String> inputs = members(system.inputs(), new JavaNames("outputs"));
    ClassText text =
        new ClassText(name)
            .set("name", JavaText.comment(system.name()))
            .set("record", new JavaNames(name).type("Outputs"))
            .set("file", JavaText.literal(unit.fileName()))
            .set("spec", SpecClass.name(name))
            .set("components", each("double ", members(system.outputs(), new JavaNames())))
            .set("numbers", each("double ", inputs))
            .set("columns", each("double[] ", inputs))
            .set("inputs", each("", inputs))
            .set(
                "outputs",
                ClassText.list(
                    IntStream.range(0, system.outputs().size())
                        .mapToObj(index -> "outputs[" + index + "]")
                        .toList()));
    text.add(MEMBERS);
    return text.finish(
        unit,
        system,
        "/** The fuzzy system $name. Threads can share it. */\npublic final class $class");
  }

  private static List<String> members(List<? extends Variable> variables, JavaNames names) {
    return variables.stream().map(variable -> names.member(variable.name())).toList();
  }

  private static String each(String prefix, List<String> names) {
    return ClassText.list(names.stream().map(name -> prefix + name).toList());
  }
}
