package org.loadfc.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;

/** Runs another program to its end. */
final class Subprocess {
  private Subprocess() {}

  static CommandLineTest.Outcome run(
      Path folder, Map<String, String> environment, Object program, Object... args)
      throws IOException, InterruptedException {
    Path out = Files.createTempFile("loadfc", ".out");
    Path err = Files.createTempFile("loadfc", ".err");
    try {
      ProcessBuilder builder =
          new ProcessBuilder(
                  Stream.concat(Stream.of(program), Arrays.stream(args))
                      .map(String::valueOf)
                      .toList())
              .directory(folder.toFile())
              .redirectOutput(out.toFile())
              .redirectError(err.toFile());
      builder.environment().putAll(environment);
      int status = builder.start().waitFor();
      return new CommandLineTest.Outcome(status, Repository.read(out), Repository.read(err));
    } finally {
      Files.delete(out);
      Files.delete(err);
    }
  }
}
