package org.longhaul.rules.internal.eu.days;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.internal.eu.days.FlexibleSteps.DAY_DRIVEN;
import static org.longhaul.rules.internal.eu.days.FlexibleSteps.DAY_ELAPSED;
import static org.longhaul.rules.internal.eu.days.FlexibleSteps.HALF;
import static org.longhaul.rules.internal.eu.days.FlexibleSteps.STINT_DRIVEN;
import static org.longhaul.rules.internal.eu.days.FlexibleSteps.STINT_ELAPSED;
import static org.longhaul.rules.internal.eu.days.FlexibleSteps.TIME;
import static org.longhaul.rules.internal.eu.days.FlexibleSteps.WEEK_DRIVEN;
import static org.longhaul.rules.internal.eu.days.FlexibleSteps.WEEK_WORKED;
import static org.longhaul.rules.internal.eu.days.FlexibleSteps.WIDTH;
import static org.longhaul.rules.internal.eu.days.FlexibleSteps.has;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Front;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Pace;
import org.longhaul.rules.Pause;
import org.longhaul.rules.internal.InternalClocks;
import org.longhaul.rules.internal.eu.days.FlexiblePause.Piece;

/**
 * The clocks of the EU rules with options. Driving and service use up an option when they pass the
 * plain limit, so {@link #drivable} first stops there, where the driver may rest instead.
 */
public sealed class FlexibleClocks implements InternalClocks permits StrictClocks {
  final FlexibleSteps steps;
  final @Nullable EuOutset outset;
  private final List<FlexiblePause> kinds;
  private final List<Pause> pauses;
  private final FlexibleDominance dominance;
  private final FlexibleLeg tuned;
  private final EuPace pace;

  /** What a first part takes off the next break. */
  private final int saving;

  public FlexibleClocks(FlexibleSteps steps, boolean catchesUp, @Nullable EuOutset outset) {
    this.outset = outset;
    this.steps = steps;
    this.kinds = FlexiblePause.all(steps);
    this.pauses = kinds.stream().map(FlexiblePause::shown).toList();
    this.dominance = new FlexibleDominance(steps, catchesUp);
    this.tuned = new FlexibleLeg(steps);
    this.pace = new EuPace(steps.loosest);
    this.saving = steps.breakLength - steps.secondPart;
  }

  @Override
  public int width() {
    return WIDTH;
  }

  @Override
  public void start(int[] state, int at, int time) {
    Arrays.fill(state, at, at + WIDTH, 0);
    state[at + TIME] = time;
    steps.wake(state, at);
    if (outset != null) {
      outset.write(state, at, steps);
    }
  }

  @Override
  public int drivable(int[] state, int at) {
    int week =
        min(
            steps.loosest.weekDriving() - state[at + WEEK_DRIVEN],
            steps.loosest.weekWork() - state[at + WEEK_WORKED]);
    return max(0, min(week, steps.untilChoice(state, at)));
  }

  @Override
  public void drive(int[] state, int at, int ticks) {
    if (ticks > 0) {
      steps.drive(state, at, ticks);
    }
  }

  @Override
  public List<Pause> pauses() {
    return pauses;
  }

  @Override
  public boolean hasOptions() {
    return true;
  }

  /** A first part of a break pays only at a stop, and the others also where driving must end. */
  @Override
  public boolean worthTrying(int[] state, int at, int kind, int left) {
    List<Piece> pieces = kinds.get(kind).pieces();
    Piece head = pieces.get(0);
    if (left == 0) {
      return true;
    }
    if (pieces.size() > 1 || head == Piece.FIRST_PART || head == Piece.BOTH_PARTS) {
      return false;
    }
    return (!steps.several && left <= FlexibleLeg.APPROACH)
        || steps.untilChoice(state, at) <= 0
        || (head.endsDay() && steps.usesOption(state, at));
  }

  @Override
  public boolean pause(int[] state, int at, int kind, int ticks) {
    return kinds.get(kind).take(steps, state, at, ticks);
  }

  @Override
  public boolean serve(int[] state, int at, int open, int close, int service) {
    return steps.serve(state, at, open, close, service);
  }

  @Override
  public void extend(int[] state, int at, Leg leg, Front out) {
    tuned.extend(state, at, leg, out);
  }

  @Override
  public boolean dominates(int[] first, int firstAt, int[] second, int secondAt) {
    return dominance.test(first, firstAt, second, secondAt);
  }

  /** The driver may begin with both first parts taken and every count unused. */
  @Override
  public int leastElapsed(int driving) {
    if (driving > steps.loosest.weekDriving()) {
      return Leg.NEVER;
    }
    long extra = (long) steps.extendedDays * (steps.extendedDriving - steps.dayDriving);
    long rests =
        max(stops(driving, steps.extendedDriving), stops(driving - extra, steps.dayDriving));
    long cheap = min(rests, steps.reducedRests + (steps.restPart > 0 ? 1L : 0L));
    int split = steps.restPart + steps.shortRest - steps.breakLength;
    int dear = steps.restPart > 0 ? min(steps.rest, split) : steps.rest;
    long breaks = stops(driving, steps.stintDriving) - rests;
    long off =
        cheap * steps.shortRest
            + (rests - cheap) * dear
            + max(0, breaks * steps.breakLength - saving);
    return (int) min(Leg.NEVER, driving + off);
  }

  private static long stops(long driving, int between) {
    return max(0, driving - 1) / between;
  }

  /** That of a driver who has every option every day. */
  @Override
  public Pace pace() {
    return new Pace(pace.pace().rate(), steps.shortRest + saving);
  }

  @Override
  public int debt(int[] state, int at) {
    return pace.debt(steps.dayLeftAtMost(state, at), steps.stintLeft(state, at))
        + (has(state, at, HALF) ? 0 : saving);
  }

  @Override
  public int mostWork() {
    return steps.loosest.weekWork();
  }

  @Override
  public double usage(int[] state, int at, int clock) {
    return switch (clock) {
      case 0 -> (double) state[at + DAY_DRIVEN] / steps.extendedDriving;
      case 1 -> (double) state[at + DAY_ELAPSED] / steps.longSpan;
      case 2 -> (double) state[at + STINT_DRIVEN] / steps.stintDriving;
      default -> (double) state[at + STINT_ELAPSED] / steps.stintSpan;
    };
  }

  /** Otherwise, work that goes may join a rest and a first part into one period. */
  @Override
  public boolean monotone() {
    return steps.several;
  }

  @Override
  public boolean shiftable() {
    return outset == null;
  }
}
