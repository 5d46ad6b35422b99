package org.loadfc.runtime.data.layout;

import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.loadfc.runtime.data.text.DateParts;
import org.loadfc.runtime.data.text.Dates;
import org.loadfc.runtime.data.text.StampText;

/** What the dates of some tables come to in each order of day, month and year that they allow. */
final class DateEvidence {
  private static final int ENOUGH_DATES = 400;

  private final Map<Dates, TreeSet<Long>> days = new EnumMap<>(Dates.class);
  private long lastKey = -1;
  private boolean withinDays;
  private boolean conventional;
  private boolean differ;

  DateEvidence() {
    Stream.of(Dates.DAY_FIRST, Dates.MONTH_FIRST, Dates.YEAR_FIRST)
        .forEach(order -> days.put(order, new TreeSet<>()));
  }

  /** Reads only until one order is left. */
  DateEvidence read(Layout layout) {
    TimeColumns time = layout.time();
    int cell = time.cell(Field.STAMP);
    StampText stamp = new StampText();
    withinDays |= time.has(Field.CLOCK) || time.has(Field.NUMBER) || time.across().isPresent();
    if (cell >= 0 && isOpen()) {
      layout.scan(
          row -> {
            if (stamp.scanDate(row, cell) && stamp.date().needsOrder()) {
              withinDays |= stamp.seconds() > 0;
              conventional |= stamp.isDotted() || stamp.date().namesMonth();
              return stamp.date().key() == lastKey || see(stamp.date());
            }
            return true;
          });
    }
    return this;
  }

  private boolean see(DateParts date) {
    lastKey = date.key();
    List<Dates> possible =
        days.keySet().stream()
            .filter(
                order ->
                    date.day(order) != DateParts.NONE
                        && !(date.namesMonth() && order == Dates.MONTH_FIRST))
            .toList();
    if (!possible.isEmpty()) {
      days.keySet().retainAll(possible);
      days.forEach((order, known) -> known.add(date.day(order)));
      differ |= date.day(Dates.DAY_FIRST) != date.day(Dates.MONTH_FIRST);
    }
    return isOpen();
  }

  private boolean isOpen() {
    return days.size() > 1 && days.values().iterator().next().size() < ENOUGH_DATES;
  }

  /** The orders in which every date exists. */
  List<Dates> possible() {
    return List.copyOf(days.keySet());
  }

  /** Of those, the ones in which nearly all dates follow each other evenly; all if none does. */
  List<Dates> even() {
    List<Dates> even =
        days.entrySet().stream()
            .filter(order -> isEven(order.getValue()))
            .map(Map.Entry::getKey)
            .toList();
    return even.isEmpty() ? possible() : even;
  }

  private boolean isEven(SortedSet<Long> dates) {
    List<LocalDate> sorted = dates.stream().map(LocalDate::ofEpochDay).toList();
    List<UnaryOperator<LocalDate>> steps =
        List.of(
            date -> date.plusDays(1),
            date -> date.plusWeeks(1),
            date -> date.plusMonths(1),
            date -> date.plusMonths(1).with(TemporalAdjusters.lastDayOfMonth()),
            date -> date.plusMonths(3),
            date -> date.plusYears(1));
    return steps.stream()
        .limit(withinDays ? 1 : steps.size())
        .anyMatch(
            step ->
                20
                        * IntStream.range(1, sorted.size())
                            .filter(i -> !step.apply(sorted.get(i - 1)).equals(sorted.get(i)))
                            .count()
                    < sorted.size());
  }

  /** With points or a month's name, dates start with the day. */
  boolean isConventional() {
    return conventional;
  }

  /** Whether it matters at all which of day and month comes first. */
  boolean differ() {
    return differ;
  }
}
