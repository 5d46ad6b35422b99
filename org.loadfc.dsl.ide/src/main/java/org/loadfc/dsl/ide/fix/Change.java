package org.loadfc.dsl.ide.fix;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.loadfc.dsl.ide.result.Edit;
import org.loadfc.dsl.ide.result.Region;
import org.loadfc.dsl.ide.source.Source;
import org.loadfc.dsl.ide.source.Unit;

/** Edits to one file, under the title that an editor offers them by. */
record Change(String title, Path file, List<Edit> edits) {
  static final String INDENT = "    ";

  static Change of(String title, Unit unit, EObject where, Edit edit) {
    return new Change(title, unit.path(where), List.of(edit));
  }

  /** Adds lines at the end of an object that ends in a brace. */
  static Edit append(Unit unit, EObject block, List<String> lines) {
    Source source = unit.source(block);
    int brace = unit.region(block).end() - 1;
    String indent = source.indent(brace);
    String text =
        lines.stream()
            .map(line -> indent + INDENT + line + source.lineEnd())
            .collect(Collectors.joining());
    if (source.startsLine(brace)) {
      return Edit.insert(source.lineStart(brace), text);
    }
    int from = brace;
    while (source.text().charAt(from - 1) == ' ') {
      from--;
    }
    return new Edit(Region.between(from, brace), source.lineEnd() + text + indent);
  }
}
