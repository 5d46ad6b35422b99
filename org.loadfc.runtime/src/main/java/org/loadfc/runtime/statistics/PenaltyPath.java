package org.loadfc.runtime.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Solves (G + penalty P) x = b for one penalty after another, where P is I plus the outer products
 * of the differences. The first solution is exact. One for a penalty near that of the last exact
 * one comes from conjugate gradients, with its factor as the preconditioner, in a fraction of the
 * time of a new factor.
 */
final class PenaltyPath {
  /** This ratio of two penalties bounds the condition number, and so the number of steps. */
  private static final double NEAR = 10;

  /** Steps stop when the error has shrunk by this factor, which at that bound takes about 20. */
  private static final double SHRINKAGE = 1e-5;

  private static final int MOST_STEPS = 40;

  private final Supplier<Gram> sums;
  private final List<SparseRow> differences;
  private final Elimination elimination;
  private @Nullable Exact exact;

  @SuppressWarnings("ArrayRecordComponent")
  private record Exact(double penalty, Factor factor, double[] solution) {}

  /** {@code sums} gives a new G each time, with b in its last row. */
  PenaltyPath(Supplier<Gram> sums, List<SparseRow> differences, Elimination elimination) {
    this.sums = sums;
    this.differences = differences;
    this.elimination = elimination;
  }

  double[] solve(double penalty) {
    if (exact != null && penalty < NEAR * exact.penalty() && exact.penalty() < NEAR * penalty) {
      return refine(exact, penalty - exact.penalty());
    }
    exact = Gram.surely(penalty, ridge -> solveExactly(penalty, ridge));
    return exact.solution();
  }

  private Optional<Exact> solveExactly(double penalty, double ridge) {
    Gram gram = sums.get();
    differences.forEach(difference -> gram.add(difference, 0, penalty));
    return elimination
        .factor(gram, ridge)
        .map(factor -> new Exact(penalty, factor, factor.solve(gram.targetSums())))
        .filter(found -> Arrays.stream(found.solution()).allMatch(Double::isFinite));
  }

  /** The matrix is M + change P, with M that of the factor. M p follows from M z = r. */
  private double[] refine(Exact from, double change) {
    double[] x = from.solution().clone();
    double[] residual = penalize(x, -change);
    double[] direction = new double[x.length];
    double[] image = new double[x.length];
    double size = Double.POSITIVE_INFINITY;
    double enough = 0;
    for (int step = 0; step < MOST_STEPS; step++) {
      double[] z = from.factor().solve(residual);
      double next = Ridge.dot(residual, z);
      enough = step == 0 ? SHRINKAGE * SHRINKAGE * next : enough;
      if (next <= enough) {
        break;
      }
      for (int i = 0; i < x.length; i++) {
        direction[i] = z[i] + next / size * direction[i];
        image[i] = residual[i] + next / size * image[i];
      }
      size = next;
      double[] product = penalize(direction, change);
      Gram.addScaled(product, 1, image, x.length);
      double length = size / Ridge.dot(direction, product);
      Gram.addScaled(x, length, direction, x.length);
      Gram.addScaled(residual, -length, product, x.length);
    }
    return x;
  }

  /** factor P x. */
  private double[] penalize(double[] x, double factor) {
    double[] product = new double[x.length];
    Gram.addScaled(product, factor, x, x.length);
    for (SparseRow difference : differences) {
      difference.addTo(product, factor * difference.dot(x));
    }
    return product;
  }
}
