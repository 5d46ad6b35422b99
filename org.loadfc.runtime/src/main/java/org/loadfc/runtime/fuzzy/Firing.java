package org.loadfc.runtime.fuzzy;

import java.util.HashMap;
import java.util.Map;

/** Works out how strongly the rules of a system fire. */
final class Firing {
  private final FuzzySystem system;
  private final Coefficients numbers;

  private final Degrees scale;
  private final double[][] degrees;
  private final double[] strengths;
  private final Map<Premise.Concluded, Double> read = new HashMap<>();

  private Firing(FuzzySystem system, Coefficients numbers, Degrees scale, double[] inputs) {
    this.system = system;
    this.numbers = numbers;

    this.scale = scale;
    this.strengths = new double[numbers.weights.length];
    this.degrees = new double[inputs.length][];
    for (int input = 0; input < inputs.length; input++) {
      Shape[] sets = numbers.inputs[input];
      degrees[input] = new double[sets.length];
      for (int term = 0; term < sets.length; term++) {
        degrees[input][term] = scale.of((FuzzySet) sets[term], inputs[input]);
      }
    }
  }

  /** By rule, weights included. */
  static double[] strengths(
      FuzzySystem system, Coefficients numbers, RulePlan plan, Degrees scale, double[] inputs) {
    Firing firing = new Firing(system, numbers, scale, inputs);
    for (int index = 0; index < firing.strengths.length; index++) {
      int rule = plan.inTurn(index);
      double weight = numbers.weights[rule];
      firing.strengths[rule] =
          weight > 0
              ? scale.weigh(
                  weight, firing.degree(system.rules().get(rule).premise(), plan.operators(rule)))
              : scale.zero();
    }
    return firing.strengths;
  }

  private double degree(Premise premise, Inference operators) {
    if (premise instanceof Premise.Is is) {
      return degrees[is.input()][is.term()];
    } else if (premise instanceof Premise.Join join) {
      double joined = degree(join.operands().get(0), operators);
      for (int index = 1; index < join.operands().size(); index++) {
        double degree = degree(join.operands().get(index), operators);
        joined =
            join.and()
                ? scale.and(operators.and(), joined, degree)
                : scale.or(operators.or(), joined, degree);
      }
      return joined;
    } else if (premise instanceof Premise.Not not) {
      return scale == Degrees.LOGARITHMS && not.operand() instanceof Premise.Not twice
          ? degree(twice.operand(), operators)
          : scale.hedge(Hedge.NOT, degree(not.operand(), operators));
    } else if (premise instanceof Premise.Hedged hedged) {
      return scale.hedge(hedged.hedge(), degree(hedged.operand(), operators));
    }
    return read.computeIfAbsent((Premise.Concluded) premise, this::concluded);
  }

  // Under a plain sum this may exceed 1, as it does in fuzzylite.
  private double concluded(Premise.Concluded term) {
    Inference.Conorm aggregate = system.inference(term.output()).aggregate();
    double degree = scale.zero();
    for (int rule = 0; rule < strengths.length; rule++) {
      if (numbers.conclusions[term.output()][rule] == term.term()) {
        degree = scale.or(aggregate, degree, strengths[rule]);
      }
    }
    return degree;
  }
}
