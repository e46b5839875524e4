package org.longhaul.scheduling.internal.cap;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Front;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Pace;
import org.longhaul.rules.internal.WrappedClocks;

/**
 * What all clocks with a cap share. A state is one of the inner clocks, then the latest time at
 * which the route can start without missing a window, then the fields of a subclass.
 */
abstract class CapClocks extends WrappedClocks implements DurationClocks {
  /** One thread's working space for the inner clocks. */
  private record Bench(Front front, Leg leg) {}

  final int cap;

  /** The offset of the latest start, which is the width of the inner state. */
  final int latest;

  @SuppressWarnings("ThreadLocalUsage") // A front belongs to one set of clocks.
  private final ThreadLocal<Bench> benches;

  CapClocks(Clocks inner, int cap) {
    super(inner);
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
  public final boolean keepsUp(int[] first, int firstAt, int[] second, int secondAt) {
    return inner.dominates(first, firstAt, second, secondAt);
  }

  @Override
  public int longerBy(int[] first, int firstAt, int[] second, int secondAt) {
    return dominates(first, firstAt, second, secondAt) ? 0 : Leg.NEVER;
  }

  /** A later start may take a wait off, so none is sure to have room for a pause. */
  @Override
  public IntPredicate worthTrying(int[] state, int at, int left, int wait) {
    return super.worthTrying(state, at, left, left == 0 ? 0 : wait);
  }

  @Override
  public final int leastElapsed(int driving) {
    int least = inner.leastElapsed(driving);
    return least > cap ? Leg.NEVER : least;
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
}
