package org.loadfc.dsl.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.eclipse.jface.text.IDocument;
import org.jspecify.annotations.Nullable;
import org.loadfc.dsl.ide.Editor;
import org.loadfc.dsl.ui.Background;

/** The editor services, over the unsaved texts of the open editors. */
public final class Services {
  private static final Map<Path, IDocument> DOCUMENTS = new ConcurrentHashMap<>();
  private static final Set<Path> STALE = ConcurrentHashMap.newKeySet();

  private static @Nullable Editor editor;

  private Services() {}

  /** Runs a service on another thread, on texts at least as new as they are now. */
  public static <T> CompletableFuture<T> call(Function<Editor, T> service) {
    return Background.run(() -> service.apply(current()));
  }

  static void changed(Path file, IDocument document) {
    DOCUMENTS.put(file, document);
    STALE.add(file);
  }

  static void closed(Path file) {
    DOCUMENTS.remove(file);
    STALE.add(file);
  }

  private static synchronized Editor current() {
    if (editor == null) {
      editor = new Editor();
    }
    for (Path file : List.copyOf(STALE)) {
      STALE.remove(file);
      IDocument document = DOCUMENTS.get(file);
      if (document == null) {
        editor.close(file);
      } else {
        editor.open(file, document.get());
      }
    }
    return editor;
  }
}
