package org.longhaul.model.internal;

import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.longhaul.model.InputException;

/** Says in plain words why a file could not be read. */
public final class Unreadable {
  private Unreadable() {}

  public static InputException file(Path file, Throwable cause) {
    return new InputException(file + ": " + why(file, cause), cause);
  }

  private static String why(Path file, Throwable cause) {
    if (cause instanceof NoSuchFileException) {
      return "there is no such file.";
    }
    if (cause instanceof AccessDeniedException) {
      return "you have no permission to read it.";
    }
    return Files.isDirectory(file)
        ? "it is a folder, not a file."
        : "it cannot be read: " + cause.getMessage();
  }
}
