package org.longhaul.rules.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.longhaul.model.internal.text.Moments;

/** Numbers as the auditors compare and print them. */
public final class Figures {
  /** Minutes and loads that differ by no more than this are equal. */
  public static final double TOLERANCE = 1e-6;

  private Figures() {}

  /** Up to six decimals, with no exponent and no trailing zeros. */
  public static String text(double value) {
    if (!Double.isFinite(value)) {
      return String.valueOf(value);
    }
    return BigDecimal.valueOf(value)
        .setScale(6, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }

  /** A moment: its date if the instance has dates, and else its minute. */
  public static String moment(Moments moments, double minute) {
    return moments.at(minute) == null ? text(minute) : moments.clock(minute);
  }
}
