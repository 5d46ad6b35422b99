package org.loadfc.spark;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.apache.spark.sql.SparkSession;
import org.loadfc.runtime.fleet.Fleet;
import org.loadfc.runtime.problem.Problem;
import org.loadfc.runtime.problem.Wording;
import org.loadfc.runtime.report.Remark;
import org.loadfc.runtime.spec.DataSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What both commands need. */
@SuppressWarnings("NullAway.Init")
abstract class SparkJob implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "Where the tables go. The driver and all executors must see it.")
  private String folder;

  @Option(
      names = "--data",
      paramLabel = "NAME=PATH",
      description = "The CSV or Parquet files of a data block.")
  private Map<String, String> data = new LinkedHashMap<>();

  final SparkSession session() {
    SparkSession spark = SparkSession.builder().appName("loadfc").getOrCreate();
    // Folders such as feeder=007 and feeder=7 are two series.
    spark.conf().set("spark.sql.sources.partitionColumnTypeInference.enabled", false);
    spark.conf().set("spark.sql.datetime.java8API.enabled", true);
    spark.conf().set("spark.sql.legacy.javaCharsets", true);
    spark.conf().set("spark.sql.parquet.outputTimestampType", "TIMESTAMP_MICROS");
    return spark;
  }

  final Storage storage(SparkSession spark) {
    return new Storage(spark, folder);
  }

  /** The path of each block: that of its flag, or else the one that a function gives. */
  final Map<String, String> paths(Fleet fleet, Function<DataSpec, String> otherwise) {
    Map<String, String> paths = new LinkedHashMap<>();
    List<String> names = fleet.blocks().stream().map(DataSpec::name).toList();
    for (String name : data.keySet()) {
      if (!names.contains(name)) {
        throw wrongUsage("there is no data block '" + name + "'; " + Wording.suggest(name, names));
      }
    }
    fleet
        .blocks()
        .forEach(
            block ->
                paths.put(
                    block.name(),
                    data.containsKey(block.name())
                        ? data.get(block.name())
                        : otherwise.apply(block)));
    return paths;
  }

  final ParameterException wrongUsage(String message) {
    return new ParameterException(command.commandLine(), message);
  }

  final PrintWriter out() {
    return command.commandLine().getOut();
  }

  final PrintWriter err() {
    return command.commandLine().getErr();
  }

  final void print(List<Problem> findings) {
    findings.forEach(
        problem ->
            err()
                .println(
                    problem.severity().name().toLowerCase(Locale.ROOT)
                        + ": "
                        + Remark.of(problem).text()));
  }
}
