package org.loadfc.runtime.data.cells;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.loadfc.runtime.problem.Refusal;
import org.loadfc.runtime.problem.Wording;

/** An xlsx file, and the choice among its sheets. */
record Workbook(Path file, boolean styled, boolean from1904) {
  // The library overlooks the "1" that Excel itself writes.
  private static final Pattern DATES_1904 = Pattern.compile("date1904\\s*=\\s*[\"'](1|true)");

  static Workbook of(Path file, ZipFile zip) throws IOException {
    ZipEntry main = zip.getEntry("xl/workbook.xml");
    if (main == null) {
      throw damaged(file.toString());
    }
    try (InputStream xml = zip.getInputStream(main)) {
      return new Workbook(
          file,
          zip.stream().anyMatch(entry -> entry.getName().endsWith("styles.xml")),
          DATES_1904.matcher(new String(xml.readAllBytes(), StandardCharsets.ISO_8859_1)).find());
    }
  }

  private record SheetPart(Workbook book, String sheet, boolean visible, String name)
      implements Part {
    @Override
    public Rows open() {
      return new SheetRows(name, book.open(), sheet, book.from1904());
    }

    @Override
    public Map<Setting, String> form() {
      return Map.of(Setting.SHEET, sheet);
    }
  }

  List<Part> sheets(Settings settings, Predicate<Part> holdsData) throws IOException {
    List<SheetPart> all = new ArrayList<>();
    try (ReadableWorkbook book = open()) {
      List<Sheet> sheets = book.getSheets().toList();
      for (Sheet sheet : sheets) {
        String name =
            sheets.size() == 1
                ? file.toString()
                : file + "[" + Row.shorten(String.valueOf(sheet.getName())) + "]";
        all.add(
            new SheetPart(
                this,
                String.valueOf(sheet.getName()),
                sheet.getVisibility() == SheetVisibility.VISIBLE,
                name));
      }
    }
    if (all.isEmpty()) {
      throw damaged(file.toString());
    }
    Optional<String> wanted = settings.declared(Setting.SHEET);
    if (wanted.isPresent()) {
      List<SheetPart> named =
          all.stream()
              .filter(part -> Glob.matches(wanted.get().strip(), part.sheet().strip()))
              .toList();
      if (named.isEmpty()) {
        throw new Refusal(
            file,
            0,
            "there is no sheet '"
                + wanted.get()
                + "'; "
                + Wording.suggest(wanted.get(), names(all)));
      }
      List<SheetPart> tables =
          named.size() == 1 ? named : named.stream().filter(holdsData).toList();
      return List.copyOf(tables.isEmpty() ? named : tables);
    }
    List<SheetPart> tables =
        all.size() == 1 ? all : all.stream().filter(SheetPart::visible).filter(holdsData).toList();
    if (tables.size() > 1) {
      throw new Refusal(
          file,
          0,
          "several sheets hold data: %s; choose one, as in %s, or join them with %s"
              .formatted(
                  Wording.list(names(tables)),
                  settings.spell(Setting.SHEET, tables.get(0).sheet()),
                  settings.spell(Setting.SHEET, "*")));
    }
    return List.of(tables.isEmpty() ? all.get(0) : tables.get(0));
  }

  private static List<String> names(List<SheetPart> sheets) {
    return sheets.stream().map(part -> Row.shorten(part.sheet())).toList();
  }

  private ReadableWorkbook open() {
    try {
      return new ReadableWorkbook(file.toFile(), new ReadingOptions(styled, false));
    } catch (IOException | RuntimeException fault) {
      throw damaged(file.toString());
    }
  }

  static Refusal damaged(String file) {
    return Row.refusal(
        file,
        0,
        "this workbook is damaged, or of a kind that cannot be read; save it again as .xlsx or as"
            + " CSV");
  }
}
