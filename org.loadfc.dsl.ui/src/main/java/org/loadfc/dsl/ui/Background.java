package org.loadfc.dsl.ui;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;

/** Threads for the compiler, with the stack that it needs at the language's limit of depth. */
public final class Background {
  private static final long STACK_BYTES = 16L << 20;
  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(null, work, "loadfc", STACK_BYTES);
            thread.setDaemon(true);
            return thread;
          });

  private Background() {}

  public static <T> CompletableFuture<T> run(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, THREADS);
  }
}
