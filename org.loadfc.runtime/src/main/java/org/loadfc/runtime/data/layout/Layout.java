package org.loadfc.runtime.data.layout;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.loadfc.runtime.data.cells.Part;
import org.loadfc.runtime.data.cells.Row;
import org.loadfc.runtime.data.cells.Rows;
import org.loadfc.runtime.data.cells.Setting;
import org.loadfc.runtime.data.cells.Settings;
import org.loadfc.runtime.data.cells.Source;
import org.loadfc.runtime.problem.Refusal;
import org.loadfc.runtime.problem.Wording;

/** One table with its header and its time. Only its first rows are read to find them. */
public final class Layout {
  private final Part part;
  private final Header header;
  private final long firstLine;
  private final int usualWidth;
  private final boolean hasRows;
  private final TimeColumns time;

  private Layout(Part part, Settings settings) {
    Optional<Integer> line = settings.declared(Setting.HEADER).map(Integer::valueOf);
    Sample sample = Sample.of(part, line.orElse(0));
    if (sample.size() == 0) {
      throw Row.refusal(
          part.name(),
          0,
          "the file is empty"
              + line.map(at -> " from line " + at).orElse("")
              + "; it needs a header and rows of data");
    }
    Outline outline = Outline.of(sample, line);
    Sample body = outline.body();
    int width = outline.headers().stream().mapToInt(Row::width).max().orElse(sample.row(0).width());
    this.part = part;
    this.hasRows = body.size() > 0;
    this.header =
        new Header(
            part.name(),
            outline.headers(),
            outline.main(),
            isSheet() ? Math.max(width, body.width()) : width);
    this.firstLine =
        body.size() > 0 ? body.row(0).line() : sample.row(sample.size() - 1).line() + 1;
    this.usualWidth = body.size() > 0 && !isSheet() ? Math.min(width, body.row(0).width()) : 0;
    this.time = new TimeSearch(header, body, settings).find();
  }

  private Layout(Part rows, Header header, int usualWidth, Settings settings) {
    this.part = rows;
    this.header = header;
    this.firstLine = 0;
    this.usualWidth = usualWidth;
    Sample body = Sample.of(rows, 0);
    this.hasRows = body.size() > 0;
    this.time = new TimeSearch(header, body, settings).find();
  }

  /** Of some rows that were taken from below a header. They alone show where their time is. */
  public static Layout ofRows(Part rows, Header header, int usualWidth, Settings settings) {
    return new Layout(rows, header, usualWidth, settings);
  }

  /** Of the tables in one of the files. */
  public static List<Layout> of(Source source, int file, Settings settings) {
    return source.parts(file, part -> holdsData(part, settings)).stream()
        .map(part -> new Layout(part, settings))
        .toList();
  }

  /** Refuses a table in which no time was found. */
  public Layout requireTime(Settings settings) {
    if (time.cells().isEmpty() && across().isEmpty()) {
      throw header.refusal(
          "no column holds dates that can be read, among %s; name the one with the time, as in %s, or the line of the header, as in %s"
              .formatted(
                  Wording.list(header.shown()),
                  settings.spellTime(Row.shorten(header.name(0))),
                  settings.spell(Setting.HEADER, "3")));
    }
    return this;
  }

  public boolean hasRows() {
    return hasRows;
  }

  private static boolean holdsData(Part part, Settings settings) {
    try {
      Layout layout = new Layout(part, settings).requireTime(settings);
      settings.data().columns().forEach(column -> layout.cells(column.header()));
      return !Columns.of(layout, row -> true).numeric().isEmpty();
    } catch (Refusal other) {
      return false;
    }
  }

  public Part part() {
    return part;
  }

  public Header header() {
    return header;
  }

  TimeColumns time() {
    return time;
  }

  public Optional<Across> across() {
    return time.across();
  }

  public boolean isSheet() {
    return part.form().containsKey(Setting.SHEET);
  }

  /** How many cells a row of text has unless it is cut short; 0 in a sheet. */
  public int usualWidth() {
    return usualWidth;
  }

  /** The cells of the time, or of its parts. */
  public List<Integer> timeCells() {
    return List.copyOf(time.cells().values());
  }

  /** The headers that a model would name the time by. */
  public List<String> timeHeaders() {
    return time.cells().entrySet().stream()
        .filter(field -> field.getKey() != Field.ZONE)
        .map(field -> header.name(field.getValue()))
        .toList();
  }

  /** The zone that the header says the times are in. */
  public Optional<ZoneId> clock() {
    return time.cells().entrySet().stream()
        .filter(field -> field.getKey() != Field.ZONE)
        .flatMap(field -> HeaderZone.of(header.described(field.getValue())).stream())
        .findFirst();
  }

  /** The names of the columns; those that are times of day or years count as one. */
  public List<String> names() {
    Set<Integer> slots =
        across().stream()
            .flatMap(across -> across.slots().stream())
            .map(Across.Slot::cell)
            .collect(Collectors.toSet());
    Stream<String> plain =
        IntStream.range(0, header.width())
            .filter(cell -> !slots.contains(cell) && (header.line() == 0 || header.isNamed(cell)))
            .mapToObj(header::name);
    return Stream.concat(plain, across().stream().map(across -> Across.NAME)).toList();
  }

  /** Why a column cannot be found, if so: "no column 'lod'; did you mean 'load'?" */
  public Optional<String> lack(String name) {
    return isAcross(name) || header.find(name) >= 0
        ? Optional.empty()
        : Optional.of(Header.lack(name, names().stream().map(Row::shorten).toList()));
  }

  /** The one cell of a column, or one for each time of day or year. */
  public int[] cells(String name) {
    lack(name)
        .ifPresent(
            lack -> {
              throw header.refusal("the header has " + lack);
            });
    return isAcross(name) ? across().orElseThrow().cells() : new int[] {header.require(name)};
  }

  private boolean isAcross(String name) {
    return across().isPresent()
        && (name.equalsIgnoreCase(Across.NAME)
            || (name.equalsIgnoreCase("load") && header.find(name) < 0));
  }

  /** Shows the rows below the header to a reader, for as long as it answers true. */
  public void scan(Predicate<Row> reader) {
    try (Rows rows = part.open()) {
      boolean more = true;
      while (more && rows.next()) {
        more = rows.row().line() < firstLine || reader.test(rows.row());
      }
    }
  }
}
