package org.longhaul.conformance.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.longhaul.conformance.internal.SampleRoute.Part;
import org.longhaul.conformance.internal.SampleRoute.Span;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Period;
import org.longhaul.rules.Period.Duty;
import org.longhaul.rules.internal.Figures;

/** What a check found wrong on a route, with the timeline that shows it if there is one. */
record Fault(String message, List<Period> timeline) {
  Fault(String message) {
    this(message, List.of());
  }

  /** The fault and the route for a person to read. */
  String describe(SampleRoute route, String situation) {
    List<String> lines = new ArrayList<>(List.of(message, ""));
    if (!situation.isEmpty()) {
      lines.addAll(List.of("The situation: " + situation + ".", ""));
    }
    lines.add("The route, in minutes, for a driver who may start at " + route.start() + ":");
    lines.add("  stop  drive  service  windows");
    List<Leg> legs = route.legs(1);
    List<Part> stops = route.stops();
    for (int i = 0; i < legs.size(); i++) {
      Part stop = stops.get(i);
      String windows = stop.windows().stream().map(Fault::text).collect(Collectors.joining(", "));
      lines.add(
          String.format(
              Locale.ROOT,
              "  %4d  %5d  %7d  %s",
              i + 1,
              legs.get(i).travel(),
              stop.minutes(),
              windows));
    }
    if (!timeline.isEmpty()) {
      lines.addAll(List.of("", "The timeline:", "   from     to  minutes"));
      int served = 0;
      for (Period period : timeline) {
        served += period.duty() == Duty.WORK ? 1 : 0;
        lines.add(row(period, served));
      }
    }
    return String.join("\n", lines);
  }

  private static String row(Period period, int served) {
    String what =
        switch (period.duty()) {
          case DRIVE -> "drive";
          case OFF -> "off";
          case WORK -> "stop " + served;
        };
    return String.format(
        "  %5s  %5s  %7s  %s",
        Figures.text(period.start()),
        Figures.text(period.end()),
        Figures.text(period.minutes()),
        what);
  }

  private static String text(Span span) {
    if (span.close() < Leg.NEVER) {
      return span.open() + " to " + span.close();
    }
    return span.open() == 0 ? "any time" : "from " + span.open();
  }
}
