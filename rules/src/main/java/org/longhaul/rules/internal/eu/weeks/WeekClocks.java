package org.longhaul.rules.internal.eu.weeks;

import java.util.List;
import org.longhaul.rules.Front;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Pause;
import org.longhaul.rules.internal.Beam;
import org.longhaul.rules.internal.InternalClocks;
import org.longhaul.rules.internal.WrappedClocks;

/**
 * The clocks of the EU rules with weekly rests or calendar weeks. Their pace is that of the days,
 * to which a weekly rest is one rest more.
 */
final class WeekClocks extends WrappedClocks {
  private final WeekRules rules;
  private final int ticksPerMinute;
  private final WeekSteps steps;
  private final List<WeekPause> kinds;
  private final List<Pause> pauses;
  private final WeekChoices choices;
  private final WeekDominance dominance;
  private final Beam beam;
  private final WeekLeg tuned;
  private final WeekPace pace;

  WeekClocks(WeekRules rules, int ticksPerMinute, boolean forLogs) {
    this(rules, ticksPerMinute, new WeekSteps(rules, ticksPerMinute, forLogs));
  }

  private WeekClocks(WeekRules rules, int ticksPerMinute, WeekSteps steps) {
    super(steps.days.clocks);
    this.rules = rules;
    this.ticksPerMinute = ticksPerMinute;
    this.steps = steps;
    kinds = WeekPause.all(steps.days, rules, ticksPerMinute);
    pauses = kinds.stream().map(WeekPause::shown).toList();
    choices = new WeekChoices(steps);
    dominance = new WeekDominance(steps);
    beam = rules.relaxed() ? Beam.NONE : new WeekBeam(steps, rules.breadth());
    tuned = new WeekLeg(steps, kinds, beam);
    pace = new WeekPace(rules, steps, ticksPerMinute);
  }

  @Override
  public boolean hasOptions() {
    return true;
  }

  @Override
  public InternalClocks forLogs() {
    return new WeekClocks(rules, ticksPerMinute, true);
  }

  @Override
  public Beam beam() {
    return beam;
  }

  @Override
  public int width() {
    return steps.width;
  }

  @Override
  public void start(int[] state, int at, int time) {
    steps.start(state, at, time);
  }

  @Override
  public int drivable(int[] state, int at) {
    return steps.drivable(state, at);
  }

  @Override
  public void drive(int[] state, int at, int ticks) {
    steps.drive(state, at, ticks);
  }

  @Override
  public List<Pause> pauses() {
    return pauses;
  }

  /**
   * More than the kind's length where it pays compensation, or waits for a new week or for dawn.
   */
  @Override
  public int pauseLength(int[] state, int at, int kind) {
    return steps.pauseLength(state, at, kinds.get(kind));
  }

  @Override
  public boolean worthTrying(int[] state, int at, int kind, int left) {
    return choices.worthTrying(state, at, kinds.get(kind), left);
  }

  @Override
  public boolean pause(int[] state, int at, int kind, int ticks) {
    return steps.pause(state, at, kinds.get(kind), ticks);
  }

  @Override
  public boolean serve(int[] state, int at, int open, int close, int service) {
    return steps.serve(state, at, open, close, service);
  }

  @Override
  public void extend(int[] state, int at, Leg leg, Front out) {
    tuned.extend(state, at, leg, out);
  }

  @Override
  public boolean dominates(int[] first, int firstAt, int[] second, int secondAt) {
    return dominance.test(first, firstAt, second, secondAt);
  }

  @Override
  public int leastElapsed(int driving) {
    return pace.leastElapsed(driving);
  }

  @Override
  public boolean monotone() {
    return steps.relaxed;
  }

  @Override
  public boolean shiftable() {
    return false;
  }
}
