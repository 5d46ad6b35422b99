package org.loadfc.runtime.spec;

import java.util.List;

/**
 * A named block of Sugeno rules, one for each cell of a small grid. The outputs of a system's
 * blocks add up.
 *
 * @param over the inputs whose terms make the grid; none for a single rule that always holds
 * @param with the inputs in which each rule is linear; none for a constant
 * @param around the value from which each of those counts in written rules; empty for all 0
 * @param rules empty if they are to be learned
 */
public record Block(
    String name, List<String> over, List<String> with, List<Double> around, List<Rule> rules)
    implements Element {
  public Block {
    over = List.copyOf(over);
    with = List.copyOf(with);
    around = List.copyOf(around);
    rules = List.copyOf(rules);
  }

  /** A block whose rules are to be learned. */
  public Block(String name, List<String> over, List<String> with) {
    this(name, over, with, List.of(), List.of());
  }

  /** The value from which the linear input at this place counts. */
  public double around(int place) {
    return around.isEmpty() ? 0 : around.get(place);
  }

  /** What the block adds in one cell. */
  public record Rule(List<Condition.Is> cell, double constant, List<Slope> slopes)
      implements Element {
    public Rule {
      cell = List.copyOf(cell);
      slopes = List.copyOf(slopes);
    }
  }

  /** The multiple of one input that a rule adds. */
  public record Slope(String input, double factor) implements Element {}
}
