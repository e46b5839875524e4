package org.longhaul.scheduling.internal.complete;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Activity;
import org.longhaul.model.internal.Watch;
import org.longhaul.rules.Limit;
import org.longhaul.rules.Period;
import org.longhaul.rules.Rest;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.Violation;
import org.longhaul.rules.internal.Definition;
import org.longhaul.scheduling.internal.audit.TimelineAudit;
import org.longhaul.scheduling.internal.complete.Labeling.Finish;
import org.longhaul.scheduling.internal.complete.Pass.Booking;
import org.longhaul.scheduling.internal.timing.Halving;

/**
 * Decides whether a route has a legal timing, and what the cheapest costs, by trying every pause at
 * every tick. It takes seconds where clocks take microseconds, and works for as long as the
 * thread's {@link Watch} allows. docs/methods/complete-scheduler.md has the method.
 */
public final class CompleteScheduler {
  /** The minutes between the pauses of a search that only looks for a timing. */
  private static final int STRIDE = 15;

  /** The minutes of ever narrower slots for the end of a rest. */
  private static final List<Integer> SLOTS = List.of(240, 60, STRIDE);

  /** The breadth of those searches, and of the first at every minute. */
  private static final int NARROW = 8;

  private static final int WIDE = 64;

  /** The finishes of one search that go to the auditor. */
  private static final int AUDITED = 12;

  /** Costs that differ by less are the same. */
  private static final double NOISE = 1e-7;

  /** What is known of a route. */
  public sealed interface Ruling {}

  /** The auditor has passed this timeline. */
  public record Legal(List<Activity> timeline) implements Ruling {}

  /**
   * No legal route has these stops in a row.
   *
   * @param first the position of a stop; negative for the vehicle's start
   * @param last likewise; after the last stop for the route's end
   */
  public record Illegal(int first, int last) implements Ruling {}

  /** All the timings that it finds lie between the ticks, or break a rule that it only relaxes. */
  public record Undecided() implements Ruling {}

  private final Labeling labeling;
  private final Definition law;
  private final Timelines timelines;
  private final Consumer<List<Activity>> found;

  /** The limits that count since a break or a daily rest. */
  private final Set<String> daily = new HashSet<>();

  /** Those, and each other limit once a timing has broken it. */
  private final Set<String> enforced = new TreeSet<>();

  /** The cost of the best legal timeline so far, and the least that any can have. */
  private double ceiling;

  private double floor;

  private CompleteScheduler(Labeling labeling, double ceiling, Consumer<List<Activity>> found) {
    this.labeling = labeling;
    this.ceiling = ceiling;
    this.found = found;
    floor = labeling.bill() == null ? 0 : Double.NEGATIVE_INFINITY;
    law = labeling.subject().law();
    timelines = new Timelines(labeling.subject());
    for (Limit limit : law.limits(Definition.Form.SINCE_REST)) {
      Rest rest = limit.rest();
      if (rest != null && rest.kind() != Rest.Kind.WEEKLY) {
        daily.add(limit.name());
      }
    }
    enforced.addAll(daily);
  }

  /** Decides a route under one vehicle's rules. */
  public static Ruling decide(RuleSet rules, Trip trip) {
    Labeling labeling = labeling(rules, trip, null);
    if (labeling == null) {
      return new Undecided();
    }
    int gap = labeling.trip().firstWithGapAbove(labeling.subject().longestDrive());
    if (gap >= 0) {
      return new Illegal(gap - 1, gap);
    }
    List<List<Activity>> legal = new ArrayList<>();
    Illegal illegal = new CompleteScheduler(labeling, Double.POSITIVE_INFINITY, legal::add).run();
    if (illegal != null) {
      return illegal;
    }
    return legal.isEmpty() ? new Undecided() : new Legal(legal.get(0));
  }

