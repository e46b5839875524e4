package org.longhaul.scheduling.internal.routes;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.longhaul.model.Activity;
import org.longhaul.model.internal.text.Moments;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Pause;
import org.longhaul.rules.Period;
import org.longhaul.rules.Period.Duty;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.Violation;
import org.longhaul.rules.internal.AuxiliaryNetwork;
import org.longhaul.rules.internal.Figures;
import org.longhaul.rules.internal.NoRules;
import org.longhaul.scheduling.internal.audit.TimelineAudit;
import org.longhaul.scheduling.internal.cap.Capped;
import org.longhaul.scheduling.internal.timing.Call;
import org.longhaul.scheduling.internal.timing.ShortestDuration;
import org.longhaul.scheduling.internal.timing.Timing;

/** Explains why a stop order has no legal timing, for any rule set. */
public final class Obstacle {
  private final RuleSet rules;
  private final Clocks clocks;
  private final int ticksPerMinute;
  private final int from;
  private final Moments moments;
  private final List<Call> calls;

  public Obstacle(RuleSet rules, int ticksPerMinute, int from, List<Call> calls, Moments moments) {
    this.moments = moments;
    this.rules = rules;
    this.clocks = rules.clocks(ticksPerMinute);
    this.ticksPerMinute = ticksPerMinute;
    this.from = from;
    this.calls = calls;
  }

  public Violation find() {
    if (rules instanceof Capped capped) {
      return overCap(capped);
    }

    AuxiliaryNetwork network = AuxiliaryNetwork.from(clocks, from, false);
    for (int i = 0; i < calls.size(); i++) {
      if (!network.advance(calls.get(i).leg())) {
        return explain(calls.subList(0, i + 1));
      }
    }
    if (rules.complete()) {
      throw new IllegalStateException(
          "the clocks' steps time stops that the clocks refused before");
    }
    return missed(calls.get(calls.size() - 1));
  }

  /** Clocks that miss timings may fail one search and pass the next, so nothing is to blame. */
  private Violation missed(Call call) {
    return Violation.of(
        "rules", "the clocks of " + rules.name() + " find no timing for " + call.name());
  }

  /** The cap is to blame only if the law alone has a timing. */
  private Violation overCap(Capped capped) {
    Clocks free = capped.law().clocks(ticksPerMinute);
    if (Timing.earliest(free, ticksPerMinute, from, calls) == null) {
      return new Obstacle(capped.law(), ticksPerMinute, from, calls, moments).find();
    }
    ShortestDuration.Span span =
        new ShortestDuration(free)
            .of(from, calls.stream().map(Call::leg).toList(), Leg.NEVER, ticksPerMinute);
    String limit = "maxDuration is " + Figures.text(capped.maxDuration());
    double excess = span == null ? 0 : minutes(span.ticks()) - capped.maxDuration();
    return span == null || excess <= 0
        ? Violation.of("max-duration", "no timing was found that is short enough: " + limit)
        : Violation.of(
                "max-duration",
                "the shortest timing lasts "
                    + text(span.ticks())
                    + " minutes from its first work to its last, and "
                    + limit)
            .withExcess(excess);
  }

  /** Only the last of these calls fails. */
  private Violation explain(List<Call> route) {
    Call call = route.get(route.size() - 1);
    Leg leg = call.leg();
    if (leg.travel() >= Leg.NEVER) {
      return Violation.of("road", call.noRoad());
    }
    if (leg.windows() == 0) {
      return Violation.of("horizon", call.name() + " has no window within the horizon");
    }
    AuxiliaryNetwork network = AuxiliaryNetwork.from(clocks, from, false);
    route.subList(0, route.size() - 1).forEach(before -> network.advance(before.leg()));
    if (!network.advance(openEnded(leg))) {
      return neverLegal(route, call);
    }
    int end = network.earliestTime();
    int start = end - leg.service();
    int close = leg.close(leg.windows() - 1);
    if (start > close) {
      String message = call.name() + " cannot start before " + moment(call, start) + ", ";
      message += text(start - close) + " minutes after its last window closes" + blame(route);
      return Violation.of("window", message)
          .withTime(minutes(start))
          .withTimeZone(call.zone())
          .withExcess(minutes(start - close));
    }
    int late = end - leg.deadline();
    if (late <= 0) {
      return missed(call);
    }
    String message = call.name() + " cannot be done before " + moment(call, end) + ", ";
    message += text(late) + " minutes after the vehicle's availability ends" + blame(route);
    return Violation.of("availability", message)
        .withTime(minutes(end))
        .withTimeZone(call.zone())
        .withExcess(minutes(late));
  }

