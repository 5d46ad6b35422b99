package org.loadfc.runtime.data;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.loadfc.runtime.data.cells.Settings;
import org.loadfc.runtime.problem.Problem;
import org.loadfc.runtime.problem.Wording;
import org.loadfc.runtime.spec.ColumnSpec;
import org.loadfc.runtime.spec.DataSpec;
import org.loadfc.runtime.spec.Span;
import org.loadfc.runtime.time.Spans;

/**
 * What the rows of a file come to, without a grid.
 *
 * @param span the first and the last time, and the step
 * @param columns for each column that was read, a line on its values
 */
public record Review(String span, List<String> columns, List<Problem> findings) {
  public static Review of(Intake intake) {
    Settings settings = intake.understanding().settings();
    DataSpec data = settings.data();
    Findings findings = intake.findings();
    Readings rows = intake.tidy();
    Cadence file = Cadence.ofFile(rows, data.step());
    new GridFit(
            file,
            intake.zone(),
            new Span((int) Math.max(1, file.usual() / 60), Span.Unit.MINUTE),
            findings)
        .checkStrays();
    Gaps gaps = new Gaps(data, file, findings);
    gaps.checkRows(0, rows.size() - 1, intake.zone());
    List<String> columns = new ArrayList<>();
    for (int column = 0; column < data.columns().size(); column++) {
      ColumnSpec spec = data.columns().get(column);
      Cadence values = file.ofColumn(column);
      gaps.checkCells(spec, values);
      Oddities.checkSentinels(rows, column, settings, findings);
      Oddities.checkRegister(rows, column, settings, findings);
      new Oddities(rows, column, values, spec.header(), findings).report(settings);
      columns.add(describe(intake, column, values, file));
    }
    String span =
        "%s to %s, %s%s"
            .formatted(
                Spans.iso(rows.time(0), intake.zone()),
                Spans.iso(rows.time(rows.size() - 1), intake.zone()),
                Wording.count(intake.rows().size(), "row"),
                rows.size() > 1 ? ", step " + Cadence.describe(file.usual()) : "");
    return new Review(span, columns, intake.problems());
  }

  private static String describe(Intake intake, int column, Cadence values, Cadence file) {
    Readings rows = intake.rows();
    DoubleSummaryStatistics all =
        IntStream.range(0, rows.size())
            .mapToDouble(row -> rows.value(column, row))
            .filter(value -> !Double.isNaN(value))
            .summaryStatistics();
    if (all.getCount() == 0) {
      return "no values";
    }
    String text =
        "%s from %s to %s, mean %s"
            .formatted(
                Wording.count(all.getCount(), "value"),
                Wording.number(all.getMin()),
                Wording.number(all.getMax()),
                Wording.number(all.getAverage()));
    int last = values.size() - 1;
    return text
        + (values.usual() != file.usual() ? ", step " + Cadence.describe(values.usual()) : "")
        + (values.row(0) > 0 ? ", the first at " + Spans.iso(values.time(0), intake.zone()) : "")
        + (values.row(last) < file.size() - 1
            ? ", the last at " + Spans.iso(values.time(last), intake.zone())
            : "");
  }
}
