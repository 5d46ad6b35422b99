package org.loadfc.dsl.ide.result;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The edits of a renaming by file, or else none and the reason. */
public record Renaming(Map<Path, List<Edit>> edits, Optional<String> refusal) {
  public static Renaming refused(String reason) {
    return new Renaming(Map.of(), Optional.of(reason));
  }
}
