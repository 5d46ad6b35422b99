package org.loadfc.runtime.exchange;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.loadfc.runtime.fuzzy.Hedge;
import org.loadfc.runtime.fuzzy.Inference;
import org.loadfc.runtime.fuzzy.Shape;
import org.loadfc.runtime.problem.Wording;
import org.loadfc.runtime.spec.Condition;
import org.loadfc.runtime.spec.Element;
import org.loadfc.runtime.spec.Output;
import org.loadfc.runtime.spec.Range;
import org.loadfc.runtime.spec.Rule;

/** Writes a .fis file that MATLAB and Octave's toolkit both read. */
final class FisWriter {
  private final Outgoing system;
  private final List<String> lines = new ArrayList<>();

  /** A file has one of each operator: the first that a rule needs. */
  private final Map<String, Enum<?>> operators = new HashMap<>();

  FisWriter(Outgoing system) {
    this.system = system;
  }

  List<String> lines() {
    for (Outgoing.Part output : system.outputs) {
      Inference inference = output.inference();
      agree(output.declared(), "defuzzify", inference.defuzzify());
      agree(
          output.declared(),
          "aggregate",
          inference.sampled() ? inference.aggregate() : Inference.Conorm.SUM);
    }
    List<String> rules = system.rules.stream().map(this::rule).toList();
    Inference inference = system.outputs.get(0).inference();
    lines.addAll(
        List.of(
            "[System]",
            "Name='" + system.name + "'",
            "Type='" + (inference.sampled() ? "mamdani" : "sugeno") + "'",
            "Version=2.0",
            "NumInputs=" + system.inputs.size(),
            "NumOutputs=" + system.outputs.size(),
            "NumRules=" + rules.size()));
    method("AndMethod", "and", inference.sampled() ? Inference.Norm.MIN : Inference.Norm.PRODUCT);
    method("OrMethod", "or", Inference.Conorm.MAX);
    method("ImpMethod", "imply", Inference.Norm.PRODUCT);
    method("AggMethod", "aggregate", inference.aggregate());
    method("DefuzzMethod", "defuzzify", inference.defuzzify());
    variables("Input", system.inputs);
    variables("Output", system.outputs);
    lines.addAll(List.of("", "[Rules]"));
    lines.addAll(rules);
    return lines;
  }

  private void agree(Element where, String setting, Enum<?> operator) {
    Enum<?> first = operators.computeIfAbsent(setting, added -> operator);
    if (!first.equals(operator)) {
      throw system.refusal(
          where,
          "both '"
              + setting
              + ": "
              + Operators.word(first)
              + "' and '"
              + setting
              + ": "
              + Operators.word(operator)
              + "' in one system",
          "use one of them, or export to .fll");
    }
  }

  private void method(String key, String setting, Enum<?> unused) {
    lines.add(
        key + "='" + system.operator(system.spec, operators.getOrDefault(setting, unused)) + "'");
  }

  private void variables(String kind, List<Outgoing.Part> variables) {
    for (int number = 1; number <= variables.size(); number++) {
      Outgoing.Part variable = variables.get(number - 1);
      Range range = range(variable);
      lines.addAll(
          List.of(
              "",
              "[" + kind + number + "]",
              "Name='" + variable.name() + "'",
              "Range=[" + Outgoing.numbers(range.min(), range.max()) + "]",
              "NumMFs=" + variable.terms().size()));
      boolean planes =
          variable.terms().stream().anyMatch(term -> term.shape() instanceof Shape.Linear);
      for (int place = 0; place < variable.terms().size(); place++) {
        Outgoing.Item term = variable.terms().get(place);
        Map.Entry<String, String> shape = shape(term, planes);
        lines.add(
            "MF"
                + (place + 1)
                + "='"
                + term.name()
                + "':'"
                + shape.getKey()
                + "',["
                + shape.getValue()
                + "]");
      }
    }
  }

  /** The format needs a range, so a variable without one gets the stretch of its terms. */
  static Range range(Outgoing.Part variable) {
    Range range = variable.declared().range();
    Extent extent = new Extent();
    variable.terms().forEach(term -> extent.add(term.shape()));
    return range != null ? range : Objects.requireNonNullElse(extent.range(), new Range(0, 1));
  }

