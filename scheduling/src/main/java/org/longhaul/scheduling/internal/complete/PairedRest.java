package org.longhaul.scheduling.internal.complete;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Rest;
import org.longhaul.rules.internal.parts.Scale;

/**
 * A rest that may be taken as two periods, as in the sleeper berth. Each of its counts has a twin
 * that runs from the last period that can open a pair, and takes its place when the pair is
 * complete.
 */
final class PairedRest {
  static final int WIDTH = 2;

  /** The entry for the least length of a period that completes a pair. */
  private final int needed;

  /** 1 if the last period was left out of the elapsed time, so that the next must complete it. */
  private final int promised;

  private final int whole;
  private final int shorter;
  private final int longer;
  private final int total;

  /** Whether the shorter period is elapsed time. */
  private final boolean elapses;

  private final int slack;

  /** Each count's entry, and then its twin's. */
  final List<Integer> counts = new ArrayList<>();

  /** Likewise. */
  final List<Elapsed> spans = new ArrayList<>();

  /** The lengths of a period that let the next be shorter than a lesser one does. */
  final List<Integer> lengths = new ArrayList<>();

  PairedRest(int at, Rest rest, Rest.Pair pair, Scale scale, Pass pass) {
    needed = at;
    promised = at + 1;
    whole = scale.ticks(rest.length());
    shorter = scale.ticks(pair.shorter());
    longer = scale.ticks(pair.longer());
    elapses = pair.shorterIs() == Rest.Pair.Shorter.ELAPSED;
    total = elapses ? 0 : scale.ticks(pair.total());
    slack = pass.slack();
    for (int length = shorter, last = NEVER; last > shorter; ) {
      if (need(length) < last) {
        lengths.add(length);
        last = need(length);
      }
      length = length < longer ? min(longer, length + pass.grain()) : length + pass.grain();
    }
    lengths.add(max(shorter, longer));
  }

  /** What the second period needs after a first of this length. */
  private int need(int ticks) {
    return max(max(shorter, ticks >= longer ? 0 : longer), total - ticks - slack);
  }

  /** As after a long rest. */
  void start(int[] state) {
    state[needed] = shorter;
  }

  int needed(int[] state) {
    return state[needed];
  }

  /** Takes a period for a whole rest, and returns whether it may be one. */
  boolean rest(int[] state, int ticks) {
    boolean allowed = state[promised] == 0 || ticks >= state[needed];
    state[promised] = 0;
    state[needed] = elapses ? shorter : need(ticks);
    return allowed;
  }

  /** A copy that takes the pause that it has just had for one of a pair; null if that is none. */
  @Nullable TickLabel paired(TickLabel label, int ticks) {
    boolean completes = ticks >= label.state[needed];
    if (ticks < shorter || ticks >= whole || (!completes && label.state[promised] == 1)) {
      return null;
    }
    TickLabel next = label.next();
    int[] state = next.state;
    for (int i = 0; i < counts.size(); i += 2) {
      state[counts.get(i)] = state[counts.get(completes ? i + 1 : i)];
      state[counts.get(i + 1)] = 0;
    }
    for (int i = 0; i < spans.size(); i += 2) {
      Elapsed span = spans.get(i);
      Elapsed source = spans.get(completes ? i + 1 : i);
      span.set(state, source.elapsed(state), source.latest(state));
      if (elapses && ticks < longer) {
        span.pause(state, ticks, next.time());
      } else {
        span.set(state, span.elapsed(state), NEVER);
      }
      spans.get(i + 1).reset(state);
    }
    state[needed] = need(ticks);
    state[promised] = completes || elapses ? 0 : 1;
    return next;
  }

  /** Takes a pause for elapsed time, and no more. */
  void waited(TickLabel label, int ticks) {
    spans.forEach(span -> span.pause(label.state, ticks, label.time()));
  }
}
