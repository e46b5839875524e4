package org.longhaul.scheduling.internal.timing;

import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Visit;
import org.longhaul.rules.Leg;

/**
 * A leg of a fixed route, with the names that a timetable or a message needs.
 *
 * @param visit null for the way to the vehicle's end
 * @param from the id of the location before
 * @param to the id of the location of the stop
 * @param zone that location's own
 */
public record Call(Leg leg, @Nullable Visit visit, String from, String to, @Nullable ZoneId zone) {
  public Call(Leg leg, @Nullable Visit visit, String from, String to) {
    this(leg, visit, from, to, null);
  }

  public static String kind(Visit visit) {
    return visit.pickup() ? "pickup" : "delivery";
  }

  public static String name(Visit visit) {
    return "the " + kind(visit) + " of " + visit.request();
  }

  public String name() {
    return (visit == null ? "its end" : name(visit)) + " at " + to;
  }

  public String noRoad() {
    return "there is no road from " + from + " to " + name();
  }
}
