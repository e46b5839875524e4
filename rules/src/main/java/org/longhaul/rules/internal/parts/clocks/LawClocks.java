package org.longhaul.rules.internal.parts.clocks;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.longhaul.rules.Pace;
import org.longhaul.rules.Part;
import org.longhaul.rules.Pause;
import org.longhaul.rules.Period;
import org.longhaul.rules.Period.Duty;
import org.longhaul.rules.WallClock;
import org.longhaul.rules.internal.Beam;
import org.longhaul.rules.internal.Definition;
import org.longhaul.rules.internal.InternalClocks;
import org.longhaul.rules.internal.WrappedClocks;

/**
 * The clocks of a law that is made of parts. A state is one of the base's clocks, a bit for each
 * counter whose budget the next work is to spare, and the {@link PartState}.
 *
 * <p>No pause is worse for being later. So the driver pauses where driving must end or would use a
 * budget, and before a service that cannot begin at once. Where a counter can make the driver wait,
 * each kind of pause has a twin for the road that goes on until driving is allowed.
 */
public final class LawClocks extends WrappedClocks {

  /** A timetable shows a pause of so many minutes as a rest. */
  private static final int REST = 240;

  private final Definition law;
  private final List<Period> past;
  private final Scale scale;
  private final Mode mode;
  private final int breadth;
  private final boolean forLogs;
  private final InternalClocks base;
  private final boolean hasBase;
  private final int spared;
  private final PartState parts;
  private final PauseKind[] kinds;
  private final List<Pause> pauses;

  /** The kinds with which a driver who is ahead may catch up. */
  private final int[] catchUps;

  private final LawBounds bounds;

  /**
   * Makes the clocks.
   *
   * @param past the log that a driver's figures stand for
   * @param breadth that of the {@link Beam} of literal clocks
   */
  public LawClocks(
      Definition law,
      WallClock clock,
      List<Period> past,
      Mode mode,
      int breadth,
      int ticksPerMinute) {
    this(
        law,
        past,
        new Scale(ticksPerMinute, clock, law.dayStart(), mode == Mode.RELAXED),
        mode,
        breadth,
        InternalClocks.of(law.base().clocks(ticksPerMinute)).hasty(),
        false);
  }

  private LawClocks(
      Definition law,
      List<Period> past,
      Scale scale,
      Mode mode,
      int breadth,
      InternalClocks base,
      boolean forLogs) {
    super(base);
    this.law = law;
    this.past = past;
    this.scale = scale;
    this.mode = mode;
    this.breadth = breadth;
    this.forLogs = forLogs;
    this.base = base;
    hasBase = law.hasBase();
    spared = base.width();
    parts = new PartState(law, scale, spared + 1);

    List<PauseKind> own = parts.kinds();

    kinds = PauseKind.all(base.pauses(), own, List.of(parts.counters)).toArray(PauseKind[]::new);
    pauses =
        Arrays.stream(kinds).map(kind -> kind.shown(base.pauses(), scale.ticks(REST))).toList();
    catchUps =
        IntStream.range(0, kinds.length)
            .filter(kind -> !kinds[kind].held() && kinds[kind].way() == Shift.Way.PLAIN)
            .filter(
                kind ->
                    kinds[kind].length() > 0 || (pauses.get(kind).length() > 0 && !own.isEmpty()))
            .toArray();
    bounds = new LawBounds(base, parts.shifts, scale, mode != Mode.LITERAL);
  }

  @Override
  public int width() {
    return parts.end();
  }

  @Override
  public void start(int[] state, int at, int time) {
    base.start(state, at, time);
    state[at + spared] = 0;
    parts.start(state, at, time, past, mode == Mode.LITERAL);
  }

  @Override
  public int drivable(int[] state, int at) {
    int ticks = base.drivable(state, at);
    for (Shift shift : parts.shifts) {
      ticks = heeds(shift) ? min(ticks, shift.drivable(state, at, state[at])) : ticks;
    }
    if (state[at + spared] != 0 && mustWait(state, at)) {
      return 0;
    }
    return forLogs ? ticks : parts.drivable(state, at, state[at], ticks);
  }

