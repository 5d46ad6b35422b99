package org.loadfc.runtime.exchange;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One section of a .fis file, such as {@code [Input1]}, with its lines of {@code Key=value}. */
final class FisSection {
  private static final Pattern HEAD = Pattern.compile("\\[\\s*([A-Za-z]+)\\s*(\\d*)\\s*]");

  final int line;
  final String title;

  /** The numbers of the lines that are neither blank nor comments. */
  final List<Integer> lines = new ArrayList<>();

  private final FileText source;
  private final Map<String, Entry> unread = new LinkedHashMap<>();

  /** A value, without the quotes around it. */
  record Entry(int line, String key, String value) {}

  private FisSection(FileText source, int line, String title) {
    this.source = source;
    this.line = line;
    this.title = title;
  }

  /** By title in lower case, such as "input1". */
  static Map<String, FisSection> all(FileText source) {
    Map<String, FisSection> sections = new LinkedHashMap<>();
    FisSection section = null;
    for (int line = 1; line <= source.lines.size(); line++) {
      String text = source.lines.get(line - 1);
      Matcher head = HEAD.matcher(text);
      if (head.matches()) {
        section = new FisSection(source, line, head.group(1) + head.group(2));
        if (sections.put(section.title.toLowerCase(Locale.ROOT), section) != null) {
          throw source.refusal(
              line, "there are two sections [" + section.title + "]; renumber or remove one");
        }
      } else if (!text.isEmpty() && !text.matches("(%|#|//).*")) {
        if (section == null) {
          throw source.refusal(
              line, "unexpected " + FileText.shown(text) + "; a .fis file starts with [System]");
        }
        section.add(line, text);
      }
    }
    return sections;
  }

  private void add(int number, String text) {
    lines.add(number);
    if (title.equalsIgnoreCase("Rules")) {
      return;
    }
    String[] parts = text.split("=", 2);
    if (parts.length < 2) {
      throw source.refusal(
          number, "unexpected " + FileText.shown(text) + "; expected a line such as Name='x'");
    }
    String key = parts[0].strip();
    Entry entry = new Entry(number, key, parts[1].strip().replaceFirst("^(['\"])(.*)\\1;?$", "$2"));
    if (unread.put(key.toLowerCase(Locale.ROOT), entry) != null) {
      throw source.refusal(
          number, FileText.shown(key) + " is given twice in [" + title + "]; remove one");
    }
  }

  Optional<Entry> take(String key) {
    return Optional.ofNullable(unread.remove(key.toLowerCase(Locale.ROOT)));
  }

  Entry require(String key) {
    return take(key)
        .orElseThrow(() -> source.refusal(line, "[" + title + "] has no " + key + "; add it"));
  }

  /** The entries that nothing has taken. */
  List<Entry> rest() {
    return List.copyOf(unread.values());
  }
}
