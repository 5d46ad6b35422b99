package org.loadfc.runtime.fuzzy.blocks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.loadfc.runtime.fuzzy.FuzzySet;
import org.loadfc.runtime.fuzzy.FuzzyVariable;
import org.loadfc.runtime.spec.Block;
import org.loadfc.runtime.spec.Condition;

/** The rules of one block: the cells of its inputs' terms, the last input counting fastest. */
public final class BlockGrid {
  /** A rule that fires, and its share of the block. */
  public record Firing(int rule, double strength) {}

  private static final Firing[] ALWAYS = {new Firing(0, 1)};
  private static final Firing[] NONE = {};

  private final Block block;
  private final List<FuzzyVariable> variables;
  private final int[] over;
  private final int[] with;
  private final int[] termCounts;

  public BlockGrid(Block block, List<FuzzyVariable> inputs) {
    List<String> names = inputs.stream().map(FuzzyVariable::name).toList();
    this.block = block;
    this.over = block.over().stream().mapToInt(names::indexOf).toArray();
    this.with = block.with().stream().mapToInt(names::indexOf).toArray();
    this.variables = Arrays.stream(over).mapToObj(inputs::get).toList();
    this.termCounts = variables.stream().mapToInt(variable -> variable.terms().size()).toArray();
  }

  public Block block() {
    return block;
  }

  public int rules() {
    return Arrays.stream(termCounts).reduce(1, Math::multiplyExact);
  }

  /** Each rule has a constant, then a slope for each linear input. */
  public int coefficientsPerRule() {
    return 1 + with.length;
  }

  /** The input that a slope, counted from 0, belongs to. */
  public int linearInput(int slope) {
    return with[slope];
  }

  /**
   * In ascending order of rule; none if an input lies in no term. The caller must not change it.
   */
  public Firing[] firing(Firing[][] shares) {
    Firing[] firing = over.length == 0 ? ALWAYS : shares[over[0]];
    for (int axis = 1; axis < over.length; axis++) {
      Firing[] terms = shares[over[axis]];
      Firing[] wider = new Firing[firing.length * terms.length];
      int size = 0;
      for (Firing cell : firing) {
        for (Firing term : terms) {
          wider[size++] =
              new Firing(
                  cell.rule() * termCounts[axis] + term.rule(), cell.strength() * term.strength());
        }
      }
      firing = wider;
    }
    return firing;
  }

  /** The condition of a rule. */
  public List<Condition.Is> cell(int rule) {
    List<Condition.Is> cell = new ArrayList<>();
    for (int axis = over.length - 1, rest = rule;
        axis >= 0;
        rest /= variables.get(axis--).terms().size()) {
      FuzzyVariable variable = variables.get(axis);
      cell.add(
          0,
          new Condition.Is(
              variable.name(), variable.terms().get(rest % variable.terms().size()).name()));
    }
    return cell;
  }

  /**
   * The rules one term further along each input. Crisp terms are categories, which have no
   * neighbours.
   */
  public IntStream nextTo(int rule) {
    IntStream.Builder next = IntStream.builder();
    for (int axis = over.length - 1, stride = 1;
        axis >= 0;
        stride *= variables.get(axis--).terms().size()) {
      int terms = variables.get(axis).terms().size();
      int term = rule / stride % terms;
      FuzzySet set = variables.get(axis).set(term);
      if (term + 1 < terms && !(set instanceof FuzzySet.Crisp)) {
        next.add(rule + stride);
      } else if (terms > 2 && set instanceof FuzzySet.Cyclic) {
        next.add(rule - term * stride);
      }
    }
    return next.build();
  }

  /** For each input, the terms that it lies in, with their degrees scaled to sum to 1. */
  public static Firing[][] shares(List<FuzzyVariable> inputs, double[] values) {
    Firing[][] shares = new Firing[values.length][];
    for (int input = 0; input < values.length; input++) {
      FuzzyVariable variable = inputs.get(input);
      shares[input] = variable.terms().isEmpty() ? NONE : shares(variable, values[input]);
    }
    return shares;
  }

  private static Firing[] shares(FuzzyVariable variable, double value) {
    double[] degrees = new double[variable.terms().size()];
    double total = 0;
    int count = 0;
    for (int term = 0; term < degrees.length; term++) {
      degrees[term] = variable.set(term).degree(value);
      total += degrees[term];
      count += degrees[term] > 0 ? 1 : 0;
    }
    if (total < Double.MIN_NORMAL) {
      // Far from every Gaussian, the nearest has it all.
      int best = variable.bestTerm(value);
      return variable.set(best).logDegree(value) > Double.NEGATIVE_INFINITY
          ? new Firing[] {new Firing(best, 1)}
          : NONE;
    }
    Firing[] shares = new Firing[count];
    for (int term = 0, size = 0; size < count; term++) {
      if (degrees[term] > 0) {
        shares[size++] = new Firing(term, degrees[term] / total);
      }
    }
    return shares;
  }
}
