package org.longhaul.model.internal;

import java.util.Arrays;
import java.util.List;
import org.longhaul.model.Request;
import org.longhaul.model.Stop;
import org.longhaul.model.Window;

/** Spans of time with a meaning in the instance format, in minutes. */
public final class Times {
  public static final double WEEK = 10_080;

  /** A travel time above this means no road, and the end of a period above it means no end. */
  public static final double TWO_YEARS = 1_051_200;

  private Times() {}

  /** A week after the latest time in any window. */
  public static double defaultHorizon(List<Request> requests) {
    double latest = 0;
    for (Request request : requests) {
      for (Stop stop : Arrays.asList(request.pickup(), request.delivery())) {
        for (Window window : stop == null ? List.<Window>of() : stop.windows()) {
          latest = Math.max(latest, window.close() > TWO_YEARS ? window.open() : window.close());
        }
      }
    }
    return latest + WEEK;
  }

  /** The end of a period, or infinity if it stands for no end. */
  public static double orEndless(double minutes) {
    return minutes > TWO_YEARS ? Double.POSITIVE_INFINITY : minutes;
  }

  /** What a drive costs. A whole amount stays whole, although seconds are no exact minutes. */
  public static double cost(double minutes, double perHour) {
    double cost = minutes * perHour / 60;
    return Math.abs(cost - Math.rint(cost)) <= 1e-13 * cost ? Math.rint(cost) : cost;
  }
}
