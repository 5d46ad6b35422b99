package org.loadfc.runtime.exchange;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.loadfc.runtime.fuzzy.Curve;
import org.loadfc.runtime.fuzzy.FormulaShape;
import org.loadfc.runtime.fuzzy.FuzzySet;
import org.loadfc.runtime.fuzzy.Inference;
import org.loadfc.runtime.fuzzy.Inference.Conorm;
import org.loadfc.runtime.fuzzy.Inference.Norm;
import org.loadfc.runtime.fuzzy.Shape;
import org.loadfc.runtime.spec.Condition;
import org.loadfc.runtime.spec.Input;
import org.loadfc.runtime.spec.Output;
import org.loadfc.runtime.spec.Range;
import org.loadfc.runtime.spec.Rule;
import org.loadfc.runtime.spec.Variable;

/** Writes the Fuzzy Control Language, in fuzzylite's dialect or in jFuzzyLogic's. */
final class FclWriter {
  private final Outgoing system;
  private final boolean standard;
  private final List<String> lines = new ArrayList<>();

  FclWriter(Outgoing system) {
    this.system = system;
    this.standard = system.format == Format.JFUZZYLOGIC_FCL;
  }

  List<String> lines() {
    lines.add("FUNCTION_BLOCK " + system.name);
    section("VAR_INPUT", "END_VAR", () -> system.inputs.forEach(this::declare));
    section("VAR_OUTPUT", "END_VAR", () -> system.outputs.forEach(this::declare));
    system.inputs.forEach(
        input -> section("FUZZIFY " + input.name(), "END_FUZZIFY", () -> variable(input)));
    system.outputs.forEach(
        output -> section("DEFUZZIFY " + output.name(), "END_DEFUZZIFY", () -> variable(output)));
    for (RuleLines.Block block : new RuleLines(system).blocks()) {
      section("RULEBLOCK " + block.name(), "END_RULEBLOCK", () -> rules(block));
    }
    lines.addAll(List.of("", "END_FUNCTION_BLOCK"));
    return lines;
  }

  private void section(String head, String end, Runnable body) {
    lines.addAll(List.of("", head));
    body.run();
    lines.add(end);
  }

  private void add(String statement) {
    lines.add("  " + statement + ";");
  }

  private void declare(Outgoing.Part variable) {
    add(variable.name() + " : REAL");
    if (standard && variable.declared() instanceof Input) {
      range(variable);
    }
  }

  private void range(Outgoing.Part variable) {
    Range range = variable.declared().range();
    if (range != null) {
      add(
          "RANGE := ("
              + Outgoing.number(range.min())
              + " .. "
              + Outgoing.number(range.max())
              + ")");
    } else if (!standard) {
      add("RANGE := (-inf .. inf)");
    }
  }

  private void variable(Outgoing.Part variable) {
    Variable declared = variable.declared();
    if (!standard || declared instanceof Output) {
      range(variable);
    }
    variable.terms().forEach(term -> add("TERM " + term.name() + " := " + shape(variable, term)));
    if (declared instanceof Input) {
      return;
    }
    Inference inference = variable.inference();
    String method = system.operator(declared, inference.defuzzify());
    add("METHOD : " + (standard && hasFunctions(variable) ? "COGF" : method));
    if (!standard && inference.sampled()) {
      add("ACCU : " + system.operator(declared, inference.aggregate()));
    }
    if (!standard || !Double.isNaN(variable.fallback())) {
      add("DEFAULT := " + Outgoing.number(variable.fallback()));
    }
    if (!standard && inference.clamp()) {
      add("LOCK : RANGE");
    }
  }

  private static boolean hasFunctions(Outgoing.Part output) {
    return output.terms().stream()
        .anyMatch(
            term -> term.shape() instanceof Shape.Linear || term.shape() instanceof FormulaShape);
  }

