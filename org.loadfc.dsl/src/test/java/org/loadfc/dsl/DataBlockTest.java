package org.loadfc.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.loadfc.runtime.spec.Argument;
import org.loadfc.runtime.spec.ColumnSpec;
import org.loadfc.runtime.spec.DataSpec;
import org.loadfc.runtime.spec.Expr;
import org.loadfc.runtime.spec.Span;

class DataBlockTest extends InWorkspace {
  @Test
  void everyClauseReachesTheSpecification() {
    DataSpec data = files.project(Workspace.everything()).get(DataSpec.class, "Grid");

    assertThat(List.of(data.file(), data.calendar(), data.step(), data.duplicates()))
        .containsExactly(
            "data/grid.csv", "Victoria", new Span(1, Span.Unit.HOUR), DataSpec.Duplicates.LAST);
    assertThat(data.time()).containsExactly("Date", "Period");
    assertThat(data.where()).containsExactly(new DataSpec.Filter("Region", "VIC1"));
    assertThat(data.columns())
        .containsExactly(
            new ColumnSpec(
                "load",
                "Demand",
                ColumnSpec.Known.MEASURED,
                new Span(2, Span.Unit.HOUR),
                ColumnSpec.Resample.SUM,
                "MW"),
            new ColumnSpec(
                "temperature",
                "temperature",
                ColumnSpec.Known.AHEAD,
                null,
                ColumnSpec.Resample.MEAN,
                "°C"));
    assertThat(data.gaps())
        .isEqualTo(
            new Expr.Call(
                "interpolate",
                List.of(new Argument("up_to", new Expr.Duration(new Span(3, Span.Unit.HOUR))))));
    assertThat(data.read())
        .isEqualTo(
            new Expr.Call(
                "table",
                List.of(
                    new Argument("dates", new Expr.Word("day_first")),
                    new Argument("sheet", new Expr.Text("2024")),
                    new Argument("period", new Expr.Duration(new Span(30, Span.Unit.MINUTE))))));
  }
}
