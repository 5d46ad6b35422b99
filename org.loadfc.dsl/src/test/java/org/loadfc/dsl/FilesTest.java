package org.loadfc.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loadfc.runtime.spec.DataSpec;
import org.loadfc.runtime.spec.Declaration;

class FilesTest extends InWorkspace {
  @Test
  void diamondsAndCyclesLoadOnceWithImportedDeclarationsFirst() {
    files.write("lib/a.fuzzy", "import \"base.fuzzy\" series a = base");
    files.write("lib/b #1 100%.fuzzy", "import \"../lib/base.fuzzy\" series b = base");
    files.write("lib/base.fuzzy", "import \"../m.fuzzy\" series base = 1");
    assertThat(
            files
                .project(
                    "import \"lib/a.fuzzy\" import \"lib\\\\b #1 100%.fuzzy\" series m = a + b +"
                        + " base")
                .declarations())
        .extracting(Declaration::name)
        .containsExactly("base", "a", "b", "m");
  }

  @ParameterizedTest
  @CsvSource({
    "x.csv, lib/x.csv",
    "../data/*.csv, data/*.csv",
    "../../x.csv, ../x.csv",
    "a\\\\x.csv, lib/a/x.csv",
    "/srv/x.csv, /srv/x.csv",
    "C:\\\\x.csv, C:/x.csv"
  })
  void dataFilesAreRebased(String written, String rebased) {
    files.write("lib/a.fuzzy", "data D from \"" + written + "\" { step 1 day }");
    assertThat(files.project("import \"lib/a.fuzzy\"").get(DataSpec.class, "D").file())
        .isEqualTo(rebased);
  }

  @Test
  void errorsNameTheFileTheyAreIn() {
    files.write("lib/a.fuzzy", "\nseries a = top");
    assertThat(files.errors("import \"lib/a.fuzzy\" series top = a"))
        .containsExactly(
            "lib/a.fuzzy:2:12: error: unknown name 'top'; there are none to choose from");
    assertThat(files.errors("import \"lib/a.fuzzy\" series a = 1"))
        .containsExactly(
            "m.fuzzy:1:29: error: the name 'a' is already declared on line 2 of a.fuzzy; rename or"
                + " remove one");
  }

  @Test
  void aFileIsNamedAsItWasGiven() {
    Path relative = Path.of("").toAbsolutePath().relativize(files.write("m.fuzzy", "?"));
    assertThat(Workspace.COMPILER.compile(relative).diagnostics().get(0).file())
        .isEqualTo(relative.toString());
  }

  @Test
  void unreadableFilesAreDiagnostics() {
    Path missing = files.folder().resolve("no.fuzzy");
    assertThat(files.errors(missing))
        .containsExactly(
            "no.fuzzy: error: cannot read the file: it does not exist; check its path and"
                + " permissions");
    assertThat(Workspace.COMPILER.format(missing).diagnostics()).hasSize(1);
    assertThat(files.errors(files.write("lib/a.fuzzy", "").getParent()))
        .containsExactly("lib: error: cannot read the file: it is a folder; name a file in it");
  }

  @Test
  void byteOrderMarksAndLineEndsChangeNothing() {
    String text = Workspace.everything();
    String windows = "\uFEFF" + text.replace("\n", "\r\n");
    assertThat(files.project(windows)).isEqualTo(files.project(text));
    assertThat(files.format(windows)).isEqualTo(text);
    assertThat(files.project("").declarations()).isEmpty();
  }

  @Test
  void aCodePageIsGuessedAndNamed() {
    String text = "data D from \"Tüketim Miktarı.csv\" { step 1 hour measured load }";
    Compilation compilation =
        new FuzzyCompiler()
            .compile(files.write("m.fuzzy", text.getBytes(Charset.forName("windows-1254"))));

    assertThat(compilation.project()).contains(files.project(text));
    assertThat(compilation.diagnostics())
        .singleElement()
        .asString()
        .endsWith(
            "m.fuzzy:1:15: warning: the file is not Unicode, so this is read as 'ü' of"
                + " windows-1254; save the file as UTF-8");
  }

  @Test
  void utf16IsReadWithOrWithoutItsMark() {
    String text = Workspace.everything();
    for (Charset charset : List.of(StandardCharsets.UTF_16, StandardCharsets.UTF_16LE)) {
      Compilation compilation =
          new FuzzyCompiler().compile(files.write("m.fuzzy", text.getBytes(charset)));

      assertThat(compilation.diagnostics()).isEmpty();
      assertThat(compilation.project()).contains(files.project(text));
    }
  }
}