  private String shape(Outgoing.Part variable, Outgoing.Item term) {
    Shape shape = term.shape();
    if (shape instanceof Shape.Constant constant) {
      return Outgoing.number(constant.value());
    } else if (shape instanceof Curve.Points curve) {
      return points(curve.points());
    } else if (!standard) {
      return FllWriter.shape(system, term);
    } else if (shape instanceof Shape.Linear plane) {
      return "FUNCTION " + new FormulaLines(system, term.declared()).of(plane);
    } else if (shape instanceof FormulaShape formula) {
      return "FUNCTION " + new FormulaLines(system, term.declared()).of(formula.body());
    }
    return standardSet(variable.declared() instanceof Input, term);
  }

  private String standardSet(boolean ofInput, Outgoing.Item term) {
    Shape shape = term.shape();
    if (shape instanceof Curve.Ramp ramp) {
      return points(
          Stream.of(new Curve.Point(ramp.foot(), 0), new Curve.Point(ramp.center(), 1))
              .sorted(Comparator.comparingDouble(Curve.Point::x))
              .toList());
    } else if (ofInput && shape instanceof FuzzySet.Crisp set && set.from() == set.to()) {
      return Outgoing.number(set.from());
    } else if (shape instanceof Curve.Gauss2 set && set.left().mean() > set.right().mean()) {
      throw system.refusal(
          term.declared(), "a gauss2 whose means are out of order", "write fuzzylite's dialect");
    }
    Map.Entry<String, String> named = system.named(term, Corners.callOf(shape, false));
    return named.getKey() + " " + named.getValue();
  }

  private static String points(List<Curve.Point> points) {
    return points.stream()
        .map(
            point ->
                "(" + Outgoing.number(point.x()) + ", " + Outgoing.number(point.degree()) + ")")
        .collect(Collectors.joining(" "));
  }

  private void rules(RuleLines.Block block) {
    Inference operators = block.operators();
    if (standard) {
      standardOperators(block);
    } else {
      add("AND : " + system.operator(block.first(), operators.and()));
      add("OR : " + system.operator(block.first(), operators.or()));
      add("ACT : " + system.operator(block.first(), operators.imply()));
    }
    for (int number = 1; number <= block.texts().size(); number++) {
      lines.add("  RULE " + number + " : " + block.texts().get(number - 1));
    }
  }

  /** jFuzzyLogic sets "and" and "or" as a pair, so only one of them is written. */
  private void standardOperators(RuleLines.Block block) {
    Inference operators = block.operators();
    Rule rule = block.first();
    boolean and = uses(block, Condition.And.class);
    boolean or = uses(block, Condition.Or.class);
    if (and) {
      add("AND : " + system.operator(rule, operators.and()));
    } else if (or) {
      add("OR : " + system.operator(rule, operators.or()));
    }
    if (and && or && Operators.partner(operators.and()) != operators.or()) {
      throw system.refusal(
          rule,
          "'and: "
              + Operators.word(operators.and())
              + "' beside 'or: "
              + Operators.word(operators.or())
              + "'",
          "use 'or: "
              + Operators.word(Operators.partner(operators.and()))
              + "', or write fuzzylite's dialect");
    }
    Conorm aggregate = operators.aggregate();
    boolean implies = Set.of(Norm.MIN, Norm.PRODUCT).contains(operators.imply());
    if (!implies
        || !Set.of(Conorm.MAX, Conorm.PROBOR, Conorm.BOUNDED_SUM, Conorm.SUM).contains(aggregate)) {
      throw system.refusal(
          rule,
          implies
              ? "'aggregate: " + Operators.word(aggregate) + "'"
              : "'imply: " + Operators.word(operators.imply()) + "'",
          "write fuzzylite's dialect");
    }
    add("ACT : " + system.operator(rule, operators.imply()));
    add("ACCU : " + (aggregate == Conorm.PROBOR ? "PROBOR" : system.operator(rule, aggregate)));
  }

  private static boolean uses(RuleLines.Block block, Class<? extends Condition> kind) {
    return block.rules().stream().anyMatch(rule -> rule.declared().condition().has(kind));
  }
}
