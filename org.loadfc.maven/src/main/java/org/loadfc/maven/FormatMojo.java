package org.loadfc.maven;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.loadfc.dsl.Diagnostic;
import org.loadfc.dsl.Formatted;
import org.loadfc.dsl.FuzzyCompiler;
import org.loadfc.runtime.problem.Problem;
import org.loadfc.runtime.store.FileSet;

/** Rewrites the .fuzzy files in the one canonical layout. */
@Mojo(name = "format", defaultPhase = LifecyclePhase.VALIDATE, threadSafe = true)
public final class FormatMojo extends FuzzyMojo {
  /** Changes nothing, and fails if a file would change. */
  @Parameter(property = "loadfc.format.check", defaultValue = "false")
  boolean check;

  @Override
  void run(List<Path> sources) throws MojoFailureException {
    FuzzyCompiler compiler = new FuzzyCompiler();
    List<Diagnostic> found = new ArrayList<>();
    for (Path source : sources) {
      Formatted formatted = compiler.format(source);
      found.addAll(formatted.diagnostics());
      Optional<String> changed = formatted.text().filter(text -> !FileSet.holds(source, text));
      if (changed.isPresent() && check) {
        found.add(
            new Diagnostic(
                Problem.Severity.ERROR,
                source.toString(),
                0,
                0,
                "not formatted; run 'mvn loadfc:format -Dloadfc.format.check=false'"));
      } else if (changed.isPresent()) {
        FileSet.replace(source, changed.get());
        getLog().info("Formatted " + source);
      }
    }
    report(found);
  }
}
