package org.loadfc.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.temporal.TemporalAmount;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A test of how files are read, through {@code inspect --csv}. */
abstract class InspectTest extends CommandLineTest {
  static Outcome inspect(Path file, Object... flags) {
    return loadfc(
        Stream.concat(Stream.of("inspect", file, "--csv"), Arrays.stream(flags)).toArray());
  }

  /** The rows must start then, follow each other by that step, and have those values; _ is none. */
  static void assertRead(Outcome outcome, String start, String step, List<String> values) {
    Csv read = Csv.of(outcome.succeeded().out());
    TemporalAmount length =
        step.contains("T") ? java.time.Duration.parse(step) : java.time.Period.parse(step);
    assertThat(read.column("value"))
        .isEqualTo(values.stream().map(value -> value.replace("_", "")).toList());
    assertThat(OffsetDateTime.parse(read.column("time").get(0))).hasToString(start);
    assertThat(read.column("time").stream().map(time -> OffsetDateTime.parse(time).toInstant()))
        .isEqualTo(
            Stream.iterate(OffsetDateTime.parse(start), time -> time.plus(length))
                .limit(values.size())
                .map(OffsetDateTime::toInstant)
                .toList());
  }

  /** 1, 2, 3 and so on. */
  static List<String> counting(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
  }
}
