package org.longhaul.rules.internal.parts.shifts;

import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Activity;
import org.longhaul.rules.Pace;
import org.longhaul.rules.Pause;
import org.longhaul.rules.Rest;
import org.longhaul.rules.internal.Beam;
import org.longhaul.rules.internal.Definition;
import org.longhaul.rules.internal.InternalClocks;
import org.longhaul.rules.internal.NoRules;
import org.longhaul.rules.internal.parts.Mode;
import org.longhaul.rules.internal.parts.Scale;
import org.longhaul.rules.internal.parts.Setting;

/** The clocks of the limits since a rest, the totals and the working time of a law. */
public sealed class RestClocks implements InternalClocks permits PlainClocks {
  final Shifts parts;
  final Pacing driving;
  final Pacing working;
  private final Setting setting;
  private final Steps steps;
  private final TimeOff[] kinds;
  private final List<Pause> pauses;
  private final Choices choices;
  private final Dominance dominance;
  private final @Nullable PairShift pair;
  private final int approach;
  private final int lead;
  private final boolean shiftable;
  private final boolean monotone;
  private final boolean hasOptions;
  private volatile @Nullable InternalClocks relaxed;
  private volatile @Nullable InternalClocks thorough;

  RestClocks(Shifts parts, boolean hasty) {
    this.parts = parts;
    setting = parts.setting;
    Definition law = setting.law();
    steps = new Steps(parts);
    kinds = TimeOff.all(parts).toArray(TimeOff[]::new);
    pauses = Arrays.stream(kinds).map(this::shown).toList();
    approach = parts.resting > 0 && (!parts.beams || setting.thorough()) ? Choices.APPROACH : 0;
    choices = new Choices(parts, kinds, approach > 0);
    dominance =
        new Dominance(parts, (approach == 0 || hasty) && !(parts.several && law.leavesRestsOut()));
    driving = new Pacing(parts, true);
    working = new Pacing(parts, false);
    pair = parts.only(PairShift.class).findAny().orElse(null);
    lead = leadOf(parts);
    hasOptions =
        Arrays.stream(parts.all)
            .anyMatch(shift -> shift.hasChoices() && !(shift instanceof ElapsedPairShift));
    shiftable = setting.past() == null && law.core().ignoresTheClock();
    // Work that goes may join two periods into one, or move the use of an option to another week.
    monotone =
        (parts.several || !(law.hasSplit() || law.hasWeeklyBudget()))
            && parts.weekly == null
            && (parts.workingTime == null || parts.several)
            && law.rests().stream()
                .map(Rest::pair)
                .allMatch(own -> own == null || own.shorterIs() != Rest.Pair.Shorter.BERTH);
  }

  /** The quickest clocks for those parts of a law. */
  public static InternalClocks of(Setting setting) {
    if (setting.law().core().limits().isEmpty()) {
      return new NoRules();
    }
    Shifts parts = new Shifts(setting);
    return PlainClocks.suit(parts) && !setting.law().needsTrueTimes()
        ? new PlainClocks(parts)
        : new RestClocks(parts, false);
  }

  /** The same clocks, with no specialised leg. */
  public RestClocks derived() {
    return new RestClocks(parts, false);
  }

  /** The law that they follow. */
  public Definition law() {
    return setting.law();
  }

  /** A length of zero would stand for an option. */
  private Pause shown(TimeOff kind) {
    boolean rests =
        Arrays.stream(parts.all)
            .skip(1)
            .anyMatch(
                shift ->
                    Objects.requireNonNull(shift.rest).kind() != Rest.Kind.BREAK
                        && kind.way(shift).resets()
                        && kind.way(shift) != Way.FIRST_SHORT
                        && kind.way(shift) != Way.SECOND_SHORT);
    return kind.isWait()
        ? new Pause(Activity.Type.WAIT, 1)
        : new Pause(
            rests ? Activity.Type.REST : Activity.Type.BREAK, kind.length() + kind.tailLength());
  }

  /**
   * The greatest rest and all first parts, if that gives back what a sooner service may have used.
   */
  private static int leadOf(Shifts parts) {
    if (parts.setting.mode() == Mode.LITERAL) {
      return parts.setting.scale().ticks(Scale.DAY);
    }
    if (parts.all.length == 1) {
      return 0;
    }
    if (parts.several && parts.workingTime != null) {
      return NEVER;
    }
    boolean renewed =
        parts.setting.law().limits().stream()
                .allMatch(limit -> limit.extension() == null || !limit.forbidsService())
            && parts
                .only(FlexibleShift.class)
                .allMatch(shift -> shift.index > 1 && shift.reducesUntil(1));
    long rest =
        parts.weekly == null
            ? parts.all[1].length
            : 2L * parts.weekly.length
                - parts.setting.scale().ticks(Objects.requireNonNull(parts.weekly.rest).shortest());
    return renewed
        ? (int) min(NEVER, rest + Arrays.stream(parts.all).mapToLong(Shift::firstPart).sum())
        : NEVER;
  }

  @Override
  public int width() {
    return parts.width;
  }

  @Override
  public void start(int[] state, int at, int time) {
    steps.start(state, at, time);
  }

  @Override
  public int drivable(int[] state, int at) {
    return steps.drivable(state, at);
  }

