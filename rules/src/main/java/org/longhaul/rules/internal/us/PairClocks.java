package org.longhaul.rules.internal.us;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.internal.us.StateLayout.DAY;
import static org.longhaul.rules.internal.us.StateLayout.DEADLINE;
import static org.longhaul.rules.internal.us.StateLayout.DRIVING;
import static org.longhaul.rules.internal.us.StateLayout.OWED_SPAN;
import static org.longhaul.rules.internal.us.StateLayout.OWED_TIME;
import static org.longhaul.rules.internal.us.StateLayout.SPAN;
import static org.longhaul.rules.internal.us.StateLayout.STINT_DRIVING;
import static org.longhaul.rules.internal.us.StateLayout.TIME;
import static org.longhaul.rules.internal.us.StateLayout.WEEK_LEFT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.longhaul.model.Activity;
import org.longhaul.rules.Front;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Pause;
import org.longhaul.rules.internal.WrappedClocks;
import org.longhaul.rules.internal.us.UsLimits.Breaks;

/**
 * The US clocks with the sleeper pairs of 2020. They find every legal timing.
 *
 * <p>No period of a pair costs span, so each acts on the {@link StateLayout} as a long period of
 * 2009 does, and only the last is ever stretched. What it is stretched by comes off the next one.
 * So a period is best as short as it may be: that leaves four lengths to try, and waits give the
 * rest.
 */
final class PairClocks extends WrappedClocks implements DayClocks {
  // The kinds of pause after 0, the rest. A first period has the least length, and a second makes
  // up a rest.

  private static final int SECOND_LONG = 1;
  private static final int FIRST_LONG = 2;
  private static final int SECOND_SHORT = 3;
  private static final int FIRST_SHORT = 4;
  private static final int BREAK = 5;

  private final UsLimits limits;
  private final StateLayout layout;
  private final UsSteps steps;
  private final UsDominance dominance;
  private final List<Pause> pauses;
  private final UsLeg walk;
  private final boolean driven;

  // The fields of the last period or rest: its length, what more the windows since let it be
  // stretched by, and 1 if it still needs the next period for a pair.
  private final int length;
  private final int slack;
  private final int unpaired;

  /** Takes the limits in ticks. */
  PairClocks(UsLimits limits, UsOutset outset) {
    super(new UsClocks(limits, outset));
    this.limits = limits;
    layout = StateLayout.of(limits);
    steps = new UsSteps(limits, layout);
    dominance = new UsDominance(limits.withWholePeriods(), layout);
    driven = limits.breaks() == Breaks.DRIVEN;
    length = layout.width();
    slack = length + 1;
    unpaired = length + 2;
    List<Pause> kinds = new ArrayList<>();
    kinds.add(Off.REST.pause(limits));
    kinds.add(new Pause(Activity.Type.REST, longAfter(limits.sleeperShort())));
    kinds.add(Off.LONG.pause(limits));
    kinds.add(new Pause(Activity.Type.BREAK, shortAfter(limits.sleeperLong())));
    kinds.add(Off.SHORT.pause(limits));
    if (limits.breaks() != Breaks.NONE) {
      kinds.add(Off.BREAK.pause(limits));
    }
    pauses = List.copyOf(kinds);
    walk = new UsLeg(this, unpaired + 1, kinds());
  }

  private int longAfter(int first) {
    return max(limits.sleeperLong(), limits.rest() - first);
  }

  private int shortAfter(int first) {
    return max(limits.sleeperShort(), limits.rest() - first);
  }

  /** The least period that makes a pair with one of this length. */
  private int partner(int first) {
    return first < limits.sleeperLong() ? longAfter(first) : shortAfter(first);
  }

  @Override
  public int width() {
    return unpaired + 1;
  }

  @Override
  public void start(int[] state, int at, int time) {
    inner.start(state, at, time);
    note(state, at, limits.rest(), true);
  }

  private void note(int[] state, int at, int ticks, boolean paired) {
    state[at + length] = min(ticks, 2 * limits.rest());
    state[at + slack] = Leg.NEVER;
    state[at + unpaired] = paired ? 0 : 1;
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
    return switch (kind) {
      case SECOND_LONG -> longAfter(max(limits.sleeperShort(), state[at + length]));
      case SECOND_SHORT -> shortAfter(max(limits.sleeperLong(), state[at + length]));
      case BREAK -> steps.breakLength(state, at);
      default -> pauses.get(kind).length();
    };
  }

  @Override
  public boolean worthTrying(int[] state, int at, int kind, int left) {
    if (kind == BREAK) {
      return steps.breakHelps(state, at, left);
    }
    if (left > 0 && steps.drivable(state, at) > 0) {
      return false;
    }
    int last = state[at + length];
    boolean free = state[at + unpaired] == 0;
    return switch (kind) {
      case SECOND_SHORT -> last >= limits.sleeperLong();
      case FIRST_LONG -> free && limits.sleeperLong() < longAfter(last);
      case FIRST_SHORT -> free && limits.sleeperShort() < partner(last);
      default -> true;
    };
  }

  @Override
  public boolean pause(int[] state, int at, int kind, int ticks) {
    if (kind == BREAK) {
      int waited = driven ? max(0, state[at + layout.half() + OWED_SPAN] - ticks) : 0;
      state[at + length] -= waited;
      state[at + slack] = min(Leg.NEVER, state[at + slack] + waited);
      steps.pause(state, at, Off.BREAK, ticks);
      return true;
    }
    return period(state, at, ticks, ticks);
  }

  @Override
  public boolean hasOptions() {
    return true;
  }

