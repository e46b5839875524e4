package org.longhaul.scheduling.internal.cap;

import java.util.Arrays;
import java.util.List;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Front;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Pace;
import org.longhaul.rules.Pause;
import org.longhaul.rules.internal.Beam;
import org.longhaul.rules.internal.Selective;

/**
 * What all clocks with a cap share. A state is one of the inner clocks, then the latest time at
 * which the route can start without missing a window, then the fields of a subclass.
 */
abstract class CapClocks implements Selective {
  /** One thread's working space for the inner clocks. */
  private record Bench(Front front, Leg leg) {}

  final Clocks inner;
  final int cap;

  /** The offset of the latest start, which is the width of the inner state. */
  final int latest;

  @SuppressWarnings("ThreadLocalUsage") // A front belongs to one set of clocks.
  private final ThreadLocal<Bench> benches;

  CapClocks(Clocks inner, int cap) {
    this.inner = inner;
    this.cap = cap;
    latest = inner.width();
    benches = ThreadLocal.withInitial(() -> new Bench(new Front(inner), new Leg()));
  }

  /**
   * What the inner clocks reach in one window of a leg, within the cap of a start. The front is
   * good until the thread's next call.
   */
  final Front reach(int[] state, int at, Leg leg, int window, int start) {
    Bench bench = benches.get();
    int[] only = {leg.open(window), leg.close(window)};
    bench.leg.set(leg.travel(), only, leg.service(), Math.min(leg.deadline(), start + cap));
    bench.front.clear();
    if (only[0] <= bench.leg.lastStart() && state[at] + leg.travel() <= bench.leg.lastStart()) {
      inner.extend(state, at, bench.leg, bench.front);
    }
    return bench.front;
  }

  @Override
  public void start(int[] state, int at, int time) {
    inner.start(state, at, time);
    Arrays.fill(state, at + latest, at + width(), 0);
    state[at + latest] = Leg.NEVER;
  }

  @Override
  public final List<Pause> pauses() {
    return inner.pauses();
  }

  @Override
  public final int pauseLength(int[] state, int at, int kind) {
    return inner.pauseLength(state, at, kind);
  }

  @Override
  public final boolean lengthens() {
    return Selective.lengthens(inner);
  }

  @Override
  public final boolean worthTrying(int[] state, int at, int kind, int left) {
    return !(inner instanceof Selective selective) || selective.worthTrying(state, at, kind, left);
  }

  @Override
  public final int leastElapsed(int driving) {
    int least = inner.leastElapsed(driving);
    return least > cap ? Leg.NEVER : least;
  }

  @Override
  public final Pace pace() {
    return inner.pace();
  }

  @Override
  public int debt(int[] state, int at) {
    return inner.debt(state, at);
  }

  @Override
  public final Pace dutyPace() {
    return inner.dutyPace();
  }

  @Override
  public int dutyDebt(int[] state, int at) {
    return inner.dutyDebt(state, at);
  }

  /** The work, and the time off that it runs up, must fit the cap. */
  @Override
  public final int mostWork() {
    Pace pace = inner.dutyPace();
    double paced = Math.ceil(((double) cap + pace.credit()) / pace.rate());
    return (int) Math.min(paced, Math.min(cap, inner.mostWork()));
  }

  @Override
  public final int mostWorkEndingInDriving() {
    return Math.min(mostWork(), inner.mostWorkEndingInDriving());
  }

  @Override
  public final double usage(int[] state, int at, int clock) {
    return inner.usage(state, at, clock);
  }

  @Override
  public final Beam beam() {
    return Beam.of(inner);
  }

  @Override
  public final boolean monotone() {
    return inner.monotone();
  }

  @Override
  public final boolean shiftable() {
    return inner.shiftable();
  }
}
