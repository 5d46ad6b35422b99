package org.loadfc.runtime.fuzzy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.loadfc.runtime.problem.Refusal;
import org.loadfc.runtime.spec.Condition;
import org.loadfc.runtime.spec.Element;
import org.loadfc.runtime.spec.FuzzySpec;
import org.loadfc.runtime.spec.Rule;
import org.loadfc.runtime.spec.Variable;

/** Turns the rules of one system into numbers, in constant time for each name. */
public final class RuleNumbering {
  private final FuzzySpec spec;
  private final Map<Condition.Is, Premise> places = new HashMap<>();
  private final List<Inference> inferences;

  public RuleNumbering(FuzzySpec spec) {
    this.spec = spec;
    this.inferences = spec.outputs().stream().map(output -> Inference.of(spec, output)).toList();
    add(spec.inputs(), Premise.Is::new);
    add(spec.outputs(), Premise.Concluded::new);
  }

  private void add(
      List<? extends Variable> variables, BiFunction<Integer, Integer, Premise> place) {
    for (int index = 0; index < variables.size(); index++) {
      Variable variable = variables.get(index);
      for (int term = 0; term < variable.terms().size(); term++) {
        places.put(
            new Condition.Is(variable.name(), variable.terms().get(term).name()),
            place.apply(index, term));
      }
    }
  }

  /** In the order in which they are written. Refuses a circle among the outputs. */
  public List<FuzzyRule> rules() {
    List<FuzzyRule> rules = spec.rules().stream().map(this::rule).toList();
    int[] stages = Stages.of(rules, spec.outputs().size());
    for (int rule = 0; rule < stages.length; rule++) {
      if (stages[rule] < 0) {
        throw new Refusal(
            spec.rules().get(rule),
            "this rule reads an output whose rules go round in a circle; let no output depend on"
                + " itself");
      }
    }
    return rules;
  }

  private FuzzyRule rule(Rule rule) {
    List<Integer> terms =
        new ArrayList<>(Collections.nCopies(spec.outputs().size(), FuzzyRule.SILENT));
    Map<Integer, List<Hedge>> hedged = new HashMap<>();
    Inference first = null;
    for (Rule.Conclusion conclusion : rule.conclusions()) {
      String name = conclusion.output();
      if (!(find(conclusion, name, conclusion.term()) instanceof Premise.Concluded place)) {
        throw new Refusal(conclusion, "'" + name + "' is an input; conclude an output");
      } else if (terms.set(place.output(), place.term()) != FuzzyRule.SILENT) {
        throw new Refusal(conclusion, "this rule concludes '" + name + "' twice; write two rules");
      }
      Inference inference = inferences.get(place.output()).within(rule.group());
      first = first == null ? inference : first;
      if ((first.and() != inference.and() && rule.condition().has(Condition.And.class))
          || (first.or() != inference.or() && rule.condition().has(Condition.Or.class))) {
        throw new Refusal(
            conclusion,
            "the outputs of this rule differ in their 'and' or 'or'; write a rule for each");
      }
      if (!conclusion.hedges().isEmpty()) {
        hedged.put(place.output(), hedges(conclusion, inference));
      }
    }
    return new FuzzyRule(premise(rule.condition()), terms, rule.weight(), hedged, rule.group());
  }

  private static List<Hedge> hedges(Rule.Conclusion conclusion, Inference inference) {
    List<Hedge> hedges = conclusion.hedges().stream().map(Hedge::of).toList();
    if (!inference.sampled()) {
      throw new Refusal(
          conclusion,
          "'"
              + conclusion.hedges().get(0).name()
              + "' reshapes a set, but '"
              + conclusion.output()
              + "' is a weighted mean of values; remove it, or hedge the condition, as in 'if very"
              + " (...)'");
    }
    return hedges;
  }

  private Premise premise(Condition condition) {
    if (condition instanceof Condition.Is is) {
      return find(is, is.input(), is.term());
    } else if (condition instanceof Condition.Not not) {
      return new Premise.Not(premise(not.operand()));
    } else if (condition instanceof Condition.Hedged hedged) {
      return new Premise.Hedged(Hedge.of(hedged.hedge()), premise(hedged.operand()));
    }
    return new Premise.Join(
        condition instanceof Condition.And, condition.parts().stream().map(this::premise).toList());
  }

  private Premise find(Element where, String variable, String term) {
    Premise place = places.get(new Condition.Is(variable, term));
    if (place == null) {
      throw new Refusal(
          where, "'" + variable + "' has no term '" + term + "'; declare it, or change the rule");
    }
    return place;
  }
}
