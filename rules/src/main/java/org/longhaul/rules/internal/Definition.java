package org.longhaul.rules.internal;

import static org.longhaul.rules.Leg.NEVER;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Budget;
import org.longhaul.rules.Counter;
import org.longhaul.rules.DayLimit;
import org.longhaul.rules.Deferral;
import org.longhaul.rules.Law;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Limit;
import org.longhaul.rules.Limit.Count;
import org.longhaul.rules.Part;
import org.longhaul.rules.Rest;
import org.longhaul.rules.RuleSet;

/**
 * A {@link Law} as data: all that its clocks and its auditor share. {@link Law.Builder} says what
 * each component means.
 *
 * @param base the plugin that the parts add to
 * @param family what gave it its first parts, if a family did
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
    boolean teams,
    @Nullable FamilySet family) {
  /** How a limit is followed. */
  public enum Form {
    /** A count since a rest, or over the whole plan. */
    SINCE_REST,
    /** The breaks or the work of a shift, under a condition. */
    WORKING_TIME,
    /** A total over calendar weeks, or several days. */
    TOTAL,
    /** Any other. It needs the true time of all work. */
    TIMED
  }

  private static final RuleSet NO_BASE = new NoRules();

  /** The lesser first. A service counts towards the least of all. */
  private static final Comparator<Rest> ORDER =
      Comparator.comparing((Rest rest) -> !rest.serving())
          .thenComparingInt(Rest::length)
          .thenComparing(Rest::kind)
          .thenComparingInt(Rest::shortest);

  public Definition {
    base = Wrapper.core(base) instanceof NoRules ? NO_BASE : base;
    limits = List.copyOf(limits);
    dayLimits = List.copyOf(dayLimits);
    parts = List.copyOf(parts);
  }

  /** A rule set with only these parts added. */
  public static Definition of(String name, RuleSet base, List<Part> parts) {
    return new Definition(name, base, List.of(), List.of(), parts, null, 0, 0, false, null);
  }

  public static Definition of(String name, FamilySet set) {
    return of(name, NO_BASE, List.of()).under(set);
  }

  public Definition on(RuleSet other) {
    return new Definition(
        name, other, limits, dayLimits, parts, deferral, dayStart, onDutyBelow, teams, family);
  }

  public Definition with(List<Limit> others) {
    return new Definition(
        name, base, others, dayLimits, parts, deferral, dayStart, onDutyBelow, teams, family);
  }

  /** With one part more. */
  public Definition plus(Part part) {
    List<Part> all = Stream.concat(parts.stream(), Stream.of(part)).toList();
    return new Definition(
        name, base, limits, dayLimits, all, deferral, dayStart, onDutyBelow, teams, family);
  }

  /** With the limits of a family's set in front of its own. */
  public Definition under(FamilySet set) {
    List<Limit> all = Stream.concat(set.limits().stream(), limits.stream()).toList();
    return new Definition(
        name, base, all, dayLimits, parts, deferral, dayStart, onDutyBelow, teams, set);
  }

  /** Only the limits that need no {@link Counter}, as a law for one driver. */
  public Definition core() {
    List<Limit> core = limits.stream().filter(limit -> form(limit) != Form.TIMED).toList();
    return new Definition(
        name, NO_BASE, core, List.of(), List.of(), null, dayStart, 0, false, family);
  }

  /** Whether it adds to a plugin. */
  public boolean hasBase() {
    return !base.equals(NO_BASE);
  }

  /** The figures of its family, if they say all of it. */
  public @Nullable FamilySet wholeFamily() {
    return family != null && !needsTrueTimes() && limits.equals(family.limits()) ? family : null;
  }

  /** Whether its family has a limit of this name. */
  public boolean isOfFamily(Limit limit) {
    return family != null
        && family.limits().stream().anyMatch(own -> own.name().equals(limit.name()));
  }

  public Form form(Limit limit) {
    if (limit.onlyAbove() > 0 || limit.onlyTouching() != null) {
      return Form.WORKING_TIME;
    }
    if (!limit.readsTheClock()) {
      return Form.SINCE_REST;
    }
    boolean all = limit.count() != Count.OFF && limit.hours() == null && limit.onlyBeyond() == null;
    boolean cycle = limit.days() > 1 || (limit.days() == 1 && isOfFamily(limit));
    return all && (cycle || limit.weeks() > 0) ? Form.TOTAL : Form.TIMED;
  }

  public List<Limit> limits(Form form) {
    return limits.stream().filter(limit -> form(limit) == form).toList();
  }

  /**
   * The rests that reset a count, a total or a budget, the greatest first. A rest of no length is
   * none: its limit holds for each service alone.
   */
  public List<Rest> rests() {
    Set<Rest> rests = new LinkedHashSet<>();
    limits(Form.SINCE_REST).stream().map(Limit::rest).filter(Objects::nonNull).forEach(rests::add);
    Stream.concat(limits(Form.TOTAL).stream().map(Limit::rest), budgets().map(Budget::since))
        .filter(Objects::nonNull)
        .forEach(
            other -> {
              if (rests.stream()
                  .noneMatch(rest -> rest.length() == other.length() && !rest.serving())) {
                rests.add(other.plain(other.length()));
              }
            });
    return rests.stream().filter(rest -> rest.length() > 0).sorted(ORDER.reversed()).toList();
  }

  /** The one of those that a total or a budget means. */
  public Rest restAsLongAs(Rest other) {
    return rests().stream()
        .filter(rest -> rest.length() == other.length() && !rest.serving())
        .findFirst()
        .orElse(other);
  }

  private Stream<Budget> budgets() {
    return Stream.concat(
        limits.stream().map(Limit::extension).filter(Objects::nonNull).map(Limit.Extension::budget),
        limits(Form.SINCE_REST).stream()
            .map(Limit::rest)
            .filter(Objects::nonNull)
            .map(Rest::reduction)
            .filter(Objects::nonNull)
            .map(Rest.Reduction::budget));
  }

  /** All work is over within so many minutes of a rest; {@link Leg#NEVER} if no limit says so. */
  public int span(Rest rest) {
    return since(rest).stream()
        .filter(limit -> limit.count() == Count.ELAPSED && limit.forbidsService())
        .mapToInt(Limit::most)
        .min()
        .orElse(NEVER);
  }

  /** Whether a longer rest in place of a wait can leave the driver better off. */
  public boolean countsOnLongerRests() {
    return limits.stream().anyMatch(limit -> limit.count() == Count.ELAPSED)
        || rests().stream().anyMatch(rest -> rest.pair() != null);
  }

  /** The one that ends a day: the least of the daily kind, unless another has the options. */
  public @Nullable Rest dailyRest() {
    List<Limit> ofShift = limits(Form.WORKING_TIME);
    if (!ofShift.isEmpty()) {
      return ofShift.get(0).rest();
    }
    return rests().stream()
        .filter(rest -> rest.kind() == Rest.Kind.DAILY && !rest.serving())
        .min(Comparator.comparing((Rest r) -> r.equals(r.plain(r.length()))).thenComparing(ORDER))
        .orElse(null);
  }

  /** The counts that this rest resets; for null, those that nothing does. */
  public List<Limit> since(@Nullable Rest rest) {
    return limits(Form.SINCE_REST).stream()
        .filter(limit -> Objects.equals(rest, limit.rest()))
        .toList();
  }

  /** Whether the parts are the same on every day and at every hour, and windows do not slide. */
  public boolean ignoresTheClock() {
    return dayLimits.isEmpty()
        && parts.isEmpty()
        && limits.stream().noneMatch(Limit::readsTheClock)
        && rests().stream().allMatch(rest -> rest.weekly() == null)
        && !hasWeeklyBudget();
  }

  public boolean hasWeeklyBudget() {
    return budgets().anyMatch(Budget::weekly);
  }

  /** Whether a rest can cost the driver time off, as a limit leaves it out. */
  public boolean leavesRestsOut() {
    return limits.stream().anyMatch(limit -> limit.leftOut() != null);
  }

  public boolean hasSplit() {
    return rests().stream().anyMatch(rest -> rest.split() != null);
  }

  /** Whether some part is followed by a {@link Counter}, which must see when all work is done. */
  public boolean needsTrueTimes() {
    return !limits(Form.TIMED).isEmpty()
        || !dayLimits.isEmpty()
        || !parts.isEmpty()
        || onDutyBelow > 0
        || hasBase();
  }

  /** Whether all that its counters do is ban work at some hours, so that none has a memory. */
  public boolean countersOnlyBan() {
    return dayLimits.isEmpty()
        && parts.isEmpty()
        && limits(Form.TIMED).stream().allMatch(limit -> limit.minutes() == 0);
  }

  /** Whether the deferral lets a day pass this limit. */
  public boolean defers(Limit limit) {
    return deferral != null && deferral.limits().contains(limit.name());
  }
}
