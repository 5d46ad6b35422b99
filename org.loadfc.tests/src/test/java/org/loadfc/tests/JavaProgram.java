package org.loadfc.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.loadfc.runtime.api.Source;

/** Compiles generated Java with a user's code, against the runtime alone, and runs that code. */
final class JavaProgram {
  private static final String IMPORTS =
      "import java.nio.file.*; import java.time.*; import java.util.*; import java.util.stream.*;"
          + " import org.loadfc.runtime.api.*;\n";

  private JavaProgram() {}

  /** The body is that of a method that returns an object. Any warning fails. */
  static Object run(Path sources, String body) throws Exception {
    Files.writeString(
        sources.resolve("Program.java"),
        IMPORTS
            + "public final class Program implements java.util.concurrent.Callable<Object> {"
            + " public Object call() throws Exception {\n"
            + body
            + "\n} }");
    Path classes = Files.createTempDirectory(sources.getParent(), "classes");
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-Xlint:all",
                "-Xdoclint:all,-missing",
                "-Werror",
                "-proc:none",
                "-encoding",
                "US-ASCII",
                "-d",
                classes.toString(),
                "-cp",
                home(Source.class)
                    + File.pathSeparator
                    + home(org.jspecify.annotations.NullMarked.class)));
    try (Stream<Path> files = Files.walk(sources)) {
      files.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(arguments::add);
    }
    java.io.ByteArrayOutputStream messages = new java.io.ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, arguments.toArray(String[]::new));
    assertThat(messages.toString(StandardCharsets.UTF_8)).isEmpty();
    assertThat(status).isZero();
    try (URLClassLoader loader =
        new URLClassLoader(
            new URL[] {classes.toUri().toURL()}, JavaProgram.class.getClassLoader())) {
      return ((Callable<?>) loader.loadClass("Program").getConstructor().newInstance()).call();
    }
  }

  /** Java for a path. */
  static String path(Path file) {
    return "Path.of(\"" + file.toString().replace("\\", "\\\\") + "\")";
  }

  private static Path home(Class<?> type) throws java.net.URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }
}
