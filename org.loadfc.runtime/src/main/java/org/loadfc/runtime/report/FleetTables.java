package org.loadfc.runtime.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.loadfc.runtime.catalogue.Metric;
import org.loadfc.runtime.data.cells.Row;
import org.loadfc.runtime.problem.ExprText;
import org.loadfc.runtime.problem.Problem;

/**
 * The scores of a fleet as cells, for the terminal and the report. A table's first row is its head.
 */
public final class FleetTables {
  private static final int SHOWN = 10;
  private static final int MOST_ERRORS = 20;
  private static final List<Metric> METRICS =
      List.of(Metric.WAPE, Metric.MAPE, Metric.MASE, Metric.MAE, Metric.BIAS);

  private FleetTables() {}

  /** For the terminal. */
  public static String text(FleetSummary summary) {
    StringBuilder text =
        new StringBuilder(
            summary.forecast().name() + ": " + subject(summary) + "; " + outcome(summary) + "\n");
    if (summary.counts().ranked() > 0) {
      ScoreTable.align(spread(summary), text.append('\n'));
      ScoreTable.align(standings(summary), text.append('\n'));
    }
    if (summary.counts().ran() > 0) {
      List<List<String>> worst = worst(summary, Row::shorten);
      ScoreTable.align(worst.subList(0, Math.min(worst.size(), SHOWN + 1)), text.append('\n'));
    }
    text.append(summary.claims().isEmpty() ? "" : "\n");
    summary.claims().forEach(claim -> text.append(verdict(summary, claim)).append('\n'));
    return text.toString();
  }

  /** The first of the series that failed, and of those that miss an expectation. */
  public static List<String> errors(FleetSummary summary) {
    List<String> lines = new ArrayList<>();
    for (List<SeriesScore> some : List.of(summary.failures(), summary.missed())) {
      some.stream()
          .limit(MOST_ERRORS)
          .forEach(
              score -> lines.add(message(score.key(), Problem.Severity.ERROR, score.message())));
    }
    long more = summary.counts().failed() + summary.counts().unmet() - lines.size();
    if (more > 0) {
      lines.add("and errors in " + whole(more) + " more series");
    }
    return lines;
  }

  public static String message(String key, Problem.Severity severity, String text) {
    return "series '"
        + Row.shorten(key)
        + "': "
        + severity.name().toLowerCase(Locale.ROOT)
        + ": "
        + text;
  }

  /** "Grid.load by feeder". */
  public static String subject(FleetSummary summary) {
    return ExprText.of(summary.forecast().target()) + " by " + summary.by();
  }

  /** "12 series, of which 1 failed". */
  public static String outcome(FleetSummary summary) {
    long failed = summary.counts().failed();
    return whole(summary.counts().series())
        + " series, of which "
        + (failed == 0 ? "none" : whole(failed))
        + " failed";
  }

  public static String verdict(FleetSummary summary, FleetSummary.Claim claim) {
    return "expect %s holds for %s of %s series"
        .formatted(claim.claim(), whole(claim.held()), whole(summary.counts().ran()));
  }

  public static List<List<String>> spread(FleetSummary summary) {
    return List.of(
        List.of("Series", "Best", "25%", "Median", "75%", "90%", "Worst"),
        Stream.concat(
                Stream.of("WAPE"),
                Stream.of(0, 25, 50, 75, 90, 100)
                    .map(percent -> cell(Metric.WAPE, summary.percentiles().get(percent))))
            .toList());
  }

  public static List<List<String>> standings(FleetSummary summary) {
    List<List<String>> table = new ArrayList<>(List.of(List.of("Model", "Mean WAPE", "Beaten in")));
    for (FleetSummary.Standing standing : summary.standings()) {
      table.add(
          List.of(
              standing.name(),
              cell(Metric.WAPE, standing.meanWape()),
              table.size() == 1
                  ? "-"
                  : whole(standing.beaten()) + " of " + whole(standing.compared())));
    }
    return table;
  }

  public static List<List<String>> worst(FleetSummary summary, UnaryOperator<String> key) {
    List<List<String>> table = new ArrayList<>();
    table.add(
        row(
            "Worst series",
            METRICS.stream().map(Metric::name),
            "Best rival's WAPE",
            "Steps",
            "Warnings"));
    for (SeriesScore score : summary.worst()) {
      double rival =
          score.contenders().stream()
              .skip(1)
              .mapToDouble(each -> each.score(Metric.WAPE))
              .filter(Double::isFinite)
              .min()
              .orElse(Double.NaN);
      table.add(
          row(
              key.apply(score.key()),
              METRICS.stream().map(metric -> cell(metric, score.contenders().get(0).score(metric))),
              cell(Metric.WAPE, rival),
              whole(score.count()),
              whole(score.warnings().size())));
    }
    return table;
  }

  private static List<String> row(String first, Stream<String> scores, String... last) {
    return Stream.of(Stream.of(first), scores, Stream.of(last)).flatMap(cells -> cells).toList();
  }

  private static String cell(Metric metric, double score) {
    return Double.isFinite(score) ? metric.format(score) : "-";
  }

  public static String whole(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }
}
