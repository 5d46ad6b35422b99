package org.loadfc.runtime.data.layout;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.loadfc.runtime.data.cells.Row;

/**
 * Where the header and the data are among the first rows of a table.
 *
 * @param headers the rows that name the columns, from the top; none if the data stand alone
 * @param main which of them has the names
 */
record Outline(List<Row> headers, int main, Sample body) {
  private static final int MOST_HEADERS = 4;
  private static final int SHORT_TABLE = 3;
  private static final Pattern UNIT =
      Pattern.compile(
          "(?iu)[\\[(].*[])]|(in )?[kmgt]?(w|wh|va|vah|var|varh|v|a|hz)(/.*)?|(°|º|deg\\.?"
              + " ?)?[cfk]|%|m/s|km/h|w/m.|hpa|mm|utc.*|gmt.*|units?:?|[-=_"
              + " +:]+|(?=.*(yy|dd|hh|jj))[ymdhsjta:./ -]+");

  static Outline of(Sample sample, Optional<Integer> headerLine) {
    if (headerLine.isPresent() && headerLine.get() == 0) {
      return new Outline(List.of(), 0, sample);
    } else if (headerLine.isPresent()) {
      int rows = sample.size() > 1 && isUnits(sample.row(1)) ? 2 : 1;
      return new Outline(
          IntStream.range(0, rows).mapToObj(sample::row).toList(), 0, sample.from(rows));
    }
    int first = firstOfData(sample);
    int end = first;
    // A line such as "Zone A" may stand between the header and the data.
    while (end > 1 && isCaption(sample.row(end - 1)) && sample.row(end - 2).filled() >= 2) {
      end--;
    }
    int top = end;
    while (top > 0 && end - top < MOST_HEADERS && (top == end || continuesHeader(sample, top))) {
      top--;
    }
    List<Row> headers = IntStream.range(top, end).mapToObj(sample::row).toList();
    int main = headers.size() - 1;
    while (main > 0 && isUnits(headers.get(main))) {
      main--;
    }
    return new Outline(headers, Math.max(0, main), sample.from(first));
  }

  // A title has one cell, which is the first; a header of groups may have one, further right.
  private static boolean continuesHeader(Sample sample, int below) {
    Row row = sample.row(below - 1);
    return (row.line() + 1 == sample.row(below).line() || isUnits(sample.row(below)))
        && (row.filled() > 1 || row.isEmpty(0))
        && !sample.has(below - 1, Kind.DATE)
        && !row.text(0).startsWith("#");
  }

  private static boolean isCaption(Row row) {
    return row.filled() == 1 && !row.isEmpty(0) && !isUnits(row);
  }

  private static boolean isUnits(Row row) {
    return IntStream.range(0, row.width())
        .allMatch(cell -> row.isEmpty(cell) || UNIT.matcher(Row.shorten(row.text(cell))).matches());
  }

  private static int firstOfData(Sample sample) {
    int anchor = richest(sample, Kind.DATE);
    // Dates in a title do not make a column of dates.
    Kind kind = anchor >= 0 && isColumn(sample, anchor) ? Kind.DATE : Kind.NUMBER;
    anchor = kind == Kind.DATE ? anchor : richest(sample, Kind.NUMBER);
    int first = -1;
    int index = 0;
    while (anchor >= 0 && index < sample.size()) {
      int run = run(sample, index, anchor, kind);
      if (run > 0 && (first < 0 || followsHeader(sample, index, first))) {
        first = index;
      }
      if (run > SHORT_TABLE) {
        break;
      }
      index += Math.max(1, run);
    }
    if (first < 0) {
      return 1
          + IntStream.range(0, sample.size())
              .boxed()
              .max(Comparator.comparingInt(row -> sample.row(row).filled()))
              .orElseThrow();
    }
    // A first row with a fault in it is still data.
    while (first > 1
        && sample.row(first - 1).startsWithDigit(anchor)
        && !Across.isHeader(sample, first - 1)) {
      first--;
    }
    return first;
  }

  private static boolean isColumn(Sample sample, int cell) {
    List<Row> dated = sample.rows(cell, Kind.DATE);
    long last = dated.get(dated.size() - 1).line();
    long numbersBelow =
        IntStream.range(0, sample.size())
            .filter(row -> sample.row(row).line() > last && sample.has(row, Kind.NUMBER))
            .count();
    return numbersBelow <= dated.size()
        || (dated.size() > 1 && sample.rows(cell + 1, Kind.CLOCK).size() > dated.size())
        || isMerged(sample, cell, last);
  }

  /** A date may be written only in the first row of its day. */
  private static boolean isMerged(Sample sample, int cell, long last) {
    return IntStream.range(0, sample.size())
        .filter(row -> sample.row(row).line() > last)
        .allMatch(row -> sample.row(row).isEmpty(cell));
  }

  /** Whether a later table has a header of its own, so that the rows before were its title. */
  private static boolean followsHeader(Sample sample, int index, int earlier) {
    Row above = sample.row(index - 1);
    boolean repeated =
        earlier > 0
            && above.text(0).equals(sample.row(earlier - 1).text(0))
            && above.text(1).equals(sample.row(earlier - 1).text(1));
    return !repeated
        && 2 * above.filled() > sample.row(index).filled()
        && above.filled() > 1
        && (!sample.has(index - 1, Kind.NUMBER)
            || Across.isHeader(sample, index - 1)
            || earlier == 0)
        && !sample.has(index - 1, Kind.DATE)
        && !above.startsWithDigit(0);
  }

  private static int run(Sample sample, int from, int anchor, Kind kind) {
    int to = from;
    while (to < sample.size()
        && sample.kind(to, anchor) == kind
        && (kind == Kind.DATE || !Across.isHeader(sample, to))) {
      to++;
    }
    return to - from;
  }

  /** The first column with nearly as many cells of a kind as any; -1 if there is no such cell. */
  private static int richest(Sample sample, Kind kind) {
    int[] counts =
        IntStream.range(0, sample.width()).map(cell -> sample.rows(cell, kind).size()).toArray();
    int most = Arrays.stream(counts).max().orElse(0);
    return IntStream.range(0, counts.length)
        .filter(cell -> most > 0 && 4 * counts[cell] >= 3 * most)
        .findFirst()
        .orElse(-1);
  }
}
