package org.loadfc.runtime.fuzzy.fast;

import java.util.List;
import org.loadfc.runtime.fuzzy.FuzzySystem;

/** A system compiled for many rows at once. Immutable; each thread takes its own evaluator. */
public final class FastEngine {
  /** The floor under the degrees adds up to 1e-18 for each rule; this keeps that below 1e-4. */
  private static final float LEAST_PER_RULE = 2e-14f;

  /** "not" and the feet of triangles lose digits by subtraction, so their sums must be larger. */
  private static final float LEAST_AFTER_SUBTRACTION = 4e-3f;

  final FuzzySystem system;
  private final Plan plan;
  final Instructions instructions;
  private final double[] inputOrigins;
  final double[] outputOrigins;

  /** A row whose total strength is lower than this is left to the reference. */
  final float leastStrength;

  public FastEngine(FuzzySystem system, Instructions instructions) {
    this(system, instructions, new double[system.outputs().size()]);
  }

  /** Each output comes less its origin, so that no digits are spent on a large offset. */
  FastEngine(FuzzySystem system, Instructions instructions, double[] outputOrigins) {
    this.system = system;
    this.plan = Plan.halving(system.basic() ? system.rules() : List.of(), Seating.NO_INPUT);
    this.inputOrigins = Reach.inputOrigins(system);
    this.outputOrigins = outputOrigins;
    this.instructions = system.basic() ? instructions : Instructions.REFERENCE;
    this.leastStrength =
        plan.steps.stream().anyMatch(this::subtracts)
            ? LEAST_AFTER_SUBTRACTION
            : LEAST_PER_RULE * Math.max(1, system.rules().size());
  }

  private boolean subtracts(Plan.Step step) {
    return switch (step.operation()) {
      case NOT -> true;
      case MEMBERSHIP ->
          !Memberships.hasExactTails(system.inputs().get(step.first()).set(step.second()));
      case AND, OR -> false;
    };
  }

  /** Prepares rows, given as one column for each input. The columns must not change afterwards. */
  public Batch batch(double[][] columns) {
    Seating seating = Seating.of(system, columns);
    return new Batch(
        columns,
        inputOrigins,
        seating,
        seating.input == Seating.NO_INPUT ? plan : Plan.halving(system.rules(), seating.input));
  }

  /** A batch of one block, for a {@link Conveyor} to refill. */
  Batch emptyBlock() {
    return new Batch(
        new double[inputOrigins.length][Batch.BLOCK],
        inputOrigins,
        Seating.inOrder(Batch.BLOCK),
        plan);
  }

  int steps() {
    return plan.steps.size();
  }

  public Evaluator evaluator(Batch batch) {
    return new Evaluator(this, batch);
  }
}
