package org.loadfc.dsl.ide.source;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.loadfc.dsl.ide.result.Edit;

/** Keeps the units that were last asked for, until one of their files changes. */
public final class Units {
  private static final int MOST_KEPT = 8;

  /** Threads that want the same file wait for each other here, and for no other. */
  private static final class Slot {
    private @Nullable Unit unit;
  }

  private final Language language;
  private final Texts texts;
  private final Map<Path, Slot> slots = new LinkedHashMap<>();

  public Units(Language language, Texts texts) {
    this.language = language;
    this.texts = texts;
  }

  /** Runs a service on a file, or gives what stands for a file that cannot be read. */
  public <T> T with(Path file, Function<Unit, T> service, Function<IOException, T> unreadable) {
    Slot slot = slot(file);
    synchronized (slot) {
      if (slot.unit == null || !slot.unit.isCurrent()) {
        slot.unit = null;
        try {
          slot.unit = new Unit(language, texts, file);
        } catch (IOException e) {
          return unreadable.apply(e);
        }
      }
      return service.apply(slot.unit);
    }
  }

  public String text(Path file) {
    return texts.text(file);
  }

  /** The units as they would be after the edits. */
  public Units after(Map<Path, List<Edit>> edits) {
    return new Units(language, texts.with(edits));
  }

  public synchronized void forget(Path file) {
    slots.remove(file);
  }

  private synchronized Slot slot(Path file) {
    Slot slot = Objects.requireNonNullElseGet(slots.remove(file), Slot::new);
    slots.put(file, slot);
    if (slots.size() > MOST_KEPT) {
      slots.remove(slots.keySet().iterator().next());
    }
    return slot;
  }
}
