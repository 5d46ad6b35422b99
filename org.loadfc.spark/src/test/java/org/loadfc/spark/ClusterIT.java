package org.loadfc.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.loadfc.dsl.FuzzyCompiler;
import org.loadfc.runtime.data.CsvOutput;
import org.loadfc.runtime.fleet.Fleet;
import org.loadfc.runtime.fleet.FleetData;
import org.loadfc.runtime.fleet.FleetForecast;
import org.loadfc.runtime.fleet.FleetRun;
import org.loadfc.runtime.store.FleetReader;
import org.loadfc.runtime.store.ModelFile;

/** The packed jar on a cluster of two executor processes on loopback, against the local run. */
class ClusterIT {
  private static final Path JAR = Path.of("target", "loadfc-spark.jar").toAbsolutePath();
  private static final Path JARS = Path.of("home", "target", "jars").toAbsolutePath();
  private static final Path EXAMPLES = Path.of("..", "examples");
  private static final String DRIVER = "org.loadfc.spark.ClusterDriver";
  private static final String QUICK_START =
      "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:+UnlockDiagnosticVMOptions"
          + " -XX:-BytecodeVerificationRemote";

  /** Annotations and standard interfaces, whose versions do not matter. */
  private static final Pattern ONLY_DECLARATIONS =
      Pattern.compile("com/google/(errorprone|j2objc)/|org/aopalliance/|jakarta/inject/");

  private static final int PATIENCE_MINUTES = 15;

  @TempDir static Path folder;
  private static String log;
  private static String localForecasts;

