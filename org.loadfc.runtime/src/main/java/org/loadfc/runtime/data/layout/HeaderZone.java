package org.loadfc.runtime.data.layout;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.loadfc.runtime.data.text.Words;

/** The zone that a header such as "Time (UTC)" names. */
final class HeaderZone {
  private static final Pattern UNIVERSAL =
      Pattern.compile("(?<![a-z])(?:utc|gmt)(?![a-z])(?: ?([-+][0-9]{1,2})(?::?([0-9]{2}))?)?");
  private static final Map<String, String> PAIRS =
      Map.of(
          "cet cest",
          "Europe/Berlin",
          "mez mesz",
          "Europe/Berlin",
          "eet eest",
          "Europe/Athens",
          "wet west",
          "Europe/Lisbon",
          "gmt bst",
          "Europe/London");

  private HeaderZone() {}

  static Optional<ZoneId> of(String header) {
    String words = Words.of(header);
    for (Map.Entry<String, String> pair : new TreeMap<>(PAIRS).entrySet()) {
      if (words.contains(pair.getKey())) {
        return Optional.of(ZoneId.of(pair.getValue()));
      }
    }
    Matcher universal =
        UNIVERSAL.matcher(
            header.replaceAll("(?<=[a-z])(?=U[Tt][Cc]|GMT)", " ").toLowerCase(Locale.ROOT));
    if (!universal.find()) {
      return Optional.empty();
    }
    int hours = universal.group(1) == null ? 0 : Integer.parseInt(universal.group(1));
    int minutes = universal.group(2) == null ? 0 : Integer.parseInt(universal.group(2));
    return Math.abs(hours) > 14 || minutes > 59
        ? Optional.empty()
        : Optional.of(
            hours == 0
                ? ZoneId.of("UTC")
                : ZoneOffset.ofHoursMinutes(hours, Integer.signum(hours) * minutes));
  }
}
