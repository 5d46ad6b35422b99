package org.loadfc.runtime.spec;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The job: what is predicted, with what, when, and how it is judged.
 *
 * @param train null for all that comes before the test
 * @param test null for all that comes after the training dates, or else the last fifth of the data
 * @param refit how often the backtest trains again; null to train once
 * @param intervals the levels of its prediction intervals; may be empty
 */
public record ForecastSpec(
    String name,
    Expr target,
    Expr predictor,
    Schedule schedule,
    @Nullable Period train,
    @Nullable Period test,
    @Nullable Span refit,
    List<Expr> rivals,
    List<Expectation> expectations,
    List<Level> intervals)
    implements Declaration {
  public ForecastSpec {
    rivals = List.copyOf(rivals);
    expectations = List.copyOf(expectations);
    intervals = List.copyOf(intervals);
  }

  /** The levels of the intervals, narrowest first. */
  public List<Level> levels() {
    return intervals.stream().sorted(Comparator.comparingDouble(Level::percent)).toList();
  }

  /** Without what only a backtest needs. */
  public ForecastSpec live() {
    return new ForecastSpec(
        name, target, predictor, schedule, null, null, null, List.of(), List.of(), intervals);
  }

  /** The same job for another predictor, with nothing to compare or expect. */
  public ForecastSpec withOnly(Expr other) {
    return new ForecastSpec(
        name, target, other, schedule, train, test, refit, List.of(), List.of(), intervals);
  }

  public ForecastSpec withPeriods(@Nullable Period otherTrain, @Nullable Period otherTest) {
    return new ForecastSpec(
        name,
        target,
        predictor,
        schedule,
        otherTrain,
        otherTest,
        refit,
        rivals,
        expectations,
        intervals);
  }
}
