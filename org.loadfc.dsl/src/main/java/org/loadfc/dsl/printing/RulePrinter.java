package org.loadfc.dsl.printing;

import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.loadfc.runtime.fuzzy.RuleText;
import org.loadfc.runtime.spec.Block;
import org.loadfc.runtime.spec.Expr;
import org.loadfc.runtime.spec.Rule;
import org.loadfc.runtime.spec.RuleGroup;

/** Rules, and blocks of them. */
record RulePrinter(Lines lines) {
  /** One clause for each run of rules with the same group. */
  void groups(List<Rule> rules) {
    for (int first = 0, end = 1; first < rules.size(); first = end++) {
      RuleGroup group = rules.get(first).group();
      while (end < rules.size() && Objects.equals(group, rules.get(end).group())) {
        end++;
      }
      List<Rule> run = rules.subList(first, end);
      lines.block(head(group), () -> run.forEach(this::rule));
    }
  }

  private static String head(@Nullable RuleGroup group) {
    String name = group == null ? null : group.name();
    Expr.Call operators = group == null ? null : group.operators();
    return "rules"
        + (name == null ? "" : " " + Spelled.name(name))
        + (operators == null ? "" : " with " + Spelled.entry(operators));
  }

  void rule(Rule rule) {
    lines.add(
        RuleText.words(rule, Spelled::name)
            + (rule.weight() == 1 ? "" : " weight " + Spelled.number(rule.weight())));
  }

  void block(Block block) {
    String with =
        IntStream.range(0, block.with().size())
            .mapToObj(
                place ->
                    Spelled.name(block.with().get(place))
                        + (block.around().isEmpty()
                            ? ""
                            : " around " + Spelled.number(block.around(place))))
            .collect(Collectors.joining(", "));
    String head =
        "block "
            + Spelled.name(block.name())
            + (block.over().isEmpty() ? "" : " over " + Spelled.names(block.over()))
            + (with.isEmpty() ? "" : " with " + with);
    if (block.rules().isEmpty()) {
      lines.add(head);
    } else {
      lines.block(head, () -> block.rules().forEach(this::addend));
    }
  }

  private void addend(Block.Rule rule) {
    StringJoiner cell = new StringJoiner(" and ", "if ", " then ").setEmptyValue("");
    rule.cell()
        .forEach(is -> cell.add(Spelled.name(is.input()) + " is " + Spelled.name(is.term())));
    StringBuilder line = new StringBuilder(cell + Spelled.number(rule.constant()));
    for (Block.Slope slope : rule.slopes()) {
      line.append(slope.factor() < 0 ? " - " : " + ")
          .append(Spelled.number(Math.abs(slope.factor())))
          .append(" * ")
          .append(Spelled.name(slope.input()));
    }
    lines.add(line.toString());
  }
}
