package org.loadfc.dsl.generator;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.xtend2.lib.StringConcatenation;
import org.loadfc.runtime.spec.Declaration;

/**
 * The text of one class, from templates with holes such as {@code $name}. It gathers the imports.
 */
final class ClassText {
  private static final String API = "org.loadfc.runtime.api.";
  private static final String INDENT = "  ";
  private static final int LONGEST_LIST = 64;
  private static final Pattern HOLE = Pattern.compile("\\$([A-Za-z]+)");
  private static final Map<String, String> JDK =
      Map.of(
          "Instant", "java.time.Instant",
          "InputStream", "java.io.InputStream",
          "List", "java.util.List",
          "Path", "java.nio.file.Path");

  private final String name;
  private final SortedSet<String> imports = new TreeSet<>();
  private final Map<String, String> values = new HashMap<>();
  private final StringConcatenation body = new StringConcatenation("\n");

  ClassText(String name) {
    this.name = name;
    set("class", name);
  }

  /** Gives a hole its text from here on. A hole that starts with a capital is a type to import. */
  ClassText set(String hole, String value) {
    values.put(hole, value);
    return this;
  }

  /** Adds members, after a blank line. */
  void add(String template) {
    body.append(body.length() == 0 ? INDENT : "\n\n" + INDENT);
    body.append(fill(template).stripTrailing(), INDENT);
  }

  String fill(String template) {
    return HOLE.matcher(template)
        .replaceAll(
            hole ->
                Matcher.quoteReplacement(
                    Character.isUpperCase(hole.group(1).charAt(0))
                        ? type(hole.group(1))
                        : Objects.requireNonNull(values.get(hole.group(1)), hole.group())));
  }

  private String type(String simple) {
    String qualified = JDK.getOrDefault(simple, API + simple);
    if (simple.equals(name)) {
      return qualified;
    }
    imports.add(qualified);
    return simple;
  }

  /** Parameters or arguments: on one line if they are few, else each on its own. */
  static String list(List<String> items) {
    String line = String.join(", ", items);
    return line.length() <= LONGEST_LIST ? line : "\n    " + String.join(",\n    ", items);
  }

  JavaFile finish(SourceUnit unit, Declaration declaration, String headTemplate) {
    String head = fill(headTemplate).stripTrailing();
    StringBuilder text = new StringBuilder(JavaFile.header(unit.fileName()));
    text.append("\npackage ").append(unit.javaPackage()).append(";\n\n");
    imports.forEach(type -> text.append("import ").append(type).append(";\n"));
    text.append(imports.isEmpty() ? "" : "\n").append(head).append(" {\n");
    body.toString().lines().forEach(line -> text.append(line.stripTrailing()).append('\n'));
    return new JavaFile(
        declaration, unit.javaPackage() + "." + name, text.append("}\n").toString());
  }
}
