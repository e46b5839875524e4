package org.longhaul.rules.internal.parts.shifts;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Rest;
import org.longhaul.rules.internal.parts.Setting;
import org.longhaul.rules.internal.parts.shifts.TimeOff.Offer;

/**
 * A pair of which neither period is elapsed time, as in the US rules of 2020.
 *
 * <p>Only the last period is ever stretched, and what it is stretched by comes off the next. So a
 * period is best as short as it may be: that leaves four lengths to try, and waits give the rest.
 */
final class PausedPairShift extends PairShift {
  /** The least of both periods together. */
  private final int total;

  private final boolean bothInBerth;

  // The fields of the last period or rest: its length, what more the windows since let it be
  // stretched by, and 1 if it still needs the next period for a pair.
  private final int last;
  private final int slack;
  private final int unpaired;

  /** The shift below, if there is one. */
  @Nullable Shift lesser;

  PausedPairShift(int index, Rest rest, Setting setting, int offset) {
    super(index, rest, setting, offset);
    Rest.Pair pair = Objects.requireNonNull(rest.pair());
    total = setting.scale().ticks(pair.total());
    bothInBerth = pair.shorterIs() == Rest.Pair.Shorter.BERTH;
    last = half.end;
    slack = last + 1;
    unpaired = last + 2;
  }

  @Override
  int end() {
    return unpaired + 1;
  }

  @Override
  List<Offer> offers() {
    List<Offer> offers =
        List.of(
            new Offer(Way.WHOLE, length),
            new Offer(Way.SECOND_LONG, longAfter(shorter), longer),
            new Offer(Way.FIRST_SHORT, shorter),
            new Offer(Way.FIRST_LONG, longer),
            new Offer(Way.SECOND_SHORT, shortAfter(longer), shorter));
    return longer > shorter ? offers : offers.subList(0, 3);
  }

  private int longAfter(int first) {
    return max(longer, total - first);
  }

  private int shortAfter(int first) {
    return max(shorter, total - first);
  }

  /** The least period that makes a pair with one of this length. */
  private int partner(int first) {
    return first == 0 ? length : first < longer ? longAfter(first) : shortAfter(first);
  }

  @Override
  int leastPartner(int[] state, int at) {
    return shorter;
  }

  @Override
  void start(int[] state, int at) {
    super.start(state, at);
    note(state, at, total, true);
  }

  private void note(int[] state, int at, int ticks, boolean paired) {
    state[at + last] = min(ticks, 2 * length);
    state[at + slack] = NEVER;
    state[at + unpaired] = paired ? 0 : 1;
  }

  /** Such a rest opens no pair. */
  @Override
  void restedOutside(int[] state, int at) {
    note(state, at, 0, true);
    state[at + slack] = 0;
  }

  @Override
  void pin(int[] state, int at, int time) {
    super.pin(state, at, time);
    state[at + slack] = min(state[at + slack], time - state[at]);
  }

  @Override
  boolean await(int[] state, int at, int until) {
    int stretch = min(until - state[at], state[at + slack]);
    state[at + last] = min(state[at + last] + stretch, 2 * length);
    state[at + slack] -= stretch;
    return super.await(state, at, until);
  }

  @Override
  int pauseLength(int[] state, int at, TimeOff kind) {
    return switch (kind.way(this)) {
      case SECOND_LONG -> longAfter(max(shorter, state[at + last]));
      case SECOND_SHORT -> shortAfter(max(longer, state[at + last]));
      default -> kind.length();
    };
  }

  @Override
  boolean helps(int[] state, int at, TimeOff kind) {
    boolean free = state[at + unpaired] == 0;
    return switch (kind.way(this)) {
      case SECOND_SHORT -> state[at + last] >= longer;
      case FIRST_LONG -> free && longer < longAfter(state[at + last]);
      case FIRST_SHORT -> free && shorter < partner(state[at + last]);
      default -> true;
    };
  }

  /** Without enough of the berth a period is a short one at best, however long it lasts. */
  @Override
  boolean pause(int[] state, int at, TimeOff kind, int ticks, int berth) {
    if (!kind.way(this).resets()) {
      // A wait that counts towards a break is no part of the last period.
      int waited = endsHalt(kind) ? max(0, half.owed(state, at) - ticks) : 0;
      state[at + last] -= waited;
      state[at + slack] = min(NEVER, state[at + slack] + waited);
      return super.pause(state, at, kind, ticks, berth);
    }
    boolean inside = berth >= (bothInBerth ? ticks : longer);
    int counted = inside ? ticks : bothInBerth ? 0 : min(ticks, longer - 1);
    boolean paired = counted >= min(length, partner(state[at + last]));
    if ((!paired && state[at + unpaired] == 1) || (counted == 0 && ticks < length)) {
      return false;
    }
    if (ticks >= length) {
      counts.reset(state, at);
    } else if (paired) {
      counts.copy(half, state, at);
    }
    leaveOut(state, at);
    note(state, at, counted, paired || ticks >= length);
    if (!inside) {
      // No later wait may stretch it, as it would then count as something else.
      super.pin(state, at, state[at] + ticks);
      state[at + slack] = 0;
      state[at + last] = ticks >= length ? 0 : counted;
    }
    return true;
  }

  @Override
  boolean overtakes(int[] first, int f, int[] second, int s) {
    int lead = second[s] - first[f];
    return lead >= partner(first[f + last])
        && lead >= min(second[s + last], useful(second, s))
        && half.areNoHigher(first, f, counts, second, s);
  }

  @Override
  boolean covers(int[] first, int f, int[] second, int s, int until) {
    return first[f + unpaired] <= second[s + unpaired]
        && super.covers(first, f, second, s, until)
        && pairsAsSoon(first, f, second, s);
  }

  /** The length beyond which the last period gains nothing, or cannot be stretched. */
  private int useful(int[] state, int at) {
    int most = state[at + last] + state[at + slack];
    return min(most, most < longer ? shortAfter(longer) : longAfter(shorter));
  }

  /** Whether the first driver's last period is, at any later moment, as good for a pair. */
  private boolean pairsAsSoon(int[] first, int f, int[] second, int s) {
    int useful = useful(second, s);
    int sure =
        first[f + last]
            - (lesser == null ? 0 : max(0, half.owed(first, f) - lesser.owed(first, f)));
    if (sure >= useful) {
      return true;
    }
    int pause = lesser == null ? 0 : lesser.length;
    int rival = second[s + last];
    int needed = min(rival, useful + pause);
    if (sure < longer && rival >= longer) {
      // Waits may leave the period just short of long, and then the next one must be long.
      needed = max(needed, 2 * longer - partner(rival));
    }
    int lead =
        second[s]
            - first[f]
            - (lesser == null || lesser.isDueNoSooner(first, f, second, s) ? 0 : pause);
    int end = lesser == null ? end() : lesser.end();
    return Arrays.equals(first, f, f + end, second, s, s + end)
        || (first[f + last] + first[f + slack] >= useful && first[f + last] + lead >= needed);
  }
}
