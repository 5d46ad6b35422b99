package org.loadfc.runtime.fuzzy.fast;

import static org.loadfc.runtime.fuzzy.fast.Batch.BLOCK;

import java.util.Arrays;
import org.loadfc.runtime.fuzzy.Inference;

/**
 * The operations on the columns of one block, as loops simple enough for the JIT to vectorise: one
 * index, no branches, short bodies. An instance has scratch space and belongs to one thread.
 */
class LoopKernels {
  /** The bits of sqrt(1/2); subtracting them splits a float into 2^e and a factor near 1. */
  private static final int ROOT_HALF_BITS = 0x3f3504f3;

  private static final int MANTISSA_BITS = 23;
  private static final float LOG_TWO = 0.6931472f;

  private final float[] first = new float[BLOCK];
  private final float[] second = new float[BLOCK];

  /** exp(-32 ((x - mean) scale)²). */
  void gauss(float[] x, float mean, float scale, float[] out) {
    for (int i = 0; i < BLOCK; i++) {
      float z = (x[i] - mean) * scale;
      out[i] = Math.min(z * z, Decay.CAP);
    }
    decay(out);
  }

  void decay(float[] t) {
    for (int i = 0; i < BLOCK; i++) {
      t[i] = Decay.of(t[i]);
    }
  }

  /** 1 / (1 + exp(32 t)) with t = slope ln(((x - center) scale)²), so slope comes divided by 32. */
  void bell(float[] x, float center, float scale, float slope, float[] out) {
    for (int i = 0; i < BLOCK; i++) {
      float z = (x[i] - center) * scale;
      int bits = Float.floatToRawIntBits(Math.fma(z, z, Float.MIN_NORMAL));
      int exponent = (bits - ROOT_HALF_BITS) >> MANTISSA_BITS;
      first[i] = Float.intBitsToFloat(bits - (exponent << MANTISSA_BITS));
      second[i] = exponent;
    }
    for (int i = 0; i < BLOCK; i++) {
      // ln m = 2 atanh(s), with s = (m - 1) / (m + 1)
      float s = (first[i] - 1) / (first[i] + 1);
      float square = s * s;
      float series =
          Math.fma(square, Math.fma(square, Math.fma(square, 2f / 7, 2f / 5), 2f / 3), 2f);
      first[i] = Math.fma(second[i], LOG_TWO, s * series) * slope;
    }
    for (int i = 0; i < BLOCK; i++) {
      out[i] = Math.min(Math.abs(first[i]), Decay.CAP);
    }
    decay(out);
    for (int i = 0; i < BLOCK; i++) {
      out[i] = (first[i] > 0 ? out[i] : 1) / (1 + out[i]);
    }
  }

  /** The lower of two straight edges, cut to 0..1. */
  void edges(float[] x, float left, float rise, float right, float fall, float[] out) {
    for (int i = 0; i < BLOCK; i++) {
      out[i] = Math.max(0, Math.min(1, Math.min((x[i] - left) * rise, (right - x[i]) * fall)));
    }
  }

  final void and(Inference.Norm norm, float[] a, float[] b, float[] out) {
    if (norm == Inference.Norm.MIN) {
      min(a, b, out);
    } else {
      product(a, b, out);
    }
  }

  final void or(Inference.Conorm conorm, float[] a, float[] b, float[] out) {
    if (conorm == Inference.Conorm.MAX) {
      max(a, b, out);
    } else {
      probor(a, b, out);
    }
  }

  void product(float[] a, float[] b, float[] out) {
    for (int i = 0; i < BLOCK; i++) {
      out[i] = Math.fma(a[i], b[i], Decay.FLOOR);
    }
  }

  void min(float[] a, float[] b, float[] out) {
    for (int i = 0; i < BLOCK; i++) {
      out[i] = Math.min(a[i], b[i]);
    }
  }

  void max(float[] a, float[] b, float[] out) {
    for (int i = 0; i < BLOCK; i++) {
      out[i] = Math.max(a[i], b[i]);
    }
  }