  @BeforeAll
  static void runOnBoth() throws IOException, InterruptedException {
    // A Solar Hijri holiday needs ICU, and a public one Jackson: Spark has other versions of both.
    Path model =
        Files.writeString(
            folder.resolve("fleet.fuzzy"),
            Files.readString(EXAMPLES.resolve("fleet.fuzzy"))
                .replace("data/sample", "weather")
                .replace("data/", "")
                .replace("weekend sat, sun", "holiday Autumn = solar_hijri(9, 1)"));
    Files.copy(EXAMPLES.resolve("maven-app/data/generated.csv"), folder.resolve("weather.csv"));
    String rows = Files.readString(EXAMPLES.resolve("data/feeders.csv"));
    // Without offsets, only the order of the rows tells the two passes through 27 October 02:00
    // apart.
    Files.writeString(
        folder.resolve("feeders.csv"),
        rows.replaceAll("\\+0.:00", "")
                .replaceFirst("(2024-10-02T00:00:00,Brewery,)\\d+", "$1oops")
                .replaceFirst("(2024-10-02T00:00:00,Hospital,\\d+)", "$1,5")
            + "End of export\n");
    Files.writeString(folder.resolve("recent.csv"), rows.replaceAll("(?m)^2024-10.*\n", ""));

    Process cluster = submit();
    try {
      Fleet fleet = Fleet.of(new FuzzyCompiler().compile(model).project().orElseThrow());
      FleetRun.run(
          fleet,
          block -> folder.resolve(block.file()),
          folder.resolve("local"),
          1,
          new FleetRun.Listener() {});
      localForecasts = forecast(folder.resolve("local/models.jsonl"));
      assertThat(cluster.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)).as("Spark ends").isTrue();
    } finally {
      cluster.descendants().forEach(ProcessHandle::destroyForcibly);
      cluster.destroyForcibly();
      Files.delete(folder.resolve("home/jars"));
    }
    log =
        Files.readString(
            Files.copy(
                folder.resolve("spark.log"),
                Path.of("target", "spark.log"),
                StandardCopyOption.REPLACE_EXISTING));
    assertThat(cluster.exitValue()).as(log).isZero();
  }

  private static Process submit() throws IOException {
    assertThat(JARS).as("Spark's jars, which the module in home/ gathers").isDirectory();
    Path home = Files.createDirectories(folder.resolve("home"));
    Files.createSymbolicLink(home.resolve("jars"), JARS);
    Files.createFile(home.resolve("RELEASE"));
    Path driver = folder.resolve("driver.jar");
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(driver))) {
      String name = DRIVER.replace('.', '/') + ".class";
      jar.putNextEntry(new JarEntry(name));
      Files.copy(Path.of("target", "test-classes", name), jar);
    }
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(List.of(QUICK_START.split(" ")));
    command.addAll(
        List.of(
            "-Xmx1g",
            "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
            "--add-opens=java.base/java.nio=ALL-UNNAMED",
            "--add-opens=java.base/sun.util.calendar=ALL-UNNAMED",
            "-cp",
            JARS + "/*",
            "org.apache.spark.deploy.SparkSubmit",
            "--master",
            "local-cluster[2,1,1024]",
            "--class",
            DRIVER,
            "--jars",
            driver.toString()));
    Stream.of(
            "ui.enabled=false",
            "driver.host=127.0.0.1",
            "driver.bindAddress=127.0.0.1",
            "log.level=WARN",
            "sql.shuffle.partitions=3",
            "locality.wait=0",
            "cores.max=2",
            "scheduler.minRegisteredResourcesRatio=1",
            "shuffle.io.maxRetries=0",
            "local.dir=" + folder.resolve("scratch"),
            "executor.extraJavaOptions=" + QUICK_START)
        .forEach(setting -> command.addAll(List.of("--conf", "spark." + setting)));
    command.addAll(List.of(JAR.toString(), folder.toString()));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("spark.log").toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "SPARK_HOME",
                home.toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_IP",
                "127.0.0.1",
                "SPARK_LOCAL_HOSTNAME",
                "127.0.0.1"));
    return builder.start();
  }

  private static String forecast(Path file) {
    StringBuilder csv = new StringBuilder();
    try (FleetReader models = new FleetReader(file);
        FleetData data =
            FleetData.read(
                Fleet.of(models.spec()),
                block -> folder.resolve(block.by() == null ? "weather.csv" : "recent.csv"),
                folder)) {
      FleetForecast.issue(models, data, OptionalLong.empty(), 1, csv, forecast -> {});
    }
    return csv.toString();
  }

  /** The rows, with times and numbers in one spelling. */
  private static List<String> rows(String csv) {
    return csv.lines()
        .map(
            line ->
                Stream.of(line.split(",", -1))
                    .map(
                        cell ->
                            cell.matches("\\d{4}-.*T.*")
                                ? OffsetDateTime.parse(cell).toInstant().toString()
                                : cell.matches("-?[0-9.]+(E-?\\d+)?")
                                    ? String.valueOf(Double.parseDouble(cell))
                                    : cell)
                    .collect(Collectors.joining(",")))
        .sorted()
        .toList();
  }

  private static String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  @Test
  void theBacktestIsTheLocalOneThoughAnExecutorIsKilled() throws IOException {
    assertThat(read("seen.txt").lines())
        .contains("killed 1", "lost tasks true", "several executors true");
    assertThat(rows(read("backtest.txt")))
        .hasSize(1 + 3 * 14 * 24)
        .isEqualTo(rows(read("local/backtest.csv")));
  }

  @Test
  void theForecastsFromParquetAreTheLocalOnes() throws IOException {
    assertThat(rows(read("forecasts.txt"))).hasSize(1 + 3 * 24).isEqualTo(rows(localForecasts));
  }

  @Test
  void itsModelsServeOneMachine() {
    assertThat(forecast(folder.resolve("cluster/models.jsonl"))).isEqualTo(localForecasts);
    try (FleetReader local = new FleetReader(folder.resolve("local/models.jsonl"))) {
      assertThat(ModelFile.read(folder.resolve("harbour.json")).models())
          .usingRecursiveComparison()
          .isEqualTo(local.find("Harbour").model().models());
    }
  }

  @Test
  void badSeriesAreReportedAndTheOthersScored() throws IOException {
    assertThat(read("seen.txt").lines()).contains("run 1", "forecast 1");
    assertThat(log)
        .contains(
            "series 'Brewery': error: rows of Feeders:25: 'oops'",
            "series 'Hospital': error: rows of Feeders:25: the row has 4 cells",
            "'Feeders' has 1 row with no key",
            "Issued for 3 of 5 series");
    List<String> local =
        read("local/scores.csv")
            .lines()
            .skip(1)
            .map(line -> line.split(",", -1))
            .map(cells -> cells[0] + "," + cells[1] + "," + cells[10])
            .toList();
    assertThat(
            read("scores.txt")
                .lines()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(
                    cells ->
                        cells[0]
                            + ","
                            + cells[1]
                            + ","
                            + (cells[2].isEmpty()
                                ? ""
                                : CsvOutput.format(Double.parseDouble(cells[2])))))
        .hasSize(5)
        .containsExactlyInAnyOrderElementsOf(local);
    assertThat(read("cluster/report.html")).contains("5 series, of which 2 failed");
    assertThat(folder.resolve("cluster/unfinished")).doesNotExist();
  }

  @Test
  void theJarSharesNoCodeWithSparksJars() throws IOException {
    Set<String> own;
    try (JarFile jar = new JarFile(JAR.toFile())) {
      assertThat(jar.getManifest().getMainAttributes().getValue("Main-Class"))
          .isEqualTo("org.loadfc.spark.Main");
      own =
          jar.stream()
              .map(JarEntry::getName)
              .filter(
                  name -> name.endsWith(".class") && !ONLY_DECLARATIONS.matcher(name).lookingAt())
              .collect(Collectors.toSet());
    }
    try (Stream<Path> files = Files.list(JARS)) {
      for (Path file : files.toList()) {
        try (JarFile jar = new JarFile(file.toFile())) {
          assertThat(jar.stream().map(JarEntry::getName).filter(own::contains).limit(3))
              .as(file.toString())
              .isEmpty();
        }
      }
    }
  }
}
