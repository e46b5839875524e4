package org.longhaul.rules.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Budget;
import org.longhaul.rules.DayLimit;
import org.longhaul.rules.Deferral;
import org.longhaul.rules.Law;
import org.longhaul.rules.Limit;
import org.longhaul.rules.Part;
import org.longhaul.rules.Rest;
import org.longhaul.rules.RuleSet;

/**
 * A {@link Law} as data: all that its clocks and its auditor share. {@link Law.Builder} says what
 * each component means.
 *
 * @param base the rule set that the parts add to
 */
public record Definition(
    String name,
    RuleSet base,
    List<Limit> limits,
    List<DayLimit> dayLimits,
    List<Part> parts,
    @Nullable Deferral deferral,
    int dayStart,
    int onDutyBelow,
    boolean teams) {
  public Definition {
    limits = List.copyOf(limits);
    dayLimits = List.copyOf(dayLimits);
    parts = List.copyOf(parts);
  }

  /** A rule set with only these parts added. */
  public static Definition of(String name, RuleSet base, List<Part> parts) {
    return new Definition(name, base, List.of(), List.of(), parts, null, 0, 0, false);
  }

  public Definition on(RuleSet other) {
    return new Definition(
        name, other, limits, dayLimits, parts, deferral, dayStart, onDutyBelow, teams);
  }

  public Definition withDaysFrom(int minute) {
    return new Definition(
        name, base, limits, dayLimits, parts, deferral, minute, onDutyBelow, teams);
  }

  /** Whether the base has limits of its own. */
  public boolean hasBase() {
    return !(Wrapper.core(base) instanceof NoRules);
  }

  /** The rests of the limits that do not read the clock, the shortest first. */
  public List<Rest> shiftRests() {
    return limits.stream()
        .filter(limit -> !limit.readsTheClock())
        .map(Limit::rest)
        .filter(Objects::nonNull)
        .distinct()
        .sorted(Comparator.comparingInt(Rest::length))
        .toList();
  }

  /** Of those limits, the ones that this rest resets; for null, those that nothing does. */
  public List<Limit> since(@Nullable Rest rest) {
    return limits.stream()
        .filter(limit -> !limit.readsTheClock() && Objects.equals(rest, limit.rest()))
        .toList();
  }

  /** Whether the parts are the same on every day and at every hour, and windows do not slide. */
  public boolean ignoresTheClock() {
    return dayLimits.isEmpty()
        && parts.isEmpty()
        && limits.stream().noneMatch(Limit::readsTheClock)
        && !hasWeeklyBudget();
  }

  public boolean hasWeeklyBudget() {
    return Stream.concat(
            limits.stream()
                .map(Limit::extension)
                .filter(Objects::nonNull)
                .map(Limit.Extension::budget),
            shiftRests().stream()
                .map(Rest::reduction)
                .filter(Objects::nonNull)
                .map(Rest.Reduction::budget))
        .anyMatch(Budget::weekly);
  }

  /** Whether all its parts ban work at some hours, so that none has a memory. */
  public boolean isOnlyBans() {
    return dayLimits.isEmpty()
        && parts.isEmpty()
        && limits.stream().allMatch(limit -> limit.minutes() == 0);
  }

  /** Whether the deferral lets a day pass this limit. */
  public boolean defers(Limit limit) {
    return deferral != null && deferral.limits().contains(limit.name());
  }
}
