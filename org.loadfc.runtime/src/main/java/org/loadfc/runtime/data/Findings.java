package org.loadfc.runtime.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.loadfc.runtime.problem.Place;
import org.loadfc.runtime.problem.Problem;
import org.loadfc.runtime.problem.Refusal;
import org.loadfc.runtime.problem.Wording;

/**
 * Collects what the user should know about a file. The lines of several tables are counted on, one
 * table after the other, so that one number says where a row is.
 */
final class Findings {
  private final Path file;
  private final NavigableMap<Long, String> tables = new TreeMap<>();
  private final List<Problem> problems = new ArrayList<>();

  Findings(Path file) {
    this.file = file;
  }

  /** The lines after that many are those of another table. */
  void begin(long linesBefore, String table) {
    tables.put(linesBefore, table);
  }

  Place.InFile place(long line) {
    Map.Entry<Long, String> table = tables.lowerEntry(line);
    return table == null
        ? new Place.InFile(file.toString(), line)
        : new Place.InFile(table.getValue(), line - table.getKey());
  }

  /** "line 4", or "b.csv:4" among several tables. */
  String where(long line) {
    return (tables.size() > 1 ? "" : "line ") + brief(line);
  }

  private String brief(long line) {
    Place.InFile place = place(line);
    return (tables.size() > 1 ? place.file().replaceFirst(".*[/\\\\]", "") + ":" : "")
        + place.line();
  }

  /** "2 rows out of order (lines 4, 9); sorted by time", unless there are no cases. */
  void warn(Tally cases, String noun, String cause, String remedy) {
    add(Problem.Severity.WARNING, cases, noun, cause, remedy);
  }

  void note(Tally cases, String noun, String cause, String remedy) {
    add(Problem.Severity.NOTE, cases, noun, cause, remedy);
  }

  void add(Problem problem) {
    problems.add(problem);
  }

  void add(Problem.Severity severity, long line, String message) {
    add(new Problem(severity, place(line), message));
  }

  private void add(
      Problem.Severity severity, Tally cases, String noun, String cause, String remedy) {
    if (cases.count() > 0) {
      String counted = Wording.count(cases.count(), noun);
      add(
          severity,
          cases.firstLine(),
          "%s %s (%s); %s".formatted(counted, cause, cases.lines(this::brief), remedy));
    }
  }

  Path file() {
    return file;
  }

  Refusal refusal(long line, String message) {
    return new Refusal(new Problem(Problem.Severity.ERROR, place(line), message));
  }

  List<Problem> problems() {
    return problems;
  }
}
