package org.loadfc.runtime.check;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.loadfc.runtime.fuzzy.RuleText;
import org.loadfc.runtime.problem.ExprText;
import org.loadfc.runtime.problem.Problem;
import org.loadfc.runtime.problem.Remedy;
import org.loadfc.runtime.problem.Wording;
import org.loadfc.runtime.spec.Condition;
import org.loadfc.runtime.spec.FuzzySpec;
import org.loadfc.runtime.spec.Input;
import org.loadfc.runtime.spec.Rule;
import org.loadfc.runtime.spec.RuleGroup;
import org.loadfc.runtime.spec.Term;
import org.loadfc.runtime.spec.Variable;

/** Warns of rules that repeat or contradict each other, and of terms that no rule uses. */
final class RuleChecks {
  /** A rule base with a rule for each row of some data has thousands. */
  private static final int MOST_CLASHES = 20;

  private record Claim(String condition, String output, @Nullable RuleGroup group) {}

  private RuleChecks() {}

  static void check(FuzzySpec spec, Findings findings) {
    Map<Claim, String> concluded = new HashMap<>();
    Set<Condition.Is> used = new HashSet<>();
    int clashes = 0;
    for (Rule rule : spec.rules()) {
      String condition = canonical(rule.condition(), used);
      for (Rule.Conclusion conclusion : rule.conclusions()) {
        used.add(new Condition.Is(conclusion.output(), conclusion.term()));
        String term = RuleText.term(conclusion, name -> name);
        String earlier =
            concluded.putIfAbsent(new Claim(condition, conclusion.output(), rule.group()), term);
        clashes += earlier == null ? 0 : 1;
        if (term.equals(earlier) && clashes <= MOST_CLASHES) {
          findings.warning(rule, "this rule repeats an earlier one; remove it");
        } else if (earlier != null && clashes <= MOST_CLASHES) {
          findings.warning(
              rule,
              "an earlier rule with the same condition concludes '"
                  + conclusion.output()
                  + " is "
                  + earlier
                  + "'; both count, so remove one if that is not meant");
        }
      }
    }
    if (clashes > MOST_CLASHES) {
      findings.warning(
          spec,
          Wording.count(clashes, "rule")
              + " repeat or contradict an earlier one, and the first "
              + MOST_CLASHES
              + " are shown; all count, so remove those that are not meant");
    }
    if (spec.learn() == null) {
      spec.variables().forEach(variable -> checkUse(spec, variable, used, findings));
    }
  }

  private static void checkUse(
      FuzzySpec spec, Variable variable, Set<Condition.Is> used, Findings findings) {
    for (Term term : variable.terms()) {
      if (!used.contains(new Condition.Is(variable.name(), term.name()))) {
        Problem unused =
            Problem.warning(
                term,
                "no rule uses '"
                    + variable.name()
                    + " is "
                    + term.name()
                    + "'; write a rule for it, or remove the term");
        findings.add(
            variable instanceof Input ? unused.with(new Remedy.MoreRules(spec.name())) : unused);
      }
    }
  }

  /** A text that is equal for conditions that differ only in the order of their operands. */
  private static String canonical(Condition condition, Set<Condition.Is> used) {
    if (condition instanceof Condition.Is is) {
      used.add(is);
      return is.input() + "\0" + is.term();
    } else if (condition instanceof Condition.Not not) {
      return "!(" + canonical(not.operand(), used) + ")";
    }
    if (condition instanceof Condition.Hedged hedged) {
      return ExprText.of(hedged.hedge()) + "(" + canonical(hedged.operand(), used) + ")";
    }
    return condition.parts().stream()
        .map(operand -> canonical(operand, used))
        .sorted()
        .collect(Collectors.joining(condition instanceof Condition.And ? "\0&" : "\0|", "(", ")"));
  }
}
