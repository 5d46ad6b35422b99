package com.example.grid;

import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.List;
import org.loadfc.runtime.api.Forecast;
import org.loadfc.runtime.api.Source;

/** Plans tomorrow's reserve. One planner can serve all the threads of a service. */
public final class Planner {
  private final DayAhead model = DayAhead.load();

  /** The plan for one hour, in MW. */
  public record Hour(ZonedDateTime start, double load, double reserve) {}

  public List<Hour> plan(Source<DayAhead.GridRow> grid) {
    return model.forecast(grid).steps().stream().map(Planner::hour).toList();
  }

  private static Hour hour(Forecast.Step step) {
    double doubt = (step.upper(80) - step.lower(80)) / step.value();
    double share = Reserve.evaluate(step.value(), doubt).share();
    return new Hour(step.time(), step.value(), step.value() * share / 100);
  }

  /** Takes a file with recent load and tomorrow's temperatures. */
  public static void main(String[] args) {
    for (Hour hour : new Planner().plan(Source.file(Path.of(args[0])))) {
      System.out.printf(
          "%s  %6.1f MW, and %4.1f in reserve%n",
          hour.start().toLocalDateTime(), hour.load(), hour.reserve());
    }
  }
}
