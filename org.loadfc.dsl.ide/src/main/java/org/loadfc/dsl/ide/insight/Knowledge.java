package org.loadfc.dsl.ide.insight;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.xtext.EcoreUtil2;
import org.loadfc.dsl.fuzzy.ColumnDef;
import org.loadfc.dsl.fuzzy.DataDef;
import org.loadfc.dsl.fuzzy.Expression;
import org.loadfc.dsl.fuzzy.ModelDef;
import org.loadfc.dsl.fuzzy.RecursiveClause;
import org.loadfc.dsl.ide.source.Unit;
import org.loadfc.dsl.lowering.Lowered;
import org.loadfc.dsl.lowering.Lowering;
import org.loadfc.dsl.scoping.Members;
import org.loadfc.runtime.check.Foresight;
import org.loadfc.runtime.series.Dependencies;
import org.loadfc.runtime.spec.ColumnSpec;
import org.loadfc.runtime.spec.Expr;
import org.loadfc.runtime.spec.Project;

/** Says when a series is known. */
final class Knowledge {
  private Knowledge() {}

  static String column(ColumnDef column) {
    ColumnSpec spec =
        Lowering.data((DataDef) column.eContainer()).column(column.getName()).orElseThrow();
    if (spec.known() == ColumnSpec.Known.AHEAD) {
      return "Known in advance.";
    }
    return spec.delay() == null
        ? "Known once its step has ended."
        : "Known " + spec.delay() + " after its step has ended.";
  }

  static List<String> of(Unit unit, Expression expression) {
    List<String> lines = new ArrayList<>(of(unit, () -> Lowering.expression(expression)));
    ModelDef model = EcoreUtil2.getContainerOfType(expression, ModelDef.class);
    if (!lines.isEmpty()
        && model != null
        && Members.lineage(model).stream()
            .flatMap(each -> Members.clauses(each).stream())
            .anyMatch(RecursiveClause.class::isInstance)) {
      lines.add(
          model.getName()
              + " is recursive, so its own forecasts stand in for values of its output that are not"
              + " known yet.");
    }
    return lines;
  }

  /** A line for each forecast. The series is asked for only if the unit compiles. */
  static List<String> of(Unit unit, Supplier<Expr> series) {
    Project project = unit.analysis().lowered().map(Lowered::project).orElse(null);
    if (project == null) {
      return List.of();
    }
    Expr expr = series.get();
    return Foresight.of(project, expr).stream()
        .map(
            foresight ->
                "In "
                    + foresight.forecast()
                    + ": "
                    + foresight
                        .obstacle()
                        .orElseGet(
                            () ->
                                Dependencies.hindsight(project, expr).isPresent()
                                    ? "read with hindsight, so it need not be known"
                                    : "known at the time of issue, for every target")
                    + ".")
        .toList();
  }
}
