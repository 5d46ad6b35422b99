package org.loadfc.runtime.exchange;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The file formats of other tools. */
public enum Format {
  FIS(".fis", "a .fis file", "MATLAB"),
  FLL(".fll", "an .fll file", "fuzzylite"),
  FCL(".fcl", "fuzzylite's FCL", "fuzzylite"),
  JFUZZYLOGIC_FCL(".fcl", "jFuzzyLogic's FCL", "jFuzzyLogic");

  private final String extension;
  final String noun;
  final String tool;

  Format(String extension, String noun, String tool) {
    this.extension = extension;
    this.noun = noun;
    this.tool = tool;
  }

  /** By the file's extension, in any case. The dialect of FCL is told when the file is read. */
  public static Optional<Format> of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return Arrays.stream(values()).filter(format -> name.endsWith(format.extension)).findFirst();
  }
}
