package org.loadfc.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;

/** Whatever happens to a file, the command ends with a result or with a message. Seeded. */
class MutationTest extends CommandLineTest {
  /** Raise it with -Dloadfc.mutations=20 for a longer search. */
  private static final int EFFORT = Integer.getInteger("loadfc.mutations", 1);

  private static final Pattern TOKEN = Pattern.compile("[0-9]+|\\p{L}+|\\s+|.");
  private static final List<String> NUMBERS =
      List.of(
          "0",
          "1",
          "-1",
          "13",
          "24",
          "25",
          "60",
          "999",
          "2400",
          "99999",
          "2147483648",
          "1e308",
          "0.5");
  private static final List<String> SIGNS =
      List.of(
          ",", ";", "\"", "\n", ".", ":", "-", " ", "(", ")", "{", "}", "[", "]", "\0", "é", "null",
          "");
  private static final String MODEL =
      """
      calendar Here { zone "Europe/Berlin" holiday May = gregorian(5, 1) band peak = hours(17, 21) }
      data Grid from "data.csv" { calendar Here step 1 hour read table(stamps: start) time from "time" measured load ahead heat gaps interpolate(up_to: 3 hours) }
      series past = lag(Grid.load, 1 day) * 1
      fuzzy M {
          input heat = Grid.heat in 0..12 { cold = triangle(0, 0, 12) warm = gauss(12, 4) }
          input before = past { 2 gauss }
          output load = Grid.load { 3 gauss }
          rules { if heat is cold and before is not low then load is high weight 0.5 }
          learn wang_mendel()
      }
      forecast F { predict Grid.load with M issue daily at 00:00 for 1 day test last 3 days intervals 80% }
      """;

  private final Random random = new Random(1);
  private final Set<Integer> statuses = new TreeSet<>();

  private String mutated(String text) {
    List<String> tokens =
        new ArrayList<>(TOKEN.matcher(text).results().map(token -> token.group()).toList());
    for (int edits = 1 + random.nextInt(2); edits > 0 && tokens.size() > 1; edits--) {
      int at = random.nextInt(tokens.size());
      int[] numbers =
          IntStream.range(0, tokens.size()).filter(i -> tokens.get(i).matches("[0-9]+")).toArray();
      switch (random.nextInt(numbers.length > 0 ? 8 : 5)) {
        case 0 -> tokens.subList(at, Math.min(tokens.size(), at + 1 + random.nextInt(12))).clear();
        case 1 -> tokens.add(at, pick(tokens));
        case 2 -> tokens.set(at, pick(tokens));
        case 3 -> tokens.set(at, pick(SIGNS));
        case 4 -> tokens.subList(Math.max(at, 1), tokens.size()).clear();
        default -> tokens.set(numbers[random.nextInt(numbers.length)], pick(NUMBERS));
      }
    }
    return String.join("", tokens);
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** The runner itself fails on an internal error or a stack trace. */
  private void survives(String input, Supplier<Outcome> command) {
    Outcome outcome;
    try {
      outcome = command.get();
    } catch (AssertionError crash) {
      throw new AssertionError(crash.getMessage() + "\nwith:\n" + input, crash);
    }
    statuses.add(outcome.status());
    assertThat(outcome.status() == 0 || (outcome.out() + outcome.err()).contains("error: "))
        .as(outcome.err() + input)
        .isTrue();
  }

  private Path data() {
    return hourly(
        "Europe/Berlin",
        "2024-01-01",
        12,
        "load,heat",
        time ->
            (time.getDayOfMonth() < 12 ? 100 + time.getHour() + time.getDayOfMonth() % 3 : "")
                + ","
                + time.getHour() % 11);
  }

  @Test
  void dataFiles() {
    for (String kind : KindsOfFileTest.kinds().map(Named::getPayload).toList()) {
      for (int i = 0; i < 2 * EFFORT; i++) {
        String text = mutated(KindsOfFileTest.file(kind));
        Object[] line =
            Stream.concat(
                    Stream.of("inspect", write("data.csv", text)),
                    Stream.of(KindsOfFileTest.flags(kind)))
                .toArray();
        survives(text, () -> loadfc(line));
      }
    }
    assertThat(statuses).containsExactly(0, 1);
  }

  @Test
  void modelFiles() {
    data();
    for (int i = 0; i < 40 * EFFORT; i++) {
      String text = mutated(MODEL);
      survives(text, () -> run(text));
    }
    assertThat(statuses).containsExactly(0, 1);
  }

  @Test
  void storedModels() {
    Path data = data();
    run(MODEL).succeeded();
    String stored = output("model.json");
    for (int i = 0; i < 60 * EFFORT; i++) {
      String text = mutated(stored);
      write("out/model.json", text);
      survives(text, () -> forecast("--data", data));
    }
    assertThat(statuses).containsExactly(0, 1);
  }
}
