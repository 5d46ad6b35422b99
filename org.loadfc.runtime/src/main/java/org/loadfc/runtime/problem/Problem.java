package org.loadfc.runtime.problem;

import java.util.Optional;
import org.loadfc.runtime.spec.Element;

/** Something that the user should know. The message gives the cause, then the remedy. */
public record Problem(Severity severity, Place place, String message, Optional<Remedy> remedy) {
  public Problem(Severity severity, Place place, String message) {
    this(severity, place, message, Optional.empty());
  }

  /** Only an error stops the work. */
  public enum Severity {
    ERROR,
    WARNING,
    NOTE
  }

  public static Problem error(Element element, String message) {
    return new Problem(Severity.ERROR, new Place.InModel(element), message);
  }

  public static Problem warning(Element element, String message) {
    return new Problem(Severity.WARNING, new Place.InModel(element), message);
  }

  public static Problem note(Element element, String message) {
    return new Problem(Severity.NOTE, new Place.InModel(element), message);
  }

  public Problem with(Remedy advised) {
    return new Problem(severity, place, message, Optional.of(advised));
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }
}
