package org.loadfc.dsl.ui.build;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.loadfc.dsl.Diagnostic;
import org.loadfc.dsl.FuzzyCompiler;
import org.loadfc.dsl.Generation;
import org.loadfc.dsl.generator.JavaFile;
import org.loadfc.dsl.ide.Editor;
import org.loadfc.dsl.ide.result.Marker;
import org.loadfc.dsl.ide.result.Region;
import org.loadfc.dsl.ui.Places;
import org.loadfc.dsl.ui.Plugin;
import org.loadfc.runtime.problem.Problem;

/**
 * What came of building one saved model.
 *
 * @param sources the file and its imports, with their texts
 * @param classes absent if it has an error
 */
record Built(
    Path path, Map<Path, String> sources, List<Marker> markers, Optional<List<JavaFile>> classes) {
  /** These see the disk alone, whatever the editors hold. */
  private static final class Saved {
    static final Editor SERVICES = new Editor();
    static final FuzzyCompiler COMPILER = new FuzzyCompiler();
  }

  static Built of(Path path, boolean generate) {
    Map<Path, String> sources = new HashMap<>();
    Stream.concat(Stream.of(path), Saved.SERVICES.imports(path).stream())
        .forEach(source -> sources.put(Places.real(source), Saved.SERVICES.text(source)));
    List<Marker> markers = new ArrayList<>(Saved.SERVICES.diagnostics(path));
    Saved.SERVICES.close(path);
    Optional<List<JavaFile>> classes = Optional.empty();
    if (!generate) {
      classes = Optional.of(List.of());
    } else if (markers.stream().noneMatch(marker -> marker.severity() == Problem.Severity.ERROR)) {
      Generation generation = Generation.of(Saved.COMPILER, List.of(path));
      generation.diagnostics().stream()
          .filter(Diagnostic::isError)
          .forEach(
              error ->
                  markers.add(new Marker(new Region(0, 0), error.severity(), error.message())));
      classes = generation.failed() ? Optional.empty() : Optional.of(generation.files());
    }
    return new Built(path, sources, markers, classes);
  }

  static Built failed(Path path, Throwable fault) {
    return new Built(
        path, Map.of(path, ""), List.of(Plugin.internalError(fault)), Optional.empty());
  }

  String text() {
    return sources.getOrDefault(path, "");
  }

  /** A model with an error keeps its last Java, so that a slip does not break all that uses it. */
  Built after(@Nullable Built earlier) {
    return earlier == null ? this : new Built(path, sources, markers, classes.or(earlier::classes));
  }

  /** The checks read the headers of data files, so any file that is named may matter. */
  boolean dependsOn(Path changed) {
    String name = String.valueOf(changed.getFileName());
    return sources.containsKey(changed)
        || sources.values().stream().anyMatch(text -> text.contains(name));
  }
}
