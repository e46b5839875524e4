package org.longhaul.rules.internal.parts.shifts;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

import java.util.Objects;
import org.longhaul.rules.Rest;
import org.longhaul.rules.internal.InternalClocks;
import org.longhaul.rules.internal.parts.Setting;

/**
 * The limits since a rest that may be a pair of periods. Besides the counts that hold now, it has
 * those since the last period, which take their place once the next completes a pair.
 */
abstract class PairShift extends Shift {
  final Counts half;
  final int shorter;
  final int longer;

  PairShift(int index, Rest rest, Setting setting, int offset) {
    super(index, rest, setting, offset);
    Rest.Pair pair = Objects.requireNonNull(rest.pair());
    half = new Counts(rest, setting, counts.end);
    shorter = setting.scale().ticks(pair.shorter());
    longer = setting.scale().ticks(pair.longer());
  }

  /** No less time off completes a pair. */
  abstract int leastPartner(int[] state, int at);

  /** See {@link InternalClocks#restedOutside}. */
  void restedOutside(int[] state, int at) {}

  @Override
  boolean hasChoices() {
    return true;
  }

  @Override
  void start(int[] state, int at) {
    super.start(state, at);
    half.start(state, at);
  }

  @Override
  void pin(int[] state, int at, int time) {
    super.pin(state, at, time);
    half.pin(state, at, time);
  }

  @Override
  int drive(int[] state, int at, int ticks, int over) {
    return half.drive(state, at, ticks, super.drive(state, at, ticks, over));
  }

  @Override
  void serve(int[] state, int at, int ticks) {
    super.serve(state, at, ticks);
    half.serve(state, at, ticks);
  }

  @Override
  boolean await(int[] state, int at, int until) {
    half.await(state, at, until);
    return super.await(state, at, until);
  }

  /** Takes time off that is no period of a pair, or a whole rest. */
  @Override
  boolean pause(int[] state, int at, TimeOff kind, int ticks, int berth) {
    if (kind.way(this).resets()) {
      half.reset(state, at);
    } else {
      half.pause(state, at, ticks, endsHalt(kind));
    }
    return super.pause(state, at, kind, ticks, berth);
  }

  /** Stretching a period that is no elapsed time costs the counts before it nothing. */
  final void leaveOut(int[] state, int at) {
    state[at + counts.latest] = NEVER;
    half.reset(state, at);
  }

  @Override
  void normalise(int[] state, int at) {
    counts.normalise(state, at, null);
    half.normalise(state, at, null);
  }

  @Override
  int owed(int[] state, int at) {
    return max(counts.owed(state, at), half.owed(state, at));
  }

  @Override
  void forgive(int[] state, int at) {
    super.forgive(state, at);
    half.owe(state, at, 0);
  }

  /** The second driver's counts that those of the first must match. */
  Counts rival(int[] first, int f, int[] second, int s) {
    return counts;
  }

  @Override
  boolean covers(int[] first, int f, int[] second, int s, int until) {
    return half.cover(first, f, half, second, s, until)
        && counts.cover(first, f, rival(first, f, second, s), second, s, until);
  }

  @Override
  int spare(int[] first, int f, boolean firstHalts, int[] second, int s, boolean secondHalts) {
    Counts rival = rival(first, f, second, s);
    int firsts = firstHalts ? 1 : 0;
    int seconds = secondHalts ? 1 : 0;
    return min(
        counts.spare(first, f, rival, second, s)
            - firsts * counts.owed(first, f)
            + seconds * rival.owed(second, s),
        half.spare(first, f, half, second, s)
            - firsts * half.owed(first, f)
            + seconds * half.owed(second, s));
  }
}
