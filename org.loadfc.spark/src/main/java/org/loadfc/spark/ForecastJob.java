package org.loadfc.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.max;
import static org.apache.spark.sql.functions.when;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.loadfc.runtime.fleet.Fleet;
import org.loadfc.runtime.fleet.SeriesForecast;
import org.loadfc.runtime.fleet.SeriesReader;
import org.loadfc.runtime.report.FleetTables;
import org.loadfc.runtime.series.Dependencies;
import org.loadfc.runtime.store.FleetFile;
import org.loadfc.runtime.time.DayCalendar;
import org.loadfc.runtime.time.Moments;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code forecast}. */
@Command(
    name = "forecast",
    description = "Writes the next forecast of each series as the table forecasts.")
@SuppressWarnings("NullAway.Init")
final class ForecastJob extends SparkJob {
  private static final Path MODELS = Path.of("models.jsonl");

  @Parameters(
      paramLabel = "DIR/models.jsonl",
      description = "The models that a run wrote, on Spark or not.")
  private String file;

  @Option(
      names = "--at",
      paramLabel = "TIME",
      description =
          "The time of issue, such as 2025-01-01T00:00. Default: each series' next on the"
              + " schedule.")
  private @Nullable String at;

  @Override
  public Integer call() throws IOException {
    SparkSession spark = session();
    Fleet fleet = Fleet.of(FleetFile.spec(Storage.firstLine(spark, file), MODELS));
    Long moment = at == null ? null : moment(at, fleet);
    SparkFleet data =
        new SparkFleet(
            spark,
            fleet,
            paths(
                fleet,
                block -> {
                  throw wrongUsage(
                      "the models read '"
                          + block.name()
                          + "'; add --data "
                          + block.name()
                          + "=PATH");
                }));
    data.join(models(spark));
    Storage storage = storage(spark);
    Dataset<Row> all =
        storage.staged(
            data.map(
                List.of("messages", "csv"),
                (own, reader, group) -> issue(own, reader, group, moment)));

    List<String> unkeyed = new ArrayList<>();
    long issued = 0;
    long failed = 0;
    for (Row row :
        (Iterable<Row>)
            all.select(col("key"), col("messages"), col("csv").notEqual(""))::toLocalIterator) {
      if (row.getString(0).isEmpty()) {
        unkeyed.add(row.getString(1));
      } else {
        row.getString(1).lines().forEach(err()::println);
        issued += row.getBoolean(2) ? 1 : 0;
        failed += row.getBoolean(2) ? 0 : 1;
      }
    }
    print(data.findings(unkeyed));
    if (issued > 0) {
      storage.table("forecasts", Tables.ofCsv(all, "csv"));
    }
    storage.removeStage();
    err()
        .println(
            "Issued for "
                + FleetTables.whole(issued)
                + " of "
                + FleetTables.whole(issued + failed)
                + " series");
    return issued > 0 && failed == 0 ? 0 : 1;
  }

  private long moment(String text, Fleet fleet) {
    return Moments.parse(
            text, DayCalendar.zone(Dependencies.calendar(fleet.project(), fleet.main())))
        .orElseThrow(
            () -> wrongUsage("--at '" + text + "' is not a time; write it as in 2025-01-01T06:00"));
  }

  /** Refuses a file that has lost a line. */
  private Dataset<Row> models(SparkSession spark) {
    Dataset<Row> lines = spark.read().text(file);
    Column line = col("value");
    Column last = line.rlike("^\\{\\s*\"series\"");
    Column entry = line.rlike("^\\{\\s*\"key\"");
    Row totals = lines.agg(count(line), count(when(entry, 1)), max(when(last, line))).first();
    if (totals.isNullAt(2)
        || totals.getLong(0) != totals.getLong(1) + 2
        || !FleetFile.count(totals.getString(2)).equals(OptionalLong.of(totals.getLong(1)))) {
      throw FleetFile.damaged(MODELS, 0);
    }
    MapFunction<Row, Row> piece =
        row ->
            new Piece(
                    FleetFile.Entry.of(row.getString(0), MODELS, 0).key(),
                    Piece.MODEL,
                    "",
                    0,
                    0,
                    row.getString(0).getBytes(StandardCharsets.UTF_8))
                .row();
    return lines.where(entry).map(piece, Encoders.row(Piece.SCHEMA));
  }

  @SuppressWarnings("NullAway") // On JDK 17 it misses @Nullable on a nested type of another module.
  private static List<String> issue(
      Fleet fleet, SeriesReader reader, Gathering.Group group, @Nullable Long at) {
    if (group.models().size() > 1) {
      throw FleetFile.damaged(MODELS, 0);
    } else if (group.models().isEmpty() && !group.isSeries()) {
      return List.of();
    }
    SeriesForecast forecast =
        SeriesForecast.of(
            fleet,
            reader,
            group.models().isEmpty() ? null : FleetFile.Entry.of(group.models().get(0), MODELS, 0),
            group.rows(),
            at == null ? OptionalLong.empty() : OptionalLong.of(at));
    return List.of(
        forecast.problems().stream().map(forecast::message).collect(Collectors.joining("\n")),
        forecast.csv());
  }
}
