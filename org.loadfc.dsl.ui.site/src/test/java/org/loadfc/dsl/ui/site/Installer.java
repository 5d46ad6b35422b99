package org.loadfc.dsl.ui.site;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes an Eclipse that p2 manages, as a downloaded one is, from local files alone. */
final class Installer {
  private static final String PRODUCT = "org.loadfc.workbench";
  private static final String DIRECTOR = "org.eclipse.equinox.p2.director";

  private Installer() {}

  /** It has the bundles of {@code tool} and the extra one, and nothing of loadfc. */
  static Eclipse workbench(Eclipse tool, Path extra, Path work)
      throws IOException, InterruptedException {
    List<Path> jars = new ArrayList<>(List.of(extra));
    try (Stream<Path> plugins = Files.list(tool.plugins())) {
      plugins.sorted().forEach(jars::add);
    }
    String repository = Eclipse.address(work.resolve("repository"));
    List<String> into =
        List.of("-metadataRepository", repository, "-artifactRepository", repository, "-append");
    tool.run(
        "org.eclipse.equinox.p2.publisher.FeaturesAndBundlesPublisher",
        with(into, "-publishArtifacts", "-bundles", tool.plugins() + "," + extra));
    Path product = Files.writeString(work.resolve("workbench.product"), product(jars));
    tool.run(
        "org.eclipse.equinox.p2.publisher.ProductPublisher",
        with(
            into,
            "-productFile",
            "" + product,
            "-flavor",
            "tooling",
            "-configs",
            "gtk.linux.x86_64"));
    Path home = work.resolve("eclipse");
    List<String> install =
        List.of(
            "-repository",
            repository,
            "-installIU",
            PRODUCT,
            "-roaming",
            "-destination",
            home.toString(),
            "-profile",
            "workbench");
    // Checking the signatures of Eclipse's own jars would take a third of the time.
    tool.finish(
        tool.command(List.of("-Declipse.p2.unsignedPolicy=allow"), DIRECTOR, install), DIRECTOR);
    return new Eclipse(home);
  }

  /** The workbench installs the feature into itself, as Install New Software does. */
  static void install(Eclipse workbench, Path site) throws IOException, InterruptedException {
    workbench.run(
        DIRECTOR,
        "-repository",
        "jar:" + Eclipse.address(site) + "!/",
        "-installIU",
        UpdateSite.FEATURE + ".feature.group");
  }

  private static String[] with(List<String> first, String... rest) {
    return Stream.concat(first.stream(), Stream.of(rest)).toArray(String[]::new);
  }

  private static String product(List<Path> jars) {
    return """
    <product uid="%s" version="1.0.0" application="org.eclipse.ui.ide.workbench"
        useFeatures="false" includeLaunchers="false">
      <plugins>%s</plugins>
      <configurations>%s</configurations>
    </product>
    """
        .formatted(
            PRODUCT,
            jars.stream()
                .map(jar -> String.valueOf(jar.getFileName()).replaceFirst("_\\d+\\.\\d.*", ""))
                .map("<plugin id='%s'/>"::formatted)
                .collect(Collectors.joining()),
            Eclipse.STARTED.entrySet().stream()
                .map(
                    started ->
                        "<plugin id='%s' autoStart='true' startLevel='%s'/>"
                            .formatted(started.getKey(), started.getValue()))
                .collect(Collectors.joining()));
  }
}
