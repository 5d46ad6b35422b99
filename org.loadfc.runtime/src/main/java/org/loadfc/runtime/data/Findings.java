package org.loadfc.runtime.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.loadfc.runtime.problem.Place;
import org.loadfc.runtime.problem.Problem;
import org.loadfc.runtime.problem.Refusal;
import org.loadfc.runtime.problem.Wording;

/** Collects what the user should know about one file. */
final class Findings {
  private final Path file;
  private final List<Problem> problems = new ArrayList<>();

  Findings(Path file) {
    this.file = file;
  }

  /** "2 rows out of order (lines 4, 9); sorted by time", unless there are no cases. */
  void warn(Tally cases, String noun, String cause, String remedy) {
    add(Problem.Severity.WARNING, cases, noun, cause, remedy);
  }

  void note(Tally cases, String noun, String cause, String remedy) {
    add(Problem.Severity.NOTE, cases, noun, cause, remedy);
  }

  void add(Problem.Severity severity, long line, String message) {
    problems.add(new Problem(severity, new Place.InFile(file.toString(), line), message));
  }

  private void add(
      Problem.Severity severity, Tally cases, String noun, String cause, String remedy) {
    if (cases.count() > 0) {
      String counted = Wording.count(cases.count(), noun);
      add(
          severity,
          cases.firstLine(),
          "%s %s (%s); %s".formatted(counted, cause, cases.lines(), remedy));
    }
  }

  Path file() {
    return file;
  }

  Refusal refusal(long line, String message) {
    return new Refusal(file, line, message);
  }

  List<Problem> problems() {
    return problems;
  }
}
