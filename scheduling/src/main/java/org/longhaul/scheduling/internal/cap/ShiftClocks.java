package org.longhaul.scheduling.internal.cap;

import java.util.Arrays;
import org.longhaul.rules.Front;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Pause;
import org.longhaul.rules.internal.InternalClocks;

/**
 * The exact cap on shiftable clocks that credit no wait: the least time elapsed since the first
 * work, and the latest start. A wait is taken off by a later start as far as the earlier windows
 * allow, so a state stands for all starts from {@code time - elapsed} to the latest.
 */
final class ShiftClocks extends CapClocks {
  private static final int UNSTARTED = -1;

  private final InternalClocks law;
  private final int elapsed;

  /** Since the last driving: the time that has elapsed, and the waits that were taken off. */
  private final int halted;

  private final int waived;
  private final int[] lengths;

  ShiftClocks(InternalClocks inner, int cap) {
    super(inner, cap);
    law = inner;
    elapsed = latest + 1;
    halted = latest + 2;
    waived = latest + 3;
    lengths = inner.pauses().stream().mapToInt(Pause::length).toArray();
  }

  @Override
  public int width() {
    return latest + 4;
  }

  @Override
  public void start(int[] state, int at, int time) {
    super.start(state, at, time);
    state[at + elapsed] = UNSTARTED;
  }

  @Override
  public int drivable(int[] state, int at) {
    return Math.min(inner.drivable(state, at), cap - Math.max(0, state[at + elapsed]));
  }

  @Override
  public void drive(int[] state, int at, int ticks) {
    inner.drive(state, at, ticks);
    if (ticks > 0) {
      state[at + elapsed] = Math.max(0, state[at + elapsed]) + ticks;
      state[at + halted] = 0;
      state[at + waived] = 0;
    }
  }

  @Override
  public boolean pause(int[] state, int at, int kind, int ticks) {
    if (state[at + elapsed] != UNSTARTED) {
      int restored = restored(state, at, kind, ticks);
      state[at + waived] -= restored;
      state[at + halted] += ticks + restored;
      state[at + elapsed] += ticks + restored;
    }
    return state[at + elapsed] <= cap && inner.pause(state, at, kind, ticks);
  }

  /** A wait that the law counts towards a pause cannot also be taken off. */
  private int restored(int[] state, int at, int kind, int ticks) {
    return Math.max(0, Math.min(state[at + waived], lengths[kind] - state[at + halted] - ticks));
  }

  /** The most that the next pause restores. */
  private int hidden(int[] state, int at) {
    int most = 0;
    for (int kind = 0; state[at + waived] > 0 && kind < lengths.length; kind++) {
      most = Math.max(most, restored(state, at, kind, inner.pauseLength(state, at, kind)));
    }
    return most;
  }

  @Override
  public boolean serve(int[] state, int at, int open, int close, int service) {
    int arrival = state[at];
    if (!inner.serve(state, at, open, close, service)) {
      return false;
    }
    int begin = state[at] - service;
    int before = Math.max(0, state[at + elapsed]);
    int least = Math.max(before, begin - state[at + latest]);
    state[at + latest] = Math.min(state[at + latest], close - least);
    state[at + elapsed] = least + service;
    state[at + halted] += least - before + service;
    state[at + waived] += begin - arrival - (least - before);
    return state[at + elapsed] <= cap;
  }

  /** Once the start can move no more, the cap is a deadline, and the inner clocks do the work. */
  @Override
  public void extend(int[] state, int at, Leg leg, Front out) {
    int start = state[at + latest];
    if (state[at] - state[at + elapsed] != start || hidden(state, at) > 0) {
      if (leastElapsed(leg.travel()) > cap - Math.max(0, state[at + elapsed]) - leg.service()
          || leg.windows() == 0
          || leg.open(0) - start > cap - leg.service()) {
        out.clear();
      } else {
        super.extend(state, at, leg, out);
      }
      return;
    }
    out.clear();
    int[] next = out.scratch(width());
    for (int window = 0; window < leg.windows(); window++) {
      Front reached = reach(state, at, leg, window, start);
      for (int i = 0; i < reached.size(); i++) {
        System.arraycopy(reached.states(), i * latest, next, 0, latest);
        next[latest] = start;
        next[elapsed] = next[0] - start;
        next[halted] = 0;
        next[waived] = 0;
        out.add(next, 0);
      }
    }
  }

  /**
   * For each start of the second driver, the first needs one no earlier. The inner clocks may count
   * on spending a lead on a pause, and a later start shrinks the lead. So they compare the two as
   * they stand, and again as they would from the second driver's latest start.
   */
  @Override
  public boolean dominates(int[] first, int firstAt, int[] second, int secondAt) {
    if (first[firstAt + latest] < second[secondAt + latest]
        || first[firstAt + elapsed] > second[secondAt + elapsed]
        || !inner.dominates(first, firstAt, second, secondAt)) {
      return false;
    }
    int least = first[firstAt + elapsed] + hidden(first, firstAt);
    if (least > second[secondAt + elapsed]) {
      return Arrays.equals(first, firstAt, firstAt + width(), second, secondAt, secondAt + width());
    }
    int start = Math.min(second[secondAt + latest], Leg.NEVER - second[secondAt + elapsed] - 1);
    return start + least <= first[firstAt]
        || inner.dominates(
            moved(first, firstAt, start + least),
            0,
            moved(second, secondAt, start + second[secondAt + elapsed]),
            0);
  }

  @Override
  public int duration(int[] state, int at) {
    return Math.max(0, state[at + elapsed]);
  }

  /** Without a cap, the first driver can also keep the earliest start, and end no later. */
  @Override
  public int longerBy(int[] first, int firstAt, int[] second, int secondAt) {
    int start = first[firstAt] - duration(first, firstAt) - hidden(first, firstAt);
    int sooner =
        cap < Leg.NEVER
            ? Leg.NEVER
            : (int) Math.min(Leg.NEVER, (long) second[secondAt + latest] - start);
    return sooner <= 0
        ? sooner
        : Math.min(sooner, super.longerBy(first, firstAt, second, secondAt));
  }

  private int[] moved(int[] state, int at, int time) {
    int[] copy = Arrays.copyOfRange(state, at, at + latest);
    copy[0] = Math.max(copy[0], time);
    return copy;
  }

  @Override
  public int approach() {
    return law.approach();
  }

  @Override
  public InternalClocks hasty() {
    return approach() == 0 ? this : new ShiftClocks(law.hasty(), cap);
  }

  @Override
  public InternalClocks relaxed() {
    return new ShiftClocks(law.relaxed(), cap);
  }
}
