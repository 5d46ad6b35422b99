package org.loadfc.runtime.fuzzy.fast;

import java.util.Arrays;
import org.loadfc.runtime.fuzzy.Coefficients;
import org.loadfc.runtime.fuzzy.FuzzySystem;
import org.loadfc.runtime.fuzzy.Inference;
import org.loadfc.runtime.fuzzy.ReferenceEngine;

/** Evaluates the blocks of one batch, for one candidate after another. It belongs to one thread. */
public final class Evaluator {
  private final FastEngine engine;
  private final Batch batch;
  private final LoopKernels kernels;
  private final Plan.Step[] steps;
  private final float[][] columns;
  private final Defuzzifier[] defuzzifiers;
  private final float[][] outputs;
  private final float[] strength = new float[Batch.BLOCK];
  private Coefficients numbers;
  private ReferenceEngine reference;
  private boolean silent;

  Evaluator(FastEngine engine, Batch batch) {
    this.engine = engine;
    this.batch = batch;
    FuzzySystem system = engine.system;
    kernels = engine.instructions.kernels();
    steps = batch.plan.steps.toArray(Plan.Step[]::new);
    columns = new float[steps.length + 1][Batch.BLOCK];
    Arrays.fill(columns[Plan.ONES], 1);
    outputs = new float[system.outputs().size()][Batch.BLOCK];
    defuzzifiers = new Defuzzifier[system.basic() ? outputs.length : 0];
    Arrays.setAll(
        defuzzifiers,
        output ->
            system.inference().centroid()
                ? new Centroid(system, batch.plan, kernels, output, engine.outputOrigins[output])
                : new WeightedAverage(
                    system, batch, kernels, output, engine.outputOrigins[output]));
    load(system.coefficients());
  }

  /** Goes on with other numbers, which must not change until the next call. */
  public void load(Coefficients candidate) {
    numbers = candidate;
    reference = new ReferenceEngine(engine.system, candidate);
    for (Defuzzifier defuzzifier : defuzzifiers) {
      defuzzifier.load(candidate, reference);
    }
  }

  /** One column for each output. They are the caller's until the next call. */
  public float[][] evaluate(int block) {
    silent = false;
    boolean unfit = batch.irregular(block) || engine.instructions == Instructions.REFERENCE;
    if (unfit) {
      Arrays.fill(strength, 0);
    } else {
      fire(block);
    }
    for (int output = 0; output < outputs.length; output++) {
      if (unfit || !defuzzify(block, output)) {
        mend(block, output);
      }
    }
    return outputs;
  }

  /** Works out the conditions of the rules. */
  void fire(int block) {
    for (int step = 0; step < steps.length; step++) {
      run(steps[step], block, columns[step + 1]);
    }
  }

  /** Fills the values of an output, and tells whether they are all sound. */
  boolean defuzzify(int block, int output) {
    defuzzifiers[output].sums(columns, block, outputs[output], strength);
    return kernels.divide(outputs[output], strength, engine.leastStrength);
  }

  float[] values(int output) {
    return outputs[output];
  }

  /** For the output that was defuzzified last. */
  boolean isSound(int output, int lane) {
    return LoopKernels.isSound(outputs[output][lane], strength[lane], engine.leastStrength);
  }

  /** Adds each row's weighted error, absolute or squared, to its sum. */
  public void addErrors(
      float[] values, float[] targets, float[] weights, boolean squared, float[] sums) {
    kernels.distance(values, targets, squared);
    kernels.addProduct(values, weights, sums);
  }

  /** Whether the block last evaluated holds a NaN. */
  public boolean hasGaps() {
    return silent;
  }

  private void run(Plan.Step step, int block, float[] out) {
    Inference inference = engine.system.inference();
    switch (step.operation()) {
      case MEMBERSHIP ->
          Memberships.fill(
              kernels,
              numbers.inputs[step.first()][step.second()],
              batch,
              block,
              step.first(),
              out);
      case NOT -> kernels.not(columns[step.first()], out);
      case AND -> kernels.and(inference.and(), columns[step.first()], columns[step.second()], out);
      case OR -> kernels.or(inference.or(), columns[step.first()], columns[step.second()], out);
    }
  }

  private void mend(int block, int output) {
    float[] values = outputs[output];
    for (int lane = 0; lane < Batch.BLOCK; lane++) {
      if (batch.row(block, lane) < 0) {
        values[lane] = 0;
      } else if (!isSound(output, lane)) {
        values[lane] = (float) reference.evaluate(batch.inputs(block, lane))[output];
        silent |= Float.isNaN(values[lane]);
      }
    }
  }
}
