package org.loadfc.runtime.store;

import java.util.LinkedHashSet;
import java.util.Set;
import org.loadfc.runtime.data.cells.Row;
import org.loadfc.runtime.problem.Wording;

/** Looks for one key of a fleet, and remembers enough of the others to suggest one. */
public final class KeySearch {
  private static final int MOST_REMEMBERED = 2000;

  private final String wanted;
  private final Set<String> others = new LinkedHashSet<>();

  public KeySearch(String wanted) {
    this.wanted = wanted;
  }

  public boolean matches(String key) {
    if (others.size() < MOST_REMEMBERED) {
      others.add(key);
    }
    return key.equals(wanted);
  }

  public String lack() {
    return "there is no series '"
        + Row.shorten(wanted)
        + "'; "
        + Wording.suggest(wanted, others.stream().map(Row::shorten).toList());
  }
}
