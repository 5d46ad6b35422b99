package org.loadfc.runtime.data.cells;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.loadfc.runtime.problem.Refusal;
import org.loadfc.runtime.problem.Wording;

/** Names in which * stands for any text and ? for any one character. */
public final class Glob {
  private Glob() {}

  static boolean isPattern(String name) {
    return name.contains("*") || name.contains("?");
  }

  /** Goes back only to the last star, so that no pattern takes long. */
  static boolean matches(String pattern, String name) {
    int at = 0;
    int star = -1;
    int resume = 0;
    int next = 0;
    while (next < name.length()) {
      boolean more = at < pattern.length();
      if (more && pattern.charAt(at) == '*') {
        star = at++;
        resume = next;
      } else if (more
          && (pattern.charAt(at) == '?' || pattern.regionMatches(true, at, name, next, 1))) {
        at++;
        next++;
      } else if (star >= 0) {
        at = star + 1;
        next = ++resume;
      } else {
        return false;
      }
    }
    return pattern.substring(at).replace("*", "").isEmpty();
  }

  /** The files in the order of their names; a file that has this very name stands for itself. */
  public static List<Path> files(Path pattern) throws IOException {
    if (!isPattern(pattern.toString()) || Files.exists(pattern)) {
      return List.of(pattern);
    }
    List<Path> found = List.of(Objects.requireNonNullElse(pattern.getRoot(), Path.of("")));
    for (Path name : pattern) {
      List<Path> deeper = new ArrayList<>();
      for (Path folder : found) {
        deeper.addAll(children(folder, name.toString()));
        if (deeper.size() > Limits.FILES) {
          throw new Refusal(
              pattern,
              0,
              "more than " + Wording.count(Limits.FILES, "file") + " match; narrow the pattern");
        }
      }
      found = deeper;
    }
    List<Path> files =
        found.stream()
            .filter(Files::isRegularFile)
            .sorted(Comparator.comparing(Path::toString))
            .toList();
    if (files.isEmpty()) {
      throw new Refusal(pattern, 0, "no file matches this pattern; check it");
    }
    return files;
  }

  private static List<Path> children(Path folder, String pattern) throws IOException {
    if (!isPattern(pattern)) {
      return List.of(folder.resolve(pattern));
    }
    List<Path> children = new ArrayList<>();
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> all = Files.newDirectoryStream(folder)) {
        for (Path child : all) {
          String name = String.valueOf(child.getFileName());
          if (!isHidden(name) && matches(pattern, name)) {
            children.add(child);
          }
        }
      }
    }
    return children;
  }

  /** With the lock files of spreadsheets. */
  static boolean isHidden(String name) {
    return name.startsWith(".") || name.startsWith("~$");
  }
}