  /** The same leg with no deadline, and a last window that stays open. */
  private static Leg openEnded(Leg leg) {
    int[] windows = new int[2 * leg.windows()];
    for (int window = 0; window < leg.windows(); window++) {
      windows[2 * window] = leg.open(window);
      windows[2 * window + 1] = leg.close(window);
    }
    windows[windows.length - 1] = Leg.NEVER;
    return new Leg().set(leg.travel(), windows, leg.service(), Leg.NEVER);
  }

  /** Names the limits that a driver who kept the times would break. Empty if no driver could. */
  private String blame(List<Call> route) {
    List<Activity> lawless = Timing.earliest(new NoRules(), ticksPerMinute, from, route);
    if (lawless == null) {
      return "";
    }
    Map<String, String> broken = new LinkedHashMap<>();
    for (Violation violation : rules.audit(TimelineAudit.log(lawless))) {
      broken.putIfAbsent(violation.rule(), violation.message());
    }
    String cause = ", because of the time off that " + rules.name() + " demands";
    return broken.isEmpty()
        ? cause
        : cause + " (without it: " + String.join("; ", broken.values()) + ")";
  }

  /** No window is to blame, so the auditor names the limit on a log that rests all it can. */
  private Violation neverLegal(List<Call> route, Call call) {
    int stint = stint();
    List<Period> log = new ArrayList<>();
    for (Call each : route) {
      for (int left = each.leg().travel(); left > 0; left -= stint) {
        restThen(log, Duty.DRIVE, Math.min(left, stint));
      }
      restThen(log, Duty.WORK, each.leg().service());
    }
    String message = call.name() + " is illegal under " + rules.name() + " at any time";
    List<Violation> broken = rules.audit(log);
    if (broken.isEmpty()) {
      return rules.complete() ? Violation.of("rules", message) : missed(call);
    }
    Violation first = broken.get(0);
    Violation named = Violation.of(first.rule(), message + ": " + first.message());
    Double excess = first.excess();
    return excess == null ? named : named.withExcess(excess);
  }

  /** The longest drive from the start or, for a driver who may not be rested, after one pause. */
  private int stint() {
    int[] state = new int[clocks.width()];
    clocks.start(state, 0, from);
    int stint = Math.max(1, clocks.drivable(state, 0));
    for (int kind = 0; kind < clocks.pauses().size() && !clocks.shiftable(); kind++) {
      clocks.start(state, 0, from);
      if (clocks.pause(state, 0, kind, clocks.pauseLength(state, 0, kind))) {
        stint = Math.max(stint, clocks.drivable(state, 0));
      }
    }
    return stint;
  }

  private void restThen(List<Period> log, Duty duty, int ticks) {
    double time = log.isEmpty() ? minutes(from) : log.get(log.size() - 1).end();
    double rested =
        time + minutes(clocks.pauses().stream().mapToInt(Pause::length).max().orElse(0));
    log.add(new Period(Duty.OFF, time, rested));
    log.add(new Period(duty, rested, rested + minutes(ticks)));
  }

  private String moment(Call call, int ticks) {
    return Figures.moment(moments.in(call.zone()), minutes(ticks));
  }

  private double minutes(int ticks) {
    return (double) ticks / ticksPerMinute;
  }

  private String text(int ticks) {
    return Figures.text(minutes(ticks));
  }
}
