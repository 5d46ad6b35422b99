package org.loadfc.runtime.store;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.loadfc.runtime.problem.FileFaults;
import org.loadfc.runtime.problem.Refusal;
import org.loadfc.runtime.spec.Project;

/** Reads {@code models.jsonl} from start to end, one series at a time. */
public final class FleetReader implements AutoCloseable {
  private final Path file;
  private final BufferedReader lines;
  private final Project spec;
  private long number;
  private @Nullable String lastKey;

  public FleetReader(Path file) {
    this.file = file;
    try {
      this.lines = Files.newBufferedReader(file);
    } catch (IOException fault) {
      throw unreadable(fault);
    }
    try {
      this.spec = FleetFile.spec(line(), file);
    } catch (Refusal refusal) {
      close();
      throw refusal;
    }
  }

  /** With its {@code by}. */
  public Project spec() {
    return spec;
  }

  /** Empty at the end. Refuses a file that has lost a line, or whose keys are out of order. */
  public Optional<FleetFile.Entry> next() {
    String line = line();
    OptionalLong count = FleetFile.count(line);
    if (count.isPresent()) {
      if (count.getAsLong() != number - 2 || !line().isEmpty()) {
        throw FleetFile.damaged(file, number);
      }
      return Optional.empty();
    }
    FleetFile.Entry entry = FleetFile.Entry.of(line, file, number);
    if (lastKey != null && lastKey.compareTo(entry.key()) >= 0) {
      throw FleetFile.damaged(file, number);
    }
    lastKey = entry.key();
    return Optional.of(entry);
  }

  /** Refuses a key that is not there. */
  public FleetFile.Entry find(String key) {
    KeySearch search = new KeySearch(key);
    for (Optional<FleetFile.Entry> entry = next(); entry.isPresent(); entry = next()) {
      if (search.matches(entry.get().key())) {
        return entry.get();
      }
    }
    throw new Refusal(file, 0, search.lack());
  }

  private String line() {
    number++;
    try {
      return Objects.requireNonNullElse(lines.readLine(), "");
    } catch (java.nio.charset.CharacterCodingException notText) {
      throw FleetFile.damaged(file, number);
    } catch (IOException fault) {
      throw unreadable(fault);
    }
  }

  private Refusal unreadable(IOException fault) {
    return new Refusal(
        file,
        0,
        "cannot read this file: "
            + FileFaults.cause(fault)
            + "; give the models.jsonl that a run wrote");
  }

  @Override
  public void close() {
    try {
      lines.close();
    } catch (IOException fault) {
      throw unreadable(fault);
    }
  }
}
