package org.loadfc.dsl.printing;

import java.time.LocalTime;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.loadfc.runtime.spec.Expectation;
import org.loadfc.runtime.spec.ForecastSpec;
import org.loadfc.runtime.spec.Period;
import org.loadfc.runtime.spec.Schedule;
import org.loadfc.runtime.spec.Span;

/** The clauses of a forecast. */
record ForecastPrinter(Lines lines) {
  void forecast(ForecastSpec forecast) {
    lines.add(
        "predict "
            + Spelled.expr(forecast.target())
            + " with "
            + Spelled.expr(forecast.predictor()));
    Schedule schedule = forecast.schedule();
    boolean timeless =
        schedule.at().equals(LocalTime.MIDNIGHT) && schedule.every().unit() != Span.Unit.DAY;
    lines.add(
        "issue "
            + cadence(schedule.every())
            + (timeless ? "" : " at " + schedule.at())
            + " for "
            + schedule.horizon()
            + (schedule.from() == null ? "" : " from " + schedule.from()));
    lines.add("train", forecast.train(), ForecastPrinter::period);
    lines.add("test", forecast.test(), ForecastPrinter::period);
    lines.add("refit", forecast.refit(), ForecastPrinter::cadence);
    list("intervals", forecast.intervals(), level -> Spelled.number(level.percent()) + "%");
    list("compare", forecast.rivals(), Spelled::expr);
    forecast.expectations().forEach(this::expectation);
  }

  private <T> void list(String keyword, List<T> items, Function<T, String> spelling) {
    if (!items.isEmpty()) {
      lines.add(keyword + " " + items.stream().map(spelling).collect(Collectors.joining(", ")));
    }
  }

  private void expectation(Expectation expectation) {
    String band = expectation.band();
    lines.add(
        "expect "
            + Spelled.name(expectation.metric())
            + switch (expectation.comparison()) {
              case BELOW -> " < ";
              case AT_MOST -> " <= ";
              case ABOVE -> " > ";
              case AT_LEAST -> " >= ";
            }
            + Spelled.expr(expectation.limit())
            + (band == null ? "" : " in " + Spelled.name(band)));
  }

  private static String cadence(Span span) {
    if (span.count() != 1 || span.unit() == Span.Unit.MINUTE) {
      return "every " + span;
    }
    return span.unit() == Span.Unit.DAY ? "daily" : Spelled.word(span.unit()) + "ly";
  }

  private static String period(Period period) {
    if (period instanceof Period.Last last) {
      return "last " + last.span();
    }
    return period instanceof Period.LastShare share
        ? "last " + Spelled.number(share.percent()) + "%"
        : period.toString();
  }
}
