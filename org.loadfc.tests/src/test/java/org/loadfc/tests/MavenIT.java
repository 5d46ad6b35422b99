package org.loadfc.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.jar.JarFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The plug-in, in a user's own project. */
class MavenIT extends CommandLineTest {
  private static final String MODEL = "src/main/fuzzy/day-ahead.fuzzy";
  private static final String JAVA = "target/generated-sources/loadfc/com/example/grid/";
  private static final String OUTPUTS = "target/loadfc/com.example.grid.DayAhead/";

  private MavenProject app;

  @BeforeEach
  void copyTheExample() throws IOException {
    app = MavenProject.copyInto(folder);
  }

  @AfterEach
  void unlink() throws IOException {
    app.unlink();
  }

  @Test
  void buildsTrainsOnceAndThenDoesOnlyWhatAChangeCallsFor() throws Exception {
    String log = app.mvn("verify").succeeded().out();
    assertThat(log)
        .contains("Tests run: 2, Failures: 0", "expect mape < 6% holds")
        .containsOnlyOnce("Neither the model nor its data have changed")
        .doesNotContain("WARNING");
    loadfc("run", app.path(MODEL), "--out", folder.resolve("out")).succeeded();
    try (JarFile jar = new JarFile(app.path("target/grid-planner-1.0-SNAPSHOT.jar").toFile())) {
      assertThat(jar.getInputStream(jar.getEntry("com/example/grid/DayAhead.model.json")))
          .hasContent(output("model.json"));
    }

    FileTime generated = Files.getLastModifiedTime(app.path(JAVA + "DayAhead.java"));
    Files.delete(app.path("src/main/fuzzy/reserve.fuzzy"));
    app.edit(MODEL, "mape < 6%", "mape < 0.1%");
    Outcome failed = app.mvn("loadfc:generate", "loadfc:train", "loadfc:backtest");

    assertThat(app.path(JAVA).toFile().list())
        .containsExactlyInAnyOrder("DayAhead.java", "DayAhead_Spec.java");
    assertThat(Files.getLastModifiedTime(app.path(JAVA + "DayAhead.java"))).isEqualTo(generated);
    assertThat(failed.status()).isEqualTo(1);
    assertThat(failed.out())
        .containsPattern(
            "Failed to execute goal .*:backtest .*day-ahead.fuzzy:26:12: error: expect mape < 0.1%"
                + " does not hold");
    assertThat(app.path(OUTPUTS + "report.html")).content().contains("does not hold");
  }

  @Test
  void skipsAFleetsClassAndRefusesToTrainIt() throws Exception {
    app.edit("src/main/fuzzy/grid.fuzzy", "step 1 hour", "step 1 hour by feeder");
    Outcome failed = app.mvn("loadfc:generate", "loadfc:train");
    assertThat(failed.status()).isEqualTo(1);
    assertThat(failed.out())
        .contains("'DayAhead' forecasts a fleet, so it gets no Java class")
        .containsPattern(
            "Failed to execute goal .*:train .*'DayAhead' of .* forecasts a fleet, which this goal"
                + " does not run");
    assertThat(app.path(JAVA).toFile().list())
        .containsExactlyInAnyOrder("Reserve.java", "Reserve_Spec.java");
  }

  @Test
  void formatsAndThenFailsOnATypoWithItsPosition() throws Exception {
    String canonical = Repository.read(app.path("src/main/fuzzy/grid.fuzzy"));
    app.edit("src/main/fuzzy/grid.fuzzy", "step 1 hour", "step   1 hour");
    app.edit(MODEL, "Grid.temperature", "Grid.temprature");

    Outcome failed = app.mvn("loadfc:format", "verify");

    assertThat(app.path("src/main/fuzzy/grid.fuzzy")).hasContent(canonical);
    assertThat(failed.status()).isEqualTo(1);
    assertThat(failed.out())
        .contains(
            "[ERROR] "
                + app.path(MODEL).toRealPath()
                + ":8:30: error: Grid has no column 'temprature'; did you mean 'temperature'?")
        .doesNotContain("\tat ");
  }

  @Test
  void theStockXtextPluginGeneratesTheSameJava() throws Exception {
    String pom = Repository.read(app.path("pom.xml"));
    int own = pom.indexOf("<plugin>");
    String documented =
        Repository.read(Repository.ROOT.resolve("docs/java.md"))
            .split("## With Xtext")[1]
            .split("```(xml)?")[1];
    Files.writeString(
        app.path("pom.xml"),
        pom.substring(0, own)
            + documented
            + pom.substring(pom.indexOf("</plugin>", own) + "</plugin>".length()));

    app.mvn("compile").succeeded();

    loadfc("generate", app.path(MODEL), "--out", folder.resolve("java")).succeeded();
    assertThat(List.of("DayAhead.java", "DayAhead_Spec.java"))
        .allSatisfy(
            name ->
                assertThat(app.path(JAVA + name))
                    .hasSameBinaryContentAs(folder.resolve("java/com/example/grid/" + name)));
    assertThat(app.path("target/classes/com/example/grid/Reserve.class")).exists();

    app.edit(MODEL, "lag(Grid.load, 1 day)", "lag(Grid.load, 1 hour)");
    Outcome failed = app.mvn("generate-sources");
    assertThat(failed.status()).isEqualTo(1);
    assertThat(failed.out())
        .containsPattern("is not known at 00:00 .*day-ahead.fuzzy line : 9 column : 23");
  }
}
