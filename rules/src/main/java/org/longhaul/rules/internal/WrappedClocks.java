package org.longhaul.rules.internal;

import java.util.List;
import java.util.function.IntPredicate;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Pace;
import org.longhaul.rules.Pause;

/**
 * Clocks that add limits to others. Whatever bounds the inner clocks bounds these too, so a
 * subclass whose state begins with theirs need only give its steps. Of a plugin, the worst is
 * assumed.
 */
public abstract class WrappedClocks implements InternalClocks {
  protected final Clocks inner;

  protected WrappedClocks(Clocks inner) {
    this.inner = inner;
  }

  @Override
  public List<Pause> pauses() {
    return inner.pauses();
  }

  @Override
  public int pauseLength(int[] state, int at, int kind) {
    return inner.pauseLength(state, at, kind);
  }

  @Override
  public IntPredicate worthTrying(int[] state, int at, int left, int wait) {
    return inner instanceof InternalClocks known
        ? known.worthTrying(state, at, left, wait)
        : kind -> true;
  }

  @Override
  public List<Delay> delays(int[] state, int at) {
    return inner instanceof InternalClocks known ? known.delays(state, at) : List.of();
  }

  @Override
  public Beam beam() {
    return inner instanceof InternalClocks known ? known.beam() : Beam.NONE;
  }

  @Override
  public boolean lengthens() {
    return !(inner instanceof InternalClocks known) || known.lengthens();
  }

  @Override
  public boolean hasOptions() {
    return inner instanceof InternalClocks known
        ? known.hasOptions()
        : InternalClocks.super.hasOptions();
  }

  @Override
  public boolean creditsWaits() {
    return !(inner instanceof InternalClocks known) || known.creditsWaits();
  }

  @Override
  public int leastElapsed(int driving) {
    return inner.leastElapsed(driving);
  }

  @Override
  public Pace pace() {
    return inner.pace();
  }

  @Override
  public int debt(int[] state, int at) {
    return inner.debt(state, at);
  }

  @Override
  public Pace dutyPace() {
    return inner.dutyPace();
  }

  @Override
  public int dutyDebt(int[] state, int at) {
    return inner.dutyDebt(state, at);
  }

  @Override
  public int mostWork() {
    return inner.mostWork();
  }

  @Override
  public int mostWorkEndingInDriving() {
    return inner.mostWorkEndingInDriving();
  }

  @Override
  public double usage(int[] state, int at, int clock) {
    return inner.usage(state, at, clock);
  }

  @Override
  public boolean monotone() {
    return inner.monotone();
  }

  @Override
  public boolean shiftable() {
    return inner.shiftable();
  }
}
