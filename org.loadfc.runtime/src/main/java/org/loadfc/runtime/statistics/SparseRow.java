package org.loadfc.runtime.statistics;

/** The features of one row that are not 0, in ascending order of their index. */
public final class SparseRow {
  final int[] indices;
  final double[] values;

  public SparseRow(int[] indices, double[] values) {
    this.indices = indices;
    this.values = values;
  }

  public double dot(double[] coefficients) {
    double sum = 0;
    for (int entry = 0; entry < indices.length; entry++) {
      sum += values[entry] * coefficients[indices[entry]];
    }
    return sum;
  }

  void addTo(double[] sum, double factor) {
    for (int entry = 0; entry < indices.length; entry++) {
      sum[indices[entry]] += factor * values[entry];
    }
  }
}
