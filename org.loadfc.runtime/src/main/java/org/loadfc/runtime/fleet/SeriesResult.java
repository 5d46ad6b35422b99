package org.loadfc.runtime.fleet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.loadfc.runtime.data.Table;
import org.loadfc.runtime.job.DataFiles;
import org.loadfc.runtime.job.Run;
import org.loadfc.runtime.learn.Progress;
import org.loadfc.runtime.parallel.Workers;
import org.loadfc.runtime.problem.Place;
import org.loadfc.runtime.problem.Problem;
import org.loadfc.runtime.problem.Refusal;
import org.loadfc.runtime.report.BacktestCsv;
import org.loadfc.runtime.report.MetricsJson;
import org.loadfc.runtime.report.Remark;
import org.loadfc.runtime.report.SeriesScore;
import org.loadfc.runtime.series.Dataset;
import org.loadfc.runtime.spec.Project;
import org.loadfc.runtime.store.FleetFile;
import org.loadfc.runtime.store.ModelFile;

/**
 * What a run makes of one series. The texts are those of an ordinary run's files, and empty if the
 * series failed.
 */
public record SeriesResult(SeriesScore score, String backtest, String metrics, String model) {
  /** Never throws because of the series: its failure is the result. */
  public static SeriesResult of(Fleet fleet, SeriesReader reader, Keyed rows) {
    // The series share the cores, so each has one.
    try (Workers one = new Workers(1)) {
      Project project = fleet.forKey(rows.key());
      Map<String, Table> tables = reader.tables(project, fleet.forecast(), rows);
      Run run =
          Run.of(
              new Dataset(project, fleet.forecast(), tables, OptionalLong.empty()),
              one,
              Progress.SILENT);
      List<Problem> notes =
          Stream.concat(DataFiles.findings(tables).stream(), run.notes().stream()).toList();
      List<Problem> own = new ArrayList<>(notes);
      own.removeAll(DataFiles.findings(reader.shared()));
      StringBuilder backtest = new StringBuilder();
      BacktestCsv.write(run.backtest(), backtest);
      return new SeriesResult(
          SeriesScore.of(rows.key(), run.backtest(), run.evaluation(), own),
          backtest.toString(),
          MetricsJson.text(run.backtest(), run.evaluation(), notes),
          ModelFile.text(run.model()));
    } catch (RuntimeException failure) {
      return new SeriesResult(
          SeriesScore.failed(rows.key(), Remark.of(problem(failure)).text()), "", "", "");
    }
  }

  /** Even a fault of ours in one series must not cost a night's work on the others. */
  static Problem problem(RuntimeException failure) {
    if (failure instanceof Refusal refusal) {
      return refusal.problem();
    }
    if (failure instanceof java.util.concurrent.CancellationException) {
      throw failure;
    }
    return new Problem(
        Problem.Severity.ERROR,
        new Place.InFile("loadfc", 0),
        "internal error ("
            + failure
            + "); please report it, with the output that --key and LOADFC_DEBUG=1 give");
  }

  /** The series' line in a file of JSON lines: the text under this name, or else its error. */
  public static String line(SeriesScore score, String field, String json) {
    return score.ran()
        ? FleetFile.line(score.key(), field, json)
        : FleetFile.errorLine(score.key(), score.error());
  }
}
