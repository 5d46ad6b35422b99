package org.loadfc.runtime.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;

/** The Cholesky factor that an {@link Elimination} leaves, front by front. */
final class Factor {
  /** The rows are those of the last unknowns, each up to its diagonal. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Part(int[] unknowns, double[][] rows) {}

  private final List<Part> parts = new ArrayList<>();

  void add(int[] unknowns, double[][] rows) {
    parts.add(new Part(unknowns, rows));
  }

  /** The x with G x = b. */
  double[] solve(double[] b) {
    double[] x = b.clone();
    for (Part part : parts) {
      substitute(part, x, Factor::forward);
    }
    for (int index = parts.size() - 1; index >= 0; index--) {
      substitute(parts.get(index), x, Factor::back);
    }
    return x;
  }

  private static void substitute(Part part, double[] x, BiConsumer<double[][], double[]> sweep) {
    int[] unknowns = part.unknowns();
    double[] own = new double[unknowns.length];
    Arrays.setAll(own, index -> x[unknowns[index]]);
    sweep.accept(part.rows(), own);
    for (int index = 0; index < own.length; index++) {
      x[unknowns[index]] = own[index];
    }
  }

  private static void forward(double[][] rows, double[] x) {
    for (int pivot = rows.length - 1; pivot >= 0; pivot--) {
      double[] row = rows[pivot];
      int k = row.length - 1;
      x[k] /= row[k];
      Gram.addScaled(x, -x[k], row, k);
    }
  }

  private static void back(double[][] rows, double[] x) {
    for (double[] row : rows) {
      int k = row.length - 1;
      x[k] = (x[k] - dot(row, x, k)) / row[k];
    }
  }

  // Four chains, so that no addition waits for the one before.
  private static double dot(double[] x, double[] y, int length) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int j = 0;
    for (; j < length - 3; j += 4) {
      a += x[j] * y[j];
      b += x[j + 1] * y[j + 1];
      c += x[j + 2] * y[j + 2];
      d += x[j + 3] * y[j + 3];
    }
    for (; j < length; j++) {
      a += x[j] * y[j];
    }
    return a + b + (c + d);
  }
}