  private boolean mustWait(int[] state, int at) {
    return parts.earliest(state, at, state[at], state[at], Duty.DRIVE, 1, state[at + spared])
        > state[at];
  }

  /** A log may have broken a limit, which then only counts. Options hold it to a legal reading. */
  private boolean heeds(Shift shift) {
    return !forLogs || shift.hasChoices();
  }

  @Override
  public void drive(int[] state, int at, int ticks) {
    if (ticks > 0) {
      int time = state[at];
      // A longer break puts this drive off, and a limit since an earlier rest may not allow that.
      int end = NEVER;
      for (Shift shift : parts.shifts) {
        end = min(end, shift.lastDrive(state, at));
      }
      base.drive(state, at, ticks);
      worked(state, at, time, Duty.DRIVE, end == NEVER ? NEVER : end - ticks);
    }
  }

  /** Counts the work that the base has just done. */
  private void worked(int[] state, int at, int start, Duty duty, int close) {
    boolean literal = mode == Mode.LITERAL;
    if (literal && hasBase && (duty == Duty.WORK || parts.workedUntil(state, at) < start)) {
      // A stop that closes at once keeps the base from counting on a longer pause before this work.
      base.serve(state, at, state[at], state[at], 0);
    }
    parts.work(state, at, start, duty, state[at] - start, literal ? NEVER : close);
    state[at + spared] = 0;
  }

  @Override
  public boolean serve(int[] state, int at, int open, int close, int service) {
    int time = state[at];
    int start = firstStart(state, at, max(time, open), close, service);
    if (start == NEVER) {
      return false;
    }
    if (parts.isOnDuty(state, at, time, start)) {
      return start <= close && serve(state, at, time, time, start - time + service);
    }
    if (!await(state, at, time, start) || !base.serve(state, at, start, close, service)) {
      return false;
    }
    // The base may have put the service off further, and so may a rest that the wait has become.
    int begin = state[at] - service;
    if (!await(state, at, start, begin)
        || (mode == Mode.LITERAL
            && begin > time
            && (parts.isOnDuty(state, at, time, begin)
                || firstStart(state, at, begin, begin, service) > begin))) {
      return false;
    }
    for (Shift shift : parts.shifts) {
      if (heeds(shift) && !shift.allows(state, at, begin, service)) {
        return false;
      }
    }
    worked(state, at, begin, Duty.WORK, close);
    return true;
  }

  private int firstStart(int[] state, int at, int from, int close, int service) {
    return forLogs
        ? from
        : parts.earliest(state, at, from, close, Duty.WORK, service, state[at + spared]);
  }

  /** Lets the parts wait. Only literal clocks give credit for that, as no rest takes it off. */
  private boolean await(int[] state, int at, int time, int until) {
    if (until == time) {
      return true;
    }
    if (mode == Mode.LITERAL) {
      return parts.pause(state, at, time, until, PauseKind.WAIT, true);
    }
    for (Shift shift : parts.shifts) {
      shift.await(state, at, until);
    }
    return true;
  }

  @Override
  public List<Pause> pauses() {
    return pauses;
  }

  @Override
  public int pauseLength(int[] state, int at, int kind) {
    PauseKind pause = kinds[kind];
    int least = least(state, at, pause);
    if (!pause.held() || least >= NEVER - state[at]) {
      return least;
    }
    int[] after = Arrays.copyOfRange(state, at, at + width());
    int end = state[at] + least;
    if (least > 0) {
      parts.pause(after, 0, state[at], end, pause, true);
    }
    int free = parts.earliest(after, 0, end, NEVER, Duty.DRIVE, 1, state[at + spared]);
    return max(pause.isWait() ? 1 : 0, (free == NEVER ? end : free) - state[at]);
  }

  /** The length of a kind if it is not held. */
  private int least(int[] state, int at, PauseKind kind) {
    int own =
        kind.way() == Shift.Way.SECOND_OF_PAIR
            ? parts.shifts[kind.shift()].partner(state, at)
            : kind.length();
    return kind.base() == PauseKind.NONE ? own : max(own, base.pauseLength(state, at, kind.base()));
  }

