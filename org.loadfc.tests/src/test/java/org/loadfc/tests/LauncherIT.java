package org.loadfc.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The packaged command, through the script at the root. */
class LauncherIT extends CommandLineTest {
  private Outcome launch(String options, Object... args) throws IOException, InterruptedException {
    Path link = folder.resolve("a link");
    if (!Files.exists(link)) {
      Files.createSymbolicLink(link, Repository.ROOT.resolve("loadfc"));
    }
    return Subprocess.run(
        folder, Map.of("LOADFC_OPTS", options, "LOADFC_NO_BUILD", "1"), link, args);
  }

  @Test
  void turnsTheFastPathOnAndPrintsNoWarning() throws Exception {
    Outcome outcome = launch("", "--version").succeeded();
    assertThat(outcome.out()).contains("fast path: Vector API");
    assertThat(outcome.err()).isEmpty();
  }

  @Test
  void givesTheSameBytesWithoutTheVectorModuleAndInAnotherLocale() throws Exception {
    write("my model.fuzzy", Repository.quick(Repository.ROOT.resolve("examples/fuzzy-pso.fuzzy")));
    Outcome fast = launch("", "run", "my model.fuzzy").succeeded();
    assertThat(fast.err()).doesNotContain("WARNING", "log4j", "SLF4J");
    List<String> files =
        Stream.of("model.json", "backtest.csv", "report.html")
            .map(name -> "my model/" + name)
            .toList();
    List<String> expected = files.stream().map(this::output).toList();
    String other =
        "-Dloadfc.vector=false -Duser.language=tr -Duser.country=TR -Duser.timezone=Asia/Tokyo";
    assertThat(launch(other, "--version").out()).contains("fast path: plain loops");
    assertThat(launch(other, "run", "my model.fuzzy").succeeded().out()).isEqualTo(fast.out());
    assertThat(files.stream().map(this::output).toList().equals(expected)).isTrue();
  }

  @Test
  void passesTheExitStatusOn() throws Exception {
    assertThat(launch("", "check", write("bad.fuzzy", "series x = lag(1)")).error())
        .contains("bad.fuzzy:1:12: error: lag needs 'by'");
    assertThat(launch("", "nonsense").status()).isEqualTo(2);
  }
}
