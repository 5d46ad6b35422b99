package org.loadfc.runtime.data.text;

import java.time.ZoneId;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TimeZone;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The offsets that short names of zones stand for. */
public final class Abbreviations {
  private static final Map<String, Integer> MINUTES =
      table(
          "z 0 utc 0 gmt 0 wet 0 west 60 bst 60 cet 60 cest 120 mez 60 mesz 120 eet 120 eest 180"
              + " msk 180 trt 180 sast 120 ist 330 sgt 480 hkt 480 awst 480 jst 540 kst 540"
              + " acst 570 acdt 630 aest 600 aedt 660 nzst 720 nzdt 780 brt -180 nst -210 ndt -150"
              + " ast -240 adt -180 est -300 edt -240 cst -360 cdt -300 mst -420 mdt -360"
              + " pst -480 pdt -420 akst -540 akdt -480 hst -600");

  /** These mean something else in China, the Philippines, Ireland, Israel and Arabia. */
  private static final Set<String> SHARED = Set.of("cst", "cdt", "pst", "ist", "ast");

  private Abbreviations() {}

  private static Map<String, Integer> table(String pairs) {
    String[] words = pairs.split(" ", -1);
    return IntStream.range(0, words.length / 2)
        .boxed()
        .collect(
            Collectors.toUnmodifiableMap(
                i -> words[2 * i], i -> Integer.valueOf(words[2 * i + 1])));
  }

  static boolean isKnown(String word) {
    return MINUTES.containsKey(word);
  }

  /** Seconds ahead of UTC; of a name with several meanings, the one that it has in this zone. */
  public static OptionalInt offset(String text, ZoneId zone) {
    String word = text.toLowerCase(Locale.ROOT);
    if (SHARED.contains(word)) {
      TimeZone own = TimeZone.getTimeZone(zone);
      if (word.equalsIgnoreCase(own.getDisplayName(false, TimeZone.SHORT, Locale.US))) {
        return OptionalInt.of(own.getRawOffset() / 1000);
      } else if (word.equalsIgnoreCase(own.getDisplayName(true, TimeZone.SHORT, Locale.US))) {
        return OptionalInt.of((own.getRawOffset() + own.getDSTSavings()) / 1000);
      }
    }
    Integer minutes = MINUTES.get(word);
    return minutes == null ? OptionalInt.empty() : OptionalInt.of(60 * minutes);
  }
}
