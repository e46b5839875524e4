package org.longhaul.scheduling.internal.past;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.longhaul.model.Activity;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Pause;
import org.longhaul.rules.internal.InternalClocks;

/**
 * Takes any clocks through a log, in every way of counting its pauses. A stop whose window is one
 * tick pins both ends of each spell, so that nothing before it can be stretched.
 *
 * <p>Clocks cannot pass a limit. Where a log does, it can be <em>mended</em>: the missing pause is
 * put in, and all before it moves back. The driver then owes that pause until the log or the route
 * really has it, or a full rest, so that nothing is gained from the one put in. Under a calendar
 * the past cannot move, so the clocks {@link InternalClocks#forLogs} take a missing break in no
 * time.
 */
final class Replay {
  /** A better state may need another timeline, so fewer readings than this are all followed. */
  private static final int FEW = 64;

  /** The most amounts of time put in that are followed to the end. */
  private static final int MOST_SHIFTS = 4;

  private static final int LONGEST_STINT = Leg.NEVER / 4;

  private final InternalClocks clocks;
  private final List<Pause> pauses;

  /** Whether a pause that is put in takes no time. */
  private final boolean timeless;

  final LoggedWork past;

  /** The longest kind of rest, which settles every debt. */
  private final int fullRest;

  Replay(Clocks clocks, LoggedWork past) {
    InternalClocks forPlans = InternalClocks.of(clocks);
    this.clocks = forPlans.forLogs();
    this.timeless = !this.clocks.equals(forPlans);
    this.pauses = clocks.pauses();
    this.past = past;
    int longest = PastState.NOTHING;
    for (int kind = 0; kind < pauses.size(); kind++) {
      if (pauses.get(kind).type() == Activity.Type.REST
          && (longest < 0 || pauses.get(kind).length() > pauses.get(longest).length())) {
        longest = kind;
      }
    }
    fullRest = longest;
  }

  /** The states at the end of the last work that no other dominates; none if the clocks refuse. */
  List<PastState> readings() {
    return best(run(0, List.of()));
  }

  /**
   * Likewise, on clocks with a berth, for a driver who owes a daily rest whatever the log shows.
   */
  List<PastState> owingRest() {
    List<PastState> readings = readings();
    readings.forEach(reading -> clocks.restedOutside(reading.state(), 0));
    return readings.stream().map(reading -> new PastState(reading.state(), 0)).toList();
  }

  /** Likewise, for a log that needs mending. None if no pause helps, or the past cannot move. */
  List<PastState> mended() {
    if (!(clocks.shiftable() || timeless) || fullRest == PastState.NOTHING) {
      return List.of();
    }
    int end = past.end();
    List<Integer> remedies = remedies();
    List<PastState> found = new ArrayList<>();
    run(0, remedies).stream()
        .map(reading -> reading.time() - end)
        .distinct()
        .sorted()
        .limit(MOST_SHIFTS)
        .forEach(
            shift ->
                run(shift, remedies).stream()
                    .filter(last -> last.time() == end)
                    .forEach(found::add));
    return best(found);
  }

  /**
   * The kinds that may be put in: the shortest break that lets a fresh driver go on, and the full
   * rest. Where the law has options, a rest that is put in could save one that the driver really
   * used.
   */
  private List<Integer> remedies() {
    int[] tired = new int[clocks.width()];
    clocks.start(tired, 0, 0);
    while (clocks.drivable(tired, 0) > 0 && tired[0] < LONGEST_STINT) {
      clocks.drive(tired, 0, Math.min(LONGEST_STINT, clocks.drivable(tired, 0)));
    }
    List<Integer> remedies = new ArrayList<>();
    IntStream.range(0, pauses.size())
        .boxed()
        .filter(kind -> pauses.get(kind).type() == Activity.Type.BREAK && revives(tired, kind))
        .min(Comparator.comparingInt(kind -> pauses.get(kind).length()))
        .ifPresent(remedies::add);
    if (!clocks.hasOptions() && !(timeless && clocks.hasBerth())) {
      remedies.add(fullRest);
    }
    return remedies;
  }

  private boolean revives(int[] tired, int kind) {
    int[] state = tired.clone();
    return clocks.pause(state, 0, kind, pauses.get(kind).length()) && clocks.drivable(state, 0) > 0;
  }

  /** What is still owed after so much real time off, counted as this kind. */
  int after(int owed, int kind, int off) {
    // The longest rest of timeless clocks is a weekly one, and one as long as the debt will do.
    Pause taken = pauses.get(kind);
    boolean suffices = timeless && owed >= 0 && taken.length() >= pauses.get(owed).length();
    boolean rests = kind == fullRest || (suffices && taken.type() == Activity.Type.REST);
    boolean settles = owed == PastState.ANY || kind == owed || rests;
    return settles && off >= least(owed, kind) ? PastState.NOTHING : owed;
  }

