package org.loadfc.runtime.fuzzy.fast;

import java.util.Arrays;

/**
 * Input rows, cut into blocks of {@code float} columns for one system. Threads can share a batch
 * that is never refilled.
 */
public final class Batch {
  /** Lanes in a block: enough for the JIT to vectorise a loop, few enough to stay in cache. */
  public static final int BLOCK = 256;

  final Seating seating;
  final Plan plan;

  private final double[][] columns;
  private final double[] origins;
  private final float[][][] blocks;
  private final boolean[] irregular;

  /** Each column is stored less its origin, so that no digits are spent on a large offset. */
  Batch(double[][] columns, double[] origins, Seating seating, Plan plan) {
    this.columns = columns;
    this.origins = origins;
    this.seating = seating;
    this.plan = plan;
    this.blocks = new float[seating.blocks()][columns.length][BLOCK];
    this.irregular = new boolean[blocks.length];
    for (int block = 0; block < blocks.length; block++) {
      for (int input = 0; input < columns.length; input++) {
        for (int lane = 0; lane < BLOCK; lane++) {
          float value = (float) (exact(input, block, lane) - origins[input]);
          irregular[block] |= !Float.isFinite(value);
          blocks[block][input][lane] = value;
        }
      }
    }
  }

  /**
   * Puts other rows into a batch of one block, and tells whether all lie within the limit of the
   * origin.
   */
  boolean refill(int input, double[] source, int first, int count, double limit) {
    System.arraycopy(source, first, columns[input], 0, count);
    double[] exact = columns[input];
    float[] column = blocks[0][input];
    double origin = origins[input];
    boolean within = true;
    for (int lane = 0; lane < count; lane++) {
      double value = exact[lane] - origin;
      column[lane] = (float) value;
      if (!(Math.abs(value) <= limit)) {
        within = false;
      }
    }
    return within;
  }

  boolean isWithin(int input, int lane, double limit) {
    return Math.abs(columns[input][lane] - origins[input]) <= limit;
  }

  public int blocks() {
    return blocks.length;
  }

  /** The row in a lane of a block; negative where the lane only fills the block up. */
  public int row(int block, int lane) {
    return seating.row(block, lane);
  }

  float[] column(int block, int input) {
    return blocks[block][input];
  }

  double origin(int input) {
    return origins[input];
  }

  double exact(int input, int block, int lane) {
    int row = row(block, lane);
    return columns[input][row < 0 ? ~row : row];
  }

  /** Whether the block holds a value that is missing or too large for a {@code float}. */
  boolean irregular(int block) {
    return irregular[block];
  }

  double[] inputs(int block, int lane) {
    double[] values = new double[columns.length];
    Arrays.setAll(values, input -> exact(input, block, lane));
    return values;
  }
}
