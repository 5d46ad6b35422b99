package org.loadfc.runtime.api;

import java.nio.file.Path;
import java.util.List;

/** The result of a backtest. {@code toString} gives the table that {@code loadfc run} prints. */
public sealed interface Backtest permits Tested {
  /** {@return the scores of the forecast} */
  Scores scores();

  /** {@return the scores of what it is compared with} */
  List<Scores> rivals();

  /**
   * {@return the per cent of actual values that an interval held}
   *
   * @param level one of the forecast's {@code intervals}, such as 80
   */
  double coverage(double level);

  /** {@return a sentence for each {@code expect} that does not hold; empty if all do} */
  List<String> failures();

  /** {@return the warnings about the data, the training and the scores} */
  List<String> notes();

  /**
   * Writes backtest.csv, metrics.json, report.html and model.json, as {@code loadfc run} does.
   *
   * @param folder made if it is missing
   * @throws LoadfcException if they cannot be written; earlier files then stay whole
   */
  void write(Path folder);
}
