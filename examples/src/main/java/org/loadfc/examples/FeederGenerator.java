package org.loadfc.examples;

import java.util.List;
import java.util.Random;

/**
 * Made-up feeders of the sample's grid, in kW. Their rows take turns, as a meter system writes
 * them.
 */
final class FeederGenerator {
  private static final long SEED = 11;
  private static final String FIRST_DAY = "2024-10-01";
  private static final List<Feeder> FEEDERS =
      List.of(
          new Feeder("Brewery", 2.1, 1.5, 0.07),
          new Feeder("Harbour", 6.4, 1.2, 0.035),
          new Feeder("Hillside", 1.3, 0.7, 0.025),
          new Feeder("Hospital", 3.0, 0.3, 0.012),
          new Feeder("Old Town", 9.8, 1.0, 0.015));

  /**
   * The swing is how strongly it follows the grid; the noise is its own, as a share of its load.
   */
  private record Feeder(String name, double size, double swing, double noise) {}

  private FeederGenerator() {}

  static String csv(String sample) {
    Random random = new Random(SEED);
    List<Drift> drifts =
        FEEDERS.stream().map(feeder -> new Drift(random, feeder.noise(), 4)).toList();
    StringBuilder csv = new StringBuilder("time,feeder,load\n");
    for (String line : sample.lines().dropWhile(row -> !row.startsWith(FIRST_DAY)).toList()) {
      String[] cells = line.split(",", -1);
      for (int index = 0; index < FEEDERS.size() && !cells[1].isEmpty(); index++) {
        Feeder feeder = FEEDERS.get(index);
        double load =
            400
                * feeder.size()
                * StrictMath.pow(Double.parseDouble(cells[1]) / 400, feeder.swing())
                * (1 + drifts.get(index).next());
        csv.append(String.join(",", cells[0], feeder.name(), Long.toString(Math.round(load))))
            .append('\n');
      }
    }
    return csv.toString();
  }
}