  /**
   * The least that a legal timeline of a route can cost, as far as that is proved in time.
   *
   * @param known the cost of one
   * @param cheaper told of each that is cheaper than all before
   */
  public static double leastCost(
      RuleSet rules, Trip trip, Bill bill, double known, Consumer<List<Activity>> cheaper) {
    Labeling labeling = labeling(rules, trip, bill);
    if (labeling == null) {
      return Double.NEGATIVE_INFINITY;
    }
    CompleteScheduler scheduler = new CompleteScheduler(labeling, known, cheaper);
    Watch.attempt(Watch.deadline(), scheduler::run);
    return scheduler.isSettled() ? scheduler.ceiling : scheduler.floor;
  }

  /** On whole minutes, if the trip and the driver need no more. */
  private static @Nullable Labeling labeling(RuleSet rules, Trip trip, @Nullable Bill bill) {
    VehicleRules subject = VehicleRules.of(rules, trip.route().ticksPerMinute());
    if (subject == null) {
      return null;
    }
    Labeling given = new Labeling(subject, trip, bill);
    Labeling rounded = trip.isInWholeMinutes() ? given.inMinutes() : given;
    boolean same =
        Objects.equals(rounded.subject().log(), subject.log())
            && (subject.cap() == NEVER || subject.cap() % given.minute() == 0);
    return same ? rounded : given;
  }

  private boolean isSettled() {
    return floor >= ceiling - 2 * NOISE;
  }

  /** Returns the stretch to blame, if no timing is legal. */
  private @Nullable Illegal run() {
    Pass failed = null;
    for (Pass pass : coarsePasses()) {
      if (failed == null && !isSettled() && !rule(pass) && pass.booking() == Booking.EARLIEST) {
        failed = pass;
      }
    }
    Illegal stretch = failed == null || Double.isFinite(ceiling) ? null : refuteStretch(failed);
    for (Pass pass : finePasses()) {
      if (stretch == null && !isSettled() && !rule(pass) && pass.lenient()) {
        floor = ceiling;
        stretch = Double.isFinite(ceiling) ? null : new Illegal(-1, labeling.trip().stops());
      }
    }
    return stretch;
  }

  /** They find nearly all timings. One that relaxes the timed parts and finds none ends them. */
  private List<Pass> coarsePasses() {
    Pass coarse = Pass.every(STRIDE * labeling.minute(), NARROW);
    List<Pass> passes = new ArrayList<>(List.of(coarse));
    for (int slot : SLOTS) {
      passes.add(coarse.booking(Booking.EARLIEST, slot * labeling.minute()));
      passes.add(coarse.booking(Booking.PINNED, slot * labeling.minute()));
    }
    return passes;
  }

  private Set<Pass> finePasses() {
    int minute = labeling.minute();
    Set<Pass> passes = new LinkedHashSet<>();
    for (int step : steps()) {
      Pass lenient = Pass.refuting(step, step);
      if (hasPair()) {
        passes.add(Pass.refuting(minute, STRIDE * minute));
      }
      passes.add(Pass.every(step, WIDE));
      passes.add(lenient);
      passes.add(lenient.booking(Booking.EARLIEST, STRIDE * minute));
      passes.add(Pass.every(step, NEVER));
      passes.add(Pass.every(step, NEVER).booking(Booking.PINNED, step));
      passes.add(lenient.booking(Booking.EARLIEST, step));
    }
    if (labeling.bill() == null) {
      passes.add(Pass.every(minute, NEVER).booking(Booking.LITERAL, minute));
      passes.add(Pass.refuting(1, 1).booking(Booking.LITERAL, 1));
    }
    return passes;
  }

  /** A lenient pass that rounds drives down, or skips pieces of them, has no cost that is met. */
  private List<Integer> steps() {
    Trip trip = labeling.trip();
    int minute = labeling.minute();
    boolean loose = trip.speeds() != null || (trip.route().anywhere() && minute > 1);
    return labeling.bill() != null && loose ? List.of() : List.of(minute, 1);
  }