  private static void probor(float[] a, float[] b, float[] out) {
    for (int i = 0; i < BLOCK; i++) {
      out[i] = Math.fma(1 - a[i], b[i], a[i]);
    }
  }

  final void not(float[] a, float[] out) {
    for (int i = 0; i < BLOCK; i++) {
      out[i] = Math.abs(1 - a[i]);
    }
  }

  /** x = |x - y|, or its square. */
  void distance(float[] x, float[] y, boolean squared) {
    for (int i = 0; i < BLOCK; i++) {
      x[i] = Math.abs(x[i] - y[i]);
    }
    for (int i = 0; squared && i < BLOCK; i++) {
      x[i] *= x[i];
    }
  }

  /** sum += a b. */
  void addProduct(float[] a, float[] b, float[] sum) {
    for (int i = 0; i < BLOCK; i++) {
      sum[i] = Math.fma(a[i], b[i], sum[i]);
    }
  }

  /** Adds to two sums, in some lanes: of head x tail x u over the pairs, and of head x tail x v. */
  void productSums(
      float[][] columns,
      ActiveRules rules,
      float[] u,
      float[] v,
      int from,
      int to,
      float[] sumU,
      float[] sumV) {
    int pair = 0;
    for (int run = 0; run < rules.runs; run++) {
      Arrays.fill(first, from, to, 0);
      Arrays.fill(second, from, to, 0);
      for (; pair < rules.runEnds[run]; pair++) {
        addScaled(columns[rules.tails[pair]], u[pair], v[pair], from, to, first, second);
      }
      float[] head = columns[rules.heads[run]];
      for (int i = from; i < to; i++) {
        sumU[i] = Math.fma(head[i], first[i], sumU[i]);
        sumV[i] = Math.fma(head[i], second[i], sumV[i]);
      }
    }
  }

  /** The same with min(head, tail). */
  void minSums(
      float[][] columns, ActiveRules rules, float[] u, float[] v, float[] sumU, float[] sumV) {

    int rule = 0;
    for (int run = 0; run < rules.runs; run++) {
      for (; rule < rules.runEnds[run]; rule++) {
        min(columns[rules.heads[run]], columns[rules.tails[rule]], first);
        addScaled(first, u[rule], v[rule], sumU, sumV);
      }
    }
  }

  /** sumU += x u, and sumV += x v. */
  void addScaled(float[] x, float u, float v, float[] sumU, float[] sumV) {
    addScaled(x, u, v, 0, BLOCK, sumU, sumV);
  }

  private static void addScaled(
      float[] x, float u, float v, int from, int to, float[] sumU, float[] sumV) {
    for (int i = from; i < to; i++) {
      sumU[i] = Math.fma(x[i], u, sumU[i]);
      sumV[i] = Math.fma(x[i], v, sumV[i]);
    }
  }

  /** level = max(level, x factor). */
  void raiseScaled(float[] x, float factor, float[] level) {
    for (int i = 0; i < BLOCK; i++) {
      level[i] = Math.max(level[i], x[i] * factor);
    }
  }

  /** level = max(level, min(x, cap)). */
  void raiseClipped(float[] x, float cap, float[] level) {
    for (int i = 0; i < BLOCK; i++) {
      level[i] = Math.max(level[i], Math.min(x[i], cap));
    }
  }

  /** Divides in place, and tells whether every divisor is at least {@code least}. */
  boolean divide(float[] dividend, float[] divisor, float least) {
    for (int i = 0; i < BLOCK; i++) {
      dividend[i] /= divisor[i];
    }
    boolean sound = true;
    for (int i = 0; i < BLOCK; i++) {
      sound &= isSound(dividend[i], divisor[i], least);
    }
    return sound;
  }

  static boolean isSound(float quotient, float divisor, float least) {
    return divisor >= least && Math.abs(quotient) <= Float.MAX_VALUE;
  }
}
