package org.loadfc.runtime.check;

import java.util.Map;
import org.loadfc.runtime.catalogue.Arguments;
import org.loadfc.runtime.catalogue.Role;
import org.loadfc.runtime.problem.Problem;
import org.loadfc.runtime.problem.Refusal;
import org.loadfc.runtime.problem.Wording;
import org.loadfc.runtime.series.Dependencies;
import org.loadfc.runtime.series.HolidayNames;
import org.loadfc.runtime.spec.DataSpec;
import org.loadfc.runtime.spec.Expectation;
import org.loadfc.runtime.spec.Expr;
import org.loadfc.runtime.spec.ForecastSpec;
import org.loadfc.runtime.spec.ModelSpec;
import org.loadfc.runtime.spec.Project;
import org.loadfc.runtime.spec.Span;
import org.loadfc.runtime.time.Bands;
import org.loadfc.runtime.time.DayCalendar;
import org.loadfc.runtime.time.Hours;
import org.loadfc.runtime.time.Spans;

/** What a forecast asks of its calendar is there. */
final class CalendarChecks {
  private CalendarChecks() {}

  static void check(Project project, ForecastSpec forecast, Findings findings) {
    DataSpec main = Dependencies.mainData(project, forecast);
    DayCalendar calendar = DayCalendar.of(Dependencies.calendar(project, main), Map.of());
    for (Expectation expectation : forecast.expectations()) {
      findings.attempt(() -> checkBand(expectation, calendar.bands(), main.step()));
    }
    for (Expr.Call call :
        Dependencies.calls(project, Dependencies.expressions(forecast), "hours")) {
      findings.attempt(() -> new Hours(Arguments.bind(Role.FUNCTION, call)));
    }
    for (ModelSpec model : Dependencies.learners(project, Dependencies.expressions(forecast))) {
      model.uses().forEach(use -> findings.attempt(() -> WrittenChecks.checkDays(use, calendar)));
    }
    // The names in a column are known only once it is read.
    if (!calendar.readsColumn()) {
      HolidayNames.unknown(project, forecast, calendar, Problem::error).forEach(findings::add);
    }
  }

  private static void checkBand(Expectation expectation, Bands bands, Span step) {
    String band = expectation.band();
    if (band == null) {
      return;
    }
    if (!bands.names().contains(band)) {
      throw new Refusal(
          expectation,
          "unknown band '"
              + band
              + "'; "
              + (bands.names().isEmpty()
                  ? "declare it in the target's calendar, as in band peak = hours(17, 21)"
                  : Wording.suggest(band, bands.names())));
    }
    if (Spans.nominalSeconds(step) >= Spans.DAY_SECONDS) {
      throw new Refusal(
          expectation, "a step of " + step + " has no hours; remove 'in " + band + "'");
    }
  }
}
