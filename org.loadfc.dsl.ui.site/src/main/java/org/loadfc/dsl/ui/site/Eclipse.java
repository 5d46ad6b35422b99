package org.loadfc.dsl.ui.site;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.loadfc.dsl.ui.site.Bundles.Bundle;

/** An Eclipse installation, whose applications run in a JVM of their own. */
record Eclipse(Path home) {
  /** The bundles that must be started, with their start levels. */
  static final Map<String, Integer> STARTED =
      Map.of(
          "org.eclipse.equinox.simpleconfigurator", 1,
          "org.apache.felix.scr", 2,
          "org.eclipse.equinox.common", 2,
          "org.eclipse.equinox.event", 2,
          "org.eclipse.core.runtime", 4);

  private static final long PATIENCE_MINUTES = 10;

  /** Makes one from plain jars. It can run p2, but p2 does not manage it. */
  static Eclipse assemble(Path home, List<Path> jars) throws IOException {
    Eclipse eclipse = new Eclipse(home);
    List<String> lines = new ArrayList<>(List.of("#version=1"));
    for (Bundle bundle : Bundles.layOut(jars, Files.createDirectories(eclipse.plugins()))) {
      lines.add(
          String.join(
              ",",
              bundle.name(),
              bundle.version(),
              "plugins/" + bundle.fileName(),
              String.valueOf(STARTED.getOrDefault(bundle.name(), 4)),
              String.valueOf(STARTED.containsKey(bundle.name()))));
    }
    Path configuration = home.resolve("configuration");
    Files.write(
        Files.createDirectories(configuration.resolve("org.eclipse.equinox.simpleconfigurator"))
            .resolve("bundles.info"),
        lines);
    Files.write(
        configuration.resolve("config.ini"),
        List.of(
            "osgi.framework=file:plugins/" + eclipse.jar("org.eclipse.osgi").getFileName(),
            "osgi.framework.extensions=reference:file:"
                + eclipse.jar("org.eclipse.osgi.compatibility.state").getFileName(),
            "osgi.bundles=reference:file:"
                + eclipse.jar("org.eclipse.equinox.simpleconfigurator").getFileName()
                + "@1:start",
            "org.eclipse.equinox.simpleconfigurator.configUrl="
                + "file:org.eclipse.equinox.simpleconfigurator/bundles.info",
            "osgi.bundles.defaultStartLevel=4",
            "eclipse.p2.data.area=@config.dir/../p2"));
    return eclipse;
  }

  /** A local file or folder, as p2 wants it named: it does the escaping itself. */
  static String address(Path local) {
    return "file:" + local.toFile().toURI().getPath();
  }

  Path plugins() {
    return home.resolve("plugins");
  }

  /** Runs an application that needs no display. */
  void run(String application, String... arguments) throws IOException, InterruptedException {
    finish(command(List.of(), application, List.of(arguments)), application);
  }

  ProcessBuilder command(List<String> options, String application, List<String> arguments)
      throws IOException {
    List<String> line = new ArrayList<>();
    line.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    // Eclipse keeps files in the user's home, and these runs are too short to repay optimizing.
    line.add("-Duser.home=" + Files.createDirectories(home.resolve("home")));
    line.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xms256m"));
    line.addAll(options);
    line.addAll(List.of("-jar", jar("org.eclipse.equinox.launcher").toString()));
    line.addAll(List.of("-nosplash", "-consoleLog", "-application", application));
    line.addAll(arguments);
    return new ProcessBuilder(line).directory(home.toFile());
  }

  /** Waits for the command, and fails with its output unless it ends well. */
  void finish(ProcessBuilder command, String name) throws IOException, InterruptedException {
    Path log = home.resolve(name + ".log");
    Process process = command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES) || process.exitValue() != 0) {
        throw new IOException(
            name + " failed:\n" + new String(Files.readAllBytes(log), StandardCharsets.UTF_8));
      }
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

  private Path jar(String bundle) throws IOException {
    try (Stream<Path> jars = Files.list(plugins())) {
      return jars.filter(jar -> String.valueOf(jar.getFileName()).startsWith(bundle + "_"))
          .findFirst()
          .orElseThrow(() -> new NoSuchFileException(plugins().resolve(bundle).toString()));
    }
  }
}
