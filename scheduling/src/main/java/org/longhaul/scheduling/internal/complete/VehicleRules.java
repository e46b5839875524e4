package org.longhaul.scheduling.internal.complete;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Law;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Period;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.Situation;
import org.longhaul.rules.internal.Definition;
import org.longhaul.rules.internal.Figures;
import org.longhaul.rules.internal.Wrapper;
import org.longhaul.rules.internal.dated.Dated;
import org.longhaul.rules.internal.eu.CrewRules;
import org.longhaul.rules.internal.parts.PartRules;
import org.longhaul.rules.internal.parts.Past;
import org.longhaul.rules.internal.parts.Scale;
import org.longhaul.scheduling.internal.cap.Capped;
import org.longhaul.scheduling.internal.past.Resumed;

/**
 * One vehicle's rules, taken apart.
 *
 * @param cap the most ticks from the route's first work to its last
 * @param past the driver's figures, if there are any
 * @param figures what those stand for, where a counter must see them
 * @param log the work since then. Null if it breaks the rules or lies between the ticks, so that
 *     the driver must be taken for the best that any can be
 */
record VehicleRules(
    RuleSet rules,
    Definition law,
    Scale scale,
    int cap,
    @Nullable Past past,
    List<Period> figures,
    @Nullable List<Period> log) {
  /** Null for a plugin's, and where days begin between the ticks. */
  static @Nullable VehicleRules of(RuleSet rules, int ticksPerMinute) {
    int cap = Leg.NEVER;
    List<Period> log = List.of();
    RuleSet inner = rules;
    while (!(inner instanceof PartRules)) {
      if (inner instanceof Capped capped) {
        cap = (int) Math.min(cap, capped.maxDuration() * ticksPerMinute + Figures.TOLERANCE);
      } else if (inner instanceof Resumed resumed) {
        log = resumed.legalWork();
      }
      if (inner instanceof Wrapper wrapper && !(inner instanceof Dated)) {
        inner = wrapper.law();
      } else if (inner instanceof CrewRules crew) {
        inner = crew.truck();
      } else if (inner instanceof Law built) {
        inner = built.in(Situation.PLAIN);
      } else {
        return null;
      }
    }
    PartRules parts = (PartRules) inner;
    Definition law = parts.law();
    Scale scale = new Scale(ticksPerMinute, parts.clock(), law.dayStart(), false);
    Past past = parts.past();
    boolean whole =
        log != null
            && (past == null || isTick(past.asOf(), scale))
            && log.stream().allMatch(p -> isTick(p.start(), scale) && isTick(p.end(), scale));
    return !law.hasBase() && scale.rounding() == 0
        ? new VehicleRules(rules, law, scale, cap, past, parts.pastLog(), whole ? log : null)
        : null;
  }

  /** No drive without a pause lasts more ticks. */
  int longestDrive() {
    return law.limits(Definition.Form.SINCE_REST).stream()
        .filter(limit -> limit.rest() == null || law.rests().contains(limit.rest()))
        .mapToInt(limit -> scale.ticks(limit.most()))
        .min()
        .orElse(Leg.NEVER);
  }

  private static boolean isTick(double minute, Scale scale) {
    return Math.abs(minute * scale.ticksPerMinute() - scale.tick(minute)) < Figures.TOLERANCE;
  }
}
