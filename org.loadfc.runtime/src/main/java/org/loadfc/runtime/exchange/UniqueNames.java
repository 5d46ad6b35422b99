package org.loadfc.runtime.exchange;

import java.util.HashMap;
import java.util.Map;

/** Gives out each name once, and a numbered one after that. */
final class UniqueNames {
  private final Map<String, Integer> claims = new HashMap<>();

  String claim(String wanted) {
    String name = wanted;
    while (claims.putIfAbsent(name, 1) != null) {
      name = wanted + "_" + claims.merge(wanted, 1, Integer::sum);
    }
    return name;
  }
}
