package org.loadfc.maven;

import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.loadfc.dsl.Diagnostic;
import org.loadfc.dsl.FuzzyCompiler;
import org.loadfc.runtime.problem.Problem;
import org.loadfc.runtime.problem.Wording;

/** Checks the .fuzzy files, and the headers of their data files. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VALIDATE, threadSafe = true)
public final class CheckMojo extends FuzzyMojo {
  /** Whether a warning fails the build too. */
  @Parameter(property = "loadfc.failOnWarning", defaultValue = "false")
  boolean failOnWarning;

  @Override
  void run(List<Path> sources) throws MojoFailureException {
    FuzzyCompiler compiler = new FuzzyCompiler();
    List<Diagnostic> found =
        sources.stream()
            .flatMap(source -> compiler.compile(source).check(true).stream())
            .distinct()
            .toList();
    report(found);
    if (failOnWarning) {
      failOn(found.stream().filter(each -> each.severity() == Problem.Severity.WARNING).toList());
    }
    getLog().info("Checked " + Wording.count(sources.size(), "file"));
  }
}
