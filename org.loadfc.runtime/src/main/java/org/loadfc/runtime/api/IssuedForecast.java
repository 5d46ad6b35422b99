package org.loadfc.runtime.api;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.loadfc.runtime.job.LiveForecast;
import org.loadfc.runtime.problem.Wording;

/** A live forecast as values, which are equal when the forecasts are. */
record IssuedForecast(
    ZonedDateTime issued, List<Step> steps, List<Double> levels, List<String> notes, String csv)
    implements Forecast {
  record Bounds(double level, double lower, double upper) {}

  record Value(ZonedDateTime time, double value, List<Bounds> intervals) implements Step {
    @Override
    public double lower(double level) {
      return bounds(level).lower();
    }

    @Override
    public double upper(double level) {
      return bounds(level).upper();
    }

    private Bounds bounds(double level) {
      return atLevel(level, intervals, Bounds::level);
    }
  }

  static <T> T atLevel(double level, List<T> intervals, ToDoubleFunction<T> levelOf) {
    return intervals.stream()
        .filter(interval -> levelOf.applyAsDouble(interval) == level)
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "there is no "
                        + Wording.number(level)
                        + "% interval; add that level to the forecast's 'intervals'"));
  }

  static Forecast of(LiveForecast live, List<String> notes) {
    ZoneId zone = live.grid().zone();
    List<Step> steps =
        IntStream.range(0, live.values().size())
            .<Step>mapToObj(
                step ->
                    new Value(
                        Instant.ofEpochSecond(live.grid().start(live.run().first() + step))
                            .atZone(zone),
                        live.values().get(step),
                        live.intervals().stream()
                            .map(
                                each ->
                                    new Bounds(
                                        each.level().percent(), each.lower(step), each.upper(step)))
                            .toList()))
            .toList();
    StringBuilder csv = new StringBuilder();
    live.write(csv);
    return new IssuedForecast(
        Instant.ofEpochSecond(live.run().time()).atZone(zone),
        steps,
        live.intervals().stream().map(interval -> interval.level().percent()).toList(),
        notes,
        csv.toString());
  }

  @Override
  public String toString() {
    return csv;
  }
}