  @Override
  public void drive(int[] state, int at, int ticks) {
    steps.drive(state, at, ticks);
  }

  @Override
  public boolean serve(int[] state, int at, int open, int close, int service) {
    return steps.serve(state, at, open, close, service);
  }

  @Override
  public List<Pause> pauses() {
    return pauses;
  }

  /** More than the kind's length where it pays compensation, or waits for a new day or for dawn. */
  @Override
  public int pauseLength(int[] state, int at, int kind) {
    return steps.pauseLength(state, at, kinds[kind]);
  }

  @Override
  public boolean pause(int[] state, int at, int kind, int ticks) {
    return steps.pause(state, at, kinds[kind], ticks, NEVER);
  }

  @Override
  public boolean pause(int[] state, int at, int kind, int ticks, int berth) {
    return steps.pause(state, at, kinds[kind], ticks, pair == null ? NEVER : berth);
  }

  @Override
  public IntPredicate worthTrying(int[] state, int at, int left, int wait) {
    return choices.at(state, at, left, wait);
  }

  @Override
  public boolean servesAtOnce(int[] state, int at, int service) {
    for (Shift shift : parts.counting) {
      if (shift.usesBudget(state, at, false, service)) {
        return false;
      }
    }
    return steps.allows(state, at, service)
        && (parts.workingTime == null
            || service == 0
            || service <= parts.workingTime.untilBreak(state, at));
  }

  @Override
  public boolean mayEnd(int[] state, int at) {
    return parts.workingTime == null || parts.workingTime.mayEnd(state, at);
  }

  @Override
  public InternalClocks thorough() {
    InternalClocks known =
        parts.beams && setting.mode() == Mode.CAREFUL && !setting.thorough() ? thorough : this;
    if (known == null) {
      known = new RestClocks(new Shifts(setting.asLastResort()), true);
      thorough = known;
    }
    return known;
  }

  @Override
  public int lead() {
    return lead;
  }

  @Override
  public boolean dominates(int[] first, int firstAt, int[] second, int secondAt) {
    return dominance.test(first, firstAt, second, secondAt);
  }

  /**
   * Whether a driver who is no later than a rival may drive as much today, however long both wait.
   *
   * @param paired whether that must also hold once both complete a pair
   */
  public boolean coversDay(int[] state, int at, int[] rival, int rivalAt, boolean paired) {
    Shift day = parts.all[parts.daily];
    int rested = state[at] + day.length;
    return day.counts.cover(state, at, day.counts, rival, rivalAt, rested)
        && (!paired
            || pair == null
            || pair.half.cover(state, at, pair.half, rival, rivalAt, rested));
  }

  @Override
  public Beam beam() {
    return parts.beams ? dominance : Beam.NONE;
  }

  @Override
  public int approach() {
    return approach;
  }

  @Override
  public InternalClocks hasty() {
    return approach == 0 ? this : new RestClocks(parts, true);
  }

  @Override
  public InternalClocks relaxed() {
    InternalClocks known = approach == 0 && !setting.thorough() ? this : relaxed;
    if (known == null) {
      known = of(setting.relaxed());
      relaxed = known;
    }
    return known;
  }

  @Override
  public boolean hasOptions() {
    return hasOptions;
  }

  @Override
  public boolean creditsWaits() {
    return pair instanceof PausedPairShift
        || (setting.mode() == Mode.LITERAL
            && !(shiftable && parts.all[parts.all.length - 1].getClass() == Shift.class));
  }

  @Override
  public boolean hasBerth() {
    return pair != null;
  }

  @Override
  public void restedOutside(int[] state, int at) {
    if (pair != null) {
      pair.restedOutside(state, at);
    }
  }

  /** Where a past can be moved in time, a missing pause is put into it instead. */
  @Override
  public InternalClocks forLogs() {
    return shiftable && !parts.beams && !setting.law().needsTrueTimes()
        ? this
        : new RestClocks(new Shifts(setting.ofLogs()), false);
  }

  @Override
  public int leastElapsed(int ticks) {
    return driving.leastElapsed(ticks);
  }

  @Override
  public Pace pace() {
    return driving.pace();
  }

  @Override
  public int debt(int[] state, int at) {
    return driving.debt(state, at);
  }

  @Override
  public Pace dutyPace() {
    return working.pace();
  }

  @Override
  public int dutyDebt(int[] state, int at) {
    return working.debt(state, at);
  }

  @Override
  public int mostWork() {
    return parts.all[0].counts.servingWorked;
  }

  @Override
  public int mostWorkEndingInDriving() {
    return parts.all[0].counts.mostWorked;
  }

  @Override
  public double usage(int[] state, int at, int clock) {
    int index = parts.daily + clock / 2;
    if (parts.daily == 0 || index >= parts.all.length) {
      return 0;
    }
    Counts counts = parts.all[index].counts;
    int most = clock % 2 == 0 ? counts.mostDriven : counts.mostElapsed;
    return most == NEVER
        ? 0
        : min(1, (double) state[at + (clock % 2 == 0 ? counts.driven : counts.elapsed)] / most);
  }

  @Override
  public boolean monotone() {
    return monotone;
  }

  @Override
  public boolean shiftable() {
    return shiftable;
  }
}
