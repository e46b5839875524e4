package org.longhaul.report.internal;

import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.json.JsonInput;

/** A {@code meta} as text for people. */
final class Notes {
  private static final int LONGEST = 1000;

  private Notes() {}

  static String of(@Nullable String meta) {
    String text = meta == null ? "" : JsonInput.words(meta);
    return PageText.shortened(text, LONGEST);
  }
}
