package org.loadfc.tests;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The files of the checkout, and the reference data beside it. */
final class Repository {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  static final Path SAMPLE = ROOT.resolve("examples/data/sample.csv");

  /** Its last five months. */
  static final Path SHORT_SAMPLE = ROOT.resolve("examples/maven-app/data/generated.csv");

  private Repository() {}

  /** Skips the test where the real data are absent. */
  static Path realData(String name) {
    return shared("data/" + name);
  }

  static Path shared(String name) {
    Path file = ROOT.resolveSibling("shared").resolve(name);
    assumeTrue(Files.exists(file), "the real data are not beside the checkout: " + file);
    return file;
  }

  static List<Path> files(String folder, String extension) {
    try (Stream<Path> files = Files.list(ROOT.resolve(folder))) {
      return files.filter(file -> file.toString().endsWith(extension)).sorted().toList();
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  /**
   * An example with little training and data, and no expectation, for tests that are not about
   * accuracy.
   */
  static String quick(Path example) {
    return read(example)
        .replaceAll("particles: \\d+", "particles: 6")
        .replaceAll("iterations: \\d+", "iterations: 4")
        .replace("pso(minimize", "pso(particles: 6, iterations: 4, minimize")
        .replaceAll("(?m)^ *expect .*$", "")
        .replace("test last 182 days", "test last 30 days")
        .replace("network(", "network(epochs: 2, ")
        .replace("combinations()", "combinations(max_inputs: 2)")
        .replace("\"data/sample.csv", "\"" + SHORT_SAMPLE.toString().replace('\\', '/'))
        .replace(
            "from \"data/", "from \"" + ROOT.toString().replace('\\', '/') + "/examples/data/");
  }
}
