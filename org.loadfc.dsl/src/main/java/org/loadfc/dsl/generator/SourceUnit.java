package org.loadfc.dsl.generator;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.loadfc.dsl.syntax.FuzzyResource;
import org.loadfc.runtime.spec.Declaration;
import org.loadfc.runtime.spec.Project;

/**
 * A compiled and checked file.
 *
 * @param packagePath the parts of its {@code package} line; empty without one
 * @param own its declarations, without the imported ones
 */
public record SourceUnit(
    String fileName, List<String> packagePath, Project project, List<Declaration> own) {
  /** The declarations of a file come after those that it imports. */
  public static SourceUnit of(FuzzyResource file, Project project) {
    List<Declaration> all = project.declarations();
    return new SourceUnit(
        org.eclipse.emf.common.util.URI.decode(file.getURI().lastSegment()),
        List.copyOf(file.model().getPackagePath()),
        project,
        all.subList(all.size() - file.model().getDefinitions().size(), all.size()));
  }

  /** Without a {@code package} line, {@code day-ahead.fuzzy} gives {@code fuzzy.day_ahead}. */
  String javaPackage() {
    List<String> parts =
        packagePath.isEmpty()
            ? List.of("fuzzy", fileName.replaceFirst("\\.fuzzy$", "").toLowerCase(Locale.ROOT))
            : packagePath;
    return IntStream.range(0, parts.size())
        .mapToObj(index -> JavaNames.packagePart(parts.get(index), index == 0))
        .collect(Collectors.joining("."));
  }
}
