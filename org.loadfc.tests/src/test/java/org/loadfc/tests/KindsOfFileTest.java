package org.loadfc.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Small made-up files of the kinds that exist. In their list, == starts a case, $ gives flags, ->
 * the first time, the step and the values, ~ a warning, and !! a refusal.
 */
class KindsOfFileTest extends InspectTest {
  private static final Pattern MARK = Pattern.compile("(\\$|->|~|!!) .*");

  static Stream<Named<String>> kinds() {
    String all = Repository.read(Path.of("src/test/resources/kinds-of-file.txt"));
    return Stream.of(all.split("(?m)^== "))
        .skip(1)
        .map(kind -> kind.split("\n", 2))
        .map(kind -> Named.of(kind[0], kind[1]));
  }

  static String file(String kind) {
    return kind.lines()
        .takeWhile(MARK.asMatchPredicate().negate())
        .collect(Collectors.joining("\n", "", "\n"));
  }

  static Object[] flags(String kind) {
    return marked(kind, "$").map(flags -> flags.split("\\|")).orElse(new String[0]);
  }

  private static Optional<String> marked(String kind, String mark) {
    return kind.lines()
        .filter(line -> line.startsWith(mark + " "))
        .map(line -> line.substring(mark.length() + 1))
        .findFirst();
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void isReadRightlyOrRefusedWithItsCause(String kind) {
    Outcome outcome = inspect(write("data.csv", file(kind)), flags(kind));

    if (marked(kind, "!!").isPresent()) {
      assertThat(outcome.error()).contains(marked(kind, "!!").orElseThrow());
    } else {
      List<String> words = List.of(marked(kind, "->").orElseThrow().split(" "));
      assertRead(outcome, words.get(0), words.get(1), words.subList(2, words.size()));
      marked(kind, "~").ifPresent(warning -> assertThat(outcome.err()).contains(warning));
    }
  }
}
