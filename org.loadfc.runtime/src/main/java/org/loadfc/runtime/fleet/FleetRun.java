package org.loadfc.runtime.fleet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.loadfc.runtime.data.cells.Checksum;
import org.loadfc.runtime.data.layout.Header;
import org.loadfc.runtime.fuzzy.fast.Instructions;
import org.loadfc.runtime.problem.Problem;
import org.loadfc.runtime.report.FleetSummary;
import org.loadfc.runtime.report.ScoresCsv;
import org.loadfc.runtime.report.html.FleetReport;
import org.loadfc.runtime.spec.DataSpec;
import org.loadfc.runtime.store.FileSet;
import org.loadfc.runtime.store.FleetFile;
import org.loadfc.runtime.store.Product;
import org.loadfc.runtime.store.SpecText;

/** Trains and backtests each series of a fleet, and writes the outputs into a folder. */
public final class FleetRun {
  /** The names of the files that it writes. */
  public static final List<String> FILES =
      List.of("backtest.csv", "scores.csv", "metrics.jsonl", "models.jsonl", "report.html");

  /** What an interrupted run leaves in the folder. */
  public static final String JOURNAL = "unfinished.journal";

  private final Fleet fleet;
  private final FleetData data;
  private final Journal journal;
  private final Listener listener;
  private final long series;
  private long kept;
  private long done;
  private boolean resuming = true;

  /** Hears how the run is going, on the thread that started it. */
  public interface Listener {
    default void read(long series, List<Problem> findings) {}

    /** So many series are taken from an interrupted run. */
    default void resumed(long series) {}

    default void done(long series, long of) {}
  }

  private FleetRun(Fleet fleet, FleetData data, Journal journal, Listener listener) {
    this.fleet = fleet;
    this.data = data;
    this.journal = journal;
    this.listener = listener;
    this.series = data.count();
  }

  /** If no series can be trained, the files of an earlier run stay as they are. */
  public static FleetSummary run(
      Fleet fleet, Function<DataSpec, Path> files, Path folder, int threads, Listener listener) {
    try (FileSet outputs = new FileSet(folder);
        Journal journal = new Journal(folder.resolve(JOURNAL));
        FleetData data = FleetData.read(fleet, files, folder);
        Ranking ranking = new Ranking(folder)) {
      FleetRun run = new FleetRun(fleet, data, journal, listener);
      listener.read(run.series, data.findings());
      run.work(threads);
      journal.forEach(entry -> ranking.add(entry.score()));
      FleetSummary summary = ranking.summary(fleet, data.findings());
      if (summary.counts().ran() > 0) {
        run.write(outputs, ranking, summary);
      }
      journal.clear();
      return summary;
    }
  }

  private void work(int threads) {
    SeriesReader reader = data.reader();
    byte[] setting = setting(reader);
    try (InOrder<JournalEntry> work = new InOrder<>(threads, this::record)) {
      data.forEach(
          rows -> {
            MessageDigest digest = Checksum.sha256();
            digest.update(setting);
            byte[] fingerprint = digest.digest(rows.bytes());
            if (resuming && journal.keep(fingerprint)) {
              kept++;
            } else {
              endResuming();
              work.add(() -> JournalEntry.of(fingerprint, SeriesResult.of(fleet, reader, rows)));
            }
          });
      endResuming();
      work.finish();
    }
  }

  /** A hash of all that a result depends on besides its rows, which hold its key. */
  private byte[] setting(SeriesReader reader) {
    List<Object> parts =
        new ArrayList<>(
            List.of(
                Product.version(),
                Instructions.best() == Instructions.REFERENCE,
                SpecText.of(fleet.portable())));
    reader.shared().values().forEach(table -> parts.addAll(List.of(table.file(), table.sha256())));
    for (Heading heading : reader.headings()) {
      parts.addAll(
          List.of(
              heading.block(),
              heading.file(),
              heading.name(),
              heading.usualWidth(),
              new TreeMap<>(heading.form())));
      Header header = heading.header();
      IntStream.range(0, header.width())
          .forEach(cell -> parts.addAll(List.of(header.name(cell), header.described(cell))));
    }
    return Checksum.sha256()
        .digest(
            parts.stream()
                .map(String::valueOf)
                .collect(Collectors.joining("\0"))
                .getBytes(StandardCharsets.UTF_8));
  }

  private void endResuming() {
    if (resuming && kept > 0) {
      listener.resumed(kept);
    }
    resuming = false;
  }

  private void record(JournalEntry entry) {
    journal.add(entry);
    listener.done(kept + ++done, series);
  }

  private void write(FileSet outputs, Ranking ranking, FleetSummary summary) {
    outputs.add(
        "backtest.csv",
        out -> {
          KeyedCsv csv = new KeyedCsv(out);
          journal.forEach(
              entry -> csv.add(entry.score().key(), entry.text(JournalEntry.Text.BACKTEST)));
        });
    outputs.add("scores.csv", out -> ranking.forEach(new ScoresCsv(summary, out)::add));
    outputs.add("metrics.jsonl", out -> lines("metrics", JournalEntry.Text.METRICS, out));
    outputs.add(
        "models.jsonl",
        out -> {
          out.write(FleetFile.firstLine(fleet.stored(data.reader().shared())));
          lines("model", JournalEntry.Text.MODEL, out);
          out.write(FleetFile.lastLine(series));
        });
    outputs.add("report.html", out -> FleetReport.write(summary, out));
    outputs.commit();
  }

  private void lines(String field, JournalEntry.Text text, Writer out) {
    journal.forEach(
        entry -> {
          try {
            out.write(SeriesResult.line(entry.score(), field, entry.text(text)));
          } catch (IOException fault) {
            throw new UncheckedIOException(fault);
          }
        });
  }
}
