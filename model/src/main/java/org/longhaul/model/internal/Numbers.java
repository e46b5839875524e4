package org.longhaul.model.internal;

import java.math.BigDecimal;

/** Numbers as people write them. */
public final class Numbers {
  private Numbers() {}

  /**
   * Digits that read back as the same value, with no ".0", and an exponent only at the extremes.
   */
  public static String text(double value) {
    double size = Math.abs(value);
    if (size < 1e15 && value == Math.rint(value)) {
      return Long.toString((long) value);
    }
    String text = Double.toString(value);
    return size >= 1e-9 && size < 1e15 && text.indexOf('E') >= 0
        ? new BigDecimal(text).stripTrailingZeros().toPlainString()
        : text;
  }
}
