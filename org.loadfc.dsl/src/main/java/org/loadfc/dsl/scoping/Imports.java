package org.loadfc.dsl.scoping;

import com.google.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.loadfc.dsl.finding.Finding;
import org.loadfc.dsl.fuzzy.Definition;
import org.loadfc.dsl.fuzzy.FuzzyPackage.Literals;
import org.loadfc.dsl.fuzzy.Import;
import org.loadfc.dsl.syntax.FuzzyResource;

/** Follows the imports of a file. */
public final class Imports {
  /**
   * A file and all that it imports, each once, imported ones first.
   *
   * @param entries for each other file, the first file's import that leads to it
   * @param failures the imports that cannot be read
   */
  public record Closure(
      List<FuzzyResource> files, Map<FuzzyResource, Import> entries, List<Finding> failures) {
    public List<Definition> definitions() {
      return files.stream().flatMap(file -> file.model().getDefinitions().stream()).toList();
    }
  }

  private record Target(@Nullable FuzzyResource file, String failure) {}

  private record Visit(FuzzyResource file, Iterator<Import> imports) {
    Visit(FuzzyResource file) {
      this(file, file.model().getImports().iterator());
    }
  }

  private final SourceFiles sources;

  @Inject
  Imports(SourceFiles sources) {
    this.sources = sources;
  }

  public Closure of(FuzzyResource root) {
    List<FuzzyResource> files = new ArrayList<>();
    Map<FuzzyResource, Import> entries = new HashMap<>();
    List<Finding> failures = new ArrayList<>();
    Deque<Visit> visits = new ArrayDeque<>(List.of(new Visit(root)));
    while (!visits.isEmpty()) {
      Visit visit = visits.element();
      if (!visit.imports().hasNext()) {
        files.add(visits.pop().file());
        continue;
      }
      Import next = visit.imports().next();
      Target target =
          visit.file().getCache().get(next, visit.file(), () -> follow(next, visit.file()));
      FuzzyResource file = target.file();
      if (file == null) {
        if (visit.file().flaw().isEmpty()) {
          failures.add(
              Finding.error(
                  next,
                  Literals.IMPORT__PATH,
                  "cannot import \"" + next.getPath() + "\": " + target.failure()));
        }
      } else if (!file.equals(root) && !entries.containsKey(file)) {
        entries.put(file, entries.getOrDefault(visit.file(), next));
        visits.push(new Visit(file));
      }
    }
    return new Closure(files, entries, failures);
  }

  /** The file that an import names, if it can be read. */
  public Optional<FuzzyResource> target(Import statement) {
    return Optional.ofNullable(follow(statement, (FuzzyResource) statement.eResource()).file());
  }

  private Target follow(Import statement, FuzzyResource importer) {
    Optional<Path> base = importer.path();
    if (base.isEmpty() || statement.getPath() == null) {
      return new Target(null, "this file has no folder yet; save it first");
    }
    try {
      Path path = base.get().resolveSibling(statement.getPath().replace('\\', '/'));
      if (Files.exists(path) && !Files.isRegularFile(path)) {
        return new Target(null, "it is not a file; name a .fuzzy file");
      }
      return new Target(sources.load(path, importer.getResourceSet()), "");
    } catch (NoSuchFileException e) {
      return new Target(null, "there is no such file; give its path from the folder of this file");
    } catch (IOException e) {
      return new Target(null, SourceFiles.cause(e));
    } catch (InvalidPathException e) {
      return new Target(null, "it is not a valid path here; check its characters");
    }
  }
}
