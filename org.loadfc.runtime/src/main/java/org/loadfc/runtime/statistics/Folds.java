package org.loadfc.runtime.statistics;

import java.util.List;
import java.util.stream.IntStream;

/** Rows in order of time, cut into quarters that are held out in turn. */
record Folds(int rows) {
  static final int COUNT = 4;

  /** In place of a fold: all rows are used. */
  static final int NONE = -1;

  int start(int fold) {
    return (int) ((long) rows * fold / COUNT);
  }

  int end(int fold) {
    return start(fold + 1);
  }

  /** The sum of the matrices of all folds but one. */
  static Gram sumWithout(List<Gram> grams, int without) {
    return Gram.sum(
        IntStream.range(0, COUNT).filter(fold -> fold != without).mapToObj(grams::get).toList());
  }
}
