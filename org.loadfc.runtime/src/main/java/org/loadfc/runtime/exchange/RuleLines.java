package org.loadfc.runtime.exchange;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.loadfc.runtime.fuzzy.Hedge;
import org.loadfc.runtime.fuzzy.Inference;
import org.loadfc.runtime.problem.Wording;
import org.loadfc.runtime.spec.Condition;
import org.loadfc.runtime.spec.Output;
import org.loadfc.runtime.spec.Rule;
import org.loadfc.runtime.spec.RuleGroup;

/** Writes rules in words, in blocks that each have one set of operators. */
final class RuleLines {
  private final Outgoing system;
  private final boolean standard;

  /** Rules that follow each other and share their operators. */
  record Block(String name, Inference operators, List<Outgoing.Line> rules, List<String> texts) {
    Rule first() {
      return rules.get(0).declared();
    }
  }

  RuleLines(Outgoing system) {
    this.system = system;
    this.standard = system.format == Format.JFUZZYLOGIC_FCL;
  }

  List<Block> blocks() {
    ForeignNames names = new ForeignNames(system.format);
    Map<List<Object>, Block> open = new LinkedHashMap<>();
    List<Block> blocks = new ArrayList<>();
    boolean reading = false;
    for (Outgoing.Line rule : system.rules) {
      RuleGroup group = rule.declared().group();
      String name = Objects.requireNonNullElse(group == null ? null : group.name(), "rules");
      Inference with = rule.operators();
      List<Object> key = List.of(name, with.and(), with.or(), with.imply(), with.aggregate());
      // From the first rule that reads an output on, no rule may move up past another.
      reading |= rule.declared().condition().memberships().anyMatch(this::isOutput);
      Block block = open.get(key);
      if (block == null
          || (reading && !block.name().equals(blocks.get(blocks.size() - 1).name()))) {
        block = new Block(names.fit(name, "rules"), with, new ArrayList<>(), new ArrayList<>());
        open.put(key, block);
        blocks.add(block);
      }
      block.rules().add(rule);
      block.texts().addAll(standard ? List.of(standard(rule)) : fuzzylite(rule));
    }
    return blocks;
  }

  private boolean isOutput(Condition.Is is) {
    return system.part(is.input()).declared() instanceof Output;
  }

  /** fuzzylite passes a conclusion's hedges on to the next, so each gets a rule of its own. */
  private List<String> fuzzylite(Outgoing.Line rule) {
    Clause clause = Clause.of(system, rule);
    double weight = clause.weight(system, rule.declared());
    String hedges = hedges(rule.declared(), clause.onStrength());
    List<String> conclusions = conclusions(rule, " is " + hedges);
    String condition = words(rule.declared(), clause, false);
    return (hedges.isEmpty() ? List.of(String.join(" and ", conclusions)) : conclusions)
        .stream()
            .map(
                then ->
                    "if "
                        + condition
                        + " then "
                        + then
                        + (weight == 1 ? "" : " with " + plain(weight)))
            .toList();
  }

  private String words(Rule rule, Clause clause, boolean nested) {
    Condition.Is is = clause.membership();
    if (is != null) {
      return statement(is.input(), " is " + hedges(rule, clause.hedges()), is.term());
    }
    return clause.parts().stream()
        .map(part -> words(rule, part, true))
        .collect(
            Collectors.joining(
                clause.and() ? " and " : " or ", nested ? "(" : "", nested ? ")" : ""));
  }

  private String hedges(Rule rule, List<Hedge> hedges) {
    StringBuilder words = new StringBuilder();
    for (Hedge hedge : hedges) {
      int doublings = Math.getExponent(hedge.exponent());
      if (hedge.exponent() != Math.scalb(1.0, doublings) || Math.abs(doublings) > 8) {
        throw system.refusal(
            rule,
            "the hedge " + hedge.call().name() + ", a power of " + Wording.number(hedge.exponent()),
            "use very, somewhat, indeed or seldom");
      }
      words.append(
          switch (hedge.kind()) {
            case NOT -> "not ";
            case INDEED -> "extremely ";
            case SELDOM -> "seldom ";
            case POWER -> (doublings > 0 ? "very " : "somewhat ").repeat(Math.abs(doublings));
          });
    }
    return words.toString();
  }

  private String standard(Outgoing.Line rule) {
    double weight = rule.declared().weight();
    return "IF "
        + words(rule.declared(), rule.declared().condition(), false)
        + " THEN "
        + String.join(", ", conclusions(rule, " IS "))
        + (weight == 1 ? "" : " WITH " + plain(weight))
        + ";";
  }

  private String words(Rule rule, Condition condition, boolean nested) {
    if (condition instanceof Condition.Hedged hedged) {
      throw system.refusal(
          rule, "the hedge " + hedged.hedge().name(), "remove it, or write fuzzylite's dialect");
    } else if (condition instanceof Condition.Is is) {
      return membership(rule, is, " IS ");
    } else if (condition instanceof Condition.Not not) {
      return not.operand() instanceof Condition.Is is
          ? membership(rule, is, " IS NOT ")
          : "NOT (" + words(rule, not.operand(), false) + ")";
    }
    return condition.parts().stream()
        .map(part -> words(rule, part, true))
        .collect(
            Collectors.joining(
                condition instanceof Condition.And ? " AND " : " OR ",
                nested ? "(" : "",
                nested ? ")" : ""));
  }

  private String membership(Rule rule, Condition.Is is, String verb) {
    if (isOutput(is)) {
      throw system.refusal(
          rule, "a condition on the output '" + is.input() + "'", "write fuzzylite's dialect");
    }
    return statement(is.input(), verb, is.term());
  }

  private List<String> conclusions(Outgoing.Line rule, String verb) {
    List<String> conclusions = new ArrayList<>();
    for (Rule.Conclusion then : rule.conclusions()) {
      if (!then.hedges().isEmpty()) {
        throw system.refusal(
            rule.declared(),
            "'" + then.hedges().get(0).name() + "' on the concluded set '" + then.term() + "'",
            "declare the changed set as a term, or export to .fis");
      }
      conclusions.add(statement(then.output(), verb, then.term()));
    }
    return conclusions;
  }

  private String statement(String variable, String verb, String term) {
    return system.part(variable).name() + verb + system.item(variable, term).name();
  }

  /** Without an exponent, whose sign fuzzylite would take for an operator. */
  static String plain(double number) {
    return new BigDecimal(Wording.exact(number)).toPlainString();
  }
}
