package org.loadfc.runtime.fleet;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.loadfc.runtime.data.Intake;
import org.loadfc.runtime.data.Table;
import org.loadfc.runtime.data.cells.Checksum;
import org.loadfc.runtime.data.cells.Settings;
import org.loadfc.runtime.data.layout.Layout;
import org.loadfc.runtime.job.DataFiles;
import org.loadfc.runtime.problem.Refusal;
import org.loadfc.runtime.spec.CalendarSpec;
import org.loadfc.runtime.spec.DataSpec;
import org.loadfc.runtime.spec.ForecastSpec;
import org.loadfc.runtime.spec.Project;

/**
 * Turns the rows of one series into its tables, as if they were a file of their own, so that no
 * series depends on another. Threads can share it.
 *
 * @param headings by their numbers in the rows; those of the target's block first
 * @param shared the tables of the blocks without a key
 */
public record SeriesReader(List<Heading> headings, Map<String, Table> shared) {
  /** A key that only the weather has is no series. */
  public boolean isSeries(Keyed rows) {
    return headings
        .get(PackedRows.firstHeading(ByteBuffer.wrap(rows.bytes())))
        .block()
        .equals(headings.get(0).block());
  }

  /** The project is that of the series. */
  public Map<String, Table> tables(Project project, ForecastSpec forecast, Keyed rows) {
    List<PackedRows> parts = split(rows);
    return DataFiles.tables(
        project,
        forecast,
        (data, calendar) ->
            shared.containsKey(data.name())
                ? shared.get(data.name())
                : table(data, calendar, parts));
  }

  /** The table of one block. */
  public Table table(DataSpec data, CalendarSpec calendar, Keyed rows) {
    return table(data, calendar, split(rows));
  }

  private List<PackedRows> split(Keyed rows) {
    if (rows.bytes().length > Keyed.MOST_BYTES) {
      throw new Refusal(
          headings.get(0).file(),
          0,
          "the rows of one series take more than "
              + (Keyed.MOST_BYTES >> 20)
              + " MiB; remove the columns or years that are not used");
    }
    return PackedRows.split(rows.bytes(), headings);
  }

  private Table table(DataSpec data, CalendarSpec calendar, List<PackedRows> all) {
    Path file =
        headings.stream()
            .filter(heading -> heading.block().equals(data.name()))
            .findFirst()
            .orElseThrow()
            .file();
    Settings settings = Settings.of(data, Settings.Voice.CLAUSES);
    MessageDigest digest = Checksum.sha256();
    List<Layout> tables = new ArrayList<>();
    for (PackedRows part : all) {
      Heading heading = part.heading();
      if (heading.block().equals(data.name())) {
        part.digest(digest);
        tables.add(Layout.ofRows(part, heading.header(), heading.usualWidth(), settings));
      }
    }
    if (tables.isEmpty()) {
      throw new Refusal(
          file,
          0,
          "no row of '" + data.name() + "' has this key; add its rows, with the key spelled alike");
    }
    return new Intake(file, tables, settings, calendar)
        .table(data.step(), () -> HexFormat.of().formatHex(digest.digest()));
  }
}
