package org.loadfc.maven;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.maven.artifact.Artifact;
import org.loadfc.runtime.job.Run;
import org.loadfc.runtime.store.FileSet;

/**
 * Runs {@code loadfc run} in a JVM of its own, or repeats what it said if nothing has changed
 * since.
 */
record ForkedRun(List<Artifact> classPath, List<String> jvmArguments, Path workFolder) {
  /** What the command printed, and its exit status. */
  record Outcome(int status, List<String> lines, Path model) {
    /** With a failed expectation there is a model all the same. */
    boolean trained() {
      return Files.exists(model);
    }
  }

  /** The classes whose forecasts have been run. */
  List<String> remembered() {
    return Arrays.stream(Objects.requireNonNullElse(workFolder.toFile().list(), new String[0]))
        .filter(name -> name.matches("\\w[\\w.]*\\.txt"))
        .map(name -> name.substring(0, name.lastIndexOf('.')))
        .toList();
  }

  Outcome run(Job job, Path out, Consumer<String> log) throws IOException {
    Path memory = workFolder.resolve(job.className() + ".txt");
    Path model = out.resolve("model.json");
    String fingerprint = out + "\n" + job.fingerprint();
    String known = Files.exists(memory) && Files.exists(model) ? Files.readString(memory) : "";
    if (known.startsWith(fingerprint)) {
      List<String> lines = known.substring(fingerprint.length()).lines().toList();
      log.accept("Neither the model nor its data have changed since this run:");
      lines.stream().skip(1).forEach(log);
      return new Outcome(Integer.parseInt(lines.get(0)), lines.subList(1, lines.size()), model);
    }
    // What an earlier run left must not pass for this one's.
    Files.deleteIfExists(memory);
    for (String name : Run.FILES) {
      Files.deleteIfExists(out.resolve(name));
    }
    List<String> lines = new ArrayList<>();
    int status = fork(job.arguments(out), log.andThen(lines::add));
    Outcome outcome = new Outcome(status, lines, model);
    if (outcome.trained()) {
      FileSet.replace(memory, fingerprint + status + "\n" + String.join("\n", lines));
    }
    return outcome;
  }

  private int fork(List<String> arguments, Consumer<String> listener) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xss16m", "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED"));
    command.addAll(jvmArguments);
    command.add(org.loadfc.cli.Main.class.getName());
    command.addAll(arguments);
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    // Windows limits the length of a command line.
    builder
        .environment()
        .put(
            "CLASSPATH",
            classPath.stream()
                .map(jar -> jar.getFile().getPath())
                .collect(Collectors.joining(File.pathSeparator)));
    Process process = builder.start();
    Thread stop = new Thread(process::destroy);
    Runtime.getRuntime().addShutdownHook(stop);
    try (BufferedReader output = process.inputReader(StandardCharsets.UTF_8)) {
      output.lines().forEach(listener);
      return process.waitFor();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new java.io.InterruptedIOException("the build was interrupted");
    } finally {
      process.destroy();
      Runtime.getRuntime().removeShutdownHook(stop);
    }
  }
}
