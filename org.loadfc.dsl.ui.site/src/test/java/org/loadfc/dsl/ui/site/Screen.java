package org.loadfc.dsl.ui.site;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** An X server of the test's own, which only local programs can reach. */
final class Screen implements AutoCloseable {
  private final Process server;
  private final String name;

  Screen() throws IOException {
    server =
        new ProcessBuilder(
                "Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1400x900x24")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    name = ":" + Objects.requireNonNull(server.inputReader().readLine(), "Xvfb did not start");
  }

  /** What this machine lacks for a workbench to run. */
  static Optional<String> lack() {
    if (!System.getProperty("os.name").equals("Linux")
        || !System.getProperty("os.arch").equals("amd64")) {
      return Optional.of("the workbench test runs on Linux on x86-64 only");
    }
    if (!holds("Xvfb", System.getenv("PATH").split(File.pathSeparator))) {
      return Optional.of("the workbench test needs Xvfb; on Debian, install xvfb");
    }
    if (!holds("libgtk-3.so.0", "/usr/lib/x86_64-linux-gnu", "/usr/lib64", "/usr/lib")) {
      return Optional.of("the workbench test needs GTK 3; on Debian, install libgtk-3-0");
    }
    return Optional.empty();
  }

  private static boolean holds(String file, String... folders) {
    return Stream.of(folders).anyMatch(folder -> Files.exists(Path.of(folder, file)));
  }

  /** Keeps the program away from the user's desktop, session and home. */
  ProcessBuilder show(ProcessBuilder program, Path home) {
    Map<String, String> variables = program.environment();
    variables.keySet().removeIf(key -> key.matches("(XDG|WAYLAND|DBUS|GTK|GDK)_.*"));
    variables.putAll(
        Map.of(
            "DISPLAY", name,
            "HOME", home.toString(),
            "GDK_BACKEND", "x11",
            "DBUS_SESSION_BUS_ADDRESS", "disabled:",
            "NO_AT_BRIDGE", "1"));
    return program;
  }

  @Override
  public void close() {
    server.destroy();
  }
}
