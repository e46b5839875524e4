package org.longhaul.rules.internal.parts.audit;

import static org.longhaul.rules.internal.Figures.text;

import org.longhaul.rules.Hours;
import org.longhaul.rules.Limit;
import org.longhaul.rules.Rest;
import org.longhaul.rules.Violation;
import org.longhaul.rules.WallClock;
import org.longhaul.rules.internal.night.Night;

/** Says how a part is broken. */
final class Wording {
  private Wording() {}

  /** The reading is that of the count, and the most is what it may have been. */
  static Violation of(Limit limit, double reading, double most, double time) {
    String counted = limit.count() == Limit.Count.DRIVING ? " of driving" : " of work";
    Hours hours = limit.hours();
    Limit.Beyond beyond = limit.onlyBeyond();
    String message =
        switch (limit.count()) {
          case OFF -> text(limit.minutes() - (reading - most)) + " minutes off" + ofTimeOff(limit);
          case ELAPSED -> text(reading) + " minutes elapsed";
          case DRIVING, WORK ->
              text(reading)
                  + " minutes"
                  + counted
                  + (hours == null ? "" : " " + Night.of(hours, 0, WallClock.MONDAY).hours())
                  + (beyond == null
                      ? ""
                      : (hours == null ? "" : " or")
                          + " beyond "
                          + beyond.work()
                          + " in "
                          + beyond.window());
        };
    String bound =
        limit.count() == Limit.Count.OFF
            ? ", and the least is " + limit.minutes()
            : limit.minutes() == 0 ? ", when none is allowed" : ", and the limit is " + text(most);
    return Violation.of(limit.name(), message + period(limit) + bound + quoted(limit.article()))
        .withTime(time)
        .withExcess(reading - most);
  }

  /** For a span that is driven beyond a limit that forbids nothing else. */
  static Violation ofDrive(Limit limit, double reading, double most, Span drive) {
    Violation whole = of(limit, reading, most, drive.start());
    return whole
        .withMessage(
            "drives " + text(drive.length()) + " minutes too long, reaching " + whole.message())
        .withExcess(drive.length());
  }

  private static String ofTimeOff(Limit limit) {
    Rest leftOut = limit.leftOut();
    return (limit.blocks() == 0 ? "" : ", in blocks of " + limit.blocks() + " or more,")
        + (leftOut == null ? "" : " besides the " + leftOut.length() + " of each rest");
  }

  private static String period(Limit limit) {
    Rest rest = limit.rest();
    String since = rest == null ? "" : " without " + name(rest);
    int number = limit.days() + limit.weeks();
    if (number > 0) {
      String unit = limit.days() > 0 ? "day" : "calendar week";
      return " in " + (number == 1 ? "a " + unit : number + " " + unit + "s") + since;
    }
    if (limit.window() > 0) {
      return " within " + limit.window() + since;
    }
    return rest == null && limit.minutes() > 0 ? " in all" : since;
  }

  private static String name(Rest rest) {
    return switch (rest.kind()) {
      case BREAK -> "a break";
      case DAILY -> "a rest";
      case WEEKLY -> rest.weekly() == null ? rest.length() + " minutes off" : "a weekly rest";
    };
  }

  static String quoted(String article) {
    return article.isEmpty() ? "" : " (" + article + ")";
  }
}
