package org.example;

import java.util.List;
import org.longhaul.model.Activity;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Pause;

/** A state is the time, the driving since the last break, and the work since the last rest. */
record FrequentBreaksClocks(int ticksPerMinute) implements Clocks {
  private static final int DRIVEN = 1;
  private static final int WORKED = 2;

  @Override
  public int width() {
    return 3;
  }

  @Override
  public void start(int[] state, int at, int time) {
    state[at] = time;
    state[at + DRIVEN] = 0;
    state[at + WORKED] = 0;
  }

  @Override
  public int drivable(int[] state, int at) {
    return Math.min(
        FrequentBreaks.STINT * ticksPerMinute - state[at + DRIVEN],
        FrequentBreaks.SHIFT * ticksPerMinute - state[at + WORKED]);
  }

  @Override
  public void drive(int[] state, int at, int ticks) {
    state[at] += ticks;
    state[at + DRIVEN] += ticks;
    state[at + WORKED] += ticks;
  }

  @Override
  public List<Pause> pauses() {
    return List.of(
        new Pause(Activity.Type.BREAK, FrequentBreaks.BREAK * ticksPerMinute),
        new Pause(Activity.Type.REST, FrequentBreaks.REST * ticksPerMinute));
  }

  @Override
  public boolean pause(int[] state, int at, int kind, int ticks) {
    state[at] += ticks;
    state[at + DRIVEN] = 0;
    state[at + WORKED] = kind == 0 ? state[at + WORKED] : 0;
    return true;
  }

  @Override
  public boolean serve(int[] state, int at, int open, int close, int service) {
    state[at] = Math.max(state[at], open) + service;
    state[at + WORKED] += service;
    return state[at + WORKED] <= FrequentBreaks.SHIFT * ticksPerMinute;
  }

  /** No limit depends on the hour or the day. */
  @Override
  public boolean shiftable() {
    return true;
  }

  @Override
  public boolean dominates(int[] first, int firstAt, int[] second, int secondAt) {
    return first[firstAt] <= second[secondAt]
        && first[firstAt + DRIVEN] <= second[secondAt + DRIVEN]
        && first[firstAt + WORKED] <= second[secondAt + WORKED];
  }
}
