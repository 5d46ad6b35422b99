package org.loadfc.runtime.fuzzy;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.loadfc.runtime.problem.ExprText;
import org.loadfc.runtime.problem.Wording;
import org.loadfc.runtime.spec.Condition;
import org.loadfc.runtime.spec.Expr;
import org.loadfc.runtime.spec.Rule;

/** Rules in words. */
public final class RuleText {
  private RuleText() {}

  public static String words(Rule rule) {
    return words(rule, name -> name);
  }

  /** With each name spelled by a function. */
  public static String words(Rule rule, UnaryOperator<String> name) {
    return "if "
        + words(rule.condition(), false, name)
        + " then "
        + rule.conclusions().stream()
            .map(then -> name.apply(then.output()) + " is " + term(then, name))
            .collect(Collectors.joining(" and "));
  }

  /** The concluded term with its hedges. */
  public static String term(Rule.Conclusion conclusion, UnaryOperator<String> name) {
    return conclusion.hedges().stream().map(RuleText::hedge).collect(Collectors.joining())
        + name.apply(conclusion.term());
  }

  private static String hedge(Expr.Call hedge) {
    return (hedge.arguments().isEmpty()
            ? hedge.name()
            : new ExprText(name -> name, Wording::exact).write(hedge))
        + " ";
  }

  private static String words(Condition condition, boolean nested, UnaryOperator<String> name) {
    StringBuilder hedges = new StringBuilder(condition instanceof Condition.Not ? "not " : "");
    Condition inner = condition instanceof Condition.Not not ? not.operand() : condition;
    while (inner instanceof Condition.Hedged hedged) {
      hedges.append(hedge(hedged.hedge()));
      inner = hedged.operand();
    }
    if (inner instanceof Condition.Is is) {
      return name.apply(is.input()) + " is " + hedges + name.apply(is.term());
    } else if (condition instanceof Condition.Not not) {
      return "not (" + words(not.operand(), false, name) + ")";
    } else if (condition instanceof Condition.Hedged hedged) {
      return hedge(hedged.hedge()) + "(" + words(hedged.operand(), false, name) + ")";
    }
    String joined =
        condition.parts().stream()
            .map(operand -> words(operand, true, name))
            .collect(Collectors.joining(condition instanceof Condition.And ? " and " : " or "));
    return nested ? "(" + joined + ")" : joined;
  }

  /** A term that only has a number for a name is told by where it lies. */
  public static String words(List<Condition.Is> cell, List<FuzzyVariable> inputs) {
    return cell.isEmpty()
        ? "always"
        : cell.stream()
            .map(
                is -> {
                  FuzzySet set =
                      inputs.stream()
                          .filter(input -> input.name().equals(is.input()))
                          .flatMap(input -> input.terms().stream())
                          .filter(term -> term.name().equals(is.term()))
                          .map(term -> (FuzzySet) term.shape())
                          .findFirst()
                          .orElseThrow();
                  return is.input()
                      + " is "
                      + (is.term().matches("level_\\d+")
                          ? "about "
                              + Wording.number(
                                  new BigDecimal(set.center(), new MathContext(3)).doubleValue())
                          : is.term());
                })
            .collect(Collectors.joining(" and ", "if ", ""));
  }
}
