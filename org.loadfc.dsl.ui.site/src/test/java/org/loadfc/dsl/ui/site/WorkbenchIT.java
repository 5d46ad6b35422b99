package org.loadfc.dsl.ui.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Installs the feature from the zipped site into a real workbench, and reports how the tours went
 * there. With {@code -Dloadfc.pictures=true} they leave screenshots in {@code target/workbench}.
 */
class WorkbenchIT {
  private static final Path TARGET = Path.of("target").toAbsolutePath();
  private static final String WORKBENCH = "org.eclipse.ui.ide.workbench";

  @TestFactory
  Stream<DynamicTest> theInstalledFeatureWorks() throws IOException, InterruptedException {
    Optional<String> lack = Screen.lack();
    lack.ifPresent(reason -> System.err.println("Skipped: " + reason));
    assumeTrue(lack.isEmpty(), lack::orElseThrow);

    Path work = Folders.emptied(TARGET.resolve("workbench"));
    Eclipse workbench =
        Installer.workbench(
            new Eclipse(TARGET.resolve("p2/eclipse")), TourBundle.write(work), work);
    Installer.install(workbench, TARGET.resolve("loadfc-eclipse.zip"));
    tour(workbench, work);

    Properties failures = new Properties();
    try (InputStream input = Files.newInputStream(work.resolve("tours.properties"))) {
      failures.load(input);
    }
    assertThat(failures).as("the tours that ran").isNotEmpty();
    Path log = work.resolve("workspace/.metadata/.log");
    return Stream.concat(
        failures.stringPropertyNames().stream()
            .sorted()
            .map(
                name ->
                    dynamicTest(
                        name, () -> assertThat(failures.getProperty(name)).as(name).isEmpty())),
        Stream.of(
            dynamicTest(
                "the error log is empty",
                () -> assertThat(Files.exists(log) ? Files.readString(log) : "").isEmpty())));
  }

  private static void tour(Eclipse workbench, Path work) throws IOException, InterruptedException {
    ProcessBuilder command =
        workbench.command(
            List.of(
                "-Dloadfc.tour=" + work,
                "-Dloadfc.pictures=" + Boolean.getBoolean("loadfc.pictures")),
            WORKBENCH,
            List.of(
                "-data",
                work.resolve("workspace").toString(),
                "-pluginCustomization",
                TARGET.resolve("test-classes/preferences.ini").toString()));
    try (Screen screen = new Screen()) {
      workbench.finish(screen.show(command, workbench.home().resolve("home")), WORKBENCH);
    }
  }
}
