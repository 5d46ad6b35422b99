package org.loadfc.dsl.ui.site;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/** Packs the tours, with JUnit and AssertJ, as a bundle for the workbench. */
final class TourBundle {
  private static final Path CLASSES = Path.of("target/test-classes");
  private static final String LIBRARIES =
      "(junit-(jupiter|platform)-(api|engine|commons|launcher)|opentest4j|assertj-core)-\\d.*";

  private TourBundle() {}

  static Path write(Path folder) throws IOException {
    Map<String, Path> entries = new TreeMap<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      String name = new File(entry).getName();
      if (name.matches(LIBRARIES)) {
        entries.put(name, Path.of(entry));
      }
    }
    Manifest manifest;
    try (InputStream input = Files.newInputStream(CLASSES.resolve("tour.MF"))) {
      manifest = new Manifest(input);
    }
    manifest
        .getMainAttributes()
        .putValue("Bundle-ClassPath", ".," + String.join(",", entries.keySet()));
    try (Stream<Path> files = Files.walk(CLASSES)) {
      files
          .filter(Files::isRegularFile)
          .forEach(file -> entries.put("" + CLASSES.relativize(file), file));
    }
    Path jar = folder.resolve("org.loadfc.tour_1.0.0.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
      for (Map.Entry<String, Path> entry : entries.entrySet()) {
        out.putNextEntry(new JarEntry(entry.getKey()));
        Files.copy(entry.getValue(), out);
      }
    }
    return jar;
  }
}
