package org.loadfc.runtime.data;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.loadfc.runtime.data.cells.Row;
import org.loadfc.runtime.data.layout.Header;
import org.loadfc.runtime.problem.Wording;
import org.loadfc.runtime.spec.DataSpec;

/** The {@code where} clauses of a data block, which pick one series out of a long file. */
public final class Keys {
  private static final int MOST_REMEMBERED = 2000;

  private final List<DataSpec.Filter> filters;
  private final List<Set<String>> seen = new ArrayList<>();
  private final BitSet met = new BitSet();

  public Keys(List<DataSpec.Filter> filters) {
    this.filters = filters;
    filters.forEach(filter -> seen.add(new LinkedHashSet<>()));
  }

  /** The test for the rows of one table. Keys are compared regardless of case. */
  public Predicate<Row> in(Header header) {
    int[] cells = filters.stream().mapToInt(filter -> header.require(filter.header())).toArray();
    String[] keys =
        filters.stream().map(filter -> composed(filter.key().strip())).toArray(String[]::new);
    return row -> {
      for (int i = 0; i < cells.length; i++) {
        String key = row.text(cells[i]);
        if (!composed(key).equalsIgnoreCase(keys[i])) {
          if (!met.get(i) && seen.get(i).size() < MOST_REMEMBERED && !key.isEmpty()) {
            seen.get(i).add(Row.shorten(key));
          }
          return false;
        }
        met.set(i);
      }
      return true;
    };
  }

  // Some systems write a letter and its accent apart.
  private static String composed(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  /** Says which key no row had, if any. */
  public Optional<String> unmet() {
    int first = met.nextClearBit(0);
    if (first >= filters.size()) {
      return Optional.empty();
    }
    DataSpec.Filter filter = filters.get(first);
    return Optional.of(
        "no row has '%s' in column '%s'%s; %s"
            .formatted(
                filter.key(),
                filter.header(),
                first > 0 ? " along with the other keys" : "",
                Wording.suggest(filter.key(), seen.get(first))));
  }
}
