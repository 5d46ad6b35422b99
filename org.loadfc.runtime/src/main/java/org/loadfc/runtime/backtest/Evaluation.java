package org.loadfc.runtime.backtest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.loadfc.runtime.catalogue.IntervalMetric;
import org.loadfc.runtime.catalogue.Measure;
import org.loadfc.runtime.catalogue.Metric;
import org.loadfc.runtime.problem.Problem;
import org.loadfc.runtime.spec.Expectation;

/**
 * The scores of a backtest. Rivals are scored only where the forecast under test has a value.
 *
 * @param overall one for each contender
 * @param intervals one for each level, narrowest first
 */
public record Evaluation(
    List<Scores> overall,
    List<IntervalScores> intervals,
    List<Section> sections,
    List<Cell> monthsByBand,
    List<Verdict> verdicts,
    List<Problem> notes) {
  /** A breakdown that has at least one part. */
  public record Section(Breakdown breakdown, List<Line> lines) {}

  /** The scores of each contender on one part of the rows. */
  public record Line(String name, List<Scores> scores) {}

  /** The scores of each contender in one band of one month. */
  public record Cell(String month, String band, List<Scores> scores) {}

  public static Evaluation of(Backtest backtest) {
    double naiveError = backtest.actuals().naiveError(backtest.split().train());
    int[] rows =
        IntStream.range(0, backtest.rows().size())
            .filter(row -> !Double.isNaN(backtest.main().forecast(row)))
            .toArray();
    Function<int[], List<Scores>> score =
        some ->
            backtest.contenders().stream()
                .map(
                    contender -> Scores.of(some, contender::forecast, backtest::actual, naiveError))
                .toList();
    List<Section> sections =
        Arrays.stream(Breakdown.values())
            .map(breakdown -> section(breakdown, backtest, rows, score))
            .filter(
                section ->
                    section.lines().size() > (section.breakdown() == Breakdown.HORIZON_DAY ? 1 : 0))
            .toList();
    List<Scores> overall = score.apply(rows);
    List<Verdict> verdicts =
        backtest.dataset().forecast().expectations().stream()
            .map(expectation -> verdict(expectation, backtest, rows, naiveError))
            .toList();
    List<Cell> cells = new ArrayList<>();
    split(Breakdown.MONTH, backtest, rows)
        .forEach(
            (month, some) ->
                section(Breakdown.BAND, backtest, some, score)
                    .lines()
                    .forEach(
                        band -> cells.add(new Cell(month.name(), band.name(), band.scores()))));
    return new Evaluation(
        overall,
        backtest.intervals().stream()
            .map(interval -> IntervalScores.of(backtest, interval, rows))
            .toList(),
        sections,
        List.copyOf(cells),
        verdicts,
        Caveats.of(backtest, overall.get(0)));
  }

  private static Verdict verdict(
      Expectation expectation, Backtest backtest, int[] all, double naiveError) {
    String band = expectation.band();
    int[] rows = band == null ? all : inBand(band, backtest, all);
    Measure measure = Measure.of(expectation, backtest.dataset().forecast());
    boolean hindsight = backtest.main().hindsight();
    if (measure instanceof IntervalMetric.At at) {
      Interval interval =
          backtest.intervals().get(backtest.dataset().forecast().levels().indexOf(at.level()));
      IntervalScores scores = IntervalScores.of(backtest, interval, rows);
      return Verdict.of(expectation, measure, scores.get(at.metric()), scores.count(), hindsight);
    }
    Scores scores = Scores.of(rows, backtest.main()::forecast, backtest::actual, naiveError);
    return Verdict.of(
        expectation, measure, scores.get((Metric) measure), scores.count(), hindsight);
  }

  private static int[] inBand(String band, Backtest backtest, int[] rows) {
    return split(Breakdown.BAND, backtest, rows).entrySet().stream()
        .filter(part -> part.getKey().name().equals(band))
        .flatMapToInt(part -> IntStream.of(part.getValue()))
        .toArray();
  }

  private static Section section(
      Breakdown breakdown, Backtest backtest, int[] rows, Function<int[], List<Scores>> score) {
    return new Section(
        breakdown,
        split(breakdown, backtest, rows).entrySet().stream()
            .map(part -> new Line(part.getKey().name(), score.apply(part.getValue())))
            .toList());
  }

  /** The rows of each part, in the order of the parts. */
  private static Map<Breakdown.Part, int[]> split(
      Breakdown breakdown, Backtest backtest, int[] rows) {
    SortedMap<Breakdown.Part, IntStream.Builder> parts =
        new TreeMap<>(
            Comparator.comparingInt(Breakdown.Part::order).thenComparing(Breakdown.Part::name));
    for (int row : rows) {
      breakdown
          .part(backtest.rows().get(row), backtest.dataset().timeline())
          .ifPresent(part -> parts.computeIfAbsent(part, empty -> IntStream.builder()).add(row));
    }
    Map<Breakdown.Part, int[]> split = new LinkedHashMap<>();
    parts.forEach((part, some) -> split.put(part, some.build().toArray()));
    return split;
  }

  /** Empty if the breakdown has no part. */
  public List<Line> lines(Breakdown breakdown) {
    return sections.stream()
        .filter(section -> section.breakdown() == breakdown)
        .flatMap(section -> section.lines().stream())
        .toList();
  }

  /** An error for each expectation that does not hold. */
  public List<Problem> failures() {
    return verdicts.stream()
        .filter(verdict -> !verdict.holds())
        .map(verdict -> Problem.error(verdict.expectation(), verdict.describe()))
        .toList();
  }
}
