package org.loadfc.runtime.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.loadfc.runtime.backtest.Backtest;
import org.loadfc.runtime.backtest.Breakdown;
import org.loadfc.runtime.backtest.Evaluation;
import org.loadfc.runtime.backtest.Scores;
import org.loadfc.runtime.catalogue.Metric;
import org.loadfc.runtime.problem.ExprText;
import org.loadfc.runtime.problem.Wording;
import org.loadfc.runtime.spec.ForecastSpec;

/** The scores as a table for the terminal. */
public final class ScoreTable {
  private static final int MOST_DAYS = 14;

  private ScoreTable() {}

  public static String text(Backtest backtest, Evaluation evaluation) {
    List<List<String>> table = new ArrayList<>();
    table.add(
        Stream.of(Stream.of("Model"), Metric.usual().stream().map(Metric::name), Stream.of("Steps"))
            .flatMap(part -> part)
            .toList());
    for (int index = 0; index < backtest.contenders().size(); index++) {
      table.add(line(backtest.contenders().get(index).label(), evaluation.overall().get(index)));
      if (index == 0) {
        table.addAll(parts(evaluation, Breakdown.DAYTYPE, "  "));
        table.addAll(parts(evaluation, Breakdown.BAND, "  in "));
        table.addAll(
            parts(evaluation, Breakdown.HORIZON_DAY, "  day ").stream().limit(MOST_DAYS).toList());
      }
    }
    ForecastSpec forecast = backtest.dataset().forecast();
    StringBuilder text =
        new StringBuilder(
            forecast.name()
                + ": "
                + ExprText.of(forecast.target())
                + ", trained on "
                + backtest.split().train()
                + (backtest.fits() > 1
                    ? " and refitted " + Wording.count(backtest.fits() - 1, "time")
                    : "")
                + ", tested on "
                + backtest.split().test()
                + "\n\n");
    align(table, text);
    if (!evaluation.intervals().isEmpty()) {
      align(IntervalTable.cells(backtest, evaluation, UnaryOperator.identity()), text.append('\n'));
    }
    align(FitTable.cells(backtest, evaluation), text.append('\n'));
    if (!evaluation.verdicts().isEmpty()) {
      text.append('\n');
      evaluation.verdicts().forEach(verdict -> text.append(verdict.describe()).append('\n'));
    }
    return text.toString();
  }

  private static List<List<String>> parts(
      Evaluation evaluation, Breakdown breakdown, String prefix) {
    return evaluation.lines(breakdown).stream()
        .map(part -> line(prefix + part.name(), part.scores().get(0)))
        .toList();
  }

  private static List<String> line(String name, Scores scores) {
    List<String> cells = new ArrayList<>(List.of(name));
    Metric.usual().forEach(metric -> cells.add(FitTable.cell(metric, scores)));
    cells.add(String.format(Locale.ROOT, "%,d", scores.count()));
    return cells;
  }

  static void align(List<List<String>> table, StringBuilder text) {
    int[] widths = new int[table.get(0).size()];
    Arrays.setAll(
        widths,
        column -> table.stream().mapToInt(cells -> cells.get(column).length()).max().orElse(0));
    for (List<String> cells : table) {
      for (int column = 0; column < widths.length; column++) {
        String padding = " ".repeat(widths[column] - cells.get(column).length());
        text.append(column == 0 ? cells.get(0) + padding : "  " + padding + cells.get(column));
      }
      text.append('\n');
    }
  }
}
