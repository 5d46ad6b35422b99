package org.loadfc.dsl.lowering;

import java.util.List;
import org.loadfc.dsl.fuzzy.Addend;
import org.loadfc.dsl.fuzzy.BlockDef;
import org.loadfc.dsl.fuzzy.BlockRuleDef;
import org.loadfc.dsl.fuzzy.FuzzyPackage.Literals;
import org.loadfc.dsl.fuzzy.InputUse;
import org.loadfc.dsl.syntax.Names;
import org.loadfc.runtime.spec.Block;
import org.loadfc.runtime.spec.Condition;

/** Lowers blocks and their written rules. */
record Blocks(Ledger ledger, Values values) {
  Block lower(BlockDef block) {
    List<InputUse> linear = block.getLinear();
    return ledger.from(
        block,
        new Block(
            block.getName(),
            names(block.getOver()),
            names(linear),
            linear.stream().allMatch(use -> use.getAround() == null)
                ? List.of()
                : linear.stream()
                    .map(
                        use ->
                            use.getAround() == null
                                ? 0
                                : values.number(use, Literals.INPUT_USE__AROUND))
                    .toList(),
            block.getRules().stream().map(this::rule).toList()));
  }

  private static List<String> names(List<InputUse> uses) {
    return uses.stream().map(use -> use.getInput().getName()).toList();
  }

  private Block.Rule rule(BlockRuleDef rule) {
    return ledger.from(
        rule,
        new Block.Rule(
            rule.getCell().stream()
                .map(
                    test ->
                        new Condition.Is(
                            test.getVariable().getName(),
                            Names.in(test, Literals.MEMBERSHIP__TERM)))
                .toList(),
            values.number(rule, Literals.BLOCK_RULE_DEF__CONSTANT),
            rule.getAddends().stream().map(this::slope).toList()));
  }

  private Block.Slope slope(Addend addend) {
    double size = values.number(addend, Literals.ADDEND__FACTOR);
    return ledger.from(
        addend.getUse(),
        new Block.Slope(
            addend.getUse().getInput().getName(), addend.getSign().equals("-") ? 0 - size : size));
  }
}
