package org.loadfc.runtime.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.loadfc.runtime.data.Reading.values;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.loadfc.runtime.problem.Problem;
import org.loadfc.runtime.problem.Refusal;
import org.loadfc.runtime.spec.DataSpec;

class TextFormsTest {
  private static final String PLAIN = "time,load\n2024-01-01T00:00,1.5\n2024-01-01T01:00,-2\n";

  @TempDir Path folder;

  static Stream<String> sameData() {
    return Stream.of(
        PLAIN.strip(),
        PLAIN.replace("\n", "\r\n"),
        PLAIN.replace("\n", "\r"),
        PLAIN.replace(',', ';'),
        PLAIN.replace(',', '\t'),
        PLAIN.replace(",", " , "),
        PLAIN.replace("\n", ",\n"),
        "\n" + PLAIN.replace("\n", "\n,\n\n"),
        PLAIN.replaceAll("[^,\n]+", "\"$0\""),
        PLAIN.replace("time,load", " Timestamp,LOAD "),
        PLAIN.replace("\n", ",\"a; b;\n\"\"c\"\"\"\n"));
  }

  @ParameterizedTest
  @MethodSource("sameData")
  void readsTheUsualLayouts(String text) {
    Table table = Reading.load(folder).read(text);
    assertThat(values(table, "load")).containsExactly(1.5, -2);
    assertThat(table.findings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void honoursByteOrderMarks(Charset charset) {
    Table table = Reading.load(folder).read(((char) 0xFEFF + PLAIN).getBytes(charset));
    assertThat(values(table, "load")).containsExactly(1.5, -2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ISO-8859-1", "IBM850", "x-MacRoman", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void findsTheEncodingWithoutAMark(Charset charset) {
    Table table =
        Reading.load(folder)
            .ahead("Außen °C")
            .read("time,load,Außen °C\n2024-01-01,1,2\n".getBytes(charset));

    assertThat(values(table, "Außen °C")).containsExactly(2);
  }

  @Test
  void anExactHeaderWinsOverOneInAnotherCase() {
    Table table = Reading.load(folder).time("Start").read("start,Load,load\n2024-01-01,1,2\n");
    assertThat(values(table, "load")).containsExactly(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "NA", "n/a", "NaN", "null", "-"})
  void marksOfMissingValues(String mark) {
    Table table =
        Reading.load(folder).read(PLAIN + "2024-01-01T02:00," + mark + "\n2024-01-01T03:00,4");
    assertThat(values(table, "load")).containsExactly(1.5, -2, Double.NaN, 4);
    assertThat(Reading.finding(table)).startsWith("1 empty cell in column 'load' (line 4)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,23,4",
        "1d",
        "1f",
        "0x10",
        "Infinity",
        "1e999",
        "1e",
        "-.",
        "1.2.3",
        "1 23",
        "5%",
        "--1"
      })
  void refusesWhatOnlyLooksLikeANumber(String cell) {
    Reading.load(folder)
        .refuses(
            PLAIN + "2024-01-01T02:00,\"" + cell + "\"\n", 4, "'" + cell + "' in column 'load'");
  }

  @Test
  void aPointThatMayGroupThousandsIsNotGuessedAt() {
    String text = "time;load\n2024-01-01T00:00;987\n2024-01-01T01:00;1.234\n";
    Reading.load(folder).refuses(text, 3, "'1.234'", "thousands mark");
    assertThat(values(Reading.load(folder).read(text + "2024-01-01T02:00;0.5"), "load"))
        .containsExactly(987, 1.234, 0.5);
  }

  @Test
  void refusesDamagedFiles() {
    Reading reading = Reading.load(folder);
    reading.refuses(PLAIN + "2024-01-01T02:00,1,5\n", 4, "3 cells", "decimal commas");

    reading.refuses(PLAIN + ",7\n2024-01-01T03:00,1\n", 4, "column 'time' is empty");
    reading.refuses(PLAIN + "2024-01-01T02:00,\"1\"2\n", 4, "closing quote");
    reading.refuses(
        "time,load,note\n2024-01-01T00:00,1,\"a\n2024-01-01T01:00,2,b\n", 2, "never closed");
    reading.refuses("", 0, "empty");
    reading.refuses("time,load\n", 0, "no rows");
    reading.refuses("time,load\n2024-01-01,NA\n", 0, "'load' has no value");
    reading.refuses("time,load,load\n2024-01-01,1,2\n", 1, "columns 2 and 3");
    reading.refuses("time,laod\n2024-01-01,1\n", 1, "did you mean 'laod'?");
    reading.refuses("when,load\nsoon,1\n", 1, "among when, load", "time from \"when\"");
  }

  @Test
  void refusesFilesPastTheLimits() throws IOException {
    Reading reading = Reading.load(folder);
    reading.refuses(PLAIN + "x".repeat(1_000_001), 4, "longer than 1,000,000 characters");
    reading.refuses(PLAIN + "x".repeat(5_000_000), 4, "longer than 1,000,000 characters");
    reading.refuses("x".repeat(5_000_000), 1, "longer than 1,000,000 characters");
    reading.refuses("time,load" + ",x".repeat(9_999), 1, "more than 10,000 cells");
    try (RandomAccessFile sparse =
        new RandomAccessFile(folder.resolve("grid.csv").toFile(), "rw")) {
      sparse.setLength((1L << 30) + 1);
    }
    assertThatThrownBy(reading::read).hasMessageContaining("larger than 1 GiB");
  }

  @Test
  void theHeaderAloneShowsMissingColumns() throws IOException {
    Reading reading = Reading.load(folder).ahead("temperature").holidays(null, false);
    DataSpec data = reading.data();
    Path file = folder.resolve("grid.csv");
    assertThat(TableReader.missingColumns(data, reading.calendar(), file))
        .containsExactly(
            Problem.warning(
                data,
                "grid.csv: cannot read the file: it does not exist; check its path and"
                    + " permissions"));
    Files.writeString(file, "time,load,temperatur,holidays\nnot,a row\n");
    assertThat(TableReader.missingColumns(data, reading.calendar(), file))
        .containsExactly(
            Problem.warning(
                data.columns().get(1),
                "grid.csv has no column 'temperature'; did you mean 'temperatur'?"),
            Problem.warning(
                reading.calendar().holidays().get(0),
                "grid.csv has no column 'holiday'; did you mean 'holidays'?"));
  }

  @Test
  void aMutatedFileIsReadOrRefusedButNeverCrashes() {
    String text =
        "time,load,t,holiday\n"
            + Reading.rows("2024-10-26T22:00Z", 30, 16, i -> i + ".5," + i + ",0").replace("Z", "");
    String alphabet = "0123456789-:+.,;\"\n\r TZe\0";
    Random random = new Random(1);
    int refused = 0;
    int tries = 400;
    for (int i = 0; i < tries; i++) {
      StringBuilder mutated = new StringBuilder(text);
      for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
        int at = random.nextInt(mutated.length());
        int pick = random.nextInt(random.nextBoolean() ? 10 : alphabet.length());
        mutated.replace(at, at + random.nextInt(2), alphabet.substring(pick, pick + 1));
      }
      try {
        Reading.load(folder)
            .ahead("t")
            .holidays(null, false)
            .zone("Europe/Berlin")
            .read(mutated.toString());
      } catch (Refusal refusal) {
        assertThat(refusal.problem().message()).contains("; ").doesNotContain("\n");
        refused++;
      }
    }
    assertThat(refused).isStrictlyBetween(0, tries);
  }
}
