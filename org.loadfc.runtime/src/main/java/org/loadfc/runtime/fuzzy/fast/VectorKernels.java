package org.loadfc.runtime.fuzzy.fast;

import static org.loadfc.runtime.fuzzy.fast.Batch.BLOCK;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The hot kernels with the Vector API, which keeps their sums in registers. Each gives the bits of
 * the loop that it overrides. This class is loaded only where the module is present.
 */
final class VectorKernels extends LoopKernels {
  private static final VectorSpecies<Float> SPECIES =
      4 * FloatVector.SPECIES_PREFERRED.length() > Seating.TILE
          ? FloatVector.SPECIES_512
          : FloatVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  // Callers see only the supertype, so verifying them does not load this class.
  static LoopKernels create() {
    return new VectorKernels();
  }

  @Override
  void gauss(float[] x, float mean, float scale, float[] out) {
    for (int i = 0; i < BLOCK; i += LANES) {
      FloatVector z = load(x, i).sub(mean).mul(scale);
      lower(z.mul(z), all(Decay.CAP)).intoArray(out, i);
    }
    decay(out);
  }

  @Override
  void decay(float[] values) {
    FloatVector c6 = all(Decay.C6);
    FloatVector c5 = all(Decay.C5);
    FloatVector c4 = all(Decay.C4);
    FloatVector c3 = all(Decay.C3);
    FloatVector c2 = all(Decay.C2);
    FloatVector c1 = all(Decay.C1);
    FloatVector one = all(1);
    for (int i = 0; i < BLOCK; i += LANES) {
      FloatVector t = load(values, i);
      FloatVector p = c6.fma(t, c5).fma(t, c4).fma(t, c3).fma(t, c2).fma(t, c1).fma(t, one);
      p = p.mul(p);
      p = p.mul(p);
      p = p.mul(p);
      p = p.mul(p);
      p.mul(p).intoArray(values, i);
    }
  }

  @Override
  void edges(float[] x, float left, float rise, float right, float fall, float[] out) {
    for (int i = 0; i < BLOCK; i += LANES) {
      FloatVector at = load(x, i);
      at.sub(left).mul(rise).min(all(right).sub(at).mul(fall)).min(1).max(0).intoArray(out, i);
    }
  }

  @Override
  void product(float[] a, float[] b, float[] out) {
    FloatVector floor = all(Decay.FLOOR);
    for (int i = 0; i < BLOCK; i += LANES) {
      load(a, i).fma(load(b, i), floor).intoArray(out, i);
    }
  }

  @Override
  void min(float[] a, float[] b, float[] out) {
    for (int i = 0; i < BLOCK; i += LANES) {
      lower(load(a, i), load(b, i)).intoArray(out, i);
    }
  }

  @Override
  void max(float[] a, float[] b, float[] out) {
    for (int i = 0; i < BLOCK; i += LANES) {
      higher(load(a, i), load(b, i)).intoArray(out, i);
    }
  }

  @Override
  void distance(float[] x, float[] y, boolean squared) {
    for (int i = 0; i < BLOCK; i += LANES) {
      FloatVector distance = load(x, i).sub(load(y, i)).abs();
      distance.intoArray(x, i);
    }
    for (int i = 0; squared && i < BLOCK; i += LANES) {
      load(x, i).mul(load(x, i)).intoArray(x, i);
    }
  }

  @Override
  void addProduct(float[] a, float[] b, float[] sum) {
    for (int i = 0; i < BLOCK; i += LANES) {
      load(a, i).fma(load(b, i), load(sum, i)).intoArray(sum, i);
    }
  }

  @Override
  void productSums(
      float[][] columns,
      ActiveRules rules,
      float[] u,
      float[] v,
      int from,
      int to,
      float[] sumU,
      float[] sumV) {
    for (int i = from; i < to; i += 4 * LANES) {
      productTile(columns, rules, u, v, i, sumU, sumV);
    }
  }

  // Four vectors of rows at a time: eight independent sums hide the latency of the multiply-add.
  private static void productTile(
      float[][] columns,
      ActiveRules rules,
      float[] u,
      float[] v,
      int i,
      float[] sumU,
      float[] sumV) {
    int[] tails = rules.tails;
    for (int run = 0, from = 0; run < rules.runs; from = rules.runEnds[run++]) {
      int to = rules.runEnds[run];
      float[] head = columns[rules.heads[run]];
      FloatVector u0 = all(0);
      FloatVector u1 = u0;
      FloatVector u2 = u0;
      FloatVector u3 = u0;
      FloatVector v0 = u0;
      FloatVector v1 = u0;
      FloatVector v2 = u0;
      FloatVector v3 = u0;
      for (int rule = from; rule < to; rule++) {
        float[] tail = columns[tails[rule]];
        FloatVector byU = all(u[rule]);
        FloatVector byV = all(v[rule]);
        FloatVector x = load(tail, i);
        u0 = x.fma(byU, u0);
        v0 = x.fma(byV, v0);
        x = load(tail, i + LANES);
        u1 = x.fma(byU, u1);
        v1 = x.fma(byV, v1);
        x = load(tail, i + 2 * LANES);
        u2 = x.fma(byU, u2);
        v2 = x.fma(byV, v2);
        x = load(tail, i + 3 * LANES);
        u3 = x.fma(byU, u3);
        v3 = x.fma(byV, v3);
      }
      FloatVector x = load(head, i);
      x.fma(u0, load(sumU, i)).intoArray(sumU, i);
      x.fma(v0, load(sumV, i)).intoArray(sumV, i);
      x = load(head, i + LANES);
      x.fma(u1, load(sumU, i + LANES)).intoArray(sumU, i + LANES);
      x.fma(v1, load(sumV, i + LANES)).intoArray(sumV, i + LANES);
      x = load(head, i + 2 * LANES);
      x.fma(u2, load(sumU, i + 2 * LANES)).intoArray(sumU, i + 2 * LANES);
      x.fma(v2, load(sumV, i + 2 * LANES)).intoArray(sumV, i + 2 * LANES);
      x = load(head, i + 3 * LANES);
      x.fma(u3, load(sumU, i + 3 * LANES)).intoArray(sumU, i + 3 * LANES);
      x.fma(v3, load(sumV, i + 3 * LANES)).intoArray(sumV, i + 3 * LANES);
    }
  }

