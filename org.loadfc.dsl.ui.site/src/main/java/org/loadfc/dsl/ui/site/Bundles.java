package org.loadfc.dsl.ui.site;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns the jars that Maven resolved into an Eclipse installation's {@code plugins} folder. */
final class Bundles {
  private static final String XML =
      "javax.xml.parsers,javax.xml.transform,javax.xml.transform.dom,org.w3c.dom,org.xml.sax";

  /** Eclipse's own builds wrap these libraries; Maven has them as their authors made them. */
  private static final List<Wrapper> WRAPPERS =
      List.of(
          new Wrapper(
              "org.apache.batik.css",
              "1.17.0",
              "(batik|xmlgraphics-commons|xml-apis-ext)-.*",
              "org.apache.batik.css.parser,org.w3c.css.sac;version=1.3.0,"
                  + "org.w3c.css.sac.helpers;version=1.3.0"),
          new Wrapper(
              "org.apache.commons.jxpath",
              "1.3.0",
              "commons-jxpath-.*",
              Stream.of("", ".ri", ".ri.compiler", ".ri.model", ".ri.model.beans", ".util")
                  .map(name -> "org.apache.commons.jxpath" + name + ";version=1.3.0")
                  .collect(Collectors.joining(","))));

  private Bundles() {}

  record Bundle(String name, String version) {
    String fileName() {
      return name + "_" + version + ".jar";
    }
  }

  private record Wrapper(String name, String version, String jars, String exports) {
    boolean wraps(Path jar) {
      return String.valueOf(jar.getFileName()).matches(jars);
    }
  }

  static List<Path> listedIn(Path classPath) throws IOException {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(Files.readString(classPath).strip())
        .map(Path::of)
        .toList();
  }

  static List<Bundle> layOut(List<Path> jars, Path plugins) throws IOException {
    List<Bundle> bundles = new ArrayList<>();
    for (Wrapper wrapper : WRAPPERS) {
      bundles.add(wrap(wrapper, jars.stream().filter(wrapper::wraps).toList(), plugins));
    }
    for (Path jar : jars) {
      if (WRAPPERS.stream().noneMatch(wrapper -> wrapper.wraps(jar))) {
        add(jar, plugins).ifPresent(bundles::add);
      }
    }
    return bundles;
  }

  /** Copies a jar under its name in OSGi, unless it is no bundle. */
  static Optional<Bundle> add(Path jar, Path plugins) throws IOException {
    try (JarFile file = new JarFile(jar.toFile(), false)) {
      Attributes headers =
          Objects.requireNonNullElse(file.getManifest(), new Manifest()).getMainAttributes();
      String name = headers.getValue("Bundle-SymbolicName");
      if (name == null) {
        return Optional.empty();
      }
      Bundle bundle =
          new Bundle(name.replaceFirst(";.*", "").strip(), headers.getValue("Bundle-Version"));
      Files.copy(jar, plugins.resolve(bundle.fileName()));
      return Optional.of(bundle);
    }
  }

  private static Bundle wrap(Wrapper wrapper, List<Path> jars, Path plugins) throws IOException {
    Manifest manifest = new Manifest();
    Attributes headers = manifest.getMainAttributes();
    headers.putValue("Manifest-Version", "1.0");
    headers.putValue("Bundle-ManifestVersion", "2");
    headers.putValue("Bundle-SymbolicName", wrapper.name());
    headers.putValue("Bundle-Version", wrapper.version());
    headers.putValue("Export-Package", wrapper.exports());
    headers.putValue("Import-Package", XML);
    headers.putValue(
        "Bundle-ClassPath",
        jars.stream().map(jar -> "" + jar.getFileName()).collect(Collectors.joining(",")));
    Bundle bundle = new Bundle(wrapper.name(), wrapper.version());
    try (JarOutputStream out =
        new JarOutputStream(
            new BufferedOutputStream(Files.newOutputStream(plugins.resolve(bundle.fileName()))),
            manifest)) {
      for (Path jar : jars) {
        out.putNextEntry(new JarEntry(String.valueOf(jar.getFileName())));
        Files.copy(jar, out);
      }
    }
    return bundle;
  }
}
