package org.loadfc.runtime.fleet;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;

/**
 * Works on several threads, and hands on the results in the order of the work. Few wait at once.
 */
final class InOrder<T> implements AutoCloseable {
  private static final int AHEAD_FOR_A_THREAD = 4;

  private final ExecutorService pool;
  private final int most;
  private final Consumer<T> results;
  private final Deque<Future<T>> waiting = new ArrayDeque<>();

  /** Results are handed on by the thread that adds the work. */
  InOrder(int threads, Consumer<T> results) {
    this.pool =
        Executors.newFixedThreadPool(
            threads,
            task -> {
              Thread thread = new Thread(task, "loadfc-series");
              thread.setDaemon(true);
              return thread;
            });
    this.most = AHEAD_FOR_A_THREAD * threads;
    this.results = results;
  }

  void add(Callable<T> work) {
    waiting.add(pool.submit(work));
    while (waiting.size() >= most || (!waiting.isEmpty() && waiting.element().isDone())) {
      handOn();
    }
  }

  void finish() {
    while (!waiting.isEmpty()) {
      handOn();
    }
  }

  private void handOn() {
    try {
      results.accept(waiting.remove().get());
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } catch (ExecutionException failed) {
      if (failed.getCause() instanceof Error error) {
        throw error;
      }
      throw failed.getCause() instanceof RuntimeException exception
          ? exception
          : new IllegalStateException(failed);
    }
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
