package org.loadfc.dsl.generator;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.loadfc.runtime.problem.FileFaults;
import org.loadfc.runtime.problem.Refusal;
import org.loadfc.runtime.store.FileSet;

/**
 * A folder of sources, in which only files with the generator's header are ever replaced or
 * removed.
 */
public record GeneratedFolder(Path root) {
  /** The files whose text differed, and those that no longer had a source. */
  public record Changes(List<Path> written, List<Path> removed) {}

  /** Leaves these as the only generated files. */
  public Changes replaceAll(Collection<JavaFile> files) {
    return change(files, (path, header) -> true);
  }

  /** Removes only what the sources of these files once put into the same packages. */
  public Changes update(Collection<JavaFile> files) {
    Set<Path> places =
        files.stream()
            .map(file -> root.resolve(file.path()).getParent())
            .collect(Collectors.toSet());
    Set<String> headers =
        files.stream()
            .map(file -> file.text().lines().findFirst().orElseThrow())
            .collect(Collectors.toSet());
    return change(
        files, (path, header) -> places.contains(path.getParent()) && headers.contains(header));
  }

  private Changes change(Collection<JavaFile> files, BiPredicate<Path, String> ours) {
    for (JavaFile file : files) {
      Path path = root.resolve(file.path());
      if (Files.exists(path) && !JavaFile.isGenerated(firstLine(path))) {
        throw new Refusal(
            path,
            0,
            "this file is in the way, and loadfc did not generate it; move it, or generate"
                + " elsewhere");
      }
    }
    // First, as a name that changed only in case is the same file on some systems.
    List<Path> removed = removeStale(files, ours);
    List<Path> written = new ArrayList<>();
    for (JavaFile file : files) {
      Path path = root.resolve(file.path());
      if (!FileSet.holds(path, file.text())) {
        FileSet.replace(path, file.text());
        written.add(path);
      }
    }
    return new Changes(written, removed);
  }

  private List<Path> removeStale(Collection<JavaFile> files, BiPredicate<Path, String> ours) {
    if (!Files.isDirectory(root)) {
      return List.of();
    }
    Set<Path> current =
        files.stream().map(file -> root.resolve(file.path())).collect(Collectors.toSet());
    List<Path> stale = new ArrayList<>();
    try (Stream<Path> paths = Files.walk(root)) {
      for (Path path : paths.filter(each -> each.toString().endsWith(".java")).sorted().toList()) {
        String header = current.contains(path) ? "" : firstLine(path);
        if (JavaFile.isGenerated(header) && ours.test(path, header)) {
          Files.delete(path);
          stale.add(path);
        }
      }
    } catch (IOException fault) {
      throw refusal(root, fault);
    } catch (UncheckedIOException fault) {
      throw refusal(root, Objects.requireNonNull(fault.getCause()));
    }
    return stale;
  }

  private static String firstLine(Path file) {
    if (!Files.isRegularFile(file)) {
      return "";
    }
    try (BufferedReader text = Files.newBufferedReader(file, StandardCharsets.ISO_8859_1)) {
      return Objects.requireNonNullElse(text.readLine(), "");
    } catch (IOException fault) {
      throw refusal(file, fault);
    }
  }

  private static Refusal refusal(Path path, IOException fault) {
    return new Refusal(
        path,
        0,
        "cannot update the generated sources: "
            + FileFaults.cause(fault)
            + "; check the permissions");
  }
}