  /**
   * Searches the whole route, and again whenever its timing breaks a limit that is not yet
   * enforced. Returns false if the pass has nothing that is cheaper than the best so far.
   */
  private boolean rule(Pass pass) {
    while (pass.slot() == NEVER || needsSlots()) {
      List<Finish> finishes =
          labeling.search(pass, -1, labeling.trip().stops(), enforced, ceiling - NOISE);
      if (finishes.isEmpty()) {
        return false;
      }
      floor = pass.lenient() ? max(floor, finishes.get(0).cost()) : floor;
      Set<String> broken = audit(finishes);
      // The auditor names the faults of one way to count the pauses, which need not be the
      // search's.
      boolean exact = pass.slack() == 0 && (pass.booking() != Booking.EARLIEST || !needsSlots());
      if (isSettled()
          || broken.isEmpty()
          || !(enforced.addAll(broken) || (exact && enforced.addAll(StateLayout.names(law))))) {
        break;
      }
    }
    return true;
  }

  /** Its two periods have many lengths, so a lenient pass tries a coarse grain first. */
  private boolean hasPair() {
    return law.rests().stream().anyMatch(rest -> rest.pair() != null);
  }

  /** Whether it matters by how much a rest is stretched. */
  private boolean needsSlots() {
    Bill bill = labeling.bill();
    return TimedParts.any(law, enforced::contains) || (bill != null && bill.plugsIn());
  }

  /**
   * Takes the best legal timeline of some finishes. Returns what the first breaks, if it has none.
   */
  private Set<String> audit(List<Finish> finishes) {
    boolean whole = finishes.get(0).whole();
    Set<String> broken = new HashSet<>();
    List<String> names = StateLayout.names(law);
    for (int i = 0; i < min(whole ? AUDITED : 1, finishes.size()); i++) {
      TickLabel label = finishes.get(i).label();
      for (List<Activity> timeline : List.of(timelines.latest(label), timelines.earliest(label))) {
        List<Period> log = TimelineAudit.log(timeline, labeling.trip().route().atStops());
        List<Violation> faults = labeling.subject().rules().audit(log);
        if (faults.isEmpty() && (!whole || take(timeline) <= finishes.get(i).cost() + NOISE)) {
          return i == 0 ? Set.of() : broken;
        }
        if (i == 0 && (broken.isEmpty() || needsSlots())) {
          faults.forEach(
              fault -> broken.add(names.contains(fault.rule()) ? fault.rule() : TimedParts.OWN));
        }
      }
    }
    return broken;
  }

  /** Keeps a legal timeline if it is the cheapest so far, and returns its cost. */
  private double take(List<Activity> timeline) {
    Bill bill = labeling.bill();
    double cost = bill == null ? 0 : bill.of(timeline);
    if (cost < ceiling - NOISE) {
      ceiling = cost;
      found.accept(timeline);
    }
    return cost;
  }

  /**
   * Tries the shortest stretch that a coarse pass finds no timing for, under as few limits as that
   * takes. Null if the lenient passes have a timing for it.
   */
  private @Nullable Illegal refuteStretch(Pass coarse) {
    int end = labeling.trip().stops();
    int last = Halving.least(0, end, stop -> labeling.fails(coarse, -1, stop, enforced));
    int first =
        Halving.least(0, min(last + 1, end), stop -> !labeling.fails(coarse, stop, last, enforced))
            - 1;
    Set<String> needed = new HashSet<>(enforced);
    for (String name : enforced) {
      if (!daily.contains(name)
          && needed.remove(name)
          && !labeling.fails(coarse, first, last, needed)) {
        needed.add(name);
      }
    }
    Labeling rounded = labeling.inMinutes();
    int minute = rounded.minute();
    int slot = coarse.slot() == NEVER ? NEVER : coarse.slot() / labeling.minute() * minute;
    for (int grain : hasPair() ? List.of(STRIDE, 1) : List.of(1)) {
      Pass lenient = Pass.refuting(minute, grain * minute).booking(Booking.EARLIEST, slot);
      if (rounded.fails(lenient, first, last, needed)) {
        return new Illegal(first, last);
      }
    }
    return null;
  }
}
