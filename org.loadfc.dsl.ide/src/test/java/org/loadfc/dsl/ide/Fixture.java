package org.loadfc.dsl.ide;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.loadfc.dsl.ide.result.Edit;
import org.loadfc.dsl.ide.result.Location;
import org.loadfc.dsl.ide.result.Marker;
import org.loadfc.runtime.problem.Problem;

/** An editor on a folder. In the text that is opened, | marks the cursor. */
abstract class Fixture {
  static final Editor EDITOR = new Editor();

  static final String GRID =
      """
      data Grid from "grid.csv" {
          step 1 hour
          measured load unit "MW"
          ahead temperature
      }
      """;

  static final String FAN =
      """
      fuzzy Fan {
          input heat in 0..40 { cold, hot = triangle }
          input damp in 0..100 { 3 gauss }
          output speed in 0..10 { slow, fast = triangle }
          rules {
              if heat is cold and damp is low then speed is slow
              if heat is hot then speed is fast
          }
      }
      """;

  @TempDir Path folder;
  Path file;
  String text;
  int cursor;

  void open(String marked) {
    file = folder.resolve("m.fuzzy");
    cursor = marked.indexOf('|');
    text = marked.replace("|", "");
    EDITOR.open(file, text);
  }

  Path write(String name, String content) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), content);
  }

  List<String> errors(Path in) {
    return EDITOR.diagnostics(in).stream()
        .filter(marker -> marker.severity() == Problem.Severity.ERROR)
        .map(Marker::message)
        .toList();
  }

  void apply(Map<Path, List<Edit>> edits) {
    edits.forEach((changed, own) -> EDITOR.open(changed, Edit.apply(own, EDITOR.text(changed))));
    text = EDITOR.text(file);
  }

  /** "m.fuzzy:3:name", with the line counted from 1. */
  static String shown(Location location) {
    String all = EDITOR.text(location.file());
    long line =
        1
            + all.substring(0, location.region().offset())
                .chars()
                .filter(letter -> letter == '\n')
                .count();
    return location.file().getFileName() + ":" + line + ":" + location.region().in(all);
  }
}
