package org.loadfc.dsl.ide.insight;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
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
import org.loadfc.runtime.problem.Problem;

/** Places findings in the file that is being edited. */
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
    for (Finding finding : unit.findings()) {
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
}
