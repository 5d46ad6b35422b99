package org.loadfc.dsl.ide.lsp;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/**
 * Does all work on one thread, in the order of the messages, so that each answer is about the text
 * that its question saw. A request that is cancelled while it waits is never started.
 */
final class Worker {
  private static final long STACK_BYTES = 16L << 20;
  private static final int LONGEST_FINISH_SECONDS = 5;

  private final ScheduledExecutorService thread =
      Executors.newSingleThreadScheduledExecutor(Worker::daemon);
  private final Consumer<Throwable> faults;
  private volatile boolean started;
  private volatile boolean stopped;

  Worker(Consumer<Throwable> faults) {
    this.faults = faults;
  }

  static Thread daemon(Runnable task) {
    Thread daemon = new Thread(null, task, "loadfc lsp", STACK_BYTES);
    daemon.setDaemon(true);
    return daemon;
  }

  /** An answer that the editor shows to the user as the reason why not. */
  static ResponseErrorException refusal(String reason) {
    return error(ResponseErrorCode.RequestFailed, reason);
  }

  void start() {
    started = true;
  }

  /** Answers once all that came before is done. */
  CompletableFuture<Object> stop() {
    CompletableFuture<Object> done = answer(() -> null);
    stopped = started;
    return done;
  }

  boolean isStopped() {
    return stopped;
  }

  /** Lets the answers that are under way go out. */
  void finish() {
    CompletableFuture.runAsync(() -> {}, thread)
        .completeOnTimeout(null, LONGEST_FINISH_SECONDS, TimeUnit.SECONDS)
        .join();
  }

  <T> CompletableFuture<T> answer(Supplier<@Nullable T> task) {
    if (!started || stopped) {
      return CompletableFuture.failedFuture(
          stopped
              ? error(ResponseErrorCode.InvalidRequest, "the server has shut down; start it again")
              : error(
                  ResponseErrorCode.ServerNotInitialized,
                  "the server has not started; send 'initialize' first"));
    }
    return CompletableFuture.supplyAsync(
        () -> {
          try {
            return task.get();
          } catch (ResponseErrorException refused) {
            throw refused;
          } catch (RuntimeException | StackOverflowError | OutOfMemoryError fault) {
            faults.accept(fault);
            throw error(
                ResponseErrorCode.InternalError,
                "internal error (" + fault + "); please report it");
          }
        },
        thread);
  }

  void run(Runnable task) {
    if (started && !stopped) {
      thread.execute(guarded(task));
    }
  }

  Future<?> later(int milliseconds, Runnable task) {
    return thread.schedule(
        guarded(
            () -> {
              if (!stopped) {
                task.run();
              }
            }),
        milliseconds,
        TimeUnit.MILLISECONDS);
  }

  private Runnable guarded(Runnable task) {
    return () -> {
      try {
        task.run();
      } catch (RuntimeException | StackOverflowError | OutOfMemoryError fault) {
        faults.accept(fault);
      }
    };
  }

  private static ResponseErrorException error(ResponseErrorCode code, String message) {
    return new ResponseErrorException(new ResponseError(code, message, null));
  }
}
