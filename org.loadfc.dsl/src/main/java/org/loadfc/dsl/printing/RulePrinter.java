package org.loadfc.dsl.printing;

import org.loadfc.runtime.fuzzy.RuleText;
import org.loadfc.runtime.spec.Block;
import org.loadfc.runtime.spec.Rule;

/** Rules, and blocks of them. */
record RulePrinter(Lines lines) {
  void rule(Rule rule) {
    lines.add(
        RuleText.words(rule, Spelled::name)
            + (rule.weight() == 1 ? "" : " weight " + Spelled.number(rule.weight())));
  }

  void block(Block block) {
    lines.add(
        "block "
            + Spelled.name(block.name())
            + (block.over().isEmpty() ? "" : " over " + Spelled.names(block.over()))
            + (block.with().isEmpty() ? "" : " with " + Spelled.names(block.with())));
  }
}
