package org.longhaul.rules.internal;

import org.longhaul.rules.Clocks;
import org.longhaul.rules.Front;
import org.longhaul.rules.Leg;

/** A plugin's clocks, with nothing added. */
final class PluginClocks extends WrappedClocks {
  PluginClocks(Clocks plugin) {
    super(plugin);
  }

  @Override
  public int width() {
    return inner.width();
  }

  @Override
  public void start(int[] state, int at, int time) {
    inner.start(state, at, time);
  }

  @Override
  public int drivable(int[] state, int at) {
    return inner.drivable(state, at);
  }

  @Override
  public void drive(int[] state, int at, int ticks) {
    inner.drive(state, at, ticks);
  }

  @Override
  public boolean pause(int[] state, int at, int kind, int ticks) {
    return inner.pause(state, at, kind, ticks);
  }

  @Override
  public boolean serve(int[] state, int at, int open, int close, int service) {
    return inner.serve(state, at, open, close, service);
  }

  @Override
  public void extend(int[] state, int at, Leg leg, Front out) {
    inner.extend(state, at, leg, out);
  }

  @Override
  public boolean dominates(int[] first, int firstAt, int[] second, int secondAt) {
    return inner.dominates(first, firstAt, second, secondAt);
  }
}
