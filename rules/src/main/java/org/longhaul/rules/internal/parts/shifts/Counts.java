package org.longhaul.rules.internal.parts.shifts;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Limit;
import org.longhaul.rules.Limit.Count;
import org.longhaul.rules.Rest;
import org.longhaul.rules.internal.parts.Past;
import org.longhaul.rules.internal.parts.Scale;
import org.longhaul.rules.internal.parts.Setting;

/**
 * The driving, the work and the time since a rest, against all their limits. Figures are ticks, and
 * no count goes above its highest limit. The methods take the state's time for the step's start.
 *
 * <p>A wait would count as elapsed time, but the driver could have rested longer instead. So the
 * state holds the least time elapsed, and the latest time to which the rest can be stretched
 * without missing a window since (section 4.3 of Lindseth et al.). At a later moment {@code t}, the
 * least time elapsed is {@code max(elapsed, t - latest)}.
 */
final class Counts {
  private static final int ABSENT = -1;

  // The fields.
  final int driven;
  final int elapsed;
  final int latest;
  final int worked;

  /** Beside a {@link ServingShift}: the elapsed time that it costs to make this halt a break. */
  private final int owed;

  final int end;

  // The most with which the driver may drive, and serve, with every option. NEVER is no limit.
  final int mostDriven;
  final int mostWorked;
  final int mostElapsed;
  final int servingWorked;
  final int servingElapsed;
  final int drivenCap;
  final int workedCap;
  final boolean timed;
  private final int elapsedCap;

  // The lowest limits, without options.
  private final int plainDriven;
  private final int plainElapsed;

  private final int halt;

  /** The driving, the work and the time that a driver's figures show; null for a rested driver. */
  private final int @Nullable [] figures;

  private final boolean resting;

  /**
   * Its fields begin at the offset.
   *
   * @param rest null for the counts of the whole plan
   */
  Counts(@Nullable Rest rest, Setting setting, int offset) {
    List<Limit> limits = setting.law().since(rest);
    Scale scale = setting.scale();
    mostDriven = least(limits, Count.DRIVING, Limit::most, scale);
    mostWorked = least(limits, Count.WORK, Limit::most, scale);
    mostElapsed = least(limits, Count.ELAPSED, Limit::most, scale);
    plainDriven = least(limits, Count.DRIVING, Limit::minutes, scale);
    plainElapsed = least(limits, Count.ELAPSED, Limit::minutes, scale);
    List<Limit> serving = limits.stream().filter(Limit::forbidsService).toList();
    servingWorked = least(serving, Count.WORK, Limit::most, scale);
    servingElapsed = least(serving, Count.ELAPSED, Limit::most, scale);
    drivenCap = cap(NEVER, mostDriven);
    workedCap = cap(servingWorked, mostWorked);
    elapsedCap = cap(servingElapsed, mostElapsed);
    timed = elapsedCap > 0;
    halt =
        setting.law().rests().stream()
            .filter(Rest::serving)
            .mapToInt(other -> scale.ticks(other.length()))
            .findAny()
            .orElse(0);
    int next = offset;
    driven = next++;
    elapsed = rest == null ? ABSENT : next++;
    latest = rest == null ? ABSENT : next++;
    worked = rest == null || workedCap > 0 ? next++ : ABSENT;
    owed = timed && halt > 0 ? next++ : ABSENT;
    end = next;
    Past past = setting.past();
    resting = past == null || (rest != null && past.isIn(rest));
    figures =
        past == null
            ? null
            : new int[] {
              scale.atLeast(counted(past, limits, Count.DRIVING)),
              scale.atLeast(counted(past, limits, Count.WORK)),
              past.elapsed(counted(past, limits, Count.ELAPSED), scale.ticksPerMinute())
            };
  }

  private static int least(
      List<Limit> limits, Count count, ToIntFunction<Limit> most, Scale scale) {
    return limits.stream()
        .filter(limit -> limit.count() == count)
        .mapToInt(most)
        .map(scale::ticks)
        .min()
        .orElse(NEVER);
  }

  private static double counted(Past past, List<Limit> limits, Count count) {
    return limits.stream()
        .filter(limit -> limit.count() == count)
        .mapToDouble(past::counted)
        .max()
        .orElse(0);
  }

  private static int cap(int serving, int driving) {
    return serving < NEVER ? serving : driving < NEVER ? driving : 0;
  }

  /** A count that is past its limit keeps its true beginning, so that no service fits either. */
  void start(int[] state, int at) {
    reset(state, at);
    if (figures != null) {
      state[at + driven] = min(drivenCap, figures[0]);
      if (worked != ABSENT) {
        state[at + worked] = min(workedCap, figures[1]);
      }
      if (timed && !resting) {
        state[at + elapsed] = min(elapsedCap, figures[2]);
        state[at + latest] = state[at] - figures[2];
        owe(state, at, halt);
      }
    }
  }

  void reset(int[] state, int at) {
    for (int field = at + driven; field < at + end; field++) {
      state[field] = 0;
    }
    if (latest != ABSENT) {
      state[at + latest] = NEVER;
    }
  }

  void copy(Counts other, int[] state, int at) {
    System.arraycopy(state, at + other.driven, state, at + driven, end - driven);
  }

  /** The driving that is left, with every option; below 0 if a service has passed a limit. */
  int drivingLeft(int[] state, int at) {
    int left = mostDriven - state[at + driven];
    left = workedCap == 0 ? left : min(left, mostWorked - state[at + worked]);
    return timed ? min(left, mostElapsed - state[at + elapsed]) : left;
  }

