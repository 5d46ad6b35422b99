package org.loadfc.runtime.fuzzy.fast;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.loadfc.runtime.fuzzy.FuzzyRule;
import org.loadfc.runtime.fuzzy.FuzzySystem;
import org.loadfc.runtime.fuzzy.Inference;
import org.loadfc.runtime.fuzzy.Premise;

/**
 * The conditions of a rule base as steps over numbered columns. A part that several rules share is
 * computed once. Each rule ends up as "head and tail" of two columns, a step that is fused with the
 * summation: a grid of 5 x 3 x 3 x 5 terms needs 15 heads and 15 tails, not 225 columns.
 */
final class Plan {
  /** The column of ones, the head of a rule that is no conjunction. */
  static final int ONES = 0;

  /** What a step computes. */
  enum Operation {
    MEMBERSHIP,
    NOT,
    AND,
    OR
  }

  /** For a membership the operands are an input and a term; otherwise they are columns. */
  record Step(Operation operation, int first, int second) {}

  private final Map<Step, Integer> columns = new HashMap<>();

  /** Step i fills column i + 1. */
  final List<Step> steps = new ArrayList<>();

  final int[] heads;
  final int[] tails;

  /** By rule: its term of the folded input, which head and tail leave out, or -1. */
  final int[] foldedTerms;

  /** The rules, in order of head and then tail. */
  final int[] order;

  /** How many of a number of operands go to the left. */
  private final IntUnaryOperator split;

  /** Halves every conjunction, which leaves the fewest steps. */
  static Plan halving(List<FuzzyRule> rules, int foldedInput) {
    return new Plan(rules, foldedInput, size -> size / 2);
  }

  /** Joins operands one by one, and so rounds as the reference does. */
  static Plan leftToRight(List<FuzzyRule> rules) {
    return new Plan(rules, Seating.NO_INPUT, size -> size - 1);
  }

  private Plan(List<FuzzyRule> rules, int foldedInput, IntUnaryOperator split) {
    this.split = split;
    heads = new int[rules.size()];
    tails = new int[rules.size()];
    foldedTerms = new int[rules.size()];
    for (int rule = 0; rule < heads.length; rule++) {
      List<Premise> factors = new ArrayList<>(factors(rules.get(rule)));
      Optional<Premise.Is> folded = about(foldedInput, factors);
      folded.ifPresent(factors::remove);
      foldedTerms[rule] = folded.map(Premise.Is::term).orElse(-1);
      int left = split.applyAsInt(factors.size());
      heads[rule] = join(Operation.AND, factors.subList(0, left));
      tails[rule] = join(Operation.AND, factors.subList(left, factors.size()));
    }
    order =
        IntStream.range(0, heads.length)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingInt(rule -> heads[rule])
                    .thenComparingInt(rule -> tails[rule]))
            .mapToInt(Integer::intValue)
            .toArray();
  }

  /** Only a factor of a product can be moved out of a weighted sum. */
  static boolean canFold(FuzzySystem system, int input) {
    return system.basic()
        && system.inference().and() == Inference.Norm.PRODUCT
        && !system.inference().centroid()
        && system.rules().stream().anyMatch(rule -> about(input, factors(rule)).isPresent());
  }

  private static List<Premise> factors(FuzzyRule rule) {
    return rule.premise() instanceof Premise.Join join && join.and()
        ? join.operands()
        : List.of(rule.premise());
  }

  private static Optional<Premise.Is> about(int input, List<Premise> factors) {
    return factors.stream()
        .filter(factor -> factor instanceof Premise.Is is && is.input() == input)
        .map(Premise.Is.class::cast)
        .findFirst();
  }

  private int column(Premise premise) {
    if (premise instanceof Premise.Is is) {
      return column(new Step(Operation.MEMBERSHIP, is.input(), is.term()));
    } else if (premise instanceof Premise.Not not) {
      return column(new Step(Operation.NOT, column(not.operand()), ONES));
    }
    Premise.Join join = (Premise.Join) premise;
    return join(join.and() ? Operation.AND : Operation.OR, join.operands());
  }

  private int join(Operation operation, List<Premise> operands) {
    int size = operands.size();
    if (size <= 1) {
      return size == 0 ? ONES : column(operands.get(0));
    }
    int left = split.applyAsInt(size);
    // A loop where the right side is one operand, so that a long condition needs no deep stack.
    if (left == size - 1) {
      int joined = column(operands.get(0));
      for (Premise operand : operands.subList(1, size)) {
        joined = column(new Step(operation, joined, column(operand)));
      }
      return joined;
    }
    return column(
        new Step(
            operation,
            join(operation, operands.subList(0, left)),
            join(operation, operands.subList(left, size))));
  }

  private int column(Step step) {
    return columns.computeIfAbsent(
        step,
        added -> {
          steps.add(added);
          return steps.size();
        });
  }
}
