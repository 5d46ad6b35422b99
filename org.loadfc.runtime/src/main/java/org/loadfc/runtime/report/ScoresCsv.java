package org.loadfc.runtime.report;

import java.util.List;
import org.loadfc.runtime.data.CsvOutput;

/**
 * {@code scores.csv}: a row for each series of a fleet. They must come in the order of their ranks.
 */
public final class ScoresCsv {
  private final CsvOutput csv;
  private final int figures;
  private long rank;

  /** At least one series ran. */
  public ScoresCsv(FleetSummary summary, Appendable out) {
    List<SeriesScore.Figure> columns = summary.worst().get(0).figures();
    this.csv = new CsvOutput(out).text("key").text("status").text("rank").text("test");
    this.figures = columns.size();
    columns.forEach(figure -> csv.text(figure.name()));
    csv.text("message").endRow();
  }

  public void add(SeriesScore score) {
    csv.text(score.key())
        .text(score.status())
        .text(Double.isFinite(score.wape()) ? String.valueOf(++rank) : "")
        .text(score.test());
    List<SeriesScore.Figure> own = score.figures();
    for (int index = 0; index < figures; index++) {
      csv.number(score.ran() ? own.get(index).value() : Double.NaN);
    }
    csv.text(score.message()).endRow();
  }
}
