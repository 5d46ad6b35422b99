package org.loadfc.runtime.data;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.loadfc.runtime.data.cells.Setting;
import org.loadfc.runtime.data.cells.Settings;
import org.loadfc.runtime.problem.Problem;
import org.loadfc.runtime.problem.Wording;

/** Values that were read as they stand, but that may not be load. */
final class Oddities {
  private static final Set<Double> SENTINELS =
      Set.of(-999.0, -9999.0, -99999.0, -999999.0, -999.9, -9999.9, -999.99, -9999.99);
  private static final double SPIKE = 3;
  private static final int WIDEST_SPIKE = 3;
  private static final int FEWEST_CHANGES = 24;
  private static final int FEWEST_FLAT_ROWS = 4;
  private static final int RISES_OF_REGISTER = 200;
  private static final int FLAT_SECONDS = 6 * 3600;

  private final Cadence rows;
  private final double[] values;
  private final String of;
  private final Findings findings;

  Oddities(Readings readings, int column, Cadence rows, String header, Findings findings) {
    this.rows = rows;
    this.values = new double[rows.size()];
    Arrays.setAll(values, i -> readings.value(column, rows.row(i)));
    this.of = "in column '" + header + "'";
    this.findings = findings;
  }

  /** Warns of a value such as -9999 that lies far below all others. */
  static void checkSentinels(Readings readings, int column, Settings settings, Findings findings) {
    double least = Double.POSITIVE_INFINITY;
    for (int row = 0; row < readings.size(); row++) {
      least = readings.value(column, row) < least ? readings.value(column, row) : least;
    }
    Tally marks = new Tally();
    for (int row = 0; SENTINELS.contains(least) && row < readings.size(); row++) {
      double value = readings.value(column, row);
      if (value == least) {
        marks.add(readings.line(row));
      } else if (value < least / 2) {
        return;
      }
    }
    findings.warn(
        marks,
        "value",
        "of %s in column '%s'"
            .formatted(Wording.number(least), settings.data().columns().get(column).header()),
        "if that marks a missing value, say "
            + settings.spell(Setting.MISSING, Wording.number(least)));
  }

  /** Warns of a column that never falls, as the register of a meter does. */
  static void checkRegister(Readings readings, int column, Settings settings, Findings findings) {
    double previous = Double.NaN;
    int rises = 0;
    for (int row = 0; row < readings.size(); row++) {
      double value = readings.value(column, row);
      if (value < previous) {
        return;
      }
      rises += value > previous ? 1 : 0;
      previous = Double.isNaN(value) ? previous : value;
    }
    if (rises >= RISES_OF_REGISTER) {
      findings.add(
          Problem.Severity.WARNING,
          0,
          "column '%s' never falls, like the readings of a meter's register; give the load or the energy of each interval instead"
              .formatted(settings.data().columns().get(column).header()));
    }
  }

  void report(Settings settings) {
    Tally zeros = new Tally();
    Tally negative = new Tally();
    for (int i = 0; i < values.length; i++) {
      if (values[i] <= 0) {
        (values[i] == 0 ? zeros : negative).add(rows.line(i));
      }
    }
    findings.warn(
        zeros,
        "zero",
        of,
        "if they stand for missing values, say " + settings.spell(Setting.MISSING, "0"));
    findings.note(negative, "negative value", of, "check that the load can be below 0");
    findings.warn(spikes(), "spike", of, "correct the file, or train on clean(...)");
    findings.warn(
        flatLines(),
        "flat line",
        of,
        "the meter may have stuck, so correct the file, or train on clean(...)");
  }

  /** Values that lie above or below both neighbours by several large changes. */
  private Tally spikes() {
    Tally spikes = new Tally();
    double[] changes =
        IntStream.range(1, values.length)
            .filter(i -> values[i] != 0 && values[i - 1] != 0)
            .mapToDouble(i -> Math.abs(values[i] - values[i - 1]))
            .filter(change -> change > 0)
            .sorted()
            .toArray();
    if (changes.length < FEWEST_CHANGES) {
      return spikes;
    }
    double height = SPIKE * changes[(int) (0.95 * (changes.length - 1))];
    int widest = (int) Math.max(1, Math.min(WIDEST_SPIKE, WIDEST_SPIKE * 3600 / rows.usual()));
    int first = 1;
    while (first < values.length) {
      int width = 1;
      while (width <= widest && !(height(first, first + width) > height)) {
        width++;
      }
      if (width <= widest) {
        spikes.add(rows.line(first));
        first += width;
      }
      first++;
    }
    return spikes;
  }

  private double height(int first, int end) {
    double lowest = Double.POSITIVE_INFINITY;
    double highest = Double.NEGATIVE_INFINITY;
    for (int i = first - 1; i <= end; i++) {
      if (i == values.length
          || values[i] == 0
          || (i < end && i + 1 < values.length && rows.missingAfter(i) > 0)) {
        return Double.NaN;
      } else if (i >= first && i < end) {
        lowest = Math.min(lowest, values[i]);
        highest = Math.max(highest, values[i]);
      }
    }
    return Math.max(
        lowest - Math.max(values[first - 1], values[end]),
        Math.min(values[first - 1], values[end]) - highest);
  }

  private Tally flatLines() {
    Tally flat = new Tally();
    long shortest = Math.max(FEWEST_FLAT_ROWS, FLAT_SECONDS / rows.usual());
    int run = 1;
    for (int i = 1; i < values.length; i++) {
      run = values[i] == values[i - 1] && values[i] != 0 ? run + 1 : 1;
      if (run == shortest) {
        flat.add(rows.line(i - run + 1));
      }
    }
    return flat;
  }
}
