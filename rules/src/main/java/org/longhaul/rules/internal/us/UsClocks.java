package org.longhaul.rules.internal.us;

import static org.longhaul.rules.internal.us.StateLayout.DAY;
import static org.longhaul.rules.internal.us.StateLayout.DRIVING;
import static org.longhaul.rules.internal.us.StateLayout.SPAN;
import static org.longhaul.rules.internal.us.StateLayout.STINT_DRIVING;
import static org.longhaul.rules.internal.us.StateLayout.TIME;
import static org.longhaul.rules.internal.us.StateLayout.WEEK_LEFT;

import java.util.List;
import org.longhaul.rules.Front;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Pace;
import org.longhaul.rules.Pause;

/**
 * The US clocks. Service after the last driving has no limit, so there is no {@link #mostWork}.
 *
 * @see Layout
 */
final class UsClocks implements DayClocks {
  private final UsLimits limits;
  private final StateLayout layout;
  private final UsOutset outset;
  private final List<Off> kinds;
  private final List<Pause> pauses;
  private final UsSteps steps;
  private final UsDominance dominance;
  private final UsLeg walk;
  private final UsPace pace;

  /** Takes the limits in ticks. */
  UsClocks(UsLimits limits, UsOutset outset) {
    this.limits = limits;
    this.outset = outset;
    layout = StateLayout.of(limits);
    kinds = Off.allowed(limits);
    pauses = kinds.stream().map(kind -> kind.pause(limits)).toList();
    steps = new UsSteps(limits, layout);
    dominance = new UsDominance(limits, layout);
    walk = new UsLeg(this, layout.width(), kinds());
    pace = new UsPace(limits, layout);
  }

  UsLimits limits() {
    return limits;
  }

  @Override
  public int width() {
    return layout.width();
  }

  @Override
  public void start(int[] state, int at, int time) {
    state[at + TIME] = time;
    state[at + WEEK_LEFT] = limits.weekWork();
    steps.pause(state, at, Off.REST, 0);
    if (!outset.fresh()) {
      outset.tire(state, at, limits, layout);
      steps.normalise(state, at);
    }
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
  public List<Pause> pauses() {
    return pauses;
  }

  @Override
  public int pauseLength(int[] state, int at, int kind) {
    return kinds.get(kind) == Off.BREAK ? steps.breakLength(state, at) : pauses.get(kind).length();
  }

  @Override
  public boolean pause(int[] state, int at, int kind, int ticks) {
    steps.pause(state, at, kinds.get(kind), ticks);
    return true;
  }

  /** Under the wording of 2009, only the long period needs it. */
  @Override
  public boolean hasBerth() {
    return limits.sleeper();
  }

  @Override
  public boolean pause(int[] state, int at, int kind, int ticks, int berth) {
    return (kinds.get(kind) != Off.LONG || berth >= limits.sleeperLong())
        && pause(state, at, kind, ticks);
  }

  @Override
  public boolean serve(int[] state, int at, int open, int close, int service) {
    steps.serve(state, at, open, close, service);
    return true;
  }

  @Override
  public void extend(int[] state, int at, Leg leg, Front out) {
    walk.extend(state, at, leg, out);
  }

  @Override
  public boolean dominates(int[] first, int firstAt, int[] second, int secondAt) {
    return first[firstAt + WEEK_LEFT] >= second[secondAt + WEEK_LEFT]
        && dominance.dominates(first, firstAt, second, secondAt);
  }

  @Override
  public int mostWorkEndingInDriving() {
    return limits.weekWork();
  }

  @Override
  public int leastElapsed(int driving) {
    return pace.leastElapsed(driving);
  }

  @Override
  public Pace pace() {
    return pace.pace();
  }

  @Override
  public int debt(int[] state, int at) {
    return pace.debt(state, at);
  }

  @Override
  public double usage(int[] state, int at, int clock) {
    int stint = at + layout.stint();
    return switch (clock) {
      case 0 -> used(state[at + DAY + DRIVING], limits.dayDriving());
      case 1 -> used(state[at + DAY + SPAN], limits.daySpan());
      default ->
          switch (limits.breaks()) {
            case NONE -> 0;
            case ELAPSED -> clock == 3 ? used(state[stint + SPAN], limits.breakAfter()) : 0;
            case DRIVEN -> clock == 2 ? used(state[stint + STINT_DRIVING], limits.breakAfter()) : 0;
          };
    };
  }

  private static double used(int left, int limit) {
    return 1 - (double) left / limit;
  }

  @Override
  public boolean monotone() {
    return true;
  }

  @Override
  public boolean shiftable() {
    return outset.fresh();
  }

  @Override
  public boolean helps(int[] state, int at, int kind, int left) {
    return kinds.get(kind) == Off.BREAK
        ? steps.breakHelps(state, at, left)
        : left == 0 || steps.drivable(state, at) == 0;
  }

  @Override
  public boolean settles(int kind) {
    return kinds.get(kind) == Off.REST || kinds.get(kind) == Off.LONG;
  }

  @Override
  public boolean dominatesSettled(int[] first, int firstAt, int[] second, int secondAt) {
    return second[secondAt + TIME] - first[firstAt + TIME] >= limits.rest();
  }

  @Override
  public UsLeg.Kinds kinds() {
    return UsLeg.Kinds.daily(pauses.size(), limits);
  }
}
