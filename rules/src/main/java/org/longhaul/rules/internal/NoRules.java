package org.longhaul.rules.internal;

import java.util.List;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Front;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Pause;
import org.longhaul.rules.Period;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.Situation;
import org.longhaul.rules.Violation;

/** The rule set {@code none}. A driver's state is the time alone, at any scale. */
public final class NoRules implements RuleSet, InternalClocks {
  private final String name;

  public NoRules() {
    this("none");
  }

  public NoRules(String name) {
    this.name = name;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Clocks clocks(int ticksPerMinute) {
    return this;
  }

  @Override
  public RuleSet in(Situation situation) {
    return this;
  }

  @Override
  public boolean complete() {
    return true;
  }

  @Override
  public List<Violation> audit(List<Period> timeline) {
    return List.of();
  }

  @Override
  public int width() {
    return 1;
  }

  @Override
  public void start(int[] state, int at, int time) {
    state[at] = time;
  }

  @Override
  public int drivable(int[] state, int at) {
    return Leg.NEVER;
  }

  @Override
  public void drive(int[] state, int at, int ticks) {
    state[at] += ticks;
  }

  @Override
  public List<Pause> pauses() {
    return List.of();
  }

  @Override
  public boolean pause(int[] state, int at, int kind, int ticks) {
    return false;
  }

  @Override
  public boolean serve(int[] state, int at, int open, int close, int service) {
    state[at] = Math.max(state[at], open) + service;
    return true;
  }

  @Override
  public void extend(int[] state, int at, Leg leg, Front out) {
    int arrival = state[at] + leg.travel();
    out.clear();
    for (int window = 0; window < leg.windows(); window++) {
      if (arrival <= leg.close(window)) {
        int start = Math.max(arrival, leg.open(window));
        if (start <= leg.lastStart()) {
          int[] served = out.scratch(1);
          served[0] = start + leg.service();
          out.add(served, 0);
        }
        return;
      }
    }
  }

  @Override
  public boolean dominates(int[] first, int firstAt, int[] second, int secondAt) {
    return first[firstAt] <= second[secondAt];
  }

  @Override
  public boolean servesAtOnce(int[] state, int at, int service) {
    return true;
  }

  @Override
  public int lead() {
    return 0;
  }

  @Override
  public boolean shiftable() {
    return true;
  }

  @Override
  public boolean monotone() {
    return true;
  }
}
