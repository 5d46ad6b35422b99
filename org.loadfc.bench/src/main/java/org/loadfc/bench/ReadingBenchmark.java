package org.loadfc.bench;

import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.loadfc.runtime.data.Column;
import org.loadfc.runtime.data.Table;
import org.loadfc.runtime.data.TableReader;
import org.loadfc.runtime.spec.CalendarSpec;
import org.loadfc.runtime.spec.ColumnSpec;
import org.loadfc.runtime.spec.DataSpec;
import org.loadfc.runtime.spec.Span;

/**
 * Reads ten years of generated one-minute rows onto an hourly grid, once and in a fresh JVM, as a
 * command does. The first call writes the file, and each later one reads it.
 */
public final class ReadingBenchmark {
  private static final ZoneId ZONE = ZoneId.of("Europe/Berlin");
  private static final ZonedDateTime START = LocalDate.of(2014, 1, 1).atStartOfDay(ZONE);

  private ReadingBenchmark() {}

  /** Takes the file, and for writing it {@code iso} or {@code local}. */
  public static void main(String[] args) throws IOException {
    Path file = Path.of(args[0]);
    if (!Files.exists(file)) {
      write(file, args.length > 1 && args[1].equals("local"));
      return;
    }
    ColumnSpec load =
        new ColumnSpec(
            "load", "load", ColumnSpec.Known.MEASURED, null, ColumnSpec.Resample.MEAN, null);
    DataSpec data =
        new DataSpec(
            "Grid",
            args[0],
            "Here",
            new Span(1, Span.Unit.HOUR),
            null,
            List.of(load),
            DataSpec.Duplicates.MEAN,
            null);
    long busy = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    long start = System.nanoTime();
    Table table =
        TableReader.read(
            data, new CalendarSpec("Here", ZONE.getId(), List.of(), List.of(), List.of()), file);
    double seconds = (System.nanoTime() - start) / 1e9;
    double processor = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - busy) / 1e9;
    Column hours = table.column("load");
    System.out.printf(
        Locale.ROOT,
        "%.1f s (%.1f s of this thread's processor time) for %,d MB: %,d hours with a mean of %.2f,"
            + " and %d findings, in a heap of %d MB%n",
        seconds,
        processor,
        Files.size(file) / 1_000_000,
        hours.last() - hours.first() + 1,
        IntStream.rangeClosed(hours.first(), hours.last())
            .mapToDouble(hours::at)
            .average()
            .orElseThrow(),
        table.findings().size(),
        Runtime.getRuntime().maxMemory() >> 20);
  }

  /** Local times come as a German spreadsheet has them, with decimal commas and thousands marks. */
  private static void write(Path file, boolean local) throws IOException {
    DateTimeFormatter format =
        DateTimeFormatter.ofPattern(
            local ? "dd.MM.uuuu;HH:mm;" : "uuuu-MM-dd'T'HH:mm:ssxxx,", Locale.ROOT);
    Random random = new Random(1);
    ZonedDateTime end = START.plusYears(10);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(local ? "date;time;load\n" : "time,load\n");
      for (ZonedDateTime time = START; time.isBefore(end); time = time.plusMinutes(1)) {
        String digits = Integer.toString(400_000 + random.nextInt(200_000));
        out.write(
            format.format(time)
                + digits.charAt(0)
                + (local ? "." : "")
                + digits.substring(1, 4)
                + (local ? "," : ".")
                + digits.substring(4)
                + "\n");
      }
    }
  }
}
