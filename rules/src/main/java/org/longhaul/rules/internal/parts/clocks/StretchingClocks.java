package org.longhaul.rules.internal.parts.clocks;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Activity;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Pause;
import org.longhaul.rules.internal.InternalClocks;
import org.longhaul.rules.internal.WrappedClocks;

/**
 * Takes waits off by longer rests, for clocks that take every time as it is.
 *
 * <p>A state is one of those clocks, their state before the last rest, and the steps since. At a
 * wait, that rest is lengthened as far as the windows since allow, then the last break, and the
 * steps are taken again. So every limit sees the work at its true time, and none needs to know that
 * it has moved. Early work can be better for a limit, so an option keeps the rest as it is.
 */
public final class StretchingClocks extends WrappedClocks {
  /** The steps since a rest that are remembered. With more, it is stretched no further. */
  private static final int MOST_STEPS = 10;

  // A step is its action, and two values: the kind and the ticks of a pause, the wait and the
  // ticks of a service, or only the time of the start or the ticks of a drive.
  private static final int START = 0;
  private static final int PAUSE = 1;
  private static final int SERVE = 2;
  private static final int DRIVE = 3;
  private static final int STEP = 3;

  /** The option, which comes before the kinds of the inner clocks. */
  private static final int KEEP = 0;

  private final InternalClocks law;
  private final boolean keeps;
  private final int minute;
  private final int size;
  private final List<Pause> pauses;

  /** A driver who is so far ahead can rest again. */
  private final int rest;

  // The fields: how much longer the rest and the last break can be, the offsets of that break and
  // of the next free step, two delays, the state before the rest, and the steps.
  private final int restSlack;
  private final int breakSlack;
  private final int lastBreak;
  private final int next;
  private final int delays;
  private final int before;
  private final int steps;

  public StretchingClocks(Clocks literal, int ticksPerMinute) {
    super(literal);
    law = InternalClocks.of(literal);
    keeps = law.creditsWaits();
    minute = ticksPerMinute;
    size = literal.width();
    pauses =
        Stream.concat(Stream.of(new Pause(Activity.Type.WAIT, 0)), literal.pauses().stream())
            .toList();
    rest =
        pauses.stream()
            .filter(StretchingClocks::isRest)
            .mapToInt(Pause::length)
            .min()
            .orElse(NEVER);
    restSlack = size;
    breakSlack = size + 1;
    lastBreak = size + 2;
    next = size + 3;
    delays = size + 4;
    before = size + 8;
    steps = before + size;
  }

  private static boolean isRest(Pause pause) {
    return pause.type() == Activity.Type.REST;
  }

  @Override
  public int width() {
    return steps + STEP * MOST_STEPS;
  }

  @Override
  public void start(int[] state, int at, int time) {
    inner.start(state, at, time);
    open(state, at);
    note(state, at, START, 0, state[at]);
  }

  /** Begins the steps again, with one that can be stretched without end. */
  private void open(int[] state, int at) {
    Arrays.fill(state, at + size, at + width(), 0);
    System.arraycopy(state, at, state, at + before, size);
    state[at + restSlack] = NEVER;
    state[at + next] = steps;
  }

  private void note(int[] state, int at, int action, int first, int ticks) {
    int step = at + state[at + next];
    if (action == DRIVE && state[step - STEP] == DRIVE) {
      state[step - 1] += ticks;
    } else if (state[at + next] == width()) {
      state[at + restSlack] = 0;
      state[at + breakSlack] = 0;
    } else {
      state[step] = action;
      state[step + 1] = first;
      state[step + 2] = ticks;
      state[at + next] += STEP;
    }
  }

  @Override
  public int drivable(int[] state, int at) {
    return inner.drivable(state, at);
  }

  @Override
  public void drive(int[] state, int at, int ticks) {
    inner.drive(state, at, ticks);
    note(state, at, DRIVE, 0, ticks);
  }

  @Override
  public List<Pause> pauses() {
    return pauses;
  }

