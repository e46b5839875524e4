package org.longhaul.scheduling.internal.complete;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Limit;
import org.longhaul.rules.internal.night.Nights;
import org.longhaul.rules.internal.parts.Scale;

/**
 * The working time of a shift: its breaks, and its limit at night. Each shift chooses as it begins
 * whether it keeps to that limit, or keeps clear of the night.
 */
final class WorkingShift {
  static final int WIDTH = 7;

  /** The time off that ends a shift; {@link org.longhaul.rules.Leg#NEVER} under no such limits. */
  final int rest;

  private final int worked;
  private final int breaks;

  /** The time off since the last work. It is a break only once work follows. */
  private final int pending;

  /** 1 until the shift has had work, which a break must follow. */
  private final int unbegun;

  /** 1 once it has had work that is not the past's, and so must answer for its breaks. */
  private final int answers;

  /**
   * 1 if it keeps clear of the night. The next entry is the opposite, so that neither dominates.
   */
  private final int clear;

  private final int[] above;
  private final int[] needs;
  private final int mostNeeded;
  private final int block;
  private final int nightWork;
  private final @Nullable Nights nights;

  /** Takes no entries of a state if there are no limits. */
  WorkingShift(int at, List<Limit> limits, Scale scale) {
    worked = at;
    breaks = at + 1;
    pending = at + 2;
    unbegun = at + 3;
    answers = at + 4;
    clear = at + 5;
    rest =
        limits.isEmpty()
            ? NEVER
            : scale.ticks(Objects.requireNonNull(limits.get(0).rest()).shortest());
    List<Limit> ofBreaks = limits.stream().filter(limit -> limit.onlyAbove() > 0).toList();
    above = ofBreaks.stream().mapToInt(limit -> scale.ticks(limit.onlyAbove())).toArray();
    needs = ofBreaks.stream().mapToInt(limit -> scale.ticks(limit.minutes())).toArray();
    mostNeeded = scale.ticks(ofBreaks.stream().mapToInt(Limit::minutes).max().orElse(0));
    block = max(1, scale.ticks(ofBreaks.stream().mapToInt(Limit::blocks).max().orElse(0)));
    List<Limit> ofNights = limits.stream().filter(limit -> limit.onlyTouching() != null).toList();
    nightWork = scale.ticks(ofNights.stream().mapToInt(Limit::minutes).min().orElse(NEVER));
    nights = ofNights.isEmpty() ? null : scale.nights(ofNights.get(0).onlyTouching());
  }

  boolean isLimited() {
    return rest < NEVER;
  }

  /** The entries that count ticks of work. */
  IntStream counted() {
    return isLimited() ? IntStream.of(worked) : IntStream.empty();
  }

  /** The nights that the shift keeps clear of; null if it may work in them. */
  @Nullable Nights avoided(int[] state) {
    return nights != null && state[clear] == 1 ? nights : null;
  }

  /** The work that it lacks to gain anything by that. */
  int lacksForLongShift(int[] state) {
    return nightWork + 1 - state[worked];
  }

  /** Counts work that takes time, however little, and returns whether it is allowed. */
  boolean work(int[] state, int ticks) {
    if (!isLimited()) {
      return true;
    }
    state[breaks] = max(-mostNeeded, state[breaks] + state[pending]);
    state[pending] = 0;
    state[unbegun] = 0;
    state[answers] = 1;
    state[worked] += ticks;
    return state[clear] == 1 || state[worked] <= nightWork;
  }

  boolean mayEnd(int[] state) {
    for (int i = 0; i < needs.length; i++) {
      if (state[answers] == 1 && state[worked] > above[i] && -state[breaks] < needs[i]) {
        return false;
      }
    }
    return true;
  }

  /**
   * Gives each way to go on after a pause of so many ticks, or up to the slack more. Spoils the
   * label.
   */
  void pause(TickLabel label, int ticks, int slack, Consumer<TickLabel> next) {
    int[] state = label.state;
    if (ticks >= rest) {
      if (mayEnd(state)) {
        resume(label, 0, 0, false, next);
      }
      return;
    }
    if (isLimited() && ticks >= block && state[unbegun] == 0) {
      state[pending] = max(-mostNeeded - state[breaks], state[pending] - ticks - slack);
    }
    next.accept(label);
  }

  /**
   * Gives each way to go on with a shift that has had so much work and breaks. Spoils the label.
   */
  void resume(TickLabel label, int work, int taken, boolean atNight, Consumer<TickLabel> next) {
    if (isLimited()) {
      int[] state = label.state;
      state[worked] = work;
      state[breaks] = -min(mostNeeded, taken);
      state[pending] = 0;
      state[unbegun] = work + taken == 0 ? 1 : 0;
      state[answers] = 0;
      if (nights != null && !atNight) {
        TickLabel byDay = label.next();
        byDay.state[clear] = 1;
        byDay.state[clear + 1] = 0;
        next.accept(byDay);
      }
      state[clear] = 0;
      state[clear + 1] = 1;
    }
    next.accept(label);
  }

  /** Whether the time between two ticks has some of a night. */
  boolean touchesNight(int from, int until) {
    return nights != null && from < until && nights.dusk(nights.next(from)) < until;
  }

  /** The lengths of a break that can matter: one completes a need, or leaves room for another. */
  void breakLengths(int[] state, int grain, IntConsumer lengths) {
    for (int need : needs) {
      int lacking = need + state[breaks] + state[pending];
      if (lacking > 0) {
        lengths.accept(max(block, lacking));
      }
      for (int length = block; length <= lacking - block; length += grain) {
        lengths.accept(length);
      }
    }
  }
}
