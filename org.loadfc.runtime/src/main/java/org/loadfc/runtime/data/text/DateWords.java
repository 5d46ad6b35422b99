package org.loadfc.runtime.data.text;

import com.ibm.icu.text.DateFormatSymbols;
import com.ibm.icu.util.GregorianCalendar;
import com.ibm.icu.util.ULocale;
import java.time.DayOfWeek;
import java.time.Month;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.loadfc.runtime.data.cells.Setting;

/** The words in dates and times. All are given folded. */
public final class DateWords {
  /** The meaning of a word that says nothing, such as a weekday. Months are 1 to 12. */
  static final int FILLER = 0;

  static final int UNKNOWN = -1;
  static final int BEFORE_NOON = -2;
  static final int AFTER_NOON = -3;
  static final int UNTIL = -4;

  private static final Map<String, Integer> COMMON = common();

  private DateWords() {}

  private static Map<String, Integer> common() {
    Map<String, Integer> words = new HashMap<>();
    put(
        words,
        FILLER,
        "t st nd rd th er of at de del a b x y h m um uhr kl klo godz hrs г r 年 月 日 時 时 点 分 秒 년 월 일"
            + " 시 분 초");
    // The order of the rows tells the passes through a repeated hour apart, so marks are not
    // needed.
    put(words, FILLER, "dst std lt et ept ct cpt mt mpt pt ppt");
    put(words, BEFORE_NOON, "am 午前 上午 오전 ص");
    put(words, AFTER_NOON, "pm 午後 下午 오후 م");
    put(words, UNTIL, "to bis until");
    for (DayOfWeek day : DayOfWeek.values()) {
      put(words, FILLER, Setting.word(day) + " " + Setting.word(day).substring(0, 3));
    }
    for (Month month : Month.values()) {
      put(words, month.getValue(), Setting.word(month) + " " + Setting.word(month).substring(0, 3));
    }
    put(words, 3, "mrz");
    put(words, 9, "sept");
    return Map.copyOf(words);
  }

  private static void put(Map<String, Integer> words, int meaning, String list) {
    Stream.of(list.split(" ")).forEach(word -> words.put(word, meaning));
  }

  static int english(String word) {
    return COMMON.getOrDefault(word, UNKNOWN);
  }

  /** It takes a while to load the other languages. */
  static int anyLanguage(String word) {
    int meaning = english(word);
    return meaning != UNKNOWN ? meaning : Foreign.WORDS.getOrDefault(word, UNKNOWN);
  }

  /** 1 to 12, or 0 if the text names no month. */
  public static int month(String text) {
    return Math.max(0, anyLanguage(Words.of(text)));
  }

  private static final class Foreign {
    private static final List<String> LANGUAGES =
        List.of(
            "de", "de_AT", "fr", "es", "it", "pt", "nl", "tr", "pl", "cs", "sv", "da", "nb", "fi",
            "hu", "ro", "el", "ru", "uk", "id");
    static final Map<String, Integer> WORDS = load();

    private static Map<String, Integer> load() {
      Map<String, Integer> words = new HashMap<>();
      Map<String, Integer> months = new HashMap<>();
      for (String language : LANGUAGES) {
        DateFormatSymbols symbols =
            new DateFormatSymbols(GregorianCalendar.class, new ULocale(language));
        for (int context : new int[] {DateFormatSymbols.FORMAT, DateFormatSymbols.STANDALONE}) {
          for (int width : new int[] {DateFormatSymbols.WIDE, DateFormatSymbols.ABBREVIATED}) {
            Stream.of(symbols.getWeekdays(context, width))
                .forEach(day -> put(words, FILLER, Words.of(day)));
            String[] names = symbols.getMonths(context, width);
            for (int month = 0; month < names.length; month++) {
              months.merge(
                  Words.of(names[month]),
                  month + 1,
                  (one, other) -> one.equals(other) ? one : UNKNOWN);
            }
          }
        }
      }
      words.putAll(months);
      return Map.copyOf(words);
    }
  }
}
