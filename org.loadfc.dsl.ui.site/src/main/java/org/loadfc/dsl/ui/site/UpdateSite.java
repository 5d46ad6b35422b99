package org.loadfc.dsl.ui.site;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarFile;

/** Makes the zipped p2 update site. It needs no display and reads only local files. */
public final class UpdateSite {
  static final String FEATURE = "org.loadfc.feature";

  private UpdateSite() {}

  /** Takes the plug-in's jar, a file with the class path of Eclipse, and the zip to write. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Path plugin = Path.of(args[0]);
    Path zip = Path.of(args[2]).toAbsolutePath();
    Path work = Folders.emptied(zip.resolveSibling("p2"));
    Eclipse publisher =
        Eclipse.assemble(work.resolve("eclipse"), Bundles.listedIn(Path.of(args[1])));

    Path source = work.resolve("source");
    stage(plugin, source);
    Path site = work.resolve("site");
    publisher.run(
        "org.eclipse.equinox.p2.publisher.UpdateSitePublisher",
        "-source",
        source.toString(),
        "-metadataRepository",
        Eclipse.address(site),
        "-metadataRepositoryName",
        "loadfc",
        "-artifactRepository",
        Eclipse.address(site),
        "-artifactRepositoryName",
        "loadfc",
        "-categoryQualifier",
        FEATURE,
        "-publishArtifacts");
    Folders.zip(site, zip);
  }

  private static void stage(Path plugin, Path source) throws IOException {
    String version;
    try (JarFile jar = new JarFile(plugin.toFile())) {
      if (jar.getEntry("lib/loadfc.jar") == null) {
        throw new IOException(plugin + " lacks the command's jar; package org.loadfc.cli first");
      }
      version = jar.getManifest().getMainAttributes().getValue("Bundle-Version");
    }
    Bundles.add(plugin, Files.createDirectories(source.resolve("plugins")));
    Path feature = Files.createDirectories(source.resolveSibling("feature"));
    fill("feature.xml", version, feature);
    Folders.zip(
        feature,
        Files.createDirectories(source.resolve("features"))
            .resolve(FEATURE + "_" + version + ".jar"));
    fill("site.xml", version, source);
  }

  private static void fill(String template, String version, Path folder) throws IOException {
    try (InputStream input = UpdateSite.class.getResourceAsStream(template)) {
      String text = new String(input.readAllBytes(), StandardCharsets.UTF_8);
      Files.writeString(folder.resolve(template), text.replace("@version@", version));
    }
  }
}
