package org.loadfc.runtime.exchange;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.loadfc.runtime.fuzzy.Curve;
import org.loadfc.runtime.fuzzy.FormulaShape;
import org.loadfc.runtime.fuzzy.FuzzySet;
import org.loadfc.runtime.fuzzy.Inference;
import org.loadfc.runtime.fuzzy.Shape;
import org.loadfc.runtime.fuzzy.Shapes;
import org.loadfc.runtime.spec.Input;
import org.loadfc.runtime.spec.Output;
import org.loadfc.runtime.spec.Range;
import org.loadfc.runtime.spec.Variable;

/** Writes the FuzzyLite Language, as version 6 reads it. */
final class FllWriter {
  private final Outgoing system;
  private final List<String> lines = new ArrayList<>();

  FllWriter(Outgoing system) {
    this.system = system;
  }

  List<String> lines() {
    lines.add("Engine: " + system.name);
    system.inputs.forEach(this::variable);
    system.outputs.forEach(this::variable);
    for (RuleLines.Block block : new RuleLines(system).blocks()) {
      Inference operators = block.operators();
      lines.add("RuleBlock: " + block.name());
      add("enabled", "true");
      add("conjunction", system.operator(block.first(), operators.and()));
      add("disjunction", system.operator(block.first(), operators.or()));
      add("implication", system.operator(block.first(), operators.imply()));
      add("activation", "General");
      block.texts().forEach(rule -> add("rule", rule));
    }
    return lines;
  }

  private void variable(Outgoing.Part variable) {
    Variable declared = variable.declared();
    Range range = declared.range();
    lines.add(
        (declared instanceof Input ? "InputVariable: " : "OutputVariable: ") + variable.name());
    add("enabled", "true");
    add("range", range == null ? "-inf inf" : Outgoing.numbers(range.min(), range.max()));
    add("lock-range", String.valueOf(variable.clamps()));
    if (declared instanceof Output) {
      Inference inference = variable.inference();
      add(
          "aggregation",
          inference.sampled() ? system.operator(declared, inference.aggregate()) : "none");
      add(
          "defuzzifier",
          system.operator(declared, inference.defuzzify())
              + (inference.sampled() ? " " + inference.samples() : " TakagiSugeno"));
      add("default", Outgoing.number(variable.fallback()));
      add("lock-previous", "false");
    }
    variable.terms().forEach(term -> add("term", term.name() + " " + shape(system, term)));
  }

  /** One of fuzzylite's terms, which its FCL names in the same way. */
  static String shape(Outgoing system, Outgoing.Item term) {
    Shape shape = term.shape();
    if (shape instanceof Shape.Linear plane) {
      return "Linear " + Outgoing.numbers(plane);
    } else if (shape instanceof FormulaShape formula) {
      return "Function " + new FormulaLines(system, term.declared()).of(formula.body());
    } else if (shape instanceof Curve.Points curve) {
      return curve.points().stream()
          .map(point -> Outgoing.numbers(point.x(), point.degree()))
          .collect(Collectors.joining(" ", "Discrete ", ""));
    } else if (shape instanceof Curve.Spline step && step.rigid()) {
      return "Binary " + Outgoing.number(step.foot()) + (step.rising() ? " inf" : " -inf");
    }
    Map.Entry<String, String> named =
        system.named(
            term,
            shape instanceof FuzzySet.Crisp set
                ? Shapes.call("crisp", set.from(), set.to())
                : Shapes.call(shape));
    return named.getKey() + " " + named.getValue();
  }

  private void add(String key, String value) {
    lines.add("  " + key + ": " + value);
  }
}
