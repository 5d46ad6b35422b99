package org.loadfc.runtime.check;

import java.util.List;
import java.util.Optional;
import org.loadfc.runtime.problem.Problem;
import org.loadfc.runtime.spec.Expr;
import org.loadfc.runtime.spec.ForecastSpec;
import org.loadfc.runtime.spec.Project;

/**
 * Whether a forecast could read a series, by the rule about time.
 *
 * @param obstacle why not; empty if it is known for every target
 */
public record Foresight(String forecast, Optional<String> obstacle) {
  /** One for each forecast; none if the expression or a declaration has errors. */
  public static List<Foresight> of(Project project, Expr expr) {
    Findings findings = new Findings();
    if (!project.all(ForecastSpec.class).isEmpty()) {
      Checks.checkDeclarations(project, findings);
    }
    if (findings.hasErrors()
        || !findings.attempt(() -> ExpressionChecks.check(project, expr, findings))) {
      return List.of();
    }
    return project.all(ForecastSpec.class).stream()
        .map(forecast -> of(project, forecast, expr))
        .toList();
  }

  private static Foresight of(Project project, ForecastSpec forecast, Expr expr) {
    Findings findings = new Findings();
    findings.attempt(() -> ForecastChecks.check(project, forecast.withOnly(expr), findings));
    return new Foresight(
        forecast.name(),
        findings.all().stream().filter(Problem::isError).map(Problem::message).findFirst());
  }
}