  @Override
  public int pauseLength(int[] state, int at, int kind) {
    return kind == KEEP ? 0 : inner.pauseLength(state, at, kind - 1);
  }

  @Override
  public IntPredicate worthTrying(int[] state, int at, int left, int wait) {
    boolean keep = keeps && left == 0 && state[at + restSlack] > 0 && canMove(state, at);
    IntPredicate own = law.worthTrying(state, at, left, wait);
    return kind -> kind == KEEP ? keep : own.test(kind - 1);
  }

  @Override
  public boolean servesAtOnce(int[] state, int at, int service) {
    return law.servesAtOnce(state, at, service);
  }

  @Override
  public int lead() {
    return law.lead();
  }

  /** Whether anything follows the rest, and the windows let it be later. */
  private boolean canMove(int[] state, int at) {
    return state[at + next] > steps + STEP && (state[at + restSlack] | state[at + breakSlack]) > 0;
  }

  @Override
  public boolean pause(int[] state, int at, int kind, int ticks) {
    Arrays.fill(state, at + delays, at + before, 0);
    if (kind == KEEP) {
      state[at + restSlack] = 0;
      return ticks == 0;
    }
    Pause pause = pauses.get(kind);
    int end = state[at] + ticks;
    // What a break lasts beyond its length is a wait too.
    int wait = pause.type() == Activity.Type.WAIT ? ticks : ticks - pause.length();
    if (!isRest(pause) && wait > 0 && canMove(state, at)) {
      int[] moved = stretched(state, at, wait);
      int left = moved == null ? -1 : end - moved[0];
      if (moved != null
          && (left == 0 || (left >= pauseLength(moved, 0, kind) && take(moved, 0, kind, left)))
          && drivable(moved, 0) > 0) {
        System.arraycopy(moved, 0, state, at, moved.length);
        return true;
      }
    }
    return take(state, at, kind, ticks);
  }

  private boolean take(int[] state, int at, int kind, int ticks) {
    if (ticks > 0 && (isRest(pauses.get(kind)) || state[at + restSlack] == 0)) {
      int[] kept = Arrays.copyOfRange(state, at + delays, at + before);
      open(state, at);
      System.arraycopy(kept, 0, state, at + delays, kept.length);
    } else if (ticks > 0) {
      state[at + lastBreak] = state[at + next];
      state[at + breakSlack] = NEVER;
    }
    note(state, at, PAUSE, kind - 1, ticks);
    return inner.pause(state, at, kind - 1, ticks);
  }

  @Override
  public boolean serve(int[] state, int at, int open, int close, int service) {
    Arrays.fill(state, at + delays, at + before, 0);
    if (canMove(state, at)) {
      int[] unmoved = Arrays.copyOfRange(state, at, at + size);
      int start = inner.serve(unmoved, 0, open, close, service) ? unmoved[0] - service : open;
      int[] moved = start > state[at] ? stretched(state, at, start - state[at]) : null;
      if (moved != null && work(moved, 0, start, close, service)) {
        System.arraycopy(moved, 0, state, at, moved.length);
        return true;
      }
    }
    return work(state, at, open, close, service);
  }

  private boolean work(int[] state, int at, int open, int close, int service) {
    int arrival = state[at];
    if (!inner.serve(state, at, open, close, service)) {
      return false;
    }
    int start = state[at] - service;
    state[at + restSlack] = min(state[at + restSlack], close - start);
    state[at + breakSlack] = min(state[at + breakSlack], close - start);
    note(state, at, SERVE, start - arrival, service);
    return true;
  }

