package org.loadfc.runtime.data.layout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.loadfc.runtime.data.cells.Row;
import org.loadfc.runtime.data.cells.Setting;
import org.loadfc.runtime.data.cells.Settings;
import org.loadfc.runtime.data.text.NumberText;
import org.loadfc.runtime.data.text.StampText;
import org.loadfc.runtime.data.text.Words;
import org.loadfc.runtime.time.Spans;

/**
 * Columns that each hold one time of the row's day, or one year.
 *
 * @param length of a slot of the day, in seconds; 0 if the slots are years
 */
public record Across(List<Slot> slots, int length) {
  /** The name of the one column that the slots make up. */
  public static final String NAME = "value";

  private static final int FEWEST_YEARS = 5;
  private static final int FEWEST_SLOTS = 23;
  private static final int DAY = Spans.DAY_SECONDS;
  private static final Pattern NUMBERED =
      Pattern.compile("([^0-9]*?) ?([0-9]{1,3})(?: [0-9]{1,2})? ?(?:[abx]|dst|h|hr|時|时|시|点)?");
  private static final Pattern YEAR =
      Pattern.compile("(?:yr?|x)?((?:19|20)[0-9]{2})(?: yr[0-9]{4})?");
  private static final Pattern PREFIX =
      Vocabulary.pattern(
          "=|=p|=q|=qh|=v|=t|=i|=x|=value|=val|=kwh|=kw|=mw|=mwh|=load|=demand|=read|=reading|=int|=wert");

  /** A period of the day counted from 1, or a year. */
  public record Slot(int cell, int number) {}

  /** Whether a row counts through hours or years, as no row of data would. */
  static boolean isHeader(Sample sample, int index) {
    int run = 0;
    double previous = Double.NaN;
    Row row = sample.row(index);
    for (int cell = 0; cell < row.width(); cell++) {
      double value =
          sample.kind(index, cell) == Kind.NUMBER ? NumberText.parseEither(row, cell) : Double.NaN;
      run = value == previous + 1 ? run + 1 : 1;
      previous = value;
      boolean years = value > 1900 && value < 2100 && run >= FEWEST_YEARS;
      if ((years || (run >= FEWEST_SLOTS - 3 && value <= 24)) && sample.has(index, Kind.TEXT)) {
        return true;
      }
    }
    return false;
  }

  static Optional<Across> ofYears(Header header) {
    List<Slot> slots = new ArrayList<>();
    for (int cell = 0; cell < header.width(); cell++) {
      Matcher year = YEAR.matcher(Words.of(header.name(cell)));
      if (year.matches()) {
        slots.add(new Slot(cell, Integer.parseInt(year.group(1))));
      }
    }
    return slots.size() < FEWEST_YEARS ? Optional.empty() : Optional.of(new Across(slots, 0));
  }

  static Optional<Across> ofDay(Header header, Settings settings) {
    return header.width() <= FEWEST_SLOTS
        ? Optional.empty()
        : byClock(header, settings).or(() -> byNumber(header, settings));
  }

  /** 00:00 to 23:30, 00:30 to 24:00 or to 00:00, or intervals. */
  private static Optional<Across> byClock(Header header, Settings settings) {
    List<Slot> times = new ArrayList<>();
    StampText stamp = new StampText();
    Row label = new Row("");
    for (int cell = 0; cell < header.width(); cell++) {
      label.begin(0);
      label.add(
          header
              .name(cell)
              .replaceFirst("^[^0-9]+(?=[0-9]+:)", "")
              .replaceFirst("\\s*[\\[(]?[kM]Wh?[])]?$", ""));
      if (label.text(0).matches("(?i)[0-9]+(:.*|\\.[0-9]{2}| ?[ap]m)|[0-9]{4}")
          && stamp.scanClock(label, 0)) {
        times.add(new Slot(cell, stamp.seconds()));
      }
    }
    if (times.size() < FEWEST_SLOTS) {
      return Optional.empty();
    }
    int length = times.get(1).number() - times.get(0).number();
    if (length <= 0
        || length > 3600
        || times.stream().anyMatch(time -> time.number() % length != 0)) {
      return Optional.empty();
    }
    int first = times.get(0).number();
    boolean ends =
        settings
            .declared(Setting.STAMPS, Stamps.class)
            .map(Stamps.END::equals)
            .orElse(first == length);
    return Optional.of(
        new Across(
            times.stream()
                .map(
                    time ->
                        new Slot(
                            time.cell(),
                            (time.number() == 0 && first > 0 ? DAY : time.number()) / length
                                + (ends ? 0 : 1)))
                .toList(),
            length));
  }

  /** h1 to h24, 0 to 47, and the like. */
  private static Optional<Across> byNumber(Header header, Settings settings) {
    Map<String, List<Slot>> groups = new LinkedHashMap<>();
    for (int cell = 0; cell < header.width(); cell++) {
      Matcher label = NUMBERED.matcher(Words.of(header.name(cell)));
      if (header.isNamed(cell) && label.matches()) {
        groups
            .computeIfAbsent(label.group(1), prefix -> new ArrayList<>())
            .add(new Slot(cell, Integer.parseInt(label.group(2))));
      }
    }
    Optional<Integer> declared = Numbering.declaredLength(settings);
    for (Map.Entry<String, List<Slot>> group : groups.entrySet()) {
      List<Slot> slots = group.getValue();
      int shift = slots.get(0).number() == 0 ? 1 : 0;
      int last = slots.stream().mapToInt(Slot::number).max().orElseThrow() + shift;
      Optional<Integer> length =
          declared.or(() -> Numbering.length(last).filter(known -> isPrefix(group.getKey())));
      if (length.isPresent() && slots.size() >= Math.max(FEWEST_SLOTS, last)) {
        return Optional.of(
            new Across(
                slots.stream().map(slot -> new Slot(slot.cell(), slot.number() + shift)).toList(),
                length.get()));
      }
    }
    return Optional.empty();
  }

  // Twenty-four zones or meters are not the hours of a day.
  private static boolean isPrefix(String words) {
    return PREFIX.matcher(words).find()
        || Vocabulary.HOUR.isIn(words)
        || Vocabulary.PERIOD.isIn(words);
  }

  public boolean isYears() {
    return length == 0;
  }

  public int[] cells() {
    return slots.stream().mapToInt(Slot::cell).toArray();
  }
}
