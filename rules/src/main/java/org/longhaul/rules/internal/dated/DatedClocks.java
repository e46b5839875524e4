package org.longhaul.rules.internal.dated;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Front;
import org.longhaul.rules.Leg;
import org.longhaul.rules.internal.Beam;
import org.longhaul.rules.internal.WrappedClocks;

/** The clocks of a {@link Dated} set. A state is the time, and then one of the inner clocks. */
final class DatedClocks extends WrappedClocks {

  /** The ticks by which the inner time is ahead. */
  private final int lead;

  @SuppressWarnings("ThreadLocalUsage") // A front belongs to one set of clocks.
  private final ThreadLocal<Front> fronts;

  DatedClocks(Clocks inner, int lead) {
    super(inner);
    this.lead = lead;
    fronts = ThreadLocal.withInitial(() -> new Front(inner));
  }

  private int ahead(int time) {
    return Math.min(Leg.NEVER, time + lead);
  }

  /** The state, or a copy with the inner time put right where a caller has set the time. */
  private int[] read(int[] state, int at) {
    if (state[at + 1] == ahead(state[at])) {
      return state;
    }
    int[] copy = Arrays.copyOf(state, at + width());
    copy[at + 1] = ahead(state[at]);
    return copy;
  }

  @Override
  public int width() {
    return 1 + inner.width();
  }

  @Override
  public void start(int[] state, int at, int time) {
    inner.start(state, at + 1, ahead(time));
    state[at] = state[at + 1] - lead;
  }

  @Override
  public int drivable(int[] state, int at) {
    return inner.drivable(read(state, at), at + 1);
  }

  @Override
  public void drive(int[] state, int at, int ticks) {
    state[at + 1] = ahead(state[at]);
    inner.drive(state, at + 1, ticks);
    state[at] = state[at + 1] - lead;
  }

  @Override
  public int pauseLength(int[] state, int at, int kind) {
    return inner.pauseLength(read(state, at), at + 1, kind);
  }

  @Override
  public IntPredicate worthTrying(int[] state, int at, int left, int wait) {
    return super.worthTrying(read(state, at), at + 1, left, wait);
  }

  @Override
  public boolean pause(int[] state, int at, int kind, int ticks) {
    state[at + 1] = ahead(state[at]);
    boolean legal = ticks <= Leg.NEVER - state[at + 1] && inner.pause(state, at + 1, kind, ticks);
    state[at] = state[at + 1] - lead;
    return legal;
  }

  @Override
  public boolean serve(int[] state, int at, int open, int close, int service) {
    state[at + 1] = ahead(state[at]);
    boolean legal = inner.serve(state, at + 1, ahead(open), ahead(close), service);
    state[at] = state[at + 1] - lead;
    return legal;
  }

  @Override
  public void extend(int[] state, int at, Leg leg, Front out) {
    int[] windows = new int[2 * leg.windows()];
    Arrays.setAll(windows, i -> ahead(i % 2 == 0 ? leg.open(i / 2) : leg.close(i / 2)));
    Leg shown = new Leg().set(leg.travel(), windows, leg.service(), ahead(leg.deadline()));
    Front reached = fronts.get();
    inner.extend(read(state, at), at + 1, shown, reached);
    out.clear();
    int[] next = out.scratch(width());
    for (int i = 0; i < reached.size(); i++) {
      System.arraycopy(reached.states(), i * inner.width(), next, 1, inner.width());
      next[0] = next[1] - lead;
      out.add(next, 0);
    }
  }

  @Override
  public boolean dominates(int[] first, int firstAt, int[] second, int secondAt) {
    return inner.dominates(read(first, firstAt), firstAt + 1, read(second, secondAt), secondAt + 1);
  }

  @Override
  public int debt(int[] state, int at) {
    return inner.debt(read(state, at), at + 1);
  }

  @Override
  public int dutyDebt(int[] state, int at) {
    return inner.dutyDebt(read(state, at), at + 1);
  }

  @Override
  public double usage(int[] state, int at, int clock) {
    return inner.usage(read(state, at), at + 1, clock);
  }

  @Override
  public List<Delay> delays(int[] state, int at) {
    return super.delays(state, at + 1).stream()
        .map(d -> new Delay(d.from() - lead, d.ticks()))
        .toList();
  }

  @Override
  public Beam beam() {
    Beam beam = super.beam();
    return beam.equals(Beam.NONE)
        ? beam
        : new Beam() {
          @Override
          public int breadth() {
            return beam.breadth();
          }

          @Override
          public double shortfall(int[] first, int firstAt, int[] second, int secondAt) {
            return beam.shortfall(first, firstAt + 1, second, secondAt + 1);
          }
        };
  }
}
