package org.loadfc.dsl;

import com.google.inject.Injector;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.loadfc.dsl.finding.Finding;
import org.loadfc.dsl.formatting.Layout;
import org.loadfc.dsl.generator.SourceUnit;
import org.loadfc.dsl.scoping.SourceFiles;
import org.loadfc.dsl.syntax.FuzzyResource;
import org.loadfc.dsl.validation.Analysis;
import org.loadfc.dsl.validation.Analyzer;
import org.loadfc.runtime.problem.Problem;

/**
 * Compiles and formats {@code .fuzzy} files. Make one and keep it; each call reads its files anew.
 */
public final class FuzzyCompiler {
  private final SourceFiles sources;
  private final Analyzer analyzer;

  public FuzzyCompiler() {
    Injector injector = FuzzyStandaloneSetup.unregistered();
    sources = injector.getInstance(SourceFiles.class);
    analyzer = injector.getInstance(Analyzer.class);
  }

  /** Reads the file and its imports, resolves their names and lowers them to a project. */
  public Compilation compile(Path file) {
    try {
      FuzzyResource resource = sources.load(file, new XtextResourceSet());
      FileNames names = names(file, resource);
      Analysis analysis = analyzer.analyze(resource);
      return new Compilation(
          names,
          Stream.concat(
                  analysis.closure().files().stream()
                      .flatMap(each -> Finding.encodingGuess(each).stream()),
                  analysis.errors().stream())
              .map(names::diagnostic)
              .toList(),
          analysis.lowered(),
          analysis.lowered().map(lowered -> SourceUnit.of(resource, lowered.project())));
    } catch (IOException e) {
      return new Compilation(
          new FileNames(file, file), unreadable(file, e), Optional.empty(), Optional.empty());
    }
  }

  /** Needs only the syntax to be right. It reads no import and writes nothing. */
  public Formatted format(Path file) {
    try {
      FuzzyResource resource = sources.load(file, new XtextResourceSet());
      return Finding.syntaxError(resource)
          .map(
              error ->
                  new Formatted(Optional.empty(), List.of(names(file, resource).diagnostic(error))))
          .orElseGet(
              () ->
                  new Formatted(
                      Optional.of(Layout.text(resource.root())),
                      Finding.encodingGuess(resource)
                          .map(names(file, resource)::diagnostic)
                          .stream()
                          .toList()));
    } catch (IOException e) {
      return new Formatted(Optional.empty(), unreadable(file, e));
    }
  }

  private static FileNames names(Path given, FuzzyResource resource) {
    return new FileNames(given, resource.path().orElseThrow());
  }

  private static List<Diagnostic> unreadable(Path file, IOException failure) {
    return List.of(
        new Diagnostic(
            Problem.Severity.ERROR,
            file.toString(),
            0,
            0,
            "cannot read the file: " + SourceFiles.cause(failure)));
  }
}
