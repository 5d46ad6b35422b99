package org.loadfc.runtime.fuzzy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A complete fuzzy system. Its rules are kept in a fixed order, however they were written.
 *
 * @param ownInferences by output, those that differ from the system's
 */
public record FuzzySystem(
    List<FuzzyVariable> inputs,
    List<FuzzyVariable> outputs,
    Inference inference,
    List<FuzzyRule> rules,
    Map<Integer, Inference> ownInferences) {
  public FuzzySystem {
    inputs = List.copyOf(inputs);
    outputs = List.copyOf(outputs);
    rules = rules.stream().sorted(FuzzyRule.ORDER).toList();
    ownInferences = Map.copyOf(ownInferences);
  }

  public FuzzySystem(
      List<FuzzyVariable> inputs,
      List<FuzzyVariable> outputs,
      Inference inference,
      List<FuzzyRule> rules) {
    this(inputs, outputs, inference, rules, Map.of());
  }

  public Inference inference(int output) {
    return ownInferences.getOrDefault(output, inference);
  }

  /**
   * Whether it keeps to what most systems use, which is what the fast path can do: one inference;
   * min, product, max and probor; a plain average, or the centroid of the maximum; and no hedges,
   * formulas or conditions on outputs. Any fuzzy set will do.
   */
  public boolean basic() {
    Set<Inference.Norm> norms = EnumSet.of(Inference.Norm.MIN, Inference.Norm.PRODUCT);
    return ownInferences.isEmpty()
        && norms.contains(inference.and())
        && norms.contains(inference.imply())
        && (inference.or() == Inference.Conorm.MAX || inference.or() == Inference.Conorm.PROBOR)
        && (inference.plainAverage()
            || (inference.centroid()
                && inference.aggregate() == Inference.Conorm.MAX
                && inference.at() != Inference.Sampling.TRAPEZOIDS))
        && outputs.stream()
            .flatMap(output -> output.terms().stream())
            .noneMatch(term -> term.shape() instanceof FormulaShape)
        && rules.stream().allMatch(FuzzyRule::basic);
  }

  /** The same inference with other variables and rules. */
  public FuzzySystem with(
      List<FuzzyVariable> otherInputs,
      List<FuzzyVariable> otherOutputs,
      List<FuzzyRule> otherRules) {
    return new FuzzySystem(otherInputs, otherOutputs, inference, otherRules, ownInferences);
  }

  /** A copy of the numbers that tuning can change. */
  public Coefficients coefficients() {
    int[][] conclusions = new int[outputs.size()][];
    Arrays.setAll(
        conclusions,
        output -> rules.stream().mapToInt(rule -> rule.conclusions().get(output)).toArray());
    double[] weights = rules.stream().mapToDouble(FuzzyRule::weight).toArray();
    return new Coefficients(shapes(inputs), shapes(outputs), weights, conclusions);
  }

  private static Shape[][] shapes(List<FuzzyVariable> variables) {
    return variables.stream()
        .map(
            variable ->
                variable.terms().stream().map(FuzzyVariable.FuzzyTerm::shape).toArray(Shape[]::new))
        .toArray(Shape[][]::new);
  }

  /** The same system with other numbers. Rules of weight 0 are dropped. */
  public FuzzySystem with(Coefficients numbers) {
    List<FuzzyRule> kept = new ArrayList<>();
    for (int index = 0; index < rules.size(); index++) {
      int rule = index;
      if (numbers.weights[rule] > 0) {
        List<Integer> conclusions =
            Arrays.stream(numbers.conclusions).map(terms -> terms[rule]).toList();
        kept.add(rules.get(rule).with(conclusions, numbers.weights[rule]));
      }
    }
    return with(with(inputs, numbers.inputs), with(outputs, numbers.outputs), kept);
  }

  private static List<FuzzyVariable> with(List<FuzzyVariable> variables, Shape[][] shapes) {
    return IntStream.range(0, shapes.length)
        .mapToObj(index -> variables.get(index).with(shapes[index]))
        .toList();
  }
}
