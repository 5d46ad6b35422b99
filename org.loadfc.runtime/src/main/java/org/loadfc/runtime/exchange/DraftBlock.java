package org.loadfc.runtime.exchange;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.loadfc.runtime.fuzzy.Hedge;
import org.loadfc.runtime.fuzzy.Inference;
import org.loadfc.runtime.problem.Wording;
import org.loadfc.runtime.spec.Condition;
import org.loadfc.runtime.spec.Rule;

/** A block of rules while it is being read. An operator is null until the file gives it. */
final class DraftBlock {
  final int line;
  final String name;
  final List<Entry> rules = new ArrayList<>();
  Inference.@Nullable Norm and;
  Inference.@Nullable Conorm or;
  Inference.@Nullable Norm imply;
  private final FileText source;

  /** A rule, its line, and the outputs that it concludes. */
  record Entry(int line, Rule rule, List<DraftVariable> outputs) {}

  /** A conclusion, with the hedges on the rule's strength and those on the set. */
  record Outcome(DraftVariable output, String term, List<Hedge> onStrength, List<Hedge> onSet) {}

  DraftBlock(FileText source, int line, String name) {
    this.source = source;
    this.line = line;
    this.name = name;
  }

  /** Conclusions that differ in strength, or that repeat an output, become rules of their own. */
  void add(int where, Condition condition, List<Outcome> outcomes, double weight) {
    if (!(weight >= 0 && weight <= 1)) {
      throw source.refusal(
          where, "a weight of " + Wording.number(weight) + " is out of range; use 0 to 1");
    }
    for (int first = 0, end = 1; first < outcomes.size(); first = end++) {
      List<Hedge> hedges = outcomes.get(first).onStrength();
      Set<DraftVariable> outputs = new LinkedHashSet<>(List.of(outcomes.get(first).output()));
      while (end < outcomes.size()
          && outcomes.get(end).onStrength().equals(hedges)
          && outputs.add(outcomes.get(end).output())) {
        end++;
      }
      List<Rule.Conclusion> conclusions =
          outcomes.subList(first, end).stream().map(DraftBlock::conclusion).toList();
      Rule rule = new Rule(hedged(hedges, condition), conclusions, hedged(where, hedges, weight));
      rules.add(new Entry(where, rule, List.copyOf(outputs)));
    }
  }

  private static Rule.Conclusion conclusion(Outcome outcome) {
    return new Rule.Conclusion(
        outcome.output().name, outcome.term(), outcome.onSet().stream().map(Hedge::call).toList());
  }

  /** A power of weight times degree is the product of their powers; no other hedge splits so. */
  private double hedged(int where, List<Hedge> hedges, double weight) {
    double hedged = weight;
    for (Hedge hedge : hedges) {
      if (hedge.equals(Hedge.NOT)) {
        throw source.unsupported(
            where,
            "a 'not' in a conclusion that inverts the rule's strength",
            "negate the condition, or conclude another term");
      } else if (weight != 1 && hedge.kind() != Hedge.Kind.POWER) {
        throw source.unsupported(
            where,
            "'extremely' or 'seldom' in the conclusion of a weighted rule",
            "remove the weight or the hedge");
      }
      hedged = hedge.apply(hedged);
    }
    return hedged;
  }

  /** The last hedge applies first. */
  static Condition hedged(List<Hedge> hedges, Condition condition) {
    Condition hedged = condition;
    for (int index = hedges.size() - 1; index >= 0; index--) {
      Hedge hedge = hedges.get(index);
      hedged =
          hedge.equals(Hedge.NOT)
              ? new Condition.Not(hedged)
              : new Condition.Hedged(hedge.call(), hedged);
    }
    return hedged;
  }

  /** Norms are associative, so brackets around a part of the same kind are dropped. */
  static Condition join(boolean and, List<Condition> operands) {
    if (operands.size() == 1) {
      return operands.get(0);
    }
    List<Condition> flat =
        operands.stream()
            .flatMap(
                part ->
                    (and ? part instanceof Condition.And : part instanceof Condition.Or)
                        ? part.parts().stream()
                        : Stream.of(part))
            .toList();
    return and ? new Condition.And(flat) : new Condition.Or(flat);
  }

  boolean uses(Class<? extends Condition> kind) {
    return rules.stream().anyMatch(entry -> entry.rule().condition().has(kind));
  }
}
