package org.loadfc.runtime.fleet;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.loadfc.runtime.catalogue.Metric;
import org.loadfc.runtime.problem.Problem;
import org.loadfc.runtime.report.FleetSummary;
import org.loadfc.runtime.report.Remark;
import org.loadfc.runtime.report.SeriesScore;

/** Ranks any number of series, the worst first, and keeps only what the report shows. */
public final class Ranking implements AutoCloseable {
  private static final int SHOWN = 100;

  private final KeySorter sorter;
  private final List<String> contenders = new ArrayList<>();
  private final Map<String, Long> held = new LinkedHashMap<>();
  private final List<Remark> common = new ArrayList<>();
  private double[] sums = new double[0];
  private long[] compared = new long[0];
  private long[] beaten = new long[0];
  private long series;
  private long ran;
  private long ranked;
  private long unmet;
  private long warned;

  public Ranking(Path scratch) {
    this.sorter = new KeySorter(scratch);
  }

  /** In the order of the keys, since a sum depends on its order. */
  public void add(SeriesScore score) {
    series++;
    boolean defined = Double.isFinite(score.wape());
    // The bits of a number that is not negative are in its order.
    String place =
        defined
            ? "a" + HexFormat.of().toHexDigits(~Double.doubleToLongBits(score.wape()))
            : score.ran() ? "b" : "c";
    sorter.add(place + score.key(), score.json().getBytes(StandardCharsets.UTF_8));
    if (!score.ran()) {
      return;
    }
    if (ran++ == 0) {
      score.contenders().forEach(contender -> contenders.add(contender.name()));
      common.addAll(score.remarks());
      sums = new double[contenders.size()];
      compared = new long[contenders.size()];
      beaten = new long[contenders.size()];
    }
    common.retainAll(score.remarks());
    ranked += defined ? 1 : 0;
    unmet += score.unmet().isEmpty() ? 0 : 1;
    warned += score.warnings().isEmpty() ? 0 : 1;
    score.claims().stream()
        .distinct()
        .forEach(claim -> held.merge(claim.claim(), claim.holds() ? 1L : 0L, Long::sum));
    for (int index = 0; defined && index < contenders.size(); index++) {
      double wape = score.contenders().get(index).score(Metric.WAPE);
      if (Double.isFinite(wape)) {
        sums[index] += wape;
        compared[index]++;
        beaten[index] += score.wape() < wape ? 1 : 0;
      }
    }
  }

  /** The worst first, then those without a WAPE, then those that failed. */
  public void forEach(Consumer<SeriesScore> reader) {
    sorter.forEach(
        score ->
            reader.accept(SeriesScore.parse(new String(score.bytes(), StandardCharsets.UTF_8))));
  }

  /** The findings are those that concern no single series. */
  public FleetSummary summary(Fleet fleet, List<Problem> findings) {
    List<SeriesScore> worst = new ArrayList<>();
    List<SeriesScore> failures = new ArrayList<>();
    List<SeriesScore> missed = new ArrayList<>();
    Deque<Double> percentiles = new ArrayDeque<>();
    AtomicLong better = new AtomicLong(ranked);
    forEach(
        score -> {
          keep(score.ran() ? worst : failures, score);
          if (!score.unmet().isEmpty()) {
            keep(missed, score);
          }
          // By the nearest rank: the p-th percentile is the ceil(p n / 100)-th best.
          long fromBest = better.getAndDecrement();
          while (fromBest > 0
              && percentiles.size() <= 100
              && Math.max(1, ((100L - percentiles.size()) * ranked + 99) / 100) == fromBest) {
            percentiles.addFirst(score.wape());
          }
        });
    return new FleetSummary(
        fleet.forecast(),
        fleet.by(),
        new FleetSummary.Counts(series, ran, ranked, unmet, warned),
        List.copyOf(percentiles),
        IntStream.range(0, contenders.size())
            .mapToObj(
                index ->
                    new FleetSummary.Standing(
                        contenders.get(index),
                        sums[index] / compared[index],
                        beaten[index],
                        compared[index]))
            .toList(),
        held.entrySet().stream()
            .map(claim -> new FleetSummary.Claim(claim.getKey(), claim.getValue()))
            .toList(),
        worst,
        missed,
        failures,
        findings.stream().map(Remark::of).toList(),
        List.copyOf(common));
  }

  private static void keep(List<SeriesScore> shown, SeriesScore score) {
    if (shown.size() < SHOWN) {
      shown.add(score);
    }
  }

  @Override
  public void close() {
    sorter.close();
  }
}
