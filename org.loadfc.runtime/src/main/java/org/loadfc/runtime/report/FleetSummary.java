package org.loadfc.runtime.report;

import java.util.List;
import org.loadfc.runtime.spec.ForecastSpec;

/**
 * What there is to say about a fleet of any size. The lists of series hold only the first ones.
 *
 * @param by the header of the key
 * @param percentiles of WAPE, from 0 to 100; none if no series has one
 * @param standings of the forecast under test, then of its rivals
 * @param missed the series that miss an expectation, the worst first
 * @param findings about the files as a whole
 * @param common the remarks that all series share
 */
public record FleetSummary(
    ForecastSpec forecast,
    String by,
    Counts counts,
    List<Double> percentiles,
    List<Standing> standings,
    List<Claim> claims,
    List<SeriesScore> worst,
    List<SeriesScore> missed,
    List<SeriesScore> failures,
    List<Remark> findings,
    List<Remark> common) {
  /** How many series there are, ran, have a WAPE, miss an expectation, and have warnings. */
  public record Counts(long series, long ran, long ranked, long unmet, long warned) {
    public long failed() {
      return series - ran;
    }
  }

  /** A contender, and in how many of the series that it was scored on the forecast beats it. */
  public record Standing(String name, double meanWape, long beaten, long compared) {}

  /** An expectation, and the number of series for which it holds. */
  public record Claim(String claim, long held) {}

  /** Every series ran, and met every expectation. */
  public boolean succeeded() {
    return counts.failed() == 0 && counts.unmet() == 0;
  }
}
