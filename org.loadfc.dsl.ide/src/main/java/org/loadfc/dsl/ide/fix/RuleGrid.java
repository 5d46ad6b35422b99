package org.loadfc.dsl.ide.fix;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.loadfc.dsl.syntax.Names;
import org.loadfc.runtime.fuzzy.FuzzyRule;
import org.loadfc.runtime.fuzzy.FuzzySystem;
import org.loadfc.runtime.fuzzy.FuzzyVariable;
import org.loadfc.runtime.fuzzy.Premise;
import org.loadfc.runtime.fuzzy.ReferenceEngine;

/**
 * All combinations of a system's input terms, the last input changing fastest. A cell has a rule if
 * one names it, or if a broader one holds to more than a half at the centres of its terms.
 */
final class RuleGrid {
  private static final int MOST_CELLS = 10_000;
  private static final long MOST_TRIALS = 5_000_000;
  private static final int OPEN = FuzzyRule.SILENT;

  private final FuzzySystem system;

  /** With only the rules that must be evaluated to tell their cells. */
  private final FuzzySystem others;

  private final int cells;

  /** For each input, how many cells lie between two neighbouring terms. */
  private final int[] strides;

  /** For each output and cell, the term that a rule concludes there. */
  private final int[][] concluded;

  private RuleGrid(FuzzySystem system, int cells) {
    this.system = system;
    this.cells = cells;
    strides = new int[system.inputs().size()];
    for (int input = 0, stride = cells; input < strides.length; input++) {
      stride /= size(input);
      strides[input] = stride;
    }
    concluded = new int[system.outputs().size()][cells];
    Arrays.stream(concluded).forEach(terms -> Arrays.fill(terms, OPEN));
    boolean chained = system.rules().stream().anyMatch(rule -> !rule.premise().outputs().isEmpty());
    List<FuzzyRule> broad = new ArrayList<>();
    for (FuzzyRule rule : system.rules()) {
      OptionalInt cell = cell(rule);
      cell.ifPresent(named -> conclude(named, rule));
      if (cell.isEmpty() || chained) {
        broad.add(rule);
      }
    }
    others = system.with(system.inputs(), system.outputs(), broad);
  }

  /** Empty if there is no grid, or one too large to write out. */
  static Optional<RuleGrid> of(FuzzySystem system) {
    double cells =
        system.inputs().stream()
            .mapToDouble(input -> Math.max(1, input.terms().size()))
            .reduce(1, (a, b) -> a * b);
    return cells > MOST_CELLS || system.inputs().stream().allMatch(input -> input.terms().isEmpty())
        ? Optional.empty()
        : Optional.of(new RuleGrid(system, (int) cells))
            .filter(grid -> cells * grid.others.rules().size() <= MOST_TRIALS);
  }

  /** Each concludes what the nearest cell with a rule does. */
  List<String> missingRules() {
    ReferenceEngine engine = new ReferenceEngine(others);
    IntStream.range(0, cells).forEach(cell -> tryOthers(engine, cell));
    int[][] filled =
        IntStream.range(0, concluded.length).mapToObj(this::spread).toArray(int[][]::new);
    List<String> rules = new ArrayList<>();
    for (int cell = 0; cell < cells; cell++) {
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

  /** The cell that a rule names term by term, if it does. */
  private OptionalInt cell(FuzzyRule rule) {
    List<Premise> parts =
        rule.premise() instanceof Premise.Join join && join.and()
            ? join.operands()
            : List.of(rule.premise());
    List<Premise.Is> tests =
        parts.stream().filter(Premise.Is.class::isInstance).map(Premise.Is.class::cast).toList();
    long inputs = system.inputs().stream().filter(input -> !input.terms().isEmpty()).count();
    return rule.weight() > 0
            && parts.size() == inputs
            && tests.stream().map(Premise.Is::input).distinct().count() == inputs
        ? OptionalInt.of(tests.stream().mapToInt(is -> is.term() * strides[is.input()]).sum())
        : OptionalInt.empty();
  }

  private void conclude(int cell, FuzzyRule rule) {
    for (int output = 0; output < concluded.length; output++) {
      if (concluded[output][cell] == OPEN) {
        concluded[output][cell] = rule.conclusions().get(output);
      }
    }
  }

  private void tryOthers(ReferenceEngine engine, int cell) {
    double[] centres = new double[strides.length];
    Arrays.setAll(
        centres,
        input ->
            system.inputs().get(input).terms().isEmpty()
                ? 0
                : system.inputs().get(input).set(term(input, cell)).center());
    double[] strengths = engine.strengths(centres);
    for (int index = 0; index < strengths.length; index++) {
      FuzzyRule rule = others.rules().get(index);
      if (strengths[index] > rule.weight() / 2) {
        conclude(cell, rule);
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
