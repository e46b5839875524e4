package org.longhaul.experiments.internal.documents;

import org.jspecify.annotations.Nullable;

/**
 * One table of a report, with its plot if it has one. All text is plain: each format escapes it.
 *
 * @param id names its files and its anchor, in lower-case letters, digits and hyphens
 * @param text says what the figures mean
 */
public record Section(String id, String title, String text, Sheet sheet, @Nullable Plot plot) {
  public Section(String id, String title, String text, Sheet sheet) {
    this(id, title, text, sheet, null);
  }
}
