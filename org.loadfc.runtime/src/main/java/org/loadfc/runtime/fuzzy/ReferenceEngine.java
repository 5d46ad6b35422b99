package org.loadfc.runtime.fuzzy;

import java.util.Arrays;
import org.loadfc.runtime.spec.Range;

/**
 * Evaluates a system row by row in {@code double}. It defines what a system means, and makes every
 * forecast. It keeps no state, so threads can share it.
 */
public final class ReferenceEngine {
  /** Below this total strength, rules that underflowed to 0 could matter. */
  public static final double WEAK = 1e-200;

  private final FuzzySystem system;
  private final Coefficients numbers;
  private final double[][][] sampledSets;

  public ReferenceEngine(FuzzySystem system) {
    this(system, system.coefficients());
  }

  /** Evaluates the structure of {@code system} with other numbers. */
  public ReferenceEngine(FuzzySystem system, Coefficients numbers) {
    this.system = system;
    this.numbers = numbers;
    this.sampledSets = new double[numbers.outputs.length][][];
    Arrays.setAll(sampledSets, this::sample);
  }

  private double[][] sample(int output) {
    Inference inference = system.inference();
    Shape[] sets = numbers.outputs[output];
    double[][] degrees = new double[inference.centroidSamples()][sets.length];
    for (int cell = 0; cell < degrees.length; cell++) {
      double y = inference.sample(system.outputs().get(output).bounds(), cell);
      Arrays.setAll(degrees[cell], term -> ((FuzzySet) sets[term]).degree(y));
    }
    return degrees;
  }

  /** The degree of an output's terms at the midpoint of a cell of the centroid. */
  public double sampledDegree(int output, int cell, int term) {
    return sampledSets[output][cell][term];
  }

  /** One value for each output: NaN where no rule fires, or if an input is NaN. */
  public double[] evaluate(double[] inputs) {
    double[] outputs = new double[numbers.outputs.length];
    for (double input : inputs) {
      if (Double.isNaN(input)) {
        Arrays.fill(outputs, Double.NaN);
        return outputs;
      }
    }
    double[] strengths = strengths(inputs);
    for (int output = 0; output < outputs.length; output++) {
      Mass mass =
          system.inference().centroid()
              ? centroid(output, strengths)
              : average(output, strengths, inputs);
      outputs[output] =
          mass.total() >= WEAK
              ? mass.center()
              : new WeakFiring(system, numbers, inputs).evaluate(output);
    }
    return outputs;
  }

  /** How strongly each rule fires, its weight included. */
  public double[] strengths(double[] inputs) {
    double[][] degrees = new double[inputs.length][];
    for (int input = 0; input < inputs.length; input++) {
      Shape[] sets = numbers.inputs[input];
      degrees[input] = new double[sets.length];
      for (int term = 0; term < sets.length; term++) {
        degrees[input][term] = ((FuzzySet) sets[term]).degree(inputs[input]);
      }
    }
    double[] strengths = new double[numbers.weights.length];
    for (int rule = 0; rule < strengths.length; rule++) {
      if (numbers.weights[rule] > 0) {
        strengths[rule] =
            numbers.weights[rule] * degree(system.rules().get(rule).premise(), degrees);
      }
    }
    return strengths;
  }

  private double degree(Premise premise, double[][] degrees) {
    if (premise instanceof Premise.Is is) {
      return degrees[is.input()][is.term()];
    } else if (premise instanceof Premise.Not not) {
      return 1 - degree(not.operand(), degrees);
    }
    Premise.Join join = (Premise.Join) premise;
    double joined = join.and() ? 1 : 0;
    for (int index = 0; index < join.operands().size(); index++) {
      double degree = degree(join.operands().get(index), degrees);
      joined =
          join.and()
              ? system.inference().and().apply(joined, degree)
              : system.inference().or().apply(joined, degree);
    }
    return joined;
  }

  private Mass average(int output, double[] strengths, double[] inputs) {
    Mass mass = new Mass();
    for (int rule = 0; rule < strengths.length; rule++) {
      if (numbers.speaks(output, rule)) {
        mass.add(
            strengths[rule],
            numbers.outputs[output][numbers.conclusions[output][rule]].value(inputs));
      }
    }
    return mass;
  }

  // The union is a maximum, so each term needs only the strongest rule that concludes it.
  private Mass centroid(int output, double[] strengths) {
    double[] levels = new double[numbers.outputs[output].length];
    for (int rule = 0; rule < strengths.length; rule++) {
      if (numbers.speaks(output, rule)) {
        int term = numbers.conclusions[output][rule];
        levels[term] = Math.max(levels[term], strengths[rule]);
      }
    }
    Inference inference = system.inference();
    Range range = system.outputs().get(output).bounds();
    Mass mass = new Mass();
    for (int cell = 0; cell < inference.centroidSamples(); cell++) {
      double height = 0;
      for (int term = 0; term < levels.length; term++) {
        height =
            Math.max(
                height, inference.imply().apply(levels[term], sampledSets[output][cell][term]));
      }
      mass.add(height, inference.sample(range, cell));
    }
    return mass;
  }
}
