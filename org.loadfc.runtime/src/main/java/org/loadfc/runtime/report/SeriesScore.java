package org.loadfc.runtime.report;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.loadfc.runtime.backtest.Backtest;
import org.loadfc.runtime.backtest.Evaluation;
import org.loadfc.runtime.catalogue.IntervalMetric;
import org.loadfc.runtime.catalogue.Metric;
import org.loadfc.runtime.problem.Problem;

/**
 * How one series of a fleet did.
 *
 * @param error why it has no result; empty if it ran
 * @param test its test period
 * @param contenders the forecast under test, then its rivals
 */
public record SeriesScore(
    String key,
    String error,
    String test,
    int count,
    List<Entrant> contenders,
    List<Figure> coverages,
    List<Claim> claims,
    List<Remark> remarks,
    Excerpt excerpt) {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** A contender's usual scores. */
  public record Entrant(String name, List<Double> scores) {
    public double score(Metric metric) {
      return scores.get(Metric.usual().indexOf(metric));
    }
  }

  /** A number, with the header of its column. */
  public record Figure(String name, double value) {}

  /** An expectation, and the sentence that says how it fared. */
  public record Claim(String claim, boolean holds, String verdict) {}

  public static SeriesScore of(
      String key, Backtest backtest, Evaluation evaluation, List<Problem> notes) {
    return new SeriesScore(
        key,
        "",
        backtest.split().test().toString(),
        evaluation.overall().get(0).count(),
        IntStream.range(0, backtest.contenders().size())
            .mapToObj(
                index ->
                    new Entrant(
                        backtest.contenders().get(index).label(),
                        Metric.usual().stream().map(evaluation.overall().get(index)::get).toList()))
            .toList(),
        evaluation.intervals().stream()
            .map(
                scores ->
                    new Figure(
                        "coverage_" + scores.level().word(), scores.get(IntervalMetric.COVERAGE)))
            .toList(),
        evaluation.verdicts().stream()
            .map(verdict -> new Claim(verdict.claim(), verdict.holds(), verdict.describe()))
            .toList(),
        notes.stream().map(Remark::of).distinct().toList(),
        Excerpt.of(backtest));
  }

  public static SeriesScore failed(String key, String error) {
    return new SeriesScore(
        key, error, "", 0, List.of(), List.of(), List.of(), List.of(), Excerpt.NONE);
  }

  public boolean ran() {
    return error.isEmpty();
  }

  /** What series are ranked by: it has no unit, and bears values of 0. NaN if it is undefined. */
  public double wape() {
    return ran() ? contenders.get(0).score(Metric.WAPE) : Double.NaN;
  }

  /** The verdicts on the expectations that do not hold. */
  public List<String> unmet() {
    return claims.stream().filter(claim -> !claim.holds()).map(Claim::verdict).toList();
  }

  public List<String> warnings() {
    return remarks.stream().filter(Remark::warning).map(Remark::text).toList();
  }

  public String status() {
    return !ran() ? "failed" : unmet().isEmpty() ? "ok" : "unmet";
  }

  /** The error, or else the first unmet expectation, or else the first warning. */
  public String message() {
    return ran()
        ? Stream.concat(unmet().stream(), warnings().stream()).findFirst().orElse("")
        : error;
  }

  /** The columns of numbers, which are the same for all series that ran; none for the others. */
  public List<Figure> figures() {
    List<Figure> figures = new ArrayList<>();
    if (ran()) {
      figures.add(new Figure("count", count));
      Metric.usual()
          .forEach(
              metric -> figures.add(new Figure(metric.word(), contenders.get(0).score(metric))));
      figures.addAll(coverages);
      contenders.stream()
          .skip(1)
          .forEach(
              rival -> figures.add(new Figure("wape " + rival.name(), rival.score(Metric.WAPE))));
      figures.add(new Figure("warnings", warnings().size()));
    }
    return figures;
  }

  /** For the time between the work on a series and the ranking; it is no promised format. */
  public String json() {
    try {
      return JSON.writeValueAsString(this);
    } catch (JsonProcessingException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  public static SeriesScore parse(String json) {
    try {
      return JSON.readValue(json, SeriesScore.class);
    } catch (JsonProcessingException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }
}