  /** Likewise for a service. */
  int servingLeft(int[] state, int at) {
    return min(
        servingWorked == NEVER ? NEVER : servingWorked - state[at + worked],
        spanLeft(state, at, false));
  }

  /** The time until driving, or else a service, must be over. */
  int spanLeft(int[] state, int at, boolean driving) {
    int most = driving ? mostElapsed : servingElapsed;
    return most == NEVER ? NEVER : most - state[at + elapsed];
  }

  boolean allows(int[] state, int at, int service) {
    return service <= servingLeft(state, at)
        && (servingElapsed == NEVER || state[at] - state[at + latest] <= servingElapsed - service);
  }

  /** Keeps this moment from being put off past a time. */
  void pin(int[] state, int at, int time) {
    if (timed) {
      state[at + latest] = min(state[at + latest], time - state[at + elapsed]);
    }
  }

  /**
   * Counts a drive. A limit that forbids only driving would not notice if a longer break put it
   * off.
   *
   * @param over when a greater rest needs it to be over
   * @return when this one, or that, does
   */
  int drive(int[] state, int at, int ticks, int over) {
    state[at + driven] = min(drivenCap, state[at + driven] + ticks);
    work(state, at, ticks);
    owe(state, at, halt);
    if (over < NEVER) {
      pin(state, at, over);
    }
    return mostElapsed < servingElapsed ? min(over, state[at + latest] + mostElapsed) : over;
  }

  void serve(int[] state, int at, int ticks) {
    work(state, at, ticks);
    owe(state, at, owed(state, at) - ticks);
  }

  private void work(int[] state, int at, int ticks) {
    if (workedCap > 0) {
      state[at + worked] = min(workedCap, state[at + worked] + ticks);
    }
    if (timed) {
      state[at + elapsed] = min(elapsedCap, state[at + elapsed] + ticks);
    }
  }

  /** The part of a wait that no longer rest can take off. */
  int unavoidable(int[] state, int at, int until) {
    return timed
        ? min(until - state[at], max(0, until - state[at + latest] - state[at + elapsed]))
        : until - state[at];
  }

  /** Waits. Returns whether any work may follow. */
  boolean await(int[] state, int at, int until) {
    if (!timed) {
      return true;
    }
    if (owed != ABSENT) {
      owe(state, at, state[at + owed] - unavoidable(state, at, until));
    }
    return elapse(state, at, max(state[at + elapsed], until - state[at + latest]));
  }

  /**
   * Lets a pause elapse. Returns whether any work may follow.
   *
   * @param endsHalt whether it completes a break, of which no wait can then be taken off
   */
  boolean pause(int[] state, int at, int ticks, boolean endsHalt) {
    int cost = endsHalt ? max(ticks, owed(state, at)) : ticks;
    owe(state, at, owed(state, at) - cost);
    return !timed || elapse(state, at, state[at + elapsed] + cost);
  }

  private boolean elapse(int[] state, int at, int ticks) {
    state[at + elapsed] = min(elapsedCap, ticks);
    return ticks <= servingElapsed || servingElapsed == NEVER;
  }

  int owed(int[] state, int at) {
    return owed == ABSENT ? 0 : state[at + owed];
  }

  void owe(int[] state, int at, int ticks) {
    if (owed != ABSENT) {
      state[at + owed] = max(0, ticks);
    }
  }

  /**
   * Runs each count forward over the room that another keeps the driver from using. No future is
   * lost, and more states compare.
   *
   * @param upper a shift whose rests all reset these counts, if there is one
   */
  void normalise(int[] state, int at, @Nullable Shift upper) {
    if (upper != null && timed) {
      int span = upper.counts.spanLeft(state, at, servingElapsed == NEVER);
      state[at + elapsed] = max(state[at + elapsed], min(elapsedCap, plainElapsed - span));
    }
    int left = min(drivingLeft(state, at), upper == null ? NEVER : upper.left(state, at));
    if (drivenCap > 0) {
      state[at + driven] = max(state[at + driven], plainDriven - max(0, left));
    }
    if (left <= 0 && timed && servingElapsed == NEVER) {
      state[at + elapsed] = elapsedCap;
      state[at + latest] = Scale.LONG_AGO;
    }
  }

  /** Whether these counts of a first driver are no higher than a rival's of a second. */
  boolean areNoHigher(int[] first, int f, Counts rival, int[] second, int s) {
    // A count without a limit stays 0. One test for all is quicker than three that cannot be
    // foreseen.
    int lower = second[s + rival.driven] - first[f + driven];
    lower |= worked == ABSENT ? 0 : second[s + rival.worked] - first[f + worked];
    lower |= elapsed == ABSENT ? 0 : second[s + rival.elapsed] - first[f + elapsed];
    return lower >= 0;
  }

  /** Likewise at every moment before {@code until}, however long both wait. */
  boolean cover(int[] first, int f, Counts rival, int[] second, int s, int until) {
    return areNoHigher(first, f, rival, second, s)
        && (!timed
            || first[f + latest]
                >= min(second[s + rival.latest], until - second[s + rival.elapsed]));
  }

  /** By how much less time has elapsed for the first. */
  int spare(int[] first, int f, Counts rival, int[] second, int s) {
    return timed ? second[s + rival.elapsed] - first[f + elapsed] : NEVER;
  }
}
