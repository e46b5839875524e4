package org.longhaul.rules.internal.parts.clocks;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.longhaul.rules.Counter;
import org.longhaul.rules.Part;
import org.longhaul.rules.Pause;
import org.longhaul.rules.Period;
import org.longhaul.rules.Period.Duty;
import org.longhaul.rules.internal.Beam;
import org.longhaul.rules.internal.Definition;
import org.longhaul.rules.internal.InternalClocks;
import org.longhaul.rules.internal.WrappedClocks;
import org.longhaul.rules.internal.parts.Mode;
import org.longhaul.rules.internal.parts.Scale;
import org.longhaul.rules.internal.parts.Setting;

/**
 * Adds the parts that need the true time of all work to the clocks of the others, or of a plugin. A
 * state is one of that base, a bit for each counter whose budget the next work is to spare, and the
 * {@link Counters}.
 *
 * <p>No pause is worse for being later. So the driver pauses where driving must end or would use a
 * budget, and before a service that cannot begin at once. Each kind of pause has a twin for the
 * road that goes on until driving is allowed.
 */
public final class CounterClocks extends WrappedClocks implements Beam {
  /** A timetable shows a pause of so many minutes as a rest. */
  private static final int REST = 240;

  private final Setting setting;
  private final List<Period> past;
  private final Scale scale;
  private final boolean literal;
  private final InternalClocks base;
  private final int spared;
  private final Counters counters;
  private final PauseKind[] kinds;
  private final List<Pause> pauses;
  private final boolean hasBudgets;

  /** For bounds, where a rest can cost time off: the base then spends no lead on one by itself. */
  private final boolean restsCost;

  /** No shorter time off resets a counter. */
  private final int shortestPause;

  /** The past is the log that a driver's figures stand for. */
  public CounterClocks(Setting setting, InternalClocks base, List<Period> past) {
    super(base.hasty());
    this.setting = setting;
    this.past = past;
    this.base = (InternalClocks) inner;
    scale = setting.scale();
    literal = setting.mode() == Mode.LITERAL;
    restsCost = !literal && setting.law().leavesRestsOut();
    spared = base.width();
    counters = new Counters(setting.law(), scale, spared + 1);
    kinds =
        PauseKind.all(base.pauses(), counters, !literal || setting.law().hasBase())
            .toArray(PauseKind[]::new);
    pauses =
        Arrays.stream(kinds).map(kind -> kind.shown(base.pauses(), scale.ticks(REST))).toList();
    hasBudgets = Arrays.stream(counters.all).anyMatch(Counter::hasBudget);
    shortestPause = counters.pauses().stream().min(Integer::compare).orElse(NEVER);
  }

  @Override
  public int width() {
    return counters.end();
  }

  @Override
  public void start(int[] state, int at, int time) {
    base.start(state, at, time);
    state[at + spared] = 0;
    counters.start(state, at, time, past);
  }

  @Override
  public int drivable(int[] state, int at) {
    if (state[at + spared] != 0 && mustWait(state, at)) {
      return 0;
    }
    int ticks = base.drivable(state, at);
    return setting.forLogs() ? ticks : counters.drivable(state, at, state[at], ticks);
  }

  private boolean mustWait(int[] state, int at) {
    return counters.earliest(state, at, state[at], state[at], Duty.DRIVE, 1, state[at + spared])
        > state[at];
  }

  @Override
  public void drive(int[] state, int at, int ticks) {
    if (ticks > 0) {
      int time = state[at];
      base.drive(state, at, ticks);
      worked(state, at, time, Duty.DRIVE);
    }
  }

  /** Counts the work that the base has just done. */
  private void worked(int[] state, int at, int start, Duty duty) {
    if (literal
        && setting.law().hasBase()
        && (duty == Duty.WORK || counters.workedUntil(state, at) < start)) {
      // A stop that closes at once keeps a plugin from counting on a longer pause before this work.
      base.serve(state, at, state[at], state[at], 0);
    }
    counters.work(state, at, start, duty, state[at] - start);
    state[at + spared] = 0;
  }

