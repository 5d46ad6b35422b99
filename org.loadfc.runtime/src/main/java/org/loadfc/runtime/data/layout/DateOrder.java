package org.loadfc.runtime.data.layout;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.loadfc.runtime.data.cells.Row;
import org.loadfc.runtime.data.cells.Setting;
import org.loadfc.runtime.data.text.Dates;
import org.loadfc.runtime.problem.Problem;

/** Settles whether 01/02/2024 starts with the day or with the month. */
public final class DateOrder {
  private final List<Layout> tables;
  private final Understanding understanding;
  private @Nullable DateEvidence pooled;
  private boolean warned;

  /** One of several files may leave a doubt that the others settle. */
  public DateOrder(List<Layout> tables, Understanding understanding) {
    this.tables = tables;
    this.understanding = understanding;
  }

  /** Refuses the row, which has the first such date, if nothing tells. */
  Dates of(Layout table, Row row, int cell) {
    DateEvidence own = new DateEvidence().read(table);
    DateEvidence evidence = own.possible().size() == 1 || tables.size() == 1 ? own : pooled();
    String file = table.part().name();
    List<Dates> even = evidence.even();
    if (evidence.possible().size() == 1) {
      return detect(even.get(0), "no other order fits all dates", file);
    }
    Optional<Dates> remembered =
        understanding.settings().remembered(Setting.DATES, Dates.class).filter(even::contains);
    if (remembered.isPresent()) {
      return understanding.recall(Setting.DATES, remembered.get(), file);
    } else if (evidence.isConventional() && even.contains(Dates.DAY_FIRST)) {
      return detect(Dates.DAY_FIRST, "that is the custom for dates like " + row.shown(cell), file);
    } else if (even.size() == 1) {
      warnIfClose(evidence, row, cell, file);
      return detect(even.get(0), "only then do the dates follow each other", file);
    }
    List<Dates> left =
        even.stream()
            .filter(order -> order != Dates.YEAR_FIRST || row.text(cell).contains("-"))
            .toList();
    if (left.size() == 1 || (!evidence.differ() && !left.contains(Dates.YEAR_FIRST))) {
      return left.get(0);
    }
    throw row.refusal(
        "%s in column '%s' can be read as more than one date, and no other row tells; say which with %s"
            .formatted(row.shown(cell), table.header().name(cell), spell(left)));
  }

  private void warnIfClose(DateEvidence evidence, Row row, int cell, String file) {
    if (!warned && evidence.possible().containsAll(List.of(Dates.DAY_FIRST, Dates.MONTH_FIRST))) {
      warned = true;
      understanding.tell(
          Problem.Severity.WARNING,
          file,
          row.line(),
          "no date shows whether %s starts with the day or the month, so the order is taken in which the dates follow each other; confirm it with %s"
              .formatted(row.shown(cell), spell(evidence.even())));
    }
  }

  private String spell(List<Dates> orders) {
    return understanding
        .settings()
        .spell(Setting.DATES, orders.stream().map(Setting::word).toArray(String[]::new));
  }

  private DateEvidence pooled() {
    if (pooled == null) {
      pooled = new DateEvidence();
      tables.forEach(pooled::read);
    }
    return pooled;
  }

  private Dates detect(Dates order, String reason, String file) {
    understanding.detect(Setting.DATES, Setting.word(order), reason, file);
    return order;
  }
}
