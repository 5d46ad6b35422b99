package org.loadfc.dsl.generator;

import com.google.inject.Inject;
import java.util.List;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.generator.AbstractGenerator;
import org.eclipse.xtext.generator.IFileSystemAccess2;
import org.eclipse.xtext.generator.IGeneratorContext;
import org.loadfc.dsl.lowering.Lowered;
import org.loadfc.dsl.syntax.FuzzyResource;
import org.loadfc.dsl.validation.Analyzer;
import org.loadfc.runtime.check.Checks;
import org.loadfc.runtime.problem.Problem;

/** The generator as Xtext's own builders call it, after they have validated the file. */
public class FuzzyGenerator extends AbstractGenerator {
  private final Analyzer analyzer;

  @Inject
  FuzzyGenerator(Analyzer analyzer) {
    this.analyzer = analyzer;
  }

  @Override
  public void doGenerate(Resource input, IFileSystemAccess2 files, IGeneratorContext context) {
    FuzzyResource resource = (FuzzyResource) input;
    analyzer
        .analyze(resource)
        .lowered()
        .map(Lowered::project)
        .filter(project -> Checks.check(project, null).stream().noneMatch(Problem::isError))
        .map(project -> JavaGenerator.generate(SourceUnit.of(resource, project)))
        .orElse(List.of())
        .forEach(file -> files.generateFile(file.path(), file.text()));
  }
}
