package org.loadfc.dsl.ui.site.tour;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/** Uses the workbench from the tours' thread, as a user would. */
final class Ui {
  static final String PLUGIN = "org.loadfc.dsl.ui";

  private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("loadfc.patience", 180));

  private Ui() {}

  interface Step {
    void run() throws Exception;
  }

  static IWorkbenchWindow window() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
  }

  static IWorkbenchPage page() {
    return window().getActivePage();
  }

  static <T> T get(Callable<T> query) {
    CompletableFuture<T> answer = new CompletableFuture<>();
    PlatformUI.getWorkbench()
        .getDisplay()
        .asyncExec(
            () -> {
              try {
                answer.complete(query.call());
              } catch (Exception | AssertionError failure) {
                answer.completeExceptionally(failure);
              }
            });
    return answer.orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
  }

  static void run(Step step) {
    get(
        () -> {
          step.run();
          return null;
        });
  }

  /** For a step that stays in a dialog. */
  static void start(Runnable step) {
    PlatformUI.getWorkbench().getDisplay().asyncExec(step);
  }

  /** Tries on the UI thread until it passes. */
  static <T> T await(Callable<T> query) {
    Instant limit = Instant.now().plus(PATIENCE);
    while (true) {
      try {
        return get(query);
      } catch (RuntimeException notYet) {
        if (Instant.now().isAfter(limit)) {
          throw notYet;
        }
        pause(40);
      }
    }
  }

  static void eventually(Step check) {
    await(
        () -> {
          check.run();
          return null;
        });
  }

  /** The controls of a kind that are to be seen in a window or a part of one. */
  static <T extends Control> List<T> all(Control within, Class<T> kind) {
    List<T> found = new ArrayList<>();
    if (kind.isInstance(within) && within.isVisible()) {
      found.add(kind.cast(within));
    }
    if (within instanceof Composite parent) {
      Stream.of(parent.getChildren()).forEach(child -> found.addAll(all(child, kind)));
    }
    return found;
  }

  /** The controls of a kind in dialogs and popups. */
  static <T extends Control> List<T> poppedUp(Class<T> kind) {
    return Stream.of(Display.getCurrent().getShells())
        .filter(shell -> shell != window().getShell())
        .flatMap(shell -> all(shell, kind).stream())
        .toList();
  }

  /** The texts of the trees and tables in the window. */
  static List<String> rows() {
    Shell shell = window().getShell();
    return Stream.concat(
            all(shell, Tree.class).stream().flatMap(tree -> rows(tree.getItems())),
            all(shell, Table.class).stream()
                .flatMap(table -> Stream.of(table.getItems()))
                .map(TableItem::getText))
        .toList();
  }

  private static Stream<String> rows(TreeItem[] items) {
    return Stream.of(items)
        .flatMap(item -> Stream.concat(Stream.of(item.getText()), rows(item.getItems())));
  }

  /** Closes whatever a tour left open. */
  static void tidy() {
    run(
        () -> {
          for (Shell shell : poppedUp(Shell.class)) {
            if (!shell.isDisposed()) {
              shell.close();
            }
          }
          page().closeAllEditors(false);
        });
  }

  static void picture(String name) {
    if (Boolean.getBoolean("loadfc.pictures") || name.startsWith("failed")) {
      pause(900);
      run(
          () -> {
            Display display = Display.getCurrent();
            Image image = new Image(display, display.getBounds());
            GC screen = new GC(display);
            screen.copyArea(image, 0, 0);
            ImageLoader loader = new ImageLoader();
            loader.data = new ImageData[] {image.getImageData()};
            loader.save(Guide.FOLDER.resolve(name + ".png").toString(), SWT.IMAGE_PNG);
            screen.dispose();
            image.dispose();
          });
    }
  }

  private static void pause(long millis) {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException interrupted) {
      throw new IllegalStateException(interrupted);
    }
  }
}
