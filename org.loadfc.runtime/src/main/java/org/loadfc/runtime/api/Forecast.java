package org.loadfc.runtime.api;

import java.time.ZonedDateTime;
import java.util.List;

/** One issued forecast. Immutable. */
public sealed interface Forecast permits IssuedForecast {
  /** {@return the time of issue, in the zone of the model's calendar} */
  ZonedDateTime issued();

  /** {@return the steps of the horizon, in order} */
  List<Step> steps();

  /** {@return the levels of the prediction intervals in per cent, narrowest first} */
  List<Double> levels();

  /** {@return the warnings about the data and the forecast, as the command prints them} */
  List<String> notes();

  /** {@return the table that {@code loadfc forecast} prints} */
  String csv();

  /** The forecast for one step of time. */
  sealed interface Step permits IssuedForecast.Value {
    /** {@return the start of the step} */
    ZonedDateTime time();

    /** {@return the forecast, in the target's unit} */
    double value();

    /**
     * {@return the lower bound of an interval; NaN if the backtest had too few errors for it}
     *
     * @param level one of {@link Forecast#levels()}, such as 80
     */
    double lower(double level);

    /**
     * {@return the upper bound of an interval; NaN if the backtest had too few errors for it}
     *
     * @param level one of {@link Forecast#levels()}, such as 80
     */
    double upper(double level);
  }
}
