package org.loadfc.runtime.fuzzy.fast;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.loadfc.runtime.fuzzy.Coefficients;
import org.loadfc.runtime.fuzzy.FuzzySet;
import org.loadfc.runtime.fuzzy.FuzzySystem;
import org.loadfc.runtime.fuzzy.Inference;
import org.loadfc.runtime.fuzzy.ReferenceEngine;
import org.loadfc.runtime.fuzzy.Shape;

/**
 * The centre average, and Sugeno outputs. A linear output is summed one slope at a time: sum(w (b +
 * a x)) = sum(w b) + x sum(w a).
 */
final class WeightedAverage implements Defuzzifier {
  private static final int WEIGHTS = 0;
  private static final int INTERCEPTS = 1;
  private static final int SLOPES = 2;

  private final Batch batch;
  private final LoopKernels kernels;
  private final int output;
  private final boolean product;
  private final double[] origin;
  private final double outputOrigin;
  private final ActiveRules active;
  private final float[] first = new float[Batch.BLOCK];
  private final float[] second = new float[Batch.BLOCK];

  /** By kind of factor, then active rule. */
  private final float[][] byRule;

  /** By section, then kind of factor, then pair. */
  private final float[][][] byPair;

  WeightedAverage(
      FuzzySystem system, Batch batch, LoopKernels kernels, int output, double outputOrigin) {
    this.outputOrigin = outputOrigin;
    this.batch = batch;
    this.kernels = kernels;
    this.output = output;
    product = system.inference().and() == Inference.Norm.PRODUCT;
    boolean linear =
        system.outputs().get(output).terms().stream()
            .anyMatch(term -> term.shape() instanceof Shape.Linear);
    origin =
        IntStream.range(0, linear ? system.inputs().size() : 0)
            .mapToDouble(batch::origin)
            .toArray();
    active = new ActiveRules(system.rules().size());
    byRule = new float[SLOPES + origin.length + origin.length % 2][system.rules().size()];
    byPair = new float[batch.seating.values.length][byRule.length][system.rules().size()];
  }

  @Override
  public void load(Coefficients numbers, ReferenceEngine reference) {
    active.select(batch.plan, numbers, output);
    for (int index = 0; index < active.size; index++) {
      int rule = active.rules[index];
      double weight = numbers.weights[rule];
      Shape term = numbers.outputs[output][numbers.conclusions[output][rule]];
      byRule[WEIGHTS][index] = (float) weight;
      byRule[INTERCEPTS][index] = (float) (weight * (term.value(origin) - outputOrigin));
      for (int input = 0; input < origin.length; input++) {
        byRule[SLOPES + input][index] =
            term instanceof Shape.Linear linear ? (float) (weight * linear.slope(input)) : 0;
      }
    }
    Shape[] folded =
        batch.seating.input == Seating.NO_INPUT
            ? new Shape[0]
            : numbers.inputs[batch.seating.input];
    float[] degrees = new float[folded.length + 1];
    degrees[0] = 1;
    for (int section = 0; section < byPair.length; section++) {
      for (int term = 0; term < folded.length; term++) {
        double degree = ((FuzzySet) folded[term]).degree(batch.seating.values[section]);
        degrees[term + 1] = degree > Decay.FLOOR ? (float) degree : 0;
      }
      for (int kind = 0; kind < byRule.length; kind += 2) {
        fold(
            degrees,
            byRule[kind],
            byRule[kind + 1],
            byPair[section][kind],
            byPair[section][kind + 1]);
      }
    }
  }

  private void fold(float[] degrees, float[] u, float[] v, float[] pairU, float[] pairV) {
    Arrays.fill(pairU, 0, active.pairs, 0);
    Arrays.fill(pairV, 0, active.pairs, 0);
    for (int index = 0; index < active.size; index++) {
      float degree = degrees[batch.plan.foldedTerms[active.rules[index]] + 1];
      pairU[active.pairOf[index]] += degree * u[index];
      pairV[active.pairOf[index]] += degree * v[index];
    }
  }

  @Override
  public void sums(float[][] columns, int block, float[] dividend, float[] divisor) {
    twoSums(columns, block, WEIGHTS, divisor, dividend);
    for (int input = 0; input < origin.length; input += 2) {
      twoSums(columns, block, SLOPES + input, first, second);
      kernels.addProduct(batch.column(block, input), first, dividend);
      if (input + 1 < origin.length) {
        kernels.addProduct(batch.column(block, input + 1), second, dividend);
      }
    }
  }

  private void twoSums(float[][] columns, int block, int kind, float[] sum, float[] nextSum) {
    Arrays.fill(sum, 0);
    Arrays.fill(nextSum, 0);
    if (!product) {
      kernels.minSums(columns, active, byPair[0][kind], byPair[0][kind + 1], sum, nextSum);
      return;
    }
    for (int from = 0, to; from < Batch.BLOCK; from = to) {
      to = batch.seating.sectionEnd(block, from);
      float[][] factors = byPair[batch.seating.section(block, from)];
      kernels.productSums(
          columns, active, factors[kind], factors[kind + 1], from, to, sum, nextSum);
    }
  }
}
