package org.loadfc.dsl;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.loadfc.dsl.generator.JavaFile;
import org.loadfc.dsl.generator.JavaGenerator;
import org.loadfc.runtime.problem.Refusal;

/**
 * The Java of some files, with all that checking them found. With an error there is no Java.
 *
 * @param classes by the file that declares them, in the order given
 */
public record Generation(Map<Path, List<JavaFile>> classes, List<Diagnostic> diagnostics) {
  /** Data files are not looked at: a build needs none. */
  public static Generation of(FuzzyCompiler compiler, Collection<Path> sources) {
    Map<Path, List<JavaFile>> classes = new LinkedHashMap<>();
    Set<Diagnostic> diagnostics = new LinkedHashSet<>();
    Map<String, Path> owners = new HashMap<>();
    for (Path source : new LinkedHashSet<>(sources)) {
      Compilation compilation = compiler.compile(source);
      List<Diagnostic> found = compilation.check(false);
      diagnostics.addAll(found);
      try {
        if (found.stream().noneMatch(Diagnostic::isError)) {
          List<JavaFile> files = JavaGenerator.generate(compilation.unit().orElseThrow());
          files.forEach(file -> claim(file, source, owners));
          classes.put(source, files);
        }
      } catch (Refusal refusal) {
        diagnostics.add(compilation.locate(refusal.problem()));
      }
    }
    return new Generation(
        diagnostics.stream().anyMatch(Diagnostic::isError)
            ? Map.of()
            : Collections.unmodifiableMap(classes),
        List.copyOf(diagnostics));
  }

  // Some file systems know no case.
  private static void claim(JavaFile file, Path source, Map<String, Path> owners) {
    Path other = owners.putIfAbsent(file.qualifiedName().toLowerCase(Locale.ROOT), source);
    if (other != null) {
      throw new Refusal(
          file.declaration(),
          other
              + " also gives the class "
              + file.qualifiedName()
              + "; rename one, or give the files different packages");
    }
  }

  public boolean failed() {
    return diagnostics.stream().anyMatch(Diagnostic::isError);
  }

  public List<JavaFile> files() {
    return classes.values().stream().flatMap(List::stream).toList();
  }
}
