package org.loadfc.dsl.ide.symbol;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.loadfc.dsl.finding.Finding;
import org.loadfc.dsl.finding.Origin;
import org.loadfc.dsl.fuzzy.Import;
import org.loadfc.dsl.ide.result.Location;
import org.loadfc.dsl.ide.result.Occurrence;
import org.loadfc.dsl.ide.result.Region;
import org.loadfc.dsl.ide.source.Texts;
import org.loadfc.dsl.ide.source.Unit;
import org.loadfc.dsl.ide.source.Units;
import org.loadfc.runtime.problem.Problem;

/** Goes from a name to its declaration, and to all its uses. */
public final class Navigation {
  private Navigation() {}

  public static Optional<Location> definition(Unit unit, int offset) {
    Optional<Mention> mention = Mention.at(unit.resource(), offset);
    if (mention.isPresent()) {
      return mention.get().target(unit).map(target -> declaration(unit, target));
    }
    return unit.objectAt(offset)
        .filter(Import.class::isInstance)
        .flatMap(statement -> imported(unit, (Import) statement));
  }

  public static Optional<Symbol> symbol(Unit unit, int offset) {
    return Mention.at(unit.resource(), offset).flatMap(mention -> Symbol.of(mention, unit));
  }

  public static List<Occurrence> references(
      Units units, Path file, int offset, Collection<Path> candidates) {
    Optional<Symbol> symbol =
        units.with(file, unit -> symbol(unit, offset), unreadable -> Optional.empty());
    List<Occurrence> found = new ArrayList<>();
    if (symbol.isPresent()) {
      for (Path each : searched(units, file, candidates)) {
        // Parsing is dear, and most files do not have the name.
        if (mayMention(units.text(each), symbol.get())) {
          found.addAll(
              units.with(each, unit -> occurrences(unit, symbol.get()), unreadable -> List.of()));
        }
      }
    }
    return found;
  }

  /** The file, the candidates and all that they import, each once. */
  static Collection<Path> searched(Units units, Path file, Collection<Path> candidates) {
    Map<Path, Path> files = new LinkedHashMap<>();
    files.put(Texts.key(file), file);
    candidates.stream().sorted().forEach(each -> files.putIfAbsent(Texts.key(each), each));
    units
        .with(file, Unit::imports, unreadable -> List.<Path>of())
        .forEach(each -> files.putIfAbsent(Texts.key(each), each));
    return files.values();
  }

  static boolean mayMention(String text, Symbol symbol) {
    return Normalizer.normalize(text, Normalizer.Form.NFC).contains(symbol.name());
  }

  /** The mentions of a symbol in the unit's own file. */
  static List<Mention> mentions(Unit unit, Symbol symbol) {
    Map<EObject, Boolean> same = new HashMap<>();
    return Mention.all(unit.resource()).stream()
        .filter(mention -> mention.name().equals(symbol.name()))
        .filter(
            mention ->
                mention
                    .target(unit)
                    .map(
                        target ->
                            same.computeIfAbsent(
                                target, key -> Symbol.of(target, symbol.name()).equals(symbol)))
                    .orElse(false))
        .toList();
  }

  private static List<Occurrence> occurrences(Unit unit, Symbol symbol) {
    return mentions(unit, symbol).stream()
        .map(
            mention ->
                new Occurrence(
                    new Location(unit.file(), mention.region()), mention.isDeclaration()))
        .toList();
  }

  private static Location declaration(Unit unit, EObject target) {
    Finding name = Origin.of(target).finding(Problem.Severity.NOTE, "");
    return new Location(unit.path(target), new Region(name.offset(), name.length()));
  }

  private static Optional<Location> imported(Unit unit, Import statement) {
    return unit.language()
        .imports()
        .target(statement)
        .map(file -> new Location(unit.path(file), new Region(0, 0)));
  }
}