  @Override
  public boolean worthTrying(int[] state, int at, int kind, int left) {
    PauseKind pause = kinds[kind];
    int own = pause.base();
    if (pause.spares() != PauseKind.NONE) {
      // Plans spare one budget at a time.
      return (mode != Mode.LITERAL || state[at + spared] == 0)
          && (left == 0 || isHalted(state, at));
    }
    if (parts.counters.length > 0 && pauses.get(kind).length() > 0 && pause.held() == (left == 0)) {
      return false;
    }
    if (left == 0) {
      return own == PauseKind.NONE || base.worthTrying(state, at, own, 0);
    }
    if (pause.isWait()) {
      return mustWait(state, at);
    }
    if (mode == Mode.LITERAL
        && pause.length() >= scale.ticks(Scale.DAY)
        && !endsTheDay(state, at)) {
      return false;
    }
    // A pause that is held is as good a chance for the base as a wait at a stop.
    boolean halted = isHalted(state, at);
    return own == PauseKind.NONE
        ? halted
        : (halted && base.worthTrying(state, at, own, 0)) || base.worthTrying(state, at, own, left);
  }

  /** Whether it takes more than a break to drive on. Plans take a day off only then. */
  private boolean endsTheDay(int[] state, int at) {
    int time = state[at];
    int rest = scale.ticks(REST);
    for (Shift shift : parts.shifts) {
      if (shift.length() >= rest && shift.drivable(state, at, time) == 0) {
        return true;
      }
    }
    return hasBase
        || parts.earliest(state, at, time, time + rest / 4, Duty.DRIVE, 1, PartState.ALL) == NEVER;
  }

  /** Whether the driver may not drive on, or only on a budget. */
  private boolean isHalted(int[] state, int at) {
    return drivable(state, at) == 0 || usesBudget(state, at, Duty.DRIVE, 1);
  }

  /** Whether this work cannot begin now without some budget, if at all. */
  private boolean usesBudget(int[] state, int at, Duty duty, int ticks) {
    for (Shift shift : parts.shifts) {
      if (shift.usesBudget(state, at, duty == Duty.DRIVE, ticks)) {
        return true;
      }
    }
    return parts.earliest(state, at, state[at], state[at], duty, ticks, PartState.ALL) > state[at];
  }

  @Override
  public boolean servesAtOnce(int[] state, int at, int service) {
    for (Shift shift : parts.shifts) {
      if (!shift.allows(state, at, state[at], service)) {
        return false;
      }
    }
    return !hasBase && !usesBudget(state, at, Duty.WORK, service);
  }

  /**
   * The longest pause resets all that any does, and a day more leaves room for the rest of it.
   * Plans look no further than a day.
   */
  @Override
  public int lead() {
    int day = parts.counters.length == 0 ? 0 : scale.ticks(Scale.DAY);
    if (mode == Mode.LITERAL) {
      return scale.ticks(Scale.DAY);
    }
    return hasBase || hasOptions()
        ? NEVER
        : day + pauses.stream().mapToInt(Pause::length).max().orElse(0);
  }

  @Override
  public boolean pause(int[] state, int at, int kind, int ticks) {
    return pause(state, at, kind, ticks, NEVER);
  }

  @Override
  public boolean pause(int[] state, int at, int kind, int ticks, int berth) {
    PauseKind pause = kinds[kind];
    int time = state[at];
    int end = time + ticks;
    if (pause.spares() != PauseKind.NONE) {
      state[at + spared] |= 1 << pause.spares();
      return ticks == 0;
    }
    if (pauses.get(kind).length() == 0) {
      return base.pause(state, at, pause.base(), ticks);
    }
    if (parts.isOnDuty(state, at, time, end)) {
      return serve(state, at, time, time, ticks);
    }
    // What a pause is held for is a wait.
    int counted = pause.held() ? min(ticks, least(state, at, pause)) : ticks;
    if (pause.base() != PauseKind.NONE) {
      // For bounds, so is to the base what only the parts ask for, as it is when they pause alone.
      boolean waits = mode == Mode.RELAXED && pause.length() > 0;
      int own = waits ? min(counted, base.pauseLength(state, at, pause.base())) : counted;
      if (!base.pause(state, at, pause.base(), own, berth)) {
        return false;
      }
    }
    return (state[at] == end || (base.serve(state, at, end, NEVER, 0) && state[at] == end))
        && (counted == 0 || parts.pause(state, at, time, time + counted, pause, berth >= ticks))
        && await(state, at, time + counted, end);
  }

