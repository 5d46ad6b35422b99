package org.loadfc.dsl.validation;

import com.google.inject.Inject;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.LineAndColumn;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.loadfc.dsl.finding.Finding;
import org.loadfc.dsl.lowering.Lowered;
import org.loadfc.dsl.syntax.FuzzyResource;
import org.loadfc.runtime.check.Checks;
import org.loadfc.runtime.problem.Problem;

/** Gives Xtext's own builders what the compiler and the checks find. It looks at no data file. */
public class BuildValidator implements IResourceValidator {
  private final Analyzer analyzer;

  @Inject
  BuildValidator(Analyzer analyzer) {
    this.analyzer = analyzer;
  }

  @Override
  public List<Issue> validate(Resource resource, CheckMode mode, CancelIndicator cancel) {
    FuzzyResource file = (FuzzyResource) resource;
    Analysis analysis = analyzer.analyze(file);
    return Stream.concat(
            analysis.errors().stream(),
            analysis.lowered().stream().flatMap(lowered -> checked(lowered, file)))
        .filter(
            finding -> finding.file().equals(file) || finding.severity() == Problem.Severity.ERROR)
        .map(BuildValidator::issue)
        .toList();
  }

  private static Stream<Finding> checked(Lowered lowered, FuzzyResource file) {
    return Checks.check(lowered.project(), null).stream()
        .map(
            problem ->
                lowered
                    .locate(problem)
                    .orElse(new Finding(problem.severity(), file, 0, 0, problem.message())));
  }

  private static Issue issue(Finding finding) {
    Issue.IssueImpl issue = new Issue.IssueImpl();
    LineAndColumn start = finding.start();
    issue.setUriToProblem(finding.file().getURI());
    issue.setLineNumber(start.getLine());
    issue.setColumn(start.getColumn());
    issue.setMessage(finding.message());
    issue.setSeverity(
        switch (finding.severity()) {
          case ERROR -> Severity.ERROR;
          case WARNING -> Severity.WARNING;
          case NOTE -> Severity.INFO;
        });
    return issue;
  }
}
