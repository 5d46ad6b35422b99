package org.loadfc.runtime.api;

/**
 * The data, a model or a file cannot be used. The message gives the place, the cause and a remedy.
 */
public final class LoadfcException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  LoadfcException(String message) {
    super(message);
  }
}
