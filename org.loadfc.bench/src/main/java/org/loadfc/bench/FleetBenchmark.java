package org.loadfc.bench;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.loadfc.dsl.FuzzyCompiler;
import org.loadfc.runtime.fleet.Fleet;
import org.loadfc.runtime.fleet.FleetRun;
import org.loadfc.runtime.problem.Problem;
import org.loadfc.runtime.report.FleetSummary;
import org.loadfc.runtime.report.FleetTables;

/**
 * Runs the default model on a fleet of generated series of two hourly years, whose rows take turns.
 * The time covers reading and writing. One JVM measures one size, so each pays for its warm-up.
 */
public final class FleetBenchmark implements FleetRun.Listener {
  private static final int HEAP_SAMPLES = 5;

  private final long start = System.nanoTime();
  private double readSeconds;
  private long liveBytes;

  private FleetBenchmark() {}

  /** Takes the folder of the examples, the number of series, and a folder to work in. */
  public static void main(String[] args) throws IOException {
    if (args.length != 3) {
      System.err.println("usage: FleetBenchmark EXAMPLES_FOLDER SERIES WORK_FOLDER");
      System.exit(2);
    }
    int series = Integer.parseInt(args[1]);
    Path folder = Files.createDirectories(Path.of(args[2]));
    Path data = folder.resolve("generated.csv");
    generate(Path.of(args[0], "data", "sample.csv"), series, data);
    Path model =
        Files.writeString(
            folder.resolve("fleet.fuzzy"),
            Files.readString(Path.of(args[0], "day-ahead.fuzzy"))
                .replace("step 1 hour", "step 1 hour\n    by feeder")
                .replace("data/sample.csv", "generated.csv"));
    Fleet fleet = Fleet.of(new FuzzyCompiler().compile(model).project().orElseThrow());
    Path out = folder.resolve("out");
    Files.deleteIfExists(out.resolve(FleetRun.JOURNAL));

    int threads = Runtime.getRuntime().availableProcessors();
    double cpuBefore = cpuSeconds();
    FleetBenchmark watch = new FleetBenchmark();
    FleetSummary summary = FleetRun.run(fleet, block -> data, out, threads, watch);
    double cpu = cpuSeconds() - cpuBefore;
    System.out.printf(
        Locale.ROOT,
        "%s on %d threads: %.0f s, of which %.1f s to read %,d MB; %.0f s of CPU, or %.2f s a"
            + " series; %d MB live in a heap of %d MB%n",
        FleetTables.outcome(summary),
        threads,
        watch.seconds(),
        watch.readSeconds,
        Files.size(data) / 1_000_000,
        cpu,
        cpu / series,
        watch.liveBytes >> 20,
        Runtime.getRuntime().maxMemory() >> 20);
    for (String name : FleetRun.FILES) {
      System.out.printf(Locale.ROOT, "%s: %,d kB%n", name, Files.size(out.resolve(name)) / 1000);
    }
    System.exit(summary.succeeded() ? 0 : 1);
  }

  /** Each series follows the sample's load in its own measure, with its own noise and weather. */
  private static void generate(Path sample, int series, Path file) throws IOException {
    Random random = new Random(1);
    double[] sizes = random.doubles(series, 0.5, 20).toArray();
    double[] swings = random.doubles(series, 0.4, 1.5).toArray();
    double[] warmth = random.doubles(series, -2, 2).toArray();
    double[] noise = new double[series];
    List<String> lines = Files.readAllLines(sample);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("time,feeder,load,temperature,holiday\n");
      for (String line : lines.subList(1, lines.size())) {
        String[] cells = line.split(",", -1);
        double temperature = Double.parseDouble(cells[2]);
        double level = cells[1].isEmpty() ? 0 : StrictMath.log(Double.parseDouble(cells[1]) / 400);
        for (int index = 0; index < series; index++) {
          noise[index] = 0.8 * noise[index] + 0.02 * random.nextGaussian();
          long load =
              Math.round(400 * sizes[index] * StrictMath.exp(swings[index] * level + noise[index]));
          out.write(
              cells[0]
                  + ",F"
                  + index
                  + ","
                  + (cells[1].isEmpty() ? "" : load)
                  + ","
                  + Math.round(10 * (temperature + warmth[index])) / 10.0
                  + ","
                  + cells[4]
                  + "\n");
        }
      }
    }
  }

  @Override
  public void read(long series, List<Problem> findings) {
    readSeconds = seconds();
  }

  @Override
  public void done(long series, long of) {
    if (series % Math.max(1, of / HEAP_SAMPLES) == 0) {
      ManagementFactory.getMemoryMXBean().gc();
      liveBytes =
          Math.max(liveBytes, ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
      System.err.printf(Locale.ROOT, "%,d series after %.0f s%n", series, seconds());
    }
  }

  private double seconds() {
    return (System.nanoTime() - start) / 1e9;
  }

  private static double cpuSeconds() {
    return ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getProcessCpuTime()
        / 1e9;
  }
}
