package org.loadfc.dsl;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.loadfc.dsl.generator.JavaFile;
import org.loadfc.dsl.generator.JavaGenerator;
import org.loadfc.dsl.generator.SourceUnit;
import org.loadfc.runtime.problem.Refusal;
import org.loadfc.runtime.spec.Declaration;

/** The Java of some files, with all that checking them found. With an error there is no Java. */
public record Generation(List<Part> parts, List<Diagnostic> diagnostics) {
  /** The Java of one file. */
  public record Part(Path source, SourceUnit unit, List<JavaFile> files) {
    /** The qualified name of the public class of one of the file's declarations. */
    public String className(Declaration declaration) {
      return files.stream()
          .filter(file -> file.declaration().equals(declaration))
          .findFirst()
          .orElseThrow()
          .qualifiedName();
    }
  }

  /** Data files are not looked at: a build needs none. */
  public static Generation of(FuzzyCompiler compiler, Collection<Path> sources) {
    List<Part> parts = new ArrayList<>();
    Set<Diagnostic> diagnostics = new LinkedHashSet<>();
    Map<String, Path> owners = new HashMap<>();
    for (Path source : new LinkedHashSet<>(sources)) {
      Compilation compilation = compiler.compile(source);
      List<Diagnostic> found = compilation.check(false);
      diagnostics.addAll(found);
      try {
        if (found.stream().noneMatch(Diagnostic::isError)) {
          SourceUnit unit = compilation.unit().orElseThrow();
          List<JavaFile> files = JavaGenerator.generate(unit);
          JavaGenerator.skipped(unit).stream().map(compilation::locate).forEach(diagnostics::add);
          files.forEach(file -> claim(file, source, owners));
          parts.add(new Part(source, unit, files));
        }
      } catch (Refusal refusal) {
        diagnostics.add(compilation.locate(refusal.problem()));
      }
    }
    return new Generation(
        diagnostics.stream().anyMatch(Diagnostic::isError) ? List.of() : List.copyOf(parts),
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
    return parts.stream().flatMap(part -> part.files().stream()).toList();
  }
}
