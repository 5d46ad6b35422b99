package org.loadfc.runtime.fuzzy;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.loadfc.runtime.problem.Wording;
import org.loadfc.runtime.spec.Condition;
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
            .map(then -> name.apply(then.output()) + " is " + name.apply(then.term()))
            .collect(Collectors.joining(" and "));
  }

  private static String words(Condition condition, boolean nested, UnaryOperator<String> name) {
    if (condition instanceof Condition.Is is) {
      return name.apply(is.input()) + " is " + name.apply(is.term());
    } else if (condition instanceof Condition.Not not) {
      return not.operand() instanceof Condition.Is is
          ? name.apply(is.input()) + " is not " + name.apply(is.term())
          : "not (" + words(not.operand(), false, name) + ")";
    }
    List<Condition> operands =
        condition instanceof Condition.And and
            ? and.operands()
            : ((Condition.Or) condition).operands();
    String joined =
        operands.stream()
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
