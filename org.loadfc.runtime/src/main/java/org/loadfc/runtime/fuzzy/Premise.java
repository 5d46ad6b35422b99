package org.loadfc.runtime.fuzzy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The condition of a rule, with inputs and terms by number. */
public sealed interface Premise {
  /** The membership of an input in one of its terms. */
  record Is(int input, int term) implements Premise {}

  /** 1 less the operand. */
  record Not(Premise operand) implements Premise {}

  /** How strongly the rules conclude one of an output's terms. */
  record Concluded(int output, int term) implements Premise {}

  /** The operand's degree, changed by a hedge. */
  record Hedged(Hedge hedge, Premise operand) implements Premise {}

  /** The conjunction of the operands, or else their disjunction. */
  record Join(boolean and, List<Premise> operands) implements Premise {
    /** Operands are kept in order of input, so equal conditions are equal records. */
    public Join {
      operands = operands.stream().sorted(Premise::compare).toList();
    }
  }

  /** The outputs that it reads. */
  default BitSet outputs() {
    BitSet read = new BitSet();
    if (this instanceof Concluded concluded) {
      read.set(concluded.output());
    } else if (this instanceof Not not) {
      return not.operand().outputs();
    } else if (this instanceof Hedged hedged) {
      return hedged.operand().outputs();
    } else if (this instanceof Join join) {
      join.operands().forEach(operand -> read.or(operand.outputs()));
    }
    return read;
  }

  /** Whether it has only inputs, "and", "or" and "not". */
  default boolean basic() {
    if (this instanceof Join join) {
      for (Premise operand : join.operands()) {
        if (!operand.basic()) {
          return false;
        }
      }
      return true;
    }
    return this instanceof Not not ? not.operand().basic() : this instanceof Is;
  }

  /** The conjunction of one term of each input. */
  static Premise cell(List<Integer> terms) {
    List<Premise> operands = new ArrayList<>();
    for (int term : terms) {
      operands.add(new Is(operands.size(), term));
    }
    return operands.size() == 1 ? operands.get(0) : new Join(true, operands);
  }

  /** A total order, which makes results independent of the order in which rules are written. */
  static int compare(Premise a, Premise b) {
    if (a instanceof Is x && b instanceof Is y) {
      return x.input() != y.input() ? x.input() - y.input() : x.term() - y.term();
    } else if (a instanceof Not x && b instanceof Not y) {
      return compare(x.operand(), y.operand());
    } else if (a instanceof Join x && b instanceof Join y && x.and() == y.and()) {
      for (int index = 0; index < Math.min(x.operands().size(), y.operands().size()); index++) {
        int order = compare(x.operands().get(index), y.operands().get(index));
        if (order != 0) {
          return order;
        }
      }
      return x.operands().size() - y.operands().size();
    }
    // The rarer kinds go by their text.
    return rank(a) == rank(b) ? a.toString().compareTo(b.toString()) : rank(a) - rank(b);
  }

  private static int rank(Premise premise) {
    if (premise instanceof Join join) {
      return join.and() ? 2 : 3;
    }
    return premise instanceof Is ? 0 : premise instanceof Not ? 1 : 4;
  }
}
