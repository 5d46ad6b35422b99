package org.loadfc.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.loadfc.dsl.Compilation;
import org.loadfc.dsl.Diagnostic;
import org.loadfc.dsl.FuzzyCompiler;
import org.loadfc.runtime.check.Checks;
import org.loadfc.runtime.problem.Problem;
import org.loadfc.runtime.spec.Project;

/** A compiled file, which knows where each problem stands. */
final class ModelSource {

  private final Compilation compilation;
  private final PrintWriter err;
  private final Set<Diagnostic> printed = new HashSet<>();

  ModelSource(FuzzyCompiler compiler, Path file, PrintWriter err) {

    this.compilation = compiler.compile(file);
    this.err = err;
  }

  /** Where the paths in the file start from. */
  Path folder() {
    return compilation.folder();
  }

  /** Prints all diagnostics, and gives the changed project if none is an error. */
  Optional<Project> checked(UnaryOperator<Project> change, boolean checkHeaders) {
    compilation.diagnostics().forEach(err::println);
    return compilation
        .project()
        .map(change)
        .filter(
            project -> {
              List<Problem> problems = Checks.check(project, checkHeaders ? folder() : null);
              print(problems);
              return problems.stream().noneMatch(Problem::isError);
            });
  }

  void print(List<Problem> problems) {
    problems.stream().map(compilation::locate).filter(printed::add).forEach(err::println);
  }
}
