package org.loadfc.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.loadfc.runtime.store.Product;

/** The archive, unpacked into a folder with spaces in its name and called through a link. */
class DistributionIT extends CommandLineTest {
  private static final String NAME = "loadfc-" + Product.version();
  private static final Path ARCHIVE =
      Repository.ROOT.resolve("distribution/target/" + NAME + ".zip");

  private Path home;

  @BeforeEach
  void unpack() throws Exception {
    Subprocess.run(folder, Map.of(), "unzip", "-q", ARCHIVE, "-d", "my tools").succeeded();
    home = folder.resolve("my tools").resolve(NAME);
    Files.createSymbolicLink(folder.resolve("a link"), Path.of("my tools", NAME, "bin", "loadfc"));
  }

  /** This one, and the newest beside it if that is later. */
  private static List<Path> jdks() throws IOException {
    Path own = Path.of(System.getProperty("java.home"));
    try (Stream<Path> siblings = Files.list(own.getParent())) {
      return Stream.concat(
              Stream.of(own),
              siblings
                  .filter(jdk -> feature(jdk) > feature(own))
                  .max(Comparator.comparing(DistributionIT::feature))
                  .stream())
          .toList();
    }
  }

  private static int feature(Path jdk) {
    Path release = jdk.resolve("release");
    Matcher version =
        Pattern.compile("JAVA_VERSION=\"(\\d+)")
            .matcher(Files.exists(release) ? Repository.read(release) : "");
    return version.find() ? Integer.parseInt(version.group(1)) : 0;
  }

  private Outcome launch(Path jdk, Object... args) throws Exception {
    return Subprocess.run(
        folder,
        Map.of(
            "JAVA_HOME", jdk.toString(), "XDG_CACHE_HOME", folder.resolve("my cache").toString()),
        folder.resolve("a link"),
        args);
  }

  @Test
  void runsTheMainJobAlikeOnEachJdkWithoutAWarning() throws Exception {
    Path data = home.resolve("examples/maven-app/data/generated.csv");
    Set<String> forecasts = new HashSet<>();
    for (Path jdk : jdks()) {
      assertThat(launch(jdk, "--version").succeeded().out())
          .contains("Java " + feature(jdk) + ", fast path: Vector API");
      launch(jdk, "init", data, "--out", "my model.fuzzy").succeeded();
      assertThat(launch(jdk, "run", "my model.fuzzy").succeeded().err())
          .doesNotContain("WARNING", "SLF4J");
      forecasts.add(
          launch(jdk, "forecast", "out/my model/model.json", "--data", data).succeeded().out());
    }
    assertThat(forecasts).singleElement().asString().startsWith("time,forecast,").hasLineCount(25);
    assertThat(launch(folder.resolve("nowhere"), "--version").err())
        .startsWith("loadfc: there is no java in ");
  }

  @Test
  void holdsCompletionTheWindowsLauncherAndTheLibrarysSourcesAndJavadoc() throws Exception {
    Outcome completed =
        Subprocess.run(
            home,
            Map.of(),
            "bash",
            "-c",
            ". completion/loadfc.bash; COMP_WORDS=(loadfc run --th); COMP_CWORD=2;"
                + " COMP_LINE='loadfc run --th'; _complete_loadfc; echo \"${COMPREPLY[*]}\"");
    assertThat(completed.out()).isEqualTo("--threads\n");
    assertThat(home.resolve("bin/loadfc.bat")).content().startsWith("@echo off\r\n");
    assertThat(entries("-sources")).contains("org/loadfc/runtime/api/Forecast.java");
    assertThat(entries("-javadoc"))
        .contains("org/loadfc/runtime/api/Forecast.html")
        .noneMatch(name -> name.contains("/spec/"));
  }

  private List<String> entries(String classifier) throws IOException {
    try (ZipFile jar =
        new ZipFile(
            home.resolve("library/org.loadfc.runtime-" + Product.version() + classifier + ".jar")
                .toFile())) {
      return jar.stream().map(ZipEntry::getName).toList();
    }
  }
}
