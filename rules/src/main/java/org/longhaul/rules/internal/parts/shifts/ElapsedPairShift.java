package org.longhaul.rules.internal.parts.shifts;

import java.util.List;
import org.longhaul.rules.Rest;
import org.longhaul.rules.internal.parts.Setting;
import org.longhaul.rules.internal.parts.shifts.TimeOff.Offer;

/**
 * A pair whose shorter period is elapsed time, as in the US rules of 2009.
 *
 * <p>It needs no search over which period to stretch. A long one costs nothing, so it starts as
 * early as it can. A short one can be stretched only while the driving after it stays inside the
 * day.
 */
final class ElapsedPairShift extends PairShift {
  /**
   * The field that is 1 if the last period was long or a rest, so that a short one makes a pair.
   */
  private final int afterLong;

  ElapsedPairShift(int index, Rest rest, Setting setting, int offset) {
    super(index, rest, setting, offset);
    afterLong = half.end;
  }

  @Override
  int end() {
    return afterLong + 1;
  }

  @Override
  List<Offer> offers() {
    return List.of(
        new Offer(Way.WHOLE, length),
        new Offer(Way.FIRST_LONG, longer),
        new Offer(Way.FIRST_SHORT, shorter));
  }

  @Override
  boolean settles(Way way) {
    return way.resets() && way != Way.FIRST_SHORT;
  }

  @Override
  void start(int[] state, int at) {
    super.start(state, at);
    state[at + afterLong] = 1;
  }

  @Override
  int leastPartner(int[] state, int at) {
    return state[at + afterLong] == 1 ? shorter : longer;
  }

  @Override
  boolean pause(int[] state, int at, TimeOff kind, int ticks, int berth) {
    Way way = kind.way(this);
    boolean legal;
    if (way == Way.FIRST_LONG) {
      counts.copy(half, state, at);
      leaveOut(state, at);
      legal = berth >= longer;
    } else if (way == Way.FIRST_SHORT) {
      counts.copy(afterShort(state, at), state, at);
      half.reset(state, at);
      legal = counts.pause(state, at, ticks, false);
    } else {
      legal = super.pause(state, at, kind, ticks, berth);
    }
    if (way.resets()) {
      state[at + afterLong] = way == Way.FIRST_SHORT ? 0 : 1;
    }
    return legal;
  }

  /** The counts that hold once a short period is taken. */
  private Counts afterShort(int[] state, int at) {
    return state[at + afterLong] == 1 ? half : counts;
  }

  /** A first driver who cannot complete a pair as cheaply must have its gain already. */
  @Override
  Counts rival(int[] first, int f, int[] second, int s) {
    return first[f + afterLong] == 1 ? counts : afterShort(second, s);
  }

  @Override
  boolean overtakes(int[] first, int f, int[] second, int s) {
    int lead = second[s] - first[f];
    if (lead >= longer && half.areNoHigher(first, f, counts, second, s)) {
      return true;
    }
    Counts own = afterShort(first, f);
    Counts rival = afterShort(second, s);
    return lead >= shorter
        && (own.spare(first, f, rival, second, s) >= shorter
            || rival.spanLeft(second, s, true) <= 0)
        && own.cover(first, f, rival, second, s, first[f] + length);
  }
}
