package org.loadfc.dsl.generator;

import java.util.ArrayList;
import java.util.List;
import org.loadfc.runtime.series.Dependencies;
import org.loadfc.runtime.spec.Declaration;
import org.loadfc.runtime.store.SpecText;

/** The class that holds a declaration's text, so that the class that users read stays small. */
final class SpecClass {
  /** A constant of a class file holds 65,535 bytes. */
  private static final int LONGEST_PART = 60_000;

  private SpecClass() {}

  /** No generated name has a letter after an underscore, so this one is free. */
  static String name(String owner) {
    return owner + "_Spec";
  }

  static JavaFile generate(SourceUnit unit, Declaration declaration, String owner) {
    String json =
        JavaText.asciiJson(SpecText.of(Dependencies.extract(unit.project(), declaration)));
    List<String> parts = new ArrayList<>();
    for (int from = 0, to; from < json.length(); from = to) {
      to = Math.min(json.length(), from + LONGEST_PART);
      int lineEnd = json.lastIndexOf('\n', to - 1) + 1;
      to = lineEnd > from ? lineEnd : to;
      parts.add(textBlock(json.substring(from, to)));
    }
    ClassText text =
        new ClassText(name(owner)).set("owner", owner).set("parts", String.join(",\n", parts));
    text.add("static final String[] TEXT = {\n$parts\n};\n\nprivate $class() {}");
    return text.finish(
        unit, declaration, "/** The declaration behind {@link $owner}. */\nfinal class $class");
  }

  // JSON never has three quotes in a row. A last backslash joins a line that was cut.
  private static String textBlock(String part) {
    String escaped = part.replace("\\", "\\\\") + (part.endsWith("\n") ? "" : "\\\n");
    return ("\"\"\"\n" + escaped + "\"\"\"").indent(2).stripTrailing();
  }
}
