package org.longhaul.model.internal;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Text as editors and spreadsheets save it: in UTF-8, UTF-16 or Windows-1252. */
public final class TextFiles {
  private TextFiles() {}

  /**
   * The whole text, without byte order marks.
   *
   * @throws org.longhaul.model.InputException if the file cannot be read
   */
  public static String read(Path file) {
    return decode(Limits.read(file));
  }

  public static String decode(byte[] bytes) {
    return withMarks(bytes).replace("\uFEFF", "");
  }

  private static String withMarks(byte[] bytes) {
    if (bytes.length > 1 && (bytes[0] & 0xfe) == 0xfe && (bytes[1] & 0xfe) == 0xfe) {
      return new String(bytes, StandardCharsets.UTF_16);
    }
    if (bytes.length > 3
        && (bytes[0] == 0) != (bytes[1] == 0)
        && (bytes[2] == 0) != (bytes[3] == 0)) {
      return new String(
          bytes, bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }
}
