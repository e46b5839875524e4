package org.longhaul.instances.internal.cells;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A time zone as a header or a cell names it.
 *
 * @param offset the one that an abbreviation such as CET stands for, or null
 */
public record StatedZone(String name, ZoneId id, @Nullable ZoneOffset offset) {
  private static final Pattern OFFSET =
      Pattern.compile("(?i)(?:utc|gmt)? ?([+-]\\d\\d?(?::?\\d\\d)?)");

  /** Reads UTC, +01:00, GMT-6, CET, Central or Europe/Oslo. Null for any other text. */
  public static @Nullable StatedZone of(String text) {
    Matcher offset = OFFSET.matcher(text);
    try {
      if (offset.matches()) {
        return new StatedZone(
            text, ZoneOffset.of(offset.group(1).replaceFirst("^(.)(\\d)(?=:|$)", "$10$2")), null);
      }
    } catch (DateTimeException e) {
      return null;
    }
    Words.Entry entry = Words.find("zone", text);
    if (entry != null) {
      return new StatedZone(
          text,
          ZoneId.of(entry.meaning()),
          entry.holds().isEmpty() ? null : ZoneOffset.of(entry.holds()));
    }
    return !text.contains("/")
        ? null
        : ZoneId.getAvailableZoneIds().stream()
            .filter(text::equalsIgnoreCase)
            .map(id -> new StatedZone(text, ZoneId.of(id), null))
            .findFirst()
            .orElse(null);
  }
}
