package org.loadfc.runtime.spec;

import java.util.List;
import java.util.stream.Stream;

/** The "if" part of a rule. */
public sealed interface Condition extends Element {
  /** The conditions that this one is made of. */
  default List<Condition> parts() {
    if (this instanceof Not not) {
      return List.of(not.operand());
    } else if (this instanceof Hedged hedged) {
      return List.of(hedged.operand());
    } else if (this instanceof And and) {
      return and.operands();
    }
    return this instanceof Or or ? or.operands() : List.of();
  }

  /** Whether it is of this kind, or has a part that is, at any depth. */
  default boolean has(Class<? extends Condition> kind) {
    return kind.isInstance(this) || parts().stream().anyMatch(part -> part.has(kind));
  }

  /** Every membership in it, from left to right. */
  default Stream<Is> memberships() {
    return this instanceof Is is ? Stream.of(is) : parts().stream().flatMap(Condition::memberships);
  }

  /**
   * The membership of an input in one of its terms, or how strongly an output's term is concluded.
   */
  record Is(String input, String term) implements Condition {}

  /** The complement; {@code x is not low} is {@code Not(Is(x, low))}. */
  record Not(Condition operand) implements Condition {}

  /** A degree changed by a hedge; {@code x is very low} is {@code Hedged(very, Is(x, low))}. */
  record Hedged(Expr.Call hedge, Condition operand) implements Condition {}

  /** Two or more conditions joined by {@code and}. */
  record And(List<Condition> operands) implements Condition {
    public And {
      operands = List.copyOf(operands);
    }
  }

  /** Two or more conditions joined by {@code or}. */
  record Or(List<Condition> operands) implements Condition {
    public Or {
      operands = List.copyOf(operands);
    }
  }
}
