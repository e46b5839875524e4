package org.longhaul.model.internal;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.UnsupportedCharsetException;
import java.nio.file.Path;
import org.longhaul.model.InputException;
import org.mozilla.universalchardet.ReaderFactory;

/** Text as editors and spreadsheets save it. juniversalchardet tells the encoding. */
public final class TextFiles {
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final String FIX = ".\nSave it as UTF-8 with a byte order mark.";

  private TextFiles() {}

  /**
   * The whole text, without byte order marks.
   *
   * @throws InputException if the file cannot be read, or is no text
   */
  public static String read(Path file) {
    return decode(Limits.read(file), file.toString());
  }

  /** Likewise for a file whose bytes are at hand. */
  public static String decode(byte[] bytes, String file) {
    String text = decode(bytes);
    if (text.indexOf('\0') >= 0) {
      throw new InputException(
          file
              + ": it has zero bytes in it, so it is no text, or is UTF-16 without a byte order mark"
              + FIX);
    }
    return text;
  }

  public static String decode(byte[] bytes) {
    StringWriter text = new StringWriter(bytes.length);
    try (Reader reader = ReaderFactory.createBufferedReader(bytes, WESTERN)) {
      reader.transferTo(text);
    } catch (IOException | UnsupportedCharsetException e) {
      throw new InputException("a file's encoding cannot be read: " + e.getMessage() + FIX, e);
    }
    return text.toString().replace("\uFEFF", "");
  }
}
