package org.loadfc.dsl.ui.site.tour;

import java.util.Arrays;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.ui.PlatformUI;

/** Samples the UI thread, to catch it in the compiler or the command. */
final class UiThreadWatch implements AutoCloseable {
  private static final Pattern SLOW =
      Pattern.compile(
          "org\\.loadfc\\.(cli\\..*|dsl\\.FuzzyCompiler|dsl\\.ide\\.source\\.(Units|Language))");

  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
  private volatile String offence = "";

  UiThreadWatch() {
    Thread ui = PlatformUI.getWorkbench().getDisplay().getThread();
    timer.scheduleWithFixedDelay(() -> look(ui.getStackTrace()), 0, 20, TimeUnit.MILLISECONDS);
  }

  private void look(StackTraceElement[] stack) {
    if (Stream.of(stack).anyMatch(frame -> SLOW.matcher(frame.getClassName()).matches())) {
      offence = Arrays.toString(stack);
    }
  }

  /** A stack that should not have been, or nothing. */
  String offence() {
    return offence;
  }

  @Override
  public void close() {
    timer.shutdownNow();
  }
}
