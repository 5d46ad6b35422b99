package org.loadfc.dsl.ui.editor;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.Display;
import org.loadfc.dsl.ide.Editor;
import org.loadfc.dsl.ui.Plugin;

/** A document and its place on disk. It asks the services, and drops answers that come too late. */
@SuppressWarnings("FutureReturnValueIgnored")
public record OpenFile(Path path, IDocument document) {
  /** Hands the answer to the UI thread. */
  public <T> void ask(Function<Editor, T> service, Consumer<T> use) {
    long asked = stamp();
    Services.call(service)
        .whenComplete(
            (answer, fault) -> {
              if (fault != null) {
                Plugin.log(fault);
                return;
              }
              Plugin.later(
                  () -> {
                    if (stamp() == asked) {
                      use.accept(answer);
                    }
                  });
            });
  }

  /** For callers that must return the answer. The UI thread goes on handling events meanwhile. */
  <T> Optional<T> await(Function<Editor, T> service) {
    long asked = stamp();
    CompletableFuture<T> answer = Services.call(service);
    Display display = Display.getCurrent();
    if (display != null) {
      answer.whenComplete((result, fault) -> display.asyncExec(() -> {}));
      BusyIndicator.showWhile(
          display,
          () -> {
            while (!answer.isDone()) {
              if (!display.readAndDispatch()) {
                display.sleep();
              }
            }
          });
    }
    return Optional.of(answer.join()).filter(unused -> stamp() == asked);
  }

  long stamp() {
    return ((IDocumentExtension4) document).getModificationStamp();
  }
}
