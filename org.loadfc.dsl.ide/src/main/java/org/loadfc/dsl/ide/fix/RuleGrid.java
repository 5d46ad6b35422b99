package org.loadfc.dsl.ide.fix;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.loadfc.dsl.syntax.Names;
import org.loadfc.runtime.fuzzy.FuzzyRule;
import org.loadfc.runtime.fuzzy.FuzzySystem;
import org.loadfc.runtime.fuzzy.FuzzyVariable;
import org.loadfc.runtime.fuzzy.ReferenceEngine;

/**
 * All combinations of a system's input terms, the last input changing fastest. A cell has a rule if
 * one holds to more than a half at the centres of its terms.
 */
final class RuleGrid {
  private static final int MOST_CELLS = 10_000;
  private static final int OPEN = FuzzyRule.SILENT;

  private final FuzzySystem system;

  /** For each input, how many cells lie between two neighbouring terms. */
  private final int[] strides;

  /** For each output and cell, the term that its strongest rule concludes. */
  private final int[][] concluded;

  private RuleGrid(FuzzySystem system, int cells) {
    this.system = system;
    strides = new int[system.inputs().size()];
    for (int input = 0, stride = cells; input < strides.length; input++) {
      stride /= size(input);
      strides[input] = stride;
    }
    concluded = new int[system.outputs().size()][cells];
    ReferenceEngine engine = new ReferenceEngine(system);
    for (int cell = 0; cell < cells; cell++) {
      read(engine, cell);
    }
  }

  /** Empty if there is no grid, or one too large to write out. */
  static Optional<RuleGrid> of(FuzzySystem system) {
    double cells =
        system.inputs().stream()
            .mapToDouble(input -> Math.max(1, input.terms().size()))
            .reduce(1, (a, b) -> a * b);
    return cells > MOST_CELLS || system.inputs().stream().allMatch(input -> input.terms().isEmpty())
        ? Optional.empty()
        : Optional.of(new RuleGrid(system, (int) cells));
  }

  /** Each concludes what the nearest cell with a rule does. */
  List<String> missingRules() {
    int[][] filled =
        IntStream.range(0, concluded.length).mapToObj(this::spread).toArray(int[][]::new);
    List<String> rules = new ArrayList<>();
    for (int cell = 0; concluded.length > 0 && cell < concluded[0].length; cell++) {
      StringJoiner then = new StringJoiner(" and ");
      for (int output = 0; output < concluded.length; output++) {
        if (concluded[output][cell] == OPEN) {
          add(then, system.outputs().get(output), filled[output][cell]);
        }
      }
      StringJoiner condition = new StringJoiner(" and ");
      for (int input = 0; input < strides.length; input++) {
        add(condition, system.inputs().get(input), term(input, cell));
      }
      if (then.length() > 0) {
        rules.add("if " + condition + " then " + then);
      }
    }
    return rules;
  }

  private void read(ReferenceEngine engine, int cell) {
    double[] centres = new double[strides.length];
    Arrays.setAll(
        centres,
        input ->
            system.inputs().get(input).terms().isEmpty()
                ? 0
                : system.inputs().get(input).set(term(input, cell)).center());
    double[] strengths = engine.strengths(centres);
    for (int output = 0; output < concluded.length; output++) {
      concluded[output][cell] = OPEN;
      double strongest = 0;
      for (int index = 0; index < strengths.length; index++) {
        FuzzyRule rule = system.rules().get(index);
        if (strengths[index] > Math.max(strongest, rule.weight() / 2)
            && rule.conclusions().get(output) != OPEN) {
          strongest = strengths[index];
          concluded[output][cell] = rule.conclusions().get(output);
        }
      }
    }
  }

  /** Carries the conclusions into the open cells, breadth first. */
  private int[] spread(int output) {
    int[] terms = concluded[output].clone();
    Deque<Integer> front =
        IntStream.range(0, terms.length)
            .filter(cell -> terms[cell] != OPEN)
            .boxed()
            .collect(Collectors.toCollection(ArrayDeque::new));
    if (front.isEmpty()) {
      Arrays.fill(terms, system.outputs().get(output).terms().size() / 2);
    }
    while (!front.isEmpty()) {
      int cell = front.pop();
      for (int input = 0; input < strides.length; input++) {
        for (int side = -1; side <= 1; side += 2) {
          int term = term(input, cell) + side;
          int neighbour = cell + side * strides[input];
          if (term >= 0 && term < size(input) && terms[neighbour] == OPEN) {
            terms[neighbour] = terms[cell];
            front.add(neighbour);
          }
        }
      }
    }
    return terms;
  }

  private static void add(StringJoiner clauses, FuzzyVariable variable, int term) {
    if (!variable.terms().isEmpty()) {
      clauses.add(
          Names.write(variable.name()) + " is " + Names.write(variable.terms().get(term).name()));
    }
  }

  private int term(int input, int cell) {
    return cell / strides[input] % size(input);
  }

  private int size(int input) {
    return Math.max(1, system.inputs().get(input).terms().size());
  }
}
