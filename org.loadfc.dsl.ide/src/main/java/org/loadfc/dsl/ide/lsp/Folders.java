package org.loadfc.dsl.ide.lsp;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.loadfc.runtime.problem.FileFaults;
import org.loadfc.runtime.problem.Wording;

/** The folders that the editor has open, and the models in them. */
final class Folders {
  private static final int MOST_ENTRIES = 500_000;
  private static final Set<String> BUILT = Set.of("target", "node_modules");

  private final Set<Path> roots = new LinkedHashSet<>();

  void add(String uri) {
    Uris.file(uri).ifPresent(roots::add);
  }

  void remove(String uri) {
    Uris.file(uri).ifPresent(roots::remove);
  }

  /** Those in the folders, but for hidden and built ones, and those beside the given file. */
  Set<Path> models(Path beside) {
    Search search = new Search();
    roots.forEach(root -> search.walk(root, Integer.MAX_VALUE));
    Optional.ofNullable(beside.getParent()).ifPresent(folder -> search.walk(folder, 1));
    return search.found;
  }

  private static final class Search extends SimpleFileVisitor<Path> {
    private final Set<Path> found = new LinkedHashSet<>();
    private int entries;

    void walk(Path root, int depth) {
      try {
        // The dot makes a root count that is itself a link, or hidden.
        Files.walkFileTree(root.resolve("."), Set.of(), depth, this);
      } catch (IOException unreadable) {
        throw Worker.refusal("cannot search " + root + ": " + FileFaults.cause(unreadable));
      }
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
      String name = String.valueOf(folder.getFileName());
      return (name.startsWith(".") && !name.equals(".")) || BUILT.contains(name)
          ? FileVisitResult.SKIP_SUBTREE
          : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
      if (++entries > MOST_ENTRIES) {
        throw Worker.refusal(
            "the workspace has over "
                + Wording.count(MOST_ENTRIES, "file")
                + " to search; open a smaller folder");
      }
      if (file.toString().endsWith(".fuzzy") && Files.isRegularFile(file)) {
        found.add(file.normalize());
      }
      return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException unreadable) {
      return FileVisitResult.CONTINUE;
    }
  }
}