  /** MATLAB wants the terms of an output all constant or all linear. */
  private Map.Entry<String, String> shape(Outgoing.Item term, boolean planes) {
    Shape shape =
        planes && term.shape() instanceof Shape.Constant constant
            ? new Shape.Linear(new double[system.inputs.size()], constant.value())
            : term.shape();
    return shape instanceof Shape.Linear plane
        ? Map.entry("linear", Outgoing.numbers(plane))
        : system.named(term, Corners.callOf(shape, true));
  }

  private String rule(Outgoing.Line line) {
    Rule rule = line.declared();
    Clause clause = Clause.of(system, line);
    Map<String, String> indices = new HashMap<>();
    for (Clause part : clause.membership() != null ? List.of(clause) : clause.parts()) {
      Condition.Is is = part.membership();
      if (is == null) {
        throw system.refusal(
            rule, "'and' and 'or' in one rule", "write several rules, or export to .fll");
      } else if (system.part(is.input()).declared() instanceof Output) {
        throw system.refusal(
            rule, "a condition on the output '" + is.input() + "'", "export to .fll");
      } else if (indices.put(is.input(), index(rule, is.input(), is.term(), part.hedges()))
          != null) {
        throw system.refusal(
            rule,
            "a rule that tests '" + is.input() + "' twice",
            "write several rules, or export to .fll");
      }
    }
    if (clause.membership() == null) {
      agree(
          rule,
          clause.and() ? "and" : "or",
          clause.and() ? line.operators().and() : line.operators().or());
    }
    line.conclusions().forEach(then -> indices.put(then.output(), conclusion(rule, clause, then)));
    return indices(system.inputs, indices)
        + ", "
        + indices(system.outputs, indices)
        + " ("
        + RuleLines.plain(clause.weight(system, rule))
        + ") : "
        + (clause.and() ? 1 : 2);
  }

  private static String indices(List<Outgoing.Part> variables, Map<String, String> indices) {
    return variables.stream()
        .map(variable -> indices.getOrDefault(variable.declared().name(), "0"))
        .collect(Collectors.joining(" "));
  }

  /** On a Sugeno conclusion, Octave's hedge takes a root of the rule's strength. */
  private String conclusion(Rule rule, Clause clause, Rule.Conclusion then) {
    Inference inference = system.part(then.output()).inference().within(rule.group());
    if (!inference.sampled()) {
      return index(
          rule,
          then.output(),
          then.term(),
          clause.onStrength().stream()
              .map(hedge -> new Hedge(hedge.kind(), 1 / hedge.exponent()))
              .toList());
    } else if (!clause.onStrength().isEmpty()) {
      throw system.refusal(rule, "a hedge before brackets", "put hedges before single terms");
    }
    agree(rule, "imply", inference.imply());
    return index(rule, then.output(), then.term(), then.hedges().stream().map(Hedge::of).toList());
  }

  /** The term's number, negative for "not", with ten times a power in its hundredths. */
  private String index(Rule rule, String variable, String term, List<Hedge> hedges) {
    boolean denied = !hedges.isEmpty() && hedges.get(0).equals(Hedge.NOT);
    double tenths = 10;
    for (Hedge hedge : hedges.subList(denied ? 1 : 0, hedges.size())) {
      if (hedge.kind() != Hedge.Kind.POWER) {
        throw system.refusal(
            rule,
            "the hedge " + hedge.call().name() + " at this place",
            "use powers such as very, or export to .fll");
      }
      tenths *= hedge.exponent();
    }
    long whole = Math.round(tenths);
    if (whole < 1 || whole > 99 || Math.abs(tenths - whole) > 1e-9) {
      throw system.refusal(
          rule,
          "a hedge of power " + Wording.number(tenths / 10),
          "use one in tenths, from 0.1 to 9.9");
    }
    return (denied ? "-" : "")
        + (system.place(variable, term) + 1)
        + (whole == 10 ? "" : String.format(Locale.ROOT, ".%02d", whole));
  }
}
