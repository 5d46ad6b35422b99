package org.loadfc.runtime.exchange;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.loadfc.runtime.fuzzy.Hedge;
import org.loadfc.runtime.spec.Condition;
import org.loadfc.runtime.spec.Rule;

/**
 * A condition in the form that fuzzylite and MATLAB need: hedges and "not" only on single terms.
 *
 * @param hedges on the membership, or on the whole of the parts; the last one applies first
 * @param parts empty for a membership
 */
record Clause(
    List<Hedge> hedges, Condition.@Nullable Is membership, boolean and, List<Clause> parts) {
  /** Hedges stay on a whole only at the top, where a tool can apply them to the rule's strength. */
  static Clause of(Outgoing system, Outgoing.Line rule) {
    return of(system, rule, rule.declared().condition(), List.of(), true);
  }

  private static Clause of(
      Outgoing system, Outgoing.Line rule, Condition condition, List<Hedge> outer, boolean top) {
    List<Hedge> hedges = new ArrayList<>(outer);
    if (condition instanceof Condition.Is is) {
      return new Clause(hedges, is, true, List.of());
    } else if (condition instanceof Condition.Not not) {
      if (hedges.isEmpty() || !hedges.get(hedges.size() - 1).equals(Hedge.NOT)) {
        hedges.add(Hedge.NOT);
      } else {
        hedges.remove(hedges.size() - 1);
      }
      return of(system, rule, not.operand(), hedges, top);
    } else if (condition instanceof Condition.Hedged hedged) {
      hedges.add(Hedge.of(hedged.hedge()));
      return of(system, rule, hedged.operand(), hedges, top);
    }
    return joined(system, rule, condition, hedges, top);
  }

  private static Clause joined(
      Outgoing system, Outgoing.Line rule, Condition condition, List<Hedge> hedges, boolean top) {
    // De Morgan: not (a and b) is (not a) or (not b), if the operators are each other's duals.
    boolean denied = !hedges.isEmpty() && hedges.get(hedges.size() - 1).equals(Hedge.NOT);
    List<Hedge> kept = denied ? hedges.subList(0, hedges.size() - 1) : hedges;
    if (denied && rule.operators().and().dual() != rule.operators().or()) {
      throw system.refusal(
          rule.declared(),
          "'not' before brackets with this 'and' and 'or'",
          "put 'not' before single terms");
    } else if (kept.contains(Hedge.NOT) || (!top && !kept.isEmpty())) {
      throw system.refusal(
          rule.declared(), "this hedge before brackets", "put hedges before single terms");
    }
    boolean and = condition instanceof Condition.And != denied;
    List<Clause> parts = new ArrayList<>();
    for (Condition operand : condition.parts()) {
      Clause part = of(system, rule, operand, denied ? List.of(Hedge.NOT) : List.of(), false);
      parts.addAll(part.membership() == null && part.and() == and ? part.parts() : List.of(part));
    }
    return new Clause(kept, null, and, parts);
  }

  /** The hedges that a tool must apply to the rule's strength, weight included. */
  List<Hedge> onStrength() {
    return membership == null ? hedges : List.of();
  }

  /** The weight that those hedges turn into the rule's own. */
  double weight(Outgoing system, Rule rule) {
    double weight = rule.weight();
    for (Hedge hedge : onStrength()) {
      if (hedge.kind() != Hedge.Kind.POWER && weight != 1) {
        throw system.refusal(
            rule,
            "'" + hedge.call().name() + "' before brackets in a weighted rule",
            "remove the weight or the hedge");
      }
      weight = StrictMath.pow(weight, 1 / hedge.exponent());
    }
    return weight;
  }
}