  /** The state with as much of a wait taken off as is legal; null if none can be. */
  private int @Nullable [] stretched(int[] state, int at, int wait) {
    int[] trial = Arrays.copyOfRange(state, at, at + width());
    int most = min(wait, state[at + restSlack]);
    int ofRest = longest(most, ticks -> retake(state, at, ticks, 0, trial));
    int more = min(wait, state[at + breakSlack]) - ofRest;
    int ofBreak = longest(more, ticks -> retake(state, at, ofRest, ticks, trial));
    if (ofRest + ofBreak == 0
        || ((ofRest < most || ofBreak < more) && !retake(state, at, ofRest, ofBreak, trial))) {
      return null;
    }
    trial[restSlack] = ofRest < most ? 0 : trial[restSlack] - ofRest;
    trial[breakSlack] = ofBreak < more ? 0 : max(0, trial[breakSlack] - ofRest - ofBreak);
    trial[delays] = state[at + steps] == START ? -NEVER : endOf(state, at, steps);
    trial[delays + 1] = ofRest;
    trial[steps + 2] += ofRest;
    if (ofBreak > 0) {
      trial[delays + 2] = endOf(state, at, state[at + lastBreak]);
      trial[delays + 3] = ofBreak;
      trial[state[at + lastBreak] + 2] += ofBreak;
    }
    return trial;
  }

  /** The ticks themselves if they are legal, and else the most whole minutes found to be. */
  private int longest(int ticks, IntPredicate legal) {
    if (ticks <= 0 || legal.test(ticks)) {
      return max(0, ticks);
    }
    int low = 0;
    int high = (ticks - 1) / minute + 1;
    for (int middle = 1; middle > low && middle < high; middle = (low + high) >>> 1) {
      if (legal.test(middle * minute)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low * minute;
  }

  private int endOf(int[] state, int at, int step) {
    int time = state[at];
    for (int later = at + step + STEP; later < at + state[at + next]; later += STEP) {
      time -= state[later + 2] + (state[later] == SERVE ? state[later + 1] : 0);
    }
    return time;
  }

  /** Takes the steps again with a longer rest and break, and returns whether they stay legal. */
  private boolean retake(int[] state, int at, int ofRest, int ofBreak, int[] trial) {
    System.arraycopy(state, at + before, trial, 0, size);
    for (int step = steps; step < state[at + next]; step += STEP) {
      int first = state[at + step + 1];
      int ticks =
          state[at + step + 2]
              + (step == steps ? ofRest : step == state[at + lastBreak] ? ofBreak : 0);
      if (!retake(trial, state[at + step], first, ticks)) {
        return false;
      }
    }
    return trial[0] == state[at] + ofRest + ofBreak;
  }

  private boolean retake(int[] trial, int action, int first, int ticks) {
    return switch (action) {
      case START -> {
        inner.start(trial, 0, ticks);
        yield true;
      }
      case PAUSE ->
          ticks >= inner.pauseLength(trial, 0, first) && inner.pause(trial, 0, first, ticks);
      case SERVE -> inner.serve(trial, 0, trial[0] + first, trial[0] + first, ticks);
      default -> driveAll(trial, ticks);
    };
  }

  private boolean driveAll(int[] trial, int ticks) {
    int left = ticks;
    for (int some = 1; left > 0 && some > 0; left -= some) {
      some = min(left, inner.drivable(trial, 0));
      inner.drive(trial, 0, some);
    }
    return left == 0;
  }

  @Override
  public List<Delay> delays(int[] state, int at) {
    return List.of(
        new Delay(state[at + delays], state[at + delays + 1]),
        new Delay(state[at + delays + 2], state[at + delays + 3]));
  }

  @Override
  public boolean dominates(int[] first, int firstAt, int[] second, int secondAt) {
    int lead = second[secondAt] - first[firstAt];
    int slack = min(rest, second[secondAt + restSlack]);
    return (lead >= rest || first[firstAt + restSlack] >= min(rest, lead + slack) || slack == 0)
        && inner.dominates(first, firstAt, second, secondAt);
  }

  @Override
  public boolean creditsWaits() {
    return true;
  }

  /** A longer rest changes the driver's past, so a state owes nothing for certain. */
  @Override
  public int debt(int[] state, int at) {
    return 0;
  }

  @Override
  public int dutyDebt(int[] state, int at) {
    return 0;
  }
}