  @Override
  public boolean serve(int[] state, int at, int open, int close, int service) {
    int time = state[at];
    int start = firstStart(state, at, max(time, open), close, service);
    if (start == NEVER) {
      return false;
    }
    if (counters.isOnDuty(state, at, time, start)) {
      return start <= close && serve(state, at, time, time, start - time + service);
    }
    if (!base.serve(state, at, start, close, service)) {
      return false;
    }
    // The base may have put the service off further, and so may a rest that the wait has become.
    int begin = state[at] - service;
    if (literal && begin > time) {
      counters.off(state, at, begin);
      if (counters.isOnDuty(state, at, time, begin)
          || firstStart(state, at, begin, begin, service) > begin) {
        return false;
      }
    }
    worked(state, at, begin, Duty.WORK);
    return true;
  }

  private int firstStart(int[] state, int at, int from, int close, int service) {
    return setting.forLogs()
        ? from
        : counters.earliest(state, at, from, close, Duty.WORK, service, state[at + spared]);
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
      counters.off(after, 0, end);
    }
    int free = counters.earliest(after, 0, end, NEVER, Duty.DRIVE, 1, state[at + spared]);
    return max(pause.isWait() ? 1 : 0, (free == NEVER ? end : free) - state[at]);
  }

  /** The length of a kind if it is not held. */
  private int least(int[] state, int at, PauseKind kind) {
    return kind.base() == PauseKind.NONE
        ? kind.length()
        : max(kind.length(), base.pauseLength(state, at, kind.base()));
  }

  @Override
  public IntPredicate worthTrying(int[] state, int at, int left, int wait) {
    boolean stopped = left > 0 && base.drivable(state, at) == 0;
    boolean counted =
        left > 0
            && (counters.drivable(state, at, state[at], 1) == 0
                || usesBudget(state, at, Duty.DRIVE, 1));
    // The counters may make a wait longer, and so give it room for more of the base's options.
    IntPredicate own =
        base.worthTrying(
            state, at, left, left == 0 && !literal && (restsCost || base.hasOptions()) ? 0 : wait);
    // A pause that is held is as good a chance for the base as a wait at a stop.
    IntPredicate ofBase =
        counted || (stopped && base.hasOptions()) ? own.or(base.worthTrying(state, at, 0, 0)) : own;
    return index -> {
      PauseKind kind = kinds[index];
      if (kind.spares() != PauseKind.NONE) {
        // Plans spare one budget at a time.
        return (!literal || state[at + spared] == 0) && (left == 0 || stopped || counted);
      }
      if (counters.all.length > 0 && pauses.get(index).length() > 0 && kind.held() == (left == 0)) {
        return false;
      }
      if (left > 0
          && (kind.isWait()
              || (literal
                  && pauses.get(index).length() >= scale.ticks(Scale.DAY)
                  && !stopped
                  && !endsTheDay(state, at)))) {
        return kind.isWait() && mustWait(state, at);
      }
      return kind.base() == PauseKind.NONE
          ? left == 0 || stopped || counted
          : ofBase.test(kind.base());
    };
  }

  /** Whether it takes more than a break to drive on. Plans take a day off only then. */
  private boolean endsTheDay(int[] state, int at) {
    return counters.earliest(
            state, at, state[at], state[at] + scale.ticks(REST) / 4, Duty.DRIVE, 1, Counters.EVERY)
        == NEVER;
  }

  /** Whether this work cannot begin now without some budget, if at all. */
  private boolean usesBudget(int[] state, int at, Duty duty, int ticks) {
    return counters.earliest(state, at, state[at], state[at], duty, ticks, Counters.EVERY)
        > state[at];
  }

  @Override
  public boolean servesAtOnce(int[] state, int at, int service) {
    return base.servesAtOnce(state, at, service) && !usesBudget(state, at, Duty.WORK, service);
  }

  /**
   * The longest pause resets all that any does, and a day more leaves room for the rest of it.
   * Plans look no further than a day.
   */
  @Override
  public int lead() {
    int day = scale.ticks(Scale.DAY);
    if (literal || hasBudgets || base.lead() == NEVER) {
      return literal ? day : NEVER;
    }
    return day + max(base.lead(), pauses.stream().mapToInt(Pause::length).max().orElse(0));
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
    if (counters.isOnDuty(state, at, time, end)) {
      return serve(state, at, time, time, ticks);
    }
    // What a pause is held for is a wait.
    int counted = pause.held() ? min(ticks, least(state, at, pause)) : ticks;
    if (pause.base() != PauseKind.NONE) {
      // For bounds, so is to the base what only the counters ask for, as it is when they pause
      // alone.
      boolean waits = setting.mode() == Mode.RELAXED && pause.length() > 0;
      int own = waits ? min(counted, base.pauseLength(state, at, pause.base())) : counted;
      if (!base.pause(state, at, pause.base(), own, berth)) {
        return false;
      }
    }
    if (counted > 0) {
      counters.off(
          state, at, time + (restsCost ? min(counted, pauses.get(kind).length()) : counted));
    }
    // Only literal clocks give credit for a wait, as no rest takes it off.
    if (literal && ticks > counted) {
      counters.off(state, at, end);
    }
    return state[at] == end || (base.serve(state, at, end, NEVER, 0) && state[at] == end);
  }

  /** The first driver may spend the lead on a pause. */
  @Override
  public boolean dominates(int[] first, int firstAt, int[] second, int secondAt) {
    int lead = second[secondAt] - first[firstAt];
    if (lead < 0 || covers(first, firstAt, second, secondAt)) {
      return lead >= 0;
    }
    for (int kind = 0; restsCost && kind < kinds.length && !kinds[kind].held(); kind++) {
      int ticks = least(first, firstAt, kinds[kind]);
      if (ticks > 0 && ticks <= lead) {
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
    if (!base.dominates(first, firstAt, second, secondAt)) {
      return false;
    }
    if (counters.covers(first, firstAt, second, secondAt, time)) {
      return true;
    }
    if (restsCost || time - first[firstAt] < shortestPause) {
      return false;
    }
    int[] paused = Arrays.copyOfRange(first, firstAt, firstAt + width());
    counters.off(paused, 0, time);
    return counters.covers(paused, 0, second, secondAt, time);
  }

  @Override
  public Beam beam() {
    return literal ? this : base.beam();
  }

  @Override
  public int breadth() {
    return min(setting.breadth(), base.beam().breadth());
  }

  /** By how much later a state is, and by the driving that each counter leaves it less of. */
  @Override
  public double shortfall(int[] first, int firstAt, int[] second, int secondAt) {
    int owed = base.debt(first, firstAt) - base.debt(second, secondAt);
    double late = max(0, first[firstAt] - second[secondAt]) + max(0, owed);
    return max(late, base.beam().shortfall(first, firstAt, second, secondAt))
        + counters.lack(first, firstAt, second, secondAt, scale.ticks(Scale.DAY / 3));
  }

  @Override
  public boolean hasOptions() {
    return base.hasOptions() || hasBudgets;
  }

  /** Under a ban, only the base can gain by a wait. */
  @Override
  public boolean creditsWaits() {
    return setting.mode() != Mode.EXACT
        && (!setting.law().countersOnlyBan() || base.creditsWaits() || base.hasOptions());
  }

  @Override
  public boolean hasBerth() {
    return base.hasBerth();
  }

  @Override
  public void restedOutside(int[] state, int at) {
    base.restedOutside(state, at);
  }

  @Override
  public InternalClocks forLogs() {
    return new CounterClocks(setting.ofLogs(), base.forLogs(), past);
  }

  @Override
  public boolean monotone() {
    Definition law = setting.law();
    return base.monotone()
        && law.parts().stream().allMatch(Part::complete)
        && law.deferral() == null
        && (!law.hasBase() || law.core().limits().isEmpty())
        && law.limits().stream().allMatch(limit -> limit.onlyBeyond() == null);
  }

  @Override
  public boolean shiftable() {
    return base.shiftable() && past.isEmpty() && setting.law().ignoresTheClock();
  }
}
