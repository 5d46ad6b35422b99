package org.loadfc.runtime.fuzzy.fast;

import static org.loadfc.runtime.fuzzy.fast.Batch.BLOCK;

/**
 * Carries columns of any length through a batch of one block, so that their {@code float} copies
 * never leave the cache. No input is folded, as that would make a row's bits depend on the other
 * rows. It belongs to one thread at a time.
 */
final class Conveyor {
  private final RowEngine exact;
  private final double[] limits;
  private final double[] outputOrigins;
  private final Batch batch;
  private final Evaluator evaluator;
  private final boolean[] doubtful = new boolean[BLOCK];

  Conveyor(FastEngine engine, double[] limits, RowEngine exact) {
    this.exact = exact;
    this.limits = limits;
    outputOrigins = engine.outputOrigins;
    batch = engine.emptyBlock();
    evaluator = engine.evaluator(batch);
  }

  void run(double[][] columns, double[][] results) {
    for (int first = 0; first < columns[0].length; first += BLOCK) {
      block(columns, first, Math.min(BLOCK, columns[0].length - first), results);
    }
  }

  private void block(double[][] columns, int first, int count, double[][] results) {
    boolean sound = true;
    for (int input = 0; input < columns.length; input++) {
      if (!batch.refill(input, columns[input], first, count, limits[input])) {
        sound = false;
        for (int lane = 0; lane < count; lane++) {
          doubtful[lane] |= !batch.isWithin(input, lane, limits[input]);
        }
      }
    }
    evaluator.fire(0);
    for (int output = 0; output < results.length; output++) {
      if (!evaluator.defuzzify(0, output)) {
        sound = false;
        for (int lane = 0; lane < count; lane++) {
          doubtful[lane] |= !evaluator.isSound(output, lane);
        }
      }
      widen(evaluator.values(output), outputOrigins[output], results[output], first, count);
    }
    if (!sound) {
      mend(first, count, results);
    }
  }

  private static void widen(float[] values, double origin, double[] result, int first, int count) {
    for (int lane = 0; lane < count; lane++) {
      result[first + lane] = values[lane] + origin;
    }
  }

  private void mend(int first, int count, double[][] results) {
    for (int lane = 0; lane < count; lane++) {
      if (doubtful[lane]) {
        doubtful[lane] = false;
        double[] values = exact.evaluate(batch.inputs(0, lane));
        for (int output = 0; output < values.length; output++) {
          results[output][first + lane] = values[output];
        }
      }
    }
  }
}