  @Override
  void minSums(
      float[][] columns, ActiveRules rules, float[] u, float[] v, float[] sumU, float[] sumV) {

    for (int run = 0, from = 0; run < rules.runs; from = rules.runEnds[run++]) {
      minRun(
          columns,
          rules.tails,
          from,
          rules.runEnds[run],
          u,
          v,
          columns[rules.heads[run]],
          sumU,
          sumV);
    }
  }

  private static void minRun(
      float[][] columns,
      int[] tails,
      int from,
      int to,
      float[] u,
      float[] v,
      float[] head,
      float[] sumU,
      float[] sumV) {
    for (int i = 0; i < BLOCK; i += 2 * LANES) {
      FloatVector head0 = load(head, i);
      FloatVector head1 = load(head, i + LANES);
      FloatVector u0 = load(sumU, i);
      FloatVector u1 = load(sumU, i + LANES);
      FloatVector v0 = load(sumV, i);
      FloatVector v1 = load(sumV, i + LANES);
      for (int rule = from; rule < to; rule++) {
        float[] tail = columns[tails[rule]];
        FloatVector byU = all(u[rule]);
        FloatVector byV = all(v[rule]);
        FloatVector x = lower(head0, load(tail, i));
        u0 = x.fma(byU, u0);
        v0 = x.fma(byV, v0);
        x = lower(head1, load(tail, i + LANES));
        u1 = x.fma(byU, u1);
        v1 = x.fma(byV, v1);
      }
      u0.intoArray(sumU, i);
      u1.intoArray(sumU, i + LANES);
      v0.intoArray(sumV, i);
      v1.intoArray(sumV, i + LANES);
    }
  }

  @Override
  void raiseScaled(float[] x, float factor, float[] level) {
    for (int i = 0; i < BLOCK; i += LANES) {
      higher(load(level, i), load(x, i).mul(factor)).intoArray(level, i);
    }
  }

  @Override
  void raiseClipped(float[] x, float cap, float[] level) {
    for (int i = 0; i < BLOCK; i += LANES) {
      higher(load(level, i), lower(load(x, i), all(cap))).intoArray(level, i);
    }
  }

  @Override
  void addScaled(float[] x, float u, float v, float[] sumU, float[] sumV) {
    for (int i = 0; i < BLOCK; i += LANES) {
      FloatVector at = load(x, i);
      at.fma(all(u), load(sumU, i)).intoArray(sumU, i);
      at.fma(all(v), load(sumV, i)).intoArray(sumV, i);
    }
  }

  @Override
  boolean divide(float[] dividend, float[] divisor, float least) {
    IntVector lowest = bits(all(least));
    IntVector highest = bits(all(0));
    for (int i = 0; i < BLOCK; i += LANES) {
      FloatVector by = load(divisor, i);
      FloatVector quotient = load(dividend, i).div(by);
      quotient.intoArray(dividend, i);
      lowest = lowest.min(bits(by));
      highest = highest.max(bits(quotient).and(Integer.MAX_VALUE));
    }
    return lowest.reduceLanes(VectorOperators.MIN) >= Float.floatToRawIntBits(least)
        && highest.reduceLanes(VectorOperators.MAX) <= Float.floatToRawIntBits(Float.MAX_VALUE);
  }

  private static FloatVector load(float[] column, int index) {
    return FloatVector.fromArray(SPECIES, column, index);
  }

  private static FloatVector all(float value) {
    return FloatVector.broadcast(SPECIES, value);
  }

  // Floats that are not negative order as their bits do, and the integer minimum is one
  // instruction where Java's float minimum is six.
  private static FloatVector lower(FloatVector a, FloatVector b) {
    return bits(a).min(bits(b)).reinterpretAsFloats();
  }

  private static FloatVector higher(FloatVector a, FloatVector b) {
    return bits(a).max(bits(b)).reinterpretAsFloats();
  }

  private static IntVector bits(FloatVector vector) {
    return vector.reinterpretAsInts();
  }
}
