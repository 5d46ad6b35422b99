package org.loadfc.runtime.data.cells;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.loadfc.runtime.problem.Refusal;
import org.loadfc.runtime.problem.Wording;

/** The files that a data block names, and the tables in them. It goes by content, not by names. */
public final class Source {
  private static final int BUFFER = 1 << 16;
  private static final Pattern NOT_DATA =
      Pattern.compile("(?i).*(readme|licen[cs]e|\\.(pdf|md|html?|xml|json)$).*");

  /** The first bytes, in hexadecimal, of what is not read. */
  private static final Map<String, String> FOREIGN =
      Map.of(
          "d0cf11e0",
              "an old .xls workbook, or one with a password; save it as .xlsx without a password,"
                  + " or as CSV",
          "504b0304",
              "a workbook or an archive that is packed once more, or comes from a pipe; unpack it"
                  + " into a file",
          "25504446", "a PDF document; export its table as CSV",
          "50415231", "a Parquet file; export it as CSV",
          "53514c69", "an SQLite database; export its table as CSV",
          "377abcaf", "a 7z archive; unpack it",
          "52617221", "a RAR archive; unpack it",
          "fd377a58", "packed with xz; unpack it, or pack it with gzip",
          "28b52ffd", "packed with zstd; unpack it, or pack it with gzip",
          "425a6839", "packed with bzip2; unpack it, or pack it with gzip");

  private final Path pattern;
  private final Settings settings;
  private final List<Path> files;
  private final List<Bytes> contents = new ArrayList<>();

  public Source(Path pattern, Settings settings) {
    this.pattern = pattern;
    this.settings = settings;
    Path current = pattern;
    try {
      files = Glob.files(pattern);
      for (Path file : files) {
        current = file;
        contents.add(Bytes.of(file, settings.data().by() != null));
      }
    } catch (IOException fault) {
      throw Bytes.unreadable(current.toString(), fault);
    }
  }

  public int files() {
    return files.size();
  }

  public Checksum checksum() {
    return new Checksum(pattern.toString(), contents);
  }

  /** The tables of one file. Of a workbook whose sheet is not named, those that pass the test. */
  public List<Part> parts(int index, Predicate<Part> holdsData) {
    Path file = files.get(index);
    Bytes bytes = contents.get(index);
    try {
      String magic = HexFormat.of().formatHex(bytes.head(4));
      if (magic.equals("504b0304") && Files.isRegularFile(file)) {
        return archive(file, holdsData);
      } else if (!magic.startsWith("1f8b")) {
        return List.of(text(file.toString(), bytes));
      }
      long limit = Limits.unpacked(Files.size(file), settings.data().by() != null);
      return List.of(text(file.toString(), () -> gunzip(bytes, limit, file)));
    } catch (IOException fault) {
      throw Bytes.unreadable(file.toString(), fault);
    }
  }

  private static InputStream gunzip(Bytes bytes, long limit, Path file) throws IOException {
    InputStream packed = bytes.open();
    try {
      return new Unpacked(new GZIPInputStream(packed, BUFFER), limit, file.toString(), packed);
    } catch (IOException fault) {
      packed.close();
      throw fault;
    }
  }

  private Part text(String name, Bytes bytes) throws IOException {
    String foreign = FOREIGN.get(HexFormat.of().formatHex(bytes.head(4)));
    if (foreign != null) {
      throw Row.refusal(name, 0, "this is " + foreign);
    }
    return TextFile.of(name, bytes, settings);
  }

  private List<Part> archive(Path file, Predicate<Part> holdsData) throws IOException {
    long limit = Limits.unpacked(Files.size(file), settings.data().by() != null);
    List<String> members;
    try (ZipFile zip = zip(file)) {
      if (zip.getEntry("mimetype") != null || zip.getEntry("xl/workbook.bin") != null) {
        throw new Refusal(
            file, 0, "this is an OpenDocument or binary workbook; save it as .xlsx or as CSV");
      }
      checkSizes(file, zip, limit);
      if (zip.getEntry("[Content_Types].xml") != null) {
        return Workbook.of(file, zip).sheets(settings, holdsData);
      }
      members = zip.stream().map(ZipEntry::getName).filter(Source::isData).sorted().toList();
    }
    if (members.isEmpty() || members.size() > Limits.FILES) {
      throw new Refusal(
          file,
          0,
          "the archive holds "
              + Wording.count(members.size(), "data file")
              + "; unpack it, and name the files to read");
    }
    List<Part> parts = new ArrayList<>();
    for (String member : members) {
      parts.add(
          text(
              file + "/" + Row.shorten(member),
              () -> {
                ZipFile zip = zip(file);
                return new Unpacked(
                    zip.getInputStream(zip.getEntry(member)), limit, file.toString(), zip);
              }));
    }
    return parts;
  }

  // Any bytes are a name in this encoding.
  private static ZipFile zip(Path file) throws IOException {
    return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
  }

  private static boolean isData(String member) {
    String name = member.substring(member.lastIndexOf('/') + 1);
    return !name.isEmpty() && !Glob.isHidden(name) && !NOT_DATA.matcher(name).matches();
  }

  /** The stated sizes refuse quickly; unpacking shows that they are true. */
  private static void checkSizes(Path file, ZipFile zip, long limit) throws IOException {
    if (zip.stream().mapToDouble(ZipEntry::getSize).sum() > limit) {
      throw Limits.expansion(file.toString());
    }
    for (ZipEntry entry : Collections.list(zip.entries())) {
      String name = entry.getName();
      if (name.matches("xl/[^/]*\\.xml") && entry.getSize() > Limits.HELD_BYTES) {
        throw new Refusal(
            file,
            0,
            "the workbook's texts or styles take more than "
                + (Limits.HELD_BYTES >> 20)
                + " MiB; save the sheet as CSV");
      }
      if (name.endsWith(".xml")) {
        try (InputStream bytes =
            new Unpacked(zip.getInputStream(entry), entry.getSize(), file.toString(), () -> {})) {
          bytes.transferTo(OutputStream.nullOutputStream());
        }
      }
    }
  }
}
