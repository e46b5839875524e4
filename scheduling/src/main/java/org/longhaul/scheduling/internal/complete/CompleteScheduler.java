package org.longhaul.scheduling.internal.complete;

import static org.longhaul.rules.Leg.NEVER;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Limit;
import org.longhaul.rules.Period;
import org.longhaul.rules.Rest;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.Violation;
import org.longhaul.rules.internal.Definition;
import org.longhaul.rules.internal.parts.Past;
import org.longhaul.scheduling.internal.timing.TimingSearch;

/**
 * Decides whether a route has a legal timing, by trying every pause at every tick. It takes seconds
 * where clocks take microseconds. docs/methods/complete-scheduler.md has the method.
 */
public final class CompleteScheduler {
  /** The minutes between the pauses of a search that only looks for a timing. */
  private static final int STRIDE = 15;

  private static final Pass LENIENT = new Pass(1, true);

  /** What is known of a route. */
  public sealed interface Ruling {}

  /**
   * The auditor has passed this timeline.
   *
   * @param timeline its periods off are pauses, and its gaps are waits
   */
  public record Legal(List<Period> timeline) implements Ruling {}

  /**
   * No legal route has these stops in a row.
   *
   * @param first the position of a stop; negative for the vehicle's start
   * @param last likewise; after the last stop for the route's end
   */
  public record Illegal(int first, int last) implements Ruling {}

  /**
   * It does not know some part of the rules, cannot follow the driver's log, or finds only timings
   * between the ticks.
   */
  public record Undecided() implements Ruling {}

  private final VehicleRules subject;
  private final Trip trip;
  private final Pass coarse;

  /** The limits that count since a break or a daily rest. */
  private final Set<String> daily = new HashSet<>();

  /** Those, and each other limit once a timing has broken it. */
  private final Set<String> enforced = new TreeSet<>();

  CompleteScheduler(VehicleRules subject, Trip trip) {
    this.subject = subject;
    this.trip = trip;
    coarse = new Pass(subject.scale().ticks(STRIDE), false);
    for (Limit limit : subject.law().limits(Definition.Form.SINCE_REST)) {
      Rest rest = limit.rest();
      if (rest != null && rest.kind() != Rest.Kind.WEEKLY) {
        daily.add(limit.name());
      }
    }
    enforced.addAll(daily);
  }

  /**
   * Decides a route under one vehicle's rules, for as long as the thread's {@link
   * org.longhaul.model.internal.Watch} allows.
   */
  public static Ruling decide(RuleSet rules, int ticksPerMinute, Trip trip) {
    VehicleRules subject = VehicleRules.of(rules, ticksPerMinute);
    return subject == null ? new Undecided() : new CompleteScheduler(subject, trip).decide();
  }

  private Ruling decide() {
    int minute = subject.scale().ticksPerMinute();
    Ruling ruling = rule(coarse);
    ruling = ruling != null ? ruling : refuteStretch();
    ruling = ruling != null ? ruling : rule(new Pass(minute, false));
    ruling = ruling != null ? ruling : rule(LENIENT);
    ruling = ruling != null || minute == 1 ? ruling : rule(new Pass(1, false));
    return ruling != null ? ruling : new Undecided();
  }

  /**
   * Searches the whole route, and again whenever its timing breaks a limit that is not yet
   * enforced.
   */
  private @Nullable Ruling rule(Pass pass) {
    int end = trip.arrivals().size();
    while (true) {
      List<Period> timeline = search(pass, -1, end, enforced);
      if (timeline == null) {
        return pass.lenient() ? new Illegal(-1, end) : null;
      }
      List<Violation> faults = subject.rules().audit(timeline);
      if (faults.isEmpty()) {
        return new Legal(timeline);
      }
      // The auditor names the faults of one way to count the pauses, which need not be the
      // search's.
      if (!enforced.addAll(faults.stream().map(Violation::rule).toList())
          && !enforced.addAll(StateLayout.names(subject.law()))) {
        return null;
      }
    }
  }

  /**
   * Tries the shortest stretch that the coarse search finds no timing for, under as few limits as
   * that takes. Null if a lenient search has a timing for it.
   */
  private @Nullable Illegal refuteStretch() {
    int end = trip.arrivals().size();
    int last = least(0, end, stop -> search(coarse, -1, stop, enforced) == null);
    int first =
        least(0, Math.min(last + 1, end), stop -> search(coarse, stop, last, enforced) != null) - 1;
    Set<String> needed = new HashSet<>(enforced);
    for (String name : enforced) {
      if (!daily.contains(name)
          && needed.remove(name)
          && search(coarse, first, last, needed) != null) {
        needed.add(name);
      }
    }
    return inMinutes().search(LENIENT, first, last, needed) == null
        ? new Illegal(first, last)
        : null;
  }

  /**
   * The same on whole minutes, rounded for the driver, unless that would leave some work no time.
   */
  private CompleteScheduler inMinutes() {
    int minute = subject.scale().ticksPerMinute();
    VehicleRules rounded = VehicleRules.of(subject.rules(), 1);
    boolean vanishes =
        Stream.concat(trip.legs().stream(), trip.arrivals().stream())
            .flatMapToInt(leg -> IntStream.of(leg.travel(), leg.service()))
            .anyMatch(ticks -> ticks > 0 && ticks < minute);
    return rounded == null || vanishes
        ? this
        : new CompleteScheduler(rounded, trip.dividedBy(minute));
  }

  /**
   * The least number of a range from which on a test holds; the range's end if none before does.
   */
  private static int least(int from, int end, IntPredicate holds) {
    int low = from;
    int high = end;
    while (low < high) {
      int middle = (low + high) / 2;
      if (holds.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** A timeline of a stretch, as {@link Illegal} numbers it, under the limits with these names. */
  @Nullable List<Period> search(Pass pass, int first, int last, Set<String> limits) {
    int stops = trip.arrivals().size();
    List<Leg> given =
        new ArrayList<>(
            trip.legs().subList(Math.max(0, first), Math.min(last + 1, trip.legs().size())));
    if (first >= 0) {
      given.set(0, trip.arrivals().get(first));
    }
    List<Leg> legs = TimingSearch.tightenedLegs(given, NEVER);
    Leg closing = legs.get(legs.size() - 1);
    int horizon = closing.lastStart() + closing.service();
    int from = first < 0 ? trip.from() : trip.earliest();
    StateLayout layout =
        new StateLayout(subject.law(), subject.scale(), subject.cap(), limits::contains);
    PauseExtension pauses = new PauseExtension(layout, pass, horizon);
    List<Period> log = first < 0 ? subject.log() : null;
    int latest =
        log == null || log.isEmpty()
            ? legs.get(0).lastStart() - legs.get(0).travel()
            : subject.scale().tick(log.get(0).start());
    Starts starts = new Starts(layout, pauses, pass, latest, horizon);
    Past past = subject.past();
    List<TickLabel> labels;
    if (log == null) {
      labels = starts.best(from);
    } else {
      labels = past != null ? starts.after(past) : starts.fresh(log.isEmpty() ? from : latest);
    }
    TickSearch search = new TickSearch(layout, pass, pauses, labels);
    search.follow(Objects.requireNonNullElse(log, List.of()));
    for (int i = 0; i < legs.size(); i++) {
      search.advance(legs.get(i), from, Math.max(0, first) + i < stops);
    }
    return search.timeline(last == stops);
  }
}
