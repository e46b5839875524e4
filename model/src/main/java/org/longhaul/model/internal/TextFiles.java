package org.longhaul.model.internal;

import com.glaforge.i18n.io.CharsetToolkit;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import org.longhaul.model.InputException;

/**
 * Text as editors and spreadsheets save it: in UTF-8, UTF-16 or Windows-1252. guessencoding tells
 * them apart by rule. Detectors that go by statistics take a column of prices for another script.
 */
public final class TextFiles {
  private static final Charset WESTERN = Charset.forName("windows-1252");

  /** The library does not look at so many bytes at the end of what it is given. */
  private static final int UNREAD_TAIL = 6;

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
              + ": it has zero bytes in it, so it is no text, or is UTF-16 without a byte order mark.\nSave it as UTF-8.");
    }
    return text;
  }

  public static String decode(byte[] bytes) {
    Charset charset =
        new CharsetToolkit(Arrays.copyOf(bytes, bytes.length + UNREAD_TAIL), WESTERN)
            .guessEncoding();
    return new String(bytes, charset).replace("\uFEFF", "");
  }
}
