package org.loadfc.runtime.fuzzy;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Ways from what the rules conclude to one number. */
public enum Defuzzification {
  CENTROID,
  BISECTOR,
  SMALLEST_OF_MAXIMA,
  MEAN_OF_MAXIMA,
  LARGEST_OF_MAXIMA,
  FIRST_PLATEAU,
  CENTER_AVERAGE,
  WEIGHTED_AVERAGE,
  WEIGHTED_SUM;

  /** Heights this close are equal, so that rounding does not decide a tie. */
  private static final double TIE = 1e-12;

  /** Whether it works on samples of the union of the concluded sets. */
  public boolean sampled() {
    return this != CENTER_AVERAGE && this != WEIGHTED_AVERAGE && this != WEIGHTED_SUM;
  }

  /** The result for heights at positions, of which at least one is above 0. */
  public double apply(double[] heights, double[] positions, Inference.Sampling at) {
    return switch (this) {
      case CENTROID ->
          mass(at == Inference.Sampling.TRAPEZOIDS ? halveEnds(heights) : heights, positions)
              .center();
      case CENTER_AVERAGE, WEIGHTED_AVERAGE -> mass(heights, positions).center();
      case WEIGHTED_SUM -> mass(heights, positions).moment();
      case BISECTOR ->
          at == Inference.Sampling.MIDPOINTS
              ? balance(heights, positions)
              : positions[median(heights, mass(heights, positions).total())];
      default -> ofMaxima(heights, positions);
    };
  }

  private static double[] halveEnds(double[] heights) {
    double[] halved = heights.clone();
    halved[0] /= 2;
    halved[halved.length - 1] /= 2;
    return halved;
  }

  private static Mass mass(double[] heights, double[] positions) {
    Mass mass = new Mass();
    for (int index = 0; index < heights.length; index++) {
      mass.add(heights[index], positions[index]);
    }
    return mass;
  }

  /** The first sample at which the running sum reaches half of the total. */
  private static int median(double[] heights, double total) {
    int index = 0;
    for (double sum = heights[0]; sum < total / 2 * (1 - TIE); sum += heights[index]) {
      index++;
    }
    return index;
  }

  /** Deals the cells from both ends, each to the lighter side, and ends between the last two. */
  private static double balance(double[] heights, double[] positions) {
    double left = 0;
    double right = 0;
    int low = -1;
    int high = heights.length;
    while (high - low > 1) {
      if (left <= right * (1 + TIE)) {
        left += heights[++low];
      } else {
        right += heights[--high];
      }
    }
    return (right * positions[low] + left * positions[Math.min(high, heights.length - 1)])
        / (left + right);
  }

  private double ofMaxima(double[] heights, double[] positions) {
    double top = Arrays.stream(heights).max().orElseThrow() * (1 - TIE);
    int[] maxima = IntStream.range(0, heights.length).filter(at -> heights[at] >= top).toArray();
    int plateau = 0;
    while (plateau + 1 < maxima.length && maxima[plateau + 1] == maxima[plateau] + 1) {
      plateau++;
    }
    return switch (this) {
      case SMALLEST_OF_MAXIMA -> positions[maxima[0]];
      case LARGEST_OF_MAXIMA -> positions[maxima[maxima.length - 1]];
      case FIRST_PLATEAU -> (positions[maxima[0]] + positions[maxima[plateau]]) / 2;
      default -> Arrays.stream(maxima).mapToDouble(at -> positions[at]).average().orElseThrow();
    };
  }
}