  @Override
  public boolean creditsWaits() {
    return true;
  }

  @Override
  public boolean hasBerth() {
    return true;
  }

  /** Without enough of the berth a period is a short one, however long it lasts. */
  @Override
  public boolean pause(int[] state, int at, int kind, int ticks, int berth) {
    if (kind == BREAK || berth >= limits.sleeperLong()) {
      return pause(state, at, kind, ticks);
    }
    boolean allowed = period(state, at, ticks, min(ticks, limits.sleeperLong() - 1));
    // No later wait may stretch it, as it would then count as something else.
    serve(state, at, state[at + TIME], state[at + TIME], 0);
    if (ticks >= limits.rest()) {
      restedOutside(state, at);
    }
    return allowed;
  }

  /** Such a rest opens no pair. */
  @Override
  public void restedOutside(int[] state, int at) {
    note(state, at, 0, true);
    state[at + slack] = 0;
  }

  /** A rest or a period of a pair, of which so many ticks count towards a pair. */
  private boolean period(int[] state, int at, int ticks, int counted) {
    boolean paired = counted >= min(limits.rest(), partner(state[at + length]));
    if (!paired) {
      if (state[at + unpaired] == 1) {
        return false;
      }
      // The day goes on from where it stands.
      System.arraycopy(state, at + DAY, state, at + layout.half(), layout.half() - DAY);
    }
    steps.pause(state, at, ticks >= limits.rest() ? Off.REST : Off.LONG, ticks);
    note(state, at, counted, paired);
    return true;
  }

  @Override
  public boolean serve(int[] state, int at, int open, int close, int service) {
    int start = max(state[at + TIME], open);
    int stretch = min(start - state[at + TIME], state[at + slack]);
    state[at + length] = min(state[at + length] + stretch, 2 * limits.rest());
    state[at + slack] = min(state[at + slack] - stretch, close - start);
    steps.serve(state, at, open, close, service);
    return true;
  }

  @Override
  public boolean dominates(int[] first, int at, int[] second, int secondAt) {
    return first[at + TIME] <= second[secondAt + TIME]
        && first[at + WEEK_LEFT] >= second[secondAt + WEEK_LEFT]
        && (dominatesSettled(first, at, second, secondAt)
            || (first[at + unpaired] <= second[secondAt + unpaired]
                && dominance.dominates(first, at, second, secondAt)
                && pairsAsSoon(first, at, second, secondAt)));
  }

  @Override
  public boolean settles(int kind) {
    return kind != BREAK;
  }

  /** The first driver spends the lead on a rest, or on a period that completes a pair. */
  @Override
  public boolean dominatesSettled(int[] first, int at, int[] second, int secondAt) {
    int ahead = second[secondAt + TIME] - first[at + TIME];
    int half = at + layout.half();
    return ahead >= limits.rest()
        || (ahead >= partner(first[at + length])
            && ahead >= min(second[secondAt + length], useful(second, secondAt))
            && first[half + DRIVING] >= second[secondAt + DAY + DRIVING]
            && first[half + SPAN] >= second[secondAt + DAY + SPAN]);
  }

  /** The length beyond which the last period gains nothing, or cannot be stretched. */
  private int useful(int[] state, int at) {
    int most = state[at + length] + state[at + slack];
    return min(
        most,
        most < limits.sleeperLong()
            ? shortAfter(limits.sleeperLong())
            : longAfter(limits.sleeperShort()));
  }

  /** Whether the first driver's last period is, at any later moment, as good for a pair. */
  private boolean pairsAsSoon(int[] first, int at, int[] second, int secondAt) {
    int useful = useful(second, secondAt);
    int sure = first[at + length];
    if (driven) {
      sure -=
          max(0, first[at + layout.half() + OWED_SPAN] - first[at + layout.stint() + OWED_TIME]);
    }
    if (sure >= useful) {
      return true;
    }
    int rival = second[secondAt + length];
    int needed = min(rival, useful + limits.breakLength());
    if (sure < limits.sleeperLong() && rival >= limits.sleeperLong()) {
      // Waits may leave the period just short of long, and then the next one must be long.
      needed = max(needed, 2 * limits.sleeperLong() - partner(rival));
    }
    int lead = second[secondAt + TIME] - first[at + TIME];
    lead -= needsNoMoreBreak(first, at, second, secondAt) ? 0 : limits.breakLength();
    return Arrays.equals(first, at, at + width(), second, secondAt, secondAt + width())
        || (first[at + length] + first[at + slack] >= useful
            && first[at + length] + lead >= needed);
  }

  private boolean needsNoMoreBreak(int[] first, int at, int[] second, int secondAt) {
    int stint = at + layout.stint();
    int rival = secondAt + layout.stint();
    int owed = layout.half() + OWED_SPAN;
    return switch (limits.breaks()) {
      case NONE -> true;
      case ELAPSED ->
          first[stint + SPAN] >= second[rival + SPAN]
              && first[stint + DEADLINE] >= second[rival + DEADLINE];
      case DRIVEN ->
          first[stint + STINT_DRIVING] >= min(limits.breakAfter(), second[secondAt + DAY + DRIVING])
              || (first[stint + STINT_DRIVING] >= second[rival + STINT_DRIVING]
                  && first[at + owed] <= second[secondAt + owed]);
    };
  }

  @Override
  public UsLeg.Kinds kinds() {
    return UsLeg.Kinds.daily(pauses.size(), limits);
  }

  @Override
  public void extend(int[] state, int at, Leg leg, Front out) {
    walk.extend(state, at, leg, out);
  }
}
