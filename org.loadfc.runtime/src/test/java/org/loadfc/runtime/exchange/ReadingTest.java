package org.loadfc.runtime.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;
import org.loadfc.runtime.job.PlainSystem;
import org.loadfc.runtime.problem.Problem;
import org.loadfc.runtime.problem.Refusal;
import org.loadfc.runtime.spec.FuzzySpec;

/** What the tests of the three readers share. */
abstract class ReadingTest {
  @TempDir Path folder;

  abstract Format format();

  Imported read(String text, Charset charset) {
    try {
      return new Imported(Files.write(folder.resolve("fan"), text.getBytes(charset)), format());
    } catch (IOException unwritable) {
      throw new UncheckedIOException(unwritable);
    }
  }

  Imported read(String text) {
    return read(text, StandardCharsets.UTF_8);
  }

  FuzzySpec system(String text) {
    return read(text).project().all(FuzzySpec.class).get(0);
  }

  double output(String text, double... row) {
    return new PlainSystem(system(text)).evaluate(row)[0];
  }

  List<String> warnings(String text) {
    return read(text).warnings().stream().map(Problem::message).toList();
  }

  /** The file with one part replaced, where a ¶ stands for a line break. */
  static String changed(String text, String part, @Nullable String by) {
    assertThat(text).contains(part);
    return text.replaceFirst(
        Pattern.quote(part), Matcher.quoteReplacement(by == null ? "" : by.replace('¶', '\n')));
  }

  void assertRefused(String text, int line, String words) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("fan:" + line + ": ")
        .hasMessageContaining(words)
        .hasMessageContaining("; ");
  }

  /** However a file is damaged, it is read or refused, and nothing else is thrown. */
  void assertSurvivesDamage(String text) {
    Random random = new Random(1);
    String[] inserts = {"", "-", "0", "(", ")", "'", "\n", " ", "1e999", "nan", ",", ":", "not "};
    int refused = 0;
    int tries = 120;
    for (int count = 0; count < tries; count++) {
      int at = random.nextInt(text.length());
      int end = Math.min(text.length(), at + random.nextInt(count % 5 == 0 ? 200 : 4));
      try {
        read(text.substring(0, at) + inserts[random.nextInt(inserts.length)] + text.substring(end));
      } catch (Refusal refusal) {
        assertThat(refusal.getMessage()).matches("(?s).*fan:\\d+: .*; .*");
        refused++;
      }
    }
    assertThat(refused).isBetween(tries / 2, tries - 1);
  }
}
