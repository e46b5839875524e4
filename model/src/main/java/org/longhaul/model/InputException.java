package org.longhaul.model;

/**
 * Bad input. The message is for the user: it names the field, the value, the cause and a likely
 * fix.
 */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
