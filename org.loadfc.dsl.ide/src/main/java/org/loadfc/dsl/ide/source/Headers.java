package org.loadfc.dsl.ide.source;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.loadfc.dsl.fuzzy.DataDef;
import org.loadfc.dsl.lowering.Lowering;
import org.loadfc.dsl.syntax.FuzzyResource;
import org.loadfc.runtime.data.TableReader;
import org.loadfc.runtime.problem.Refusal;
import org.loadfc.runtime.spec.DataSpec;

/** The headers of data files, read again only when a file or the way to read it changes. */
public final class Headers {
  private static final int MOST_KEPT = 100;

  private record Key(Path folder, DataSpec reading, long modified, long size) {}

  private final Map<Key, List<String>> known = new ConcurrentHashMap<>();

  /** None if the file cannot be read, which is for a marker to say. */
  public List<String> of(DataDef data) {
    Path folder = ((FuzzyResource) data.eResource()).path().map(Path::getParent).orElseThrow();
    DataSpec reading = Lowering.data(data).withColumns(List.of());
    try {
      File file = folder.resolve(reading.file()).toFile();
      if (known.size() > MOST_KEPT) {
        known.clear();
      }
      return known.computeIfAbsent(
          new Key(folder, reading, file.lastModified(), file.length()),
          key ->
              TableReader.headers(reading, folder).stream()
                  .filter(header -> !header.isBlank() && header.lines().count() == 1)
                  .toList());
    } catch (Refusal | InvalidPathException unreadable) {
      return List.of();
    }
  }
}