  /**
   * The first driver is no worse off after waiting for the second, or after a pause in that time.
   * The base may count on a pause of its own, so with one that wait is taken as it is.
   */
  @Override
  public boolean dominates(int[] first, int firstAt, int[] second, int secondAt) {
    int lead = second[secondAt] - first[firstAt];
    if (lead < 0 || covers(first, firstAt, second, secondAt)) {
      return lead >= 0;
    }
    for (int kind : catchUps) {
      int ticks = least(first, firstAt, kinds[kind]);
      if (ticks <= lead) {
        int[] paused = Arrays.copyOfRange(first, firstAt, firstAt + width());
        if (pause(paused, 0, kind, ticks) && covers(paused, 0, second, secondAt)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean covers(int[] first, int firstAt, int[] second, int secondAt) {
    int time = second[secondAt];
    int lead = hasBase || mode == Mode.LITERAL ? time - first[firstAt] : 0;
    return parts.covers(first, firstAt, second, secondAt, time, lead)
        && base.dominates(first, firstAt, second, secondAt);
  }

  @Override
  public Beam beam() {
    return mode == Mode.LITERAL
        ? new PartBeam(
            base,
            base.beam(),
            parts,
            min(breadth, base.beam().breadth()),
            scale.ticks(Scale.DAY / 3))
        : base.beam();
  }

  @Override
  public boolean hasOptions() {
    return base.hasOptions()
        || Arrays.stream(parts.shifts).anyMatch(Shift::hasChoices)
        || Arrays.stream(kinds).anyMatch(kind -> kind.spares() != PauseKind.NONE);
  }

  /** Under a ban, only the base can gain by a wait. */
  @Override
  public boolean creditsWaits() {
    return mode != Mode.EXACT && (!law.isOnlyBans() || base.creditsWaits() || base.hasOptions());
  }

  @Override
  public boolean hasBerth() {
    return base.hasBerth() || Arrays.stream(parts.shifts).anyMatch(Shift::hasPair);
  }

  @Override
  public void restedOutside(int[] state, int at) {
    base.restedOutside(state, at);
    for (Shift shift : parts.shifts) {
      shift.restedOutside(state, at);
    }
  }

  @Override
  public InternalClocks forLogs() {
    return new LawClocks(law, past, scale, mode, breadth, base.forLogs(), true);
  }

  @Override
  public int leastElapsed(int driving) {
    return bounds.leastElapsed(driving);
  }

  @Override
  public Pace pace() {
    return bounds.pace(true);
  }

  @Override
  public int debt(int[] state, int at) {
    return bounds.debt(state, at, true);
  }

  @Override
  public Pace dutyPace() {
    return bounds.pace(false);
  }

  @Override
  public int dutyDebt(int[] state, int at) {
    return bounds.debt(state, at, false);
  }

  @Override
  public int mostWork() {
    return min(base.mostWork(), bounds.mostWork(false));
  }

  @Override
  public int mostWorkEndingInDriving() {
    return min(base.mostWorkEndingInDriving(), bounds.mostWork(true));
  }

  @Override
  public double usage(int[] state, int at, int clock) {
    return hasBase ? base.usage(state, at, clock) : bounds.usage(state, at, clock);
  }

  /** Work that goes may join two parts of a rest into one, or move the use of an option. */
  @Override
  public boolean monotone() {
    return base.monotone()
        && law.parts().stream().allMatch(Part::complete)
        && law.deferral() == null
        && !law.hasWeeklyBudget()
        && law.limits().stream().allMatch(limit -> limit.onlyBeyond() == null)
        && law.shiftRests().stream().allMatch(rest -> rest.split() == null && rest.pair() == null);
  }

  @Override
  public boolean shiftable() {
    return base.shiftable() && past.isEmpty() && law.ignoresTheClock();
  }
}
