package org.loadfc.dsl.ide.insight;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.loadfc.dsl.finding.Finding;
import org.loadfc.dsl.fuzzy.FuzzyPackage.Literals;
import org.loadfc.dsl.fuzzy.Import;
import org.loadfc.dsl.ide.result.Marker;
import org.loadfc.dsl.ide.result.Region;
import org.loadfc.dsl.ide.source.Unit;
import org.loadfc.dsl.syntax.FuzzyResource;
import org.loadfc.runtime.check.Checks;
import org.loadfc.runtime.problem.Place;
import org.loadfc.runtime.problem.Problem;

/** What the compiler and the runtime's checks find, as {@code loadfc check} does. */
public final class Markers {
  private Markers() {}

  /** A marker in the unit's own file, and what it stands for, which may lie in another. */
  public record Shown(Marker marker, Finding finding) {}

  public static List<Marker> of(Unit unit) {
    return shown(unit).stream().map(Shown::marker).toList();
  }

  /** An error in an imported file is shown once, on the import that leads to it. */
  public static List<Shown> shown(Unit unit) {
    Map<FuzzyResource, Import> entries = unit.analysis().closure().entries();
    Set<Import> marked = new HashSet<>();
    List<Shown> markers = new ArrayList<>();
    for (Finding finding : findings(unit)) {
      Import entry = entries.get(finding.file());
      if (entry == null) {
        markers.add(new Shown(marker(finding), finding));
      } else if (finding.severity() == Problem.Severity.ERROR && marked.add(entry)) {
        markers.add(
            new Shown(
                marker(
                    Finding.error(
                        entry,
                        Literals.IMPORT__PATH,
                        place(unit, finding) + ": " + finding.message())),
                finding));
      }
    }
    markers.sort(Comparator.comparingInt(each -> each.marker().region().offset()));
    return markers;
  }

  /** Those of all the unit's files. */
  public static Set<Finding> findings(Unit unit) {
    Set<Finding> findings = new LinkedHashSet<>(unit.analysis().errors());
    Path folder = unit.resource().path().map(Path::getParent).orElse(null);
    unit.analysis()
        .lowered()
        .ifPresent(
            lowered -> {
              for (Problem problem : Checks.check(lowered.project(), folder)) {
                findings.add(
                    lowered.locate(problem).orElseGet(() -> atStart(unit.resource(), problem)));
              }
            });
    return findings;
  }

  // A mended text keeps its offsets, but not its lines.
  private static String place(Unit unit, Finding finding) {
    return "line "
        + (1 + unit.source(finding.file()).breaks(0, finding.offset()))
        + " of "
        + unit.path(finding.file()).getFileName();
  }

  private static Marker marker(Finding finding) {
    return new Marker(
        new Region(finding.offset(), finding.length()), finding.severity(), finding.message());
  }

  private static Finding atStart(FuzzyResource file, Problem problem) {
    String place = problem.place() instanceof Place.InFile other ? other + ": " : "";
    return new Finding(problem.severity(), file, 0, 0, place + problem.message());
  }
}
