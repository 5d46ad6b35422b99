package org.loadfc.dsl.ide.lsp;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;

/** The paths of the protocol's addresses. */
final class Uris {
  private Uris() {}

  /** Empty for a text that is no file, such as a new one. */
  static Optional<Path> file(String uri) {
    try {
      URI parsed =
          new URI(
              new URI(uri.replace(" ", "%20").replace("[", "%5B").replace("]", "%5D"))
                  .toASCIIString());
      return "file".equalsIgnoreCase(parsed.getScheme())
          ? Optional.of(Path.of(parsed))
          : Optional.empty();
    } catch (URISyntaxException | IllegalArgumentException noPath) {
      return Optional.empty();
    }
  }

  /** A text that is no file is taken to lie in the working folder. */
  static Path path(String uri) {
    return file(uri)
        .orElseGet(
            () ->
                Path.of(URLEncoder.encode(uri, StandardCharsets.UTF_8).replace("*", "%2A"))
                    .toAbsolutePath());
  }
}
