package org.loadfc.runtime.data;

import java.util.Arrays;
import java.util.BitSet;

/** The rows of a file as numbers: a moment, a line and a value for each column, NaN if missing. */
final class Readings {
  private static final int FIRST_CAPACITY = 1024;

  private long[] times;
  private int[] lines;
  private final double[][] values;
  private int size;

  Readings(int columns) {
    this(columns, FIRST_CAPACITY);
  }

  Readings(int columns, int capacity) {
    times = new long[capacity];
    lines = new int[capacity];
    values = new double[columns][capacity];
  }

  void add(long time, long line, double[] cells) {
    if (size == times.length) {
      int capacity = size + size / 2 + 1;
      times = Arrays.copyOf(times, capacity);
      lines = Arrays.copyOf(lines, capacity);
      for (int column = 0; column < values.length; column++) {
        values[column] = Arrays.copyOf(values[column], capacity);
      }
    }
    times[size] = time;
    lines[size] = (int) line;
    for (int column = 0; column < values.length; column++) {
      values[column][size] = cells[column];
    }
    size++;
  }

  void remove(BitSet rows) {
    int kept = rows.isEmpty() ? size : rows.nextSetBit(0);
    for (int row = kept; row < size; row++) {
      if (!rows.get(row)) {
        times[kept] = times[row];
        lines[kept] = lines[row];
        for (double[] column : values) {
          column[kept] = column[row];
        }
        kept++;
      }
    }
    size = kept;
  }

  int size() {
    return size;
  }

  int columns() {
    return values.length;
  }

  long time(int row) {
    return times[row];
  }

  void setTime(int row, long time) {
    times[row] = time;
  }

  long line(int row) {
    return lines[row];
  }

  double value(int column, int row) {
    return values[column][row];
  }

  double[] cells(int row) {
    double[] cells = new double[values.length];
    for (int column = 0; column < cells.length; column++) {
      cells[column] = values[column][row];
    }
    return cells;
  }
}
