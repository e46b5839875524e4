package org.longhaul.report.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.json.JsonInput;
import org.longhaul.model.Power;
import org.longhaul.model.internal.Times;
import org.longhaul.model.internal.text.Distances;
import org.longhaul.model.internal.text.Moments;

/** Numbers and times as the page shows them. */
final class PageText {
  static final String NONE = "–";

  private PageText() {}

  /** Up to two decimals, or three digits below 1, with thin spaces between the thousands. */
  static String number(@Nullable Double value) {
    if (value == null || !Double.isFinite(value)) {
      return NONE;
    }
    if (Math.abs(value) < 1) {
      return BigDecimal.valueOf(value)
          .round(new MathContext(3))
          .stripTrailingZeros()
          .toPlainString();
    }
    return String.format(Locale.ROOT, "%,.2f", value)
        .replaceFirst("\\.?0+$", "")
        .replace(',', '\u202f');
  }

  /** With exactly two decimals, so that a column lines up. */
  static String cents(double value) {
    return String.format(Locale.ROOT, "%,.2f", value).replace(',', '\u202f');
  }

  static String power(Power power) {
    return power == Power.ENGINE ? "engine" : power.name();
  }

  static String percent(@Nullable Double fraction) {
    if (fraction == null) {
      return NONE;
    }
    return fraction > 0 && fraction < 1e-4
        ? "<0.01 %"
        : number(Math.rint(1e4 * fraction) / 100) + " %";
  }

  static String length(double minutes) {
    long whole = Math.round(minutes);
    return Double.isFinite(minutes)
        ? String.format(Locale.ROOT, "%dh%02d", whole / 60, whole % 60)
        : "no limit";
  }

  /** Such as "1 204 km", with up to so many decimals. */
  static String distance(Distances distances, double km, int decimals) {
    return number(distances.rounded(km, decimals)) + " " + distances.unit();
  }

  /** A moment without its year, which the page's heading has. */
  static String moment(Moments moments, double minute) {
    return moments.day(minute) + " " + moments.time(minute);
  }

  static String period(Moments moments, double from, double until) {
    return period(moments, from, moments, until);
  }

  /** Two moments, each at its place, of which the second leaves out a day that they share. */
  static String period(Moments here, double from, Moments there, double until) {
    if (until > Times.TWO_YEARS) {
      return "from " + moment(here, from);
    }
    return moment(here, from)
        + " – "
        + (there.day(until).equals(here.day(from)) ? there.time(until) : moment(there, until));
  }

  /** A {@code meta} as text for people. */
  static String note(@Nullable String meta, int most) {
    return meta == null ? "" : shortened(JsonInput.words(meta), most);
  }

  static String shortened(String text, int most) {
    return text.codePointCount(0, text.length()) <= most
        ? text
        : text.substring(0, text.offsetByCodePoints(0, most - 1)) + "…";
  }

  /** Neighbours in the list get hues far apart. */
  static String colour(int index) {
    return "hsl("
        + Math.round(210 + index * 137.508) % 360
        + " 65% "
        + (36 + index / 3 % 2 * 10)
        + "%)";
  }
}
