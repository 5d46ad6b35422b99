package org.loadfc.runtime.check;

import java.util.List;
import java.util.stream.Collectors;
import org.loadfc.runtime.catalogue.Arguments;
import org.loadfc.runtime.catalogue.Role;
import org.loadfc.runtime.catalogue.Type;
import org.loadfc.runtime.problem.ExprText;
import org.loadfc.runtime.problem.Refusal;
import org.loadfc.runtime.problem.Wording;
import org.loadfc.runtime.series.Dependencies;
import org.loadfc.runtime.series.References;
import org.loadfc.runtime.spec.ColumnSpec;
import org.loadfc.runtime.spec.DataSpec;
import org.loadfc.runtime.spec.Expr;
import org.loadfc.runtime.spec.FuzzySpec;
import org.loadfc.runtime.spec.Input;
import org.loadfc.runtime.spec.MethodSpec;
import org.loadfc.runtime.spec.ModelSpec;
import org.loadfc.runtime.spec.Project;

/** Where a series is expected there is one, and every call fits what it calls. */
final class ExpressionChecks {
  private ExpressionChecks() {}

  static void check(Project project, Expr expr, Findings findings) {
    findings.attempt(
        () -> {
          for (Expr operand : operands(project, expr)) {
            check(project, operand, findings);
          }
        });
  }

  /** The series inside an expression that is itself in order. */
  private static List<Expr> operands(Project project, Expr expr) {
    if (!Type.Simple.SERIES.accepts(expr)) {
      throw new Refusal(
          expr,
          ExprText.of(expr) + " is not a series; write a column, a number or a function here");
    } else if (expr instanceof Expr.Column column) {
      checkColumn(project.get(DataSpec.class, column.data()), column);
    } else if (expr instanceof Expr.Forecast forecast) {
      checkForecast(project.get(ModelSpec.class, forecast.model()), forecast);
    } else if (expr instanceof Expr.Apply apply) {
      ModelSpec system = project.get(ModelSpec.class, apply.system());
      if (system.plain() && !(system instanceof FuzzySpec fuzzy && fuzzy.callable())) {
        throw onlyUsed(apply, system);
      } else if (!system.plain()) {
        throw new Refusal(
            apply,
            "'"
                + system.name()
                + "' is bound to series and takes no arguments; write its name alone");
      }
      References.output(apply, system, apply.output());
      return References.inputs(apply, system);
    } else if (expr instanceof Expr.Call call) {
      checkCall(project, Arguments.bind(Role.FUNCTION, call));
      return Dependencies.children(call).stream().filter(Type.Simple.SERIES::accepts).toList();
    }
    return Dependencies.children(expr);
  }

  private static void checkCall(Project project, Arguments call) {
    String name = call.call().name();
    if (name.equals("lags")) {
      throw new Refusal(
          call.call(),
          "lags stands for several inputs; use it as the whole of an input of a network or a"
              + " regression");
    }
    if (name.endsWith("similar")
        && project
            .find(MethodSpec.class, ((Expr.Forecast) call.expr("model")).model())
            .filter(model -> model.method().name().equals("similar_days"))
            .isEmpty()) {
      throw new Refusal(
          call.expr("model"),
          ExprText.of(call.expr("model")) + " chooses no days; name a similar_days model");
    }
  }

  private static void checkColumn(DataSpec data, Expr.Column column) {
    if (data.column(column.column()).isEmpty()) {
      throw new Refusal(
          column,
          "'"
              + data.name()
              + "' has no column '"
              + column.column()
              + "'; "
              + Wording.suggest(
                  column.column(), data.columns().stream().map(ColumnSpec::name).toList()));
    }
  }

  private static void checkForecast(ModelSpec model, Expr.Forecast forecast) {
    if (model.plain()
        && model.written()
        && !(model instanceof FuzzySpec fuzzy && fuzzy.callable())) {
      throw onlyUsed(forecast, model);
    } else if (model.plain() && !model.inputs().isEmpty()) {
      String inputs = model.inputs().stream().map(Input::name).collect(Collectors.joining(", "));
      throw new Refusal(
          forecast,
          "'"
              + model.name()
              + "' is bound to no series; call it as "
              + model.name()
              + "("
              + inputs
              + "), or bind its variables");
    }
    References.output(forecast, model, forecast.output());
  }

  private static Refusal onlyUsed(Expr reference, ModelSpec model) {
    return new Refusal(
        reference,
        "'"
            + model.name()
            + "' is bound to no series, and cannot be called; bind its variables, or 'use' it in a"
            + " model that does");
  }
}
