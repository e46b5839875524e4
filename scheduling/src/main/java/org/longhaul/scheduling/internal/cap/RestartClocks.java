package org.longhaul.scheduling.internal.cap;

import java.util.ArrayList;
import java.util.List;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Front;
import org.longhaul.rules.Leg;
import org.longhaul.rules.internal.InternalClocks;
import org.longhaul.scheduling.internal.timing.EarliestFinish;

/**
 * The cap for plans, on clocks that are not shiftable or may credit a wait. Only they can say what
 * a later start does, so a state keeps the start that it was timed from, and its legs. When it
 * passes the cap, the legs are timed again from a later start.
 *
 * <p>If the earliest finish from some start is {@code t}, no start before {@code t - cap} will do,
 * so that is the next to try. Timings are missed where this creeps and longer strides are taken,
 * and where the start would have to move after {@link #MEMORY} stops. The single steps never move a
 * start.
 */
final class RestartClocks extends LooseClocks {
  private static final int MEMORY = 24;

  /** The ints of a remembered leg: its driving, its window and its service. */
  private static final int LEG = 4;

  /** In place of the number of legs, once the start is final. */
  private static final int FIXED = MEMORY + 1;

  private static final int MOST_TRIES = 60;

  /** From this try on, the least stride doubles from a minute up to an hour. */
  private static final int FIRST_STRIDE = 4;

  private final int ticksPerMinute;
  private final int start;

  /** 1 if other timings of these legs from this start were over the cap. */
  private final int dropped;

  private final int count;
  private final int legs;

  @SuppressWarnings("ThreadLocalUsage") // It belongs to one set of clocks.
  private final ThreadLocal<EarliestFinish> finishes;

  RestartClocks(Clocks inner, int cap, int ticksPerMinute) {
    super(inner, cap);
    this.ticksPerMinute = ticksPerMinute;
    start = super.width();
    dropped = start + 1;
    count = start + 2;
    legs = start + 3;
    finishes = ThreadLocal.withInitial(() -> new EarliestFinish(inner));
  }

  @Override
  public int width() {
    return legs + MEMORY * LEG;
  }

  @Override
  public void start(int[] state, int at, int time) {
    super.start(state, at, time);
    state[at + start] = time;
  }

  @Override
  public int drivable(int[] state, int at) {
    int used = state[at + count] == 0 ? 0 : state[at] - state[at + start];
    return Math.max(0, Math.min(inner.drivable(state, at), cap - used));
  }

  @Override
  public void drive(int[] state, int at, int ticks) {
    if (ticks > 0) {
      fix(state, at, state[at]);
      super.drive(state, at, ticks);
    }
  }

  @Override
  public boolean serve(int[] state, int at, int open, int close, int service) {
    fix(state, at, Math.max(state[at], open));
    return super.serve(state, at, open, close, service) && state[at] - state[at + start] <= cap;
  }

  private void fix(int[] state, int at, int work) {
    if (state[at + count] == 0) {
      state[at + start] = work;
    }
    state[at + count] = FIXED;
  }

  @Override
  void keep(Front reached, int[] next, Leg leg, int window, Front out) {
    if (next[count] >= MEMORY) {
      next[count] = FIXED;
      keepWithinCap(reached, next, out);
      return;
    }
    int slot = legs + LEG * next[count]++;
    next[slot] = leg.travel();
    next[slot + 1] = leg.open(window);
    next[slot + 2] = leg.close(window);
    next[slot + 3] = leg.service();
    if (next[count] == MEMORY) {
      // The start is about to become final, so it leaves all the room that it can.
      restart(lastStart(next, leg.deadline()), next, leg.deadline(), out);
      return;
    }
    boolean alone = next[dropped] == 0;
    if (!keepWithinCap(reached, next, out) && next[dropped] == 1) {
      int finish = Leg.NEVER;
      for (int i = 0; i < reached.size(); i++) {
        finish = Math.min(finish, reached.states()[i * latest]);
      }
      restart(alone ? finish - cap : next[start], next, leg.deadline(), out);
    }
  }

  /** Returns whether any state is. */
  private boolean keepWithinCap(Front reached, int[] next, Front out) {
    int within = 0;
    for (int i = 0; i < reached.size(); i++) {
      within += reached.states()[i * latest] - next[start] <= cap ? 1 : 0;
    }
    next[dropped] |= within < reached.size() ? 1 : 0;
    for (int i = 0; i < reached.size(); i++) {
      if (reached.states()[i * latest] - next[start] <= cap) {
        System.arraycopy(reached.states(), i * latest, next, 0, latest);
        out.add(next, 0);
      }
    }
    return within > 0;
  }

  private List<Leg> route(int[] next, int deadline) {
    List<Leg> route = new ArrayList<>();
    for (int slot = legs; slot < legs + LEG * next[count]; slot += LEG) {
      int[] window = {next[slot + 1], next[slot + 2]};
      route.add(
          new Leg()
              .set(next[slot], window, next[slot + 3], Math.min(deadline, next[latest] + cap)));
    }
    return route;
  }

  /** The latest start from which the legs are over as soon as from the present one. */
  private int lastStart(int[] next, int deadline) {
    List<Leg> route = route(next, deadline);
    EarliestFinish timed = finishes.get();
    int low = next[start];
    int finish = timed.finish(low, route);
    for (int high = Math.min(next[latest], finish); low < high && finish < Leg.NEVER; ) {
      int middle = low + (high - low + 1) / 2;
      if (timed.finish(middle, route) <= finish) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  private void restart(int from, int[] next, int deadline, Front out) {
    List<Leg> route = route(next, deadline);
    EarliestFinish timed = finishes.get();
    next[start] = from;
    for (int tries = 0; tries < MOST_TRIES && next[start] <= next[latest]; tries++) {
      int finish = timed.finish(next[start], route);
      next[dropped] = 0;
      if (finish == Leg.NEVER || keepWithinCap(timed.front(), next, out)) {
        return;
      }
      int stride = tries < FIRST_STRIDE ? 0 : Math.min(60, 1 << Math.min(6, tries - FIRST_STRIDE));
      next[start] =
          Math.max(finish - cap, Math.min(next[latest], next[start] + stride * ticksPerMinute));
    }
  }

  @Override
  public boolean dominates(int[] first, int firstAt, int[] second, int secondAt) {
    return first[firstAt + start] >= second[secondAt + start]
        && first[firstAt + dropped] >= second[secondAt + dropped]
        && super.dominates(first, firstAt, second, secondAt);
  }

  /** A restart changes the driver's past, so a state owes nothing for certain. */
  @Override
  public int debt(int[] state, int at) {
    return 0;
  }

  @Override
  public int dutyDebt(int[] state, int at) {
    return 0;
  }

  @Override
  public InternalClocks uncapped() {
    return InternalClocks.of(inner);
  }

  @Override
  public int startWithinCap(int from, List<Leg> route) {
    EarliestFinish timed = new EarliestFinish(this);
    int finish = timed.finish(from, route);
    for (int i = 0; finish < Leg.NEVER && i < timed.front().size(); i++) {
      if (timed.front().states()[i * width()] == finish) {
        return timed.front().states()[i * width() + start];
      }
    }
    return Leg.NEVER;
  }
}
