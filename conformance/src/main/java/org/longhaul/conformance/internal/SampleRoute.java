package org.longhaul.conformance.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Period;
import org.longhaul.rules.Period.Duty;
import org.longhaul.rules.RuleSet;

/**
 * A route together with one way to drive it, in minutes. The clocks see only the route, which is
 * the parts less the time off. Keeping both in one list lets them shrink together.
 *
 * @param start the driver may leave then or later
 * @param parts the last is a stop, except while a route is being built
 */
record SampleRoute(int start, List<Part> parts) {
  /** A window. One that never closes has {@link Leg#NEVER}. */
  record Span(int open, int close) {
    static final Span ALWAYS = new Span(0, Leg.NEVER);

    /** So many minutes later, or earlier if negative. */
    Span moved(int minutes) {
      int end = close == Leg.NEVER ? close : Math.min(Leg.NEVER, Math.max(0, close + minutes));
      return new Span(Math.max(0, open + minutes), end);
    }

    boolean holds(double time) {
      return open <= time && time <= close;
    }
  }

  /** Driving, time off, or a stop. Only a stop's windows matter. */
  record Part(Duty duty, int minutes, List<Span> windows) {
    static Part of(Duty duty, int minutes) {
      return new Part(duty, minutes, List.of(Span.ALWAYS));
    }

    boolean isStop() {
      return duty == Duty.WORK;
    }

    Part lasting(int length) {
      return new Part(duty, length, windows);
    }

    Part withWindowsMoved(int by) {
      return within(windows.stream().map(span -> span.moved(by)).toList());
    }

    /** Takes windows in order of opening, and leaves out any that touches the one before. */
    Part within(List<Span> spans) {
      List<Span> disjoint = new ArrayList<>();
      int closed = -1;
      for (Span span : spans) {
        if (span.open > closed) {
          disjoint.add(span);
          closed = span.close;
        }
      }
      return new Part(duty, minutes, List.copyOf(disjoint));
    }
  }

  SampleRoute with(int index, Part part) {
    List<Part> changed = new ArrayList<>(parts);
    changed.set(index, part);
    return new SampleRoute(start, changed);
  }

  /** The same route with its start and its windows moved. */
  SampleRoute later(int minutes) {
    return new SampleRoute(
        start + minutes, parts.stream().map(part -> part.withWindowsMoved(minutes)).toList());
  }

  List<Part> stops() {
    return parts.stream().filter(Part::isStop).toList();
  }

  int total(Duty duty) {
    return parts.stream().filter(part -> part.duty == duty).mapToInt(Part::minutes).sum();
  }

  List<Leg> legs(int ticksPerMinute) {
    return legs(ticksPerMinute, Leg.NEVER);
  }

  /** The route in ticks, with a deadline in ticks on every leg. */
  List<Leg> legs(int ticksPerMinute, int deadline) {
    List<Leg> legs = new ArrayList<>();
    int travel = 0;
    for (Part part : parts) {
      if (part.duty == Duty.DRIVE) {
        travel += part.minutes;
      } else if (part.isStop()) {
        int[] windows =
            part.windows.stream()
                .flatMapToInt(span -> IntStream.of(span.open, span.close))
                .map(edge -> (int) Math.min(Leg.NEVER, (long) edge * ticksPerMinute))
                .toArray();
        legs.add(
            new Leg()
                .set(travel * ticksPerMinute, windows, part.minutes * ticksPerMinute, deadline));
        travel = 0;
      }
    }
    return legs;
  }

  /** The log of a driver who follows the parts and waits for each window; null if one is missed. */
  @Nullable List<Period> timeline() {
    List<Period> log = new ArrayList<>();
    int time = start;
    for (Part part : parts) {
      int begin = firstChance(part, time);
      if (begin < 0) {
        return null;
      }
      append(log, Duty.OFF, time, begin);
      time = begin + part.minutes;
      append(log, part.duty, begin, time);
    }
    return log;
  }

  /** Whether the {@link #timeline} keeps the windows and passes the auditor. */
  boolean isLegal(RuleSet rules) {
    List<Period> log = timeline();
    return log != null && rules.audit(log).isEmpty();
  }

  private static int firstChance(Part part, int time) {
    for (Span span : part.windows) {
      if (time <= span.close) {
        return Math.max(time, span.open);
      }
    }
    return -1;
  }

  /** Writes a log as plans have it: no time off before the start, and no two drives in a row. */
  private static void append(List<Period> log, Duty duty, int from, int to) {
    if (duty == Duty.WORK) {
      log.add(new Period(duty, from, to));
    } else if (to > from && (duty == Duty.DRIVE || !log.isEmpty())) {
      int last = log.size() - 1;
      boolean joins = last >= 0 && log.get(last).duty() == duty;
      log.add(new Period(duty, joins ? log.remove(last).start() : from, to));
    }
  }
}