  /**
   * The least time off that settles a debt. After a pause that was put in, the clocks' own figure
   * is too low.
   */
  int least(int owed, int kind) {
    return owed == PastState.ANY ? 1 : pauses.get(kind).length();
  }

  private Collection<PastState> run(int shift, List<Integer> remedies) {
    int[] first = new int[clocks.width()];
    clocks.start(first, 0, past.origin() - shift);
    if (past.berths().restedOutside()) {
      clocks.restedOutside(first, 0);
    }
    Collection<PastState> readings = List.of(new PastState(first, PastState.NOTHING));
    for (LoggedWork.Spell spell : past.spells()) {
      Set<PastState> next = follow(readings, spell, List.of());
      if (next.isEmpty() && !remedies.isEmpty()) {
        next = follow(readings, spell, remedies);
      }
      readings = next.size() > FEW ? best(next) : next;
    }
    return readings;
  }

  private Set<PastState> follow(
      Collection<PastState> readings, LoggedWork.Spell spell, List<Integer> remedies) {
    Set<PastState> done = new LinkedHashSet<>();
    for (PastState reading : readings) {
      int begin = reading.time() + spell.gap();
      for (PastState paused : halts(reading, spell.gap(), spell.off(), spell.berth(), remedies)) {
        int start = Math.max(begin, paused.time());
        int[] state = paused.state().clone();
        if (clocks.serve(state, 0, start, start, spell.drives() ? 0 : spell.ticks())) {
          drive(state, paused.owed(), spell.drives() ? spell.ticks() : 0, remedies, done);
        }
      }
    }
    return done;
  }

  private void drive(
      int[] state, int owed, int ticks, List<Integer> remedies, Set<PastState> done) {
    int left = ticks;
    while (left > 0 && clocks.drivable(state, 0) > 0) {
      int some = Math.min(left, clocks.drivable(state, 0));
      clocks.drive(state, 0, some);
      left -= some;
    }
    if (left == 0) {
      if (ticks == 0 || clocks.serve(state, 0, state[0], state[0], 0)) {
        done.add(new PastState(state, owed));
      }
      return;
    }
    for (PastState halt : halts(new PastState(state, owed), 0, 0, Leg.NEVER, remedies)) {
      int[] next = halt.state().clone();
      if (clocks.drivable(next, 0) > 0 && clocks.serve(next, 0, next[0], next[0], 0)) {
        drive(next, halt.owed(), left, remedies, done);
      }
    }
  }

  /** All that a gap can count as, with the reading itself for nothing. */
  private List<PastState> halts(
      PastState reading, int gap, int off, int berth, List<Integer> remedies) {
    List<PastState> halts = new ArrayList<>();
    count(reading, 0, gap, off, berth, halts);
    for (int kind : remedies) {
      int length = clocks.pauseLength(reading.state(), 0, kind);
      int[] state = reading.state().clone();
      if (length > off && clocks.pause(state, 0, kind, timeless ? gap : gap + length)) {
        halts.add(new PastState(state, reading.owed() == fullRest ? fullRest : kind));
      }
    }
    return halts;
  }

  private void count(
      PastState reading, int firstKind, int gap, int off, int berth, List<PastState> halts) {
    halts.add(reading);
    for (int kind = firstKind; kind < pauses.size(); kind++) {
      int length = clocks.pauseLength(reading.state(), 0, kind);
      boolean option = length == 0 && pauses.get(kind).length() == 0;
      int[] state = reading.state().clone();
      if (length > off || !clocks.pause(state, 0, kind, option ? 0 : gap, berth)) {
        continue;
      }
      if (option) {
        count(new PastState(state, reading.owed()), kind + 1, gap, off, berth, halts);
      } else {
        halts.add(
            new PastState(
                state, after(reading.owed(), kind, reading.owed() == PastState.ANY ? gap : off)));
      }
    }
  }

  private List<PastState> best(Collection<PastState> readings) {
    List<PastState> kept = new ArrayList<>();
    for (PastState reading : readings) {
      if (kept.stream().noneMatch(other -> beats(other, reading))) {
        kept.removeIf(other -> beats(reading, other));
        kept.add(reading);
      }
    }
    return kept;
  }

  private boolean beats(PastState first, PastState second) {
    return first.time() == second.time()
        && (first.owed() == PastState.NOTHING || first.owed() == second.owed())
        && clocks.dominates(first.state(), 0, second.state(), 0);
  }
}
