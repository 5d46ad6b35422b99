package org.loadfc.runtime.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.loadfc.runtime.parallel.Workers;

/**
 * Sparse least squares that gives large errors less say (Huber 1964), with a penalty on the
 * coefficients and on the differences between neighbouring ones. Rows are in order of time.
 */
public final class RobustRidge {

  private static final double FIRST_PENALTY = 0.1;
  private static final double PENALTY_STEP = 3;
  private static final int MOST_STEPS = 7;

  /** Errors beyond this many median absolute errors count linearly. */
  private static final double HUBER = 1.5;

  private final List<SparseRow> rows;
  private final double[] targets;
  private final double[] importance;

  private final List<SparseRow> differences;
  private final Workers workers;
  private final Folds folds;

  /** By fold, with the rows at their present weights. */
  private final List<Gram> grams;

  private final double[] weights;
  private final Elimination elimination;

  /** The coefficients, and the penalty that gave them. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Solution(double[] coefficients, double penalty) {}

  /**
   * Each of the {@code differences} is a combination of coefficients that the penalty also pulls to
   * 0.
   */
  public RobustRidge(
      List<SparseRow> rows,
      double[] targets,
      double[] importance,
      int width,
      List<SparseRow> differences,
      Workers workers) {
    this.rows = rows;
    this.targets = targets;
    this.importance = importance;

    this.differences = differences;
    this.workers = workers;
    folds = new Folds(rows.size());
    grams = Stream.generate(() -> new Gram(width + 1)).limit(Folds.COUNT).toList();
    weights = new double[rows.size()];
    elimination =
        new Elimination(width, Stream.concat(rows.stream(), differences.stream()).toList());
  }

  /**
   * Without a penalty, takes the one that forecasts best when each quarter of the rows is held out
   * in turn.
   */
  public Solution solve(OptionalDouble given, boolean robust) {
    weigh(importance);
    if (robust) {
      weigh(reweighted(solve(given.orElse(FIRST_PENALTY))));
    }
    double penalty = given.orElseGet(this::choosePenalty);
    if (robust) {
      weigh(reweighted(solve(penalty)));
    }
    return new Solution(solve(penalty), penalty);
  }

  /** Most rows keep their weight, so only the changes are added. */
  private void weigh(double[] wanted) {
    workers.forEach(
        Folds.COUNT,
        (worker, fold) ->
            IntStream.range(folds.start(fold), folds.end(fold))
                .filter(row -> wanted[row] != weights[row])
                .boxed()
                // Rows with like features touch the same entries, which then stay in the cache.
                .sorted((a, b) -> Arrays.compare(rows.get(a).indices, rows.get(b).indices))
                .forEachOrdered(
                    row -> {
                      grams.get(fold).add(rows.get(row), targets[row], wanted[row] - weights[row]);
                      weights[row] = wanted[row];
                    }));
  }

  private double[] reweighted(double[] coefficients) {
    double[] errors =
        IntStream.range(0, targets.length)
            .mapToDouble(row -> Math.abs(rows.get(row).dot(coefficients) - targets[row]))
            .toArray();
    double bend =
        HUBER * Arrays.stream(errors).sorted().skip(errors.length / 2).findFirst().orElseThrow();
    return IntStream.range(0, errors.length)
        .mapToDouble(
            row -> importance[row] * (errors[row] > bend && bend > 0 ? bend / errors[row] : 1))
        .toArray();
  }

  /** Walks up, or else down, for as long as the held-out error falls. */
  private double choosePenalty() {
    List<PenaltyPath> paths = IntStream.range(0, Folds.COUNT).mapToObj(this::equations).toList();
    double best = FIRST_PENALTY;
    double lowest = heldOutError(paths, best);
    for (double factor : new double[] {PENALTY_STEP, 1 / PENALTY_STEP}) {
      boolean falling = best == FIRST_PENALTY;
      for (int step = 0; falling && step < MOST_STEPS; step++) {
        double error = heldOutError(paths, best * factor);
        falling = error < lowest;
        best *= falling ? factor : 1;
        lowest = Math.min(lowest, error);
      }
    }
    return best;
  }

  private double heldOutError(List<PenaltyPath> paths, double penalty) {
    return workers
        .map(
            Folds.COUNT,
            fold -> {
              double[] coefficients = paths.get(fold).solve(penalty);
              return IntStream.range(folds.start(fold), folds.end(fold))
                  .mapToDouble(row -> Math.abs(rows.get(row).dot(coefficients) - targets[row]))
                  .sum();
            })
        .stream()
        .mapToDouble(Double::doubleValue)
        .sum();
  }

  private double[] solve(double penalty) {
    return equations(Folds.NONE).solve(penalty);
  }

  private PenaltyPath equations(int without) {
    return new PenaltyPath(() -> Folds.sumWithout(grams, without), differences, elimination);
  }
}
