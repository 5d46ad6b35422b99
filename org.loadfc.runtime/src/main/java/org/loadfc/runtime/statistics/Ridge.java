package org.loadfc.runtime.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Least squares with a penalty on the squares of the coefficients (Hoerl and Kennard 1970). With
 * fewer rows than coefficients it solves for the rows, which gives the same answer sooner.
 */
public final class Ridge {
  /** The smaller of the numbers of rows and coefficients is the size of a dense solve. */
  public static final int MAX_SIZE = 3000;

  private static final int WEAKEST = -9;
  private static final int STRONGEST = 3;

  private final List<double[]> rows;
  private final Folds folds;
  private final int width;
  private final boolean byRows;
  private final List<Gram> grams;

  /** Each row holds its features and then its target. Rows are in order of time. */
  public Ridge(List<double[]> rows) {
    this.rows = rows;
    this.folds = new Folds(rows.size());
    this.width = rows.get(0).length - 1;
    this.byRows = rows.size() < width;
    if (byRows) {
      grams =
          List.of(Gram.of(rows.size(), IntStream.range(0, width).mapToObj(this::column).toList()));
    } else {
      grams =
          IntStream.range(0, Folds.COUNT)
              .mapToObj(fold -> Gram.of(width + 1, rowsOf(fold)))
              .toList();
    }
  }

  private double[] column(int feature) {
    double[] column = new double[rows.size()];
    Arrays.setAll(column, row -> rows.get(row)[feature]);
    return column;
  }

  private List<double[]> rowsOf(int fold) {
    return rows.subList(folds.start(fold), folds.end(fold));
  }

  /** The coefficients. A penalty too weak for the rounding errors is raised until it is enough. */
  public double[] solve(double penalty) {
    return Gram.surely(penalty, tried -> solve(tried, Folds.NONE));
  }

  /** The power of ten that forecasts best when each quarter of the rows is held out in turn. */
  public double choosePenalty() {
    int best = STRONGEST;
    double lowest = Double.POSITIVE_INFINITY;
    List<Integer> powers =
        new ArrayList<>(
            IntStream.iterate(STRONGEST, power -> power >= WEAKEST, power -> power - 2)
                .boxed()
                .toList());
    int coarse = powers.size();
    for (int index = 0; index < powers.size(); index++) {
      double error = heldOutError(StrictMath.pow(10, powers.get(index)));
      if (error < lowest) {
        best = powers.get(index);
        lowest = error;
      }
      if (index == coarse - 1) {
        powers.addAll(List.of(best + 1, best - 1));
      }
    }
    return StrictMath.pow(10, best);
  }

  private double heldOutError(double penalty) {
    double squares = 0;
    for (int fold = 0; fold < Folds.COUNT; fold++) {
      Optional<double[]> coefficients = solve(penalty, fold);
      if (coefficients.isEmpty()) {
        return Double.POSITIVE_INFINITY;
      }
      for (double[] row : rowsOf(fold)) {
        double error = dot(coefficients.get(), row) - row[width];
        squares += error * error;
      }
    }
    return squares;
  }

  private Optional<double[]> solve(double penalty, int without) {
    if (!byRows) {
      return Folds.sumWithout(grams, without).regressLast(penalty);
    }
    int[] kept =
        IntStream.range(0, rows.size())
            .filter(
                row ->
                    without == Folds.NONE
                        || row < folds.start(without)
                        || row >= folds.end(without))
            .toArray();
    if (kept.length == 0) {
      return Optional.of(new double[width]);
    }
    return grams
        .get(0)
        .solve(
            kept, penalty, Arrays.stream(kept).mapToDouble(row -> rows.get(row)[width]).toArray())
        .map(
            shares -> {
              double[] coefficients = new double[width];
              for (int index = 0; index < kept.length; index++) {
                double[] row = rows.get(kept[index]);
                for (int feature = 0; feature < width; feature++) {
                  coefficients[feature] += shares[index] * row[feature];
                }
              }
              return coefficients;
            });
  }

  /** Over the length of the coefficients. */
  public static double dot(double[] coefficients, double[] row) {
    double sum = 0;
    for (int index = 0; index < coefficients.length; index++) {
      sum += coefficients[index] * row[index];
    }
    return sum;
  }
}
