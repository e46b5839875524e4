package org.longhaul.rules.internal.eu.quick;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;
import static org.longhaul.rules.internal.eu.quick.QuickSteps.CREDIT;
import static org.longhaul.rules.internal.eu.quick.QuickSteps.DRIVEN;
import static org.longhaul.rules.internal.eu.quick.QuickSteps.ELAPSED;
import static org.longhaul.rules.internal.eu.quick.QuickSteps.EXTENSIONS;
import static org.longhaul.rules.internal.eu.quick.QuickSteps.MONDAY;
import static org.longhaul.rules.internal.eu.quick.QuickSteps.REDUCTIONS;
import static org.longhaul.rules.internal.eu.quick.QuickSteps.ROW;
import static org.longhaul.rules.internal.eu.quick.QuickSteps.STINT;
import static org.longhaul.rules.internal.eu.quick.QuickSteps.TIME;
import static org.longhaul.rules.internal.eu.quick.QuickSteps.WIDTH;
import static org.longhaul.rules.internal.eu.quick.QuickSteps.WORKED;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.longhaul.model.Activity;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Front;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Pace;
import org.longhaul.rules.Pause;
import org.longhaul.rules.internal.Beam;
import org.longhaul.rules.internal.WrappedClocks;

/**
 * Clocks for heuristics under the EU rules with weeks and working time. They find most timings of
 * the law's own clocks in a tenth of the time, and only legal ones. No bound rests on them.
 */
final class QuickClocks extends WrappedClocks implements Beam {
  private static final int BREADTH = 2;

  // The kinds of pause. The first two pay for an option.
  private static final int EXTEND = 0;
  private static final int REDUCE = 1;

  private final QuickLimits law;
  private final QuickSteps steps;
  private final QuickLeg leg;
  private final List<Pause> pauses;
  private final Pace pace;

  /** The law's own clocks say how fast any driver can be. */
  QuickClocks(QuickLimits law, Clocks own) {
    super(own);
    this.law = law;
    steps = new QuickSteps(law);
    leg = new QuickLeg(law, steps);
    pace = own.pace();
    Stream<Pause> options =
        Stream.of(new Pause(Activity.Type.WAIT, 0), new Pause(Activity.Type.WAIT, 0));
    Stream<Pause> breaks =
        IntStream.of(law.breakPart, law.secondPart, law.wholeBreak, law.restPart)
            .filter(ticks -> ticks < NEVER)
            .distinct()
            .mapToObj(ticks -> new Pause(Activity.Type.BREAK, ticks));
    Stream<Pause> rests =
        IntStream.of(law.shortRest, law.rest, law.reducedWeek, law.weeklyRest)
            .distinct()
            .mapToObj(ticks -> new Pause(Activity.Type.REST, ticks));
    pauses = Stream.of(options, breaks, rests).flatMap(kinds -> kinds).toList();
  }

  @Override
  public int width() {
    return WIDTH;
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

  @Override
  public int pauseLength(int[] state, int at, int kind) {
    return pauses.get(kind).length();
  }

  @Override
  public IntPredicate worthTrying(int[] state, int at, int left, int wait) {
    return kind -> true;
  }

  @Override
  public List<Delay> delays(int[] state, int at) {
    return List.of();
  }

  /** A pause may have to last until Monday. */
  @Override
  public boolean lengthens() {
    return true;
  }

  @Override
  public boolean pause(int[] state, int at, int kind, int ticks) {
    if (kind <= REDUCE) {
      return kind == EXTEND ? steps.extend(state, at) : steps.reduce(state, at);
    }
    if (pauses.get(kind).length() == law.reducedWeek && law.reducedWeek < law.weeklyRest) {
      return steps.reduceWeek(state, at, ticks);
    }
    return pauses.get(kind).type() == Activity.Type.REST
        ? steps.rest(state, at, ticks)
        : steps.takeBreak(state, at, ticks);
  }

  @Override
  public boolean serve(int[] state, int at, int open, int close, int service) {
    return steps.await(state, at, max(state[at + TIME], open))
        && steps.serve(state, at, close, service);
  }

  @Override
  public void extend(int[] state, int at, Leg next, Front out) {
    leg.extend(state, at, next, out);
  }

  /** Only roughly so: it now and then drops a state that is needed. */
  @Override
  public boolean dominates(int[] first, int f, int[] second, int s) {
    int lead = second[s + TIME] - first[f + TIME];
    if (lead < 0
        || (first[f + MONDAY] == second[s + MONDAY]
            && first[f + EXTENSIONS] < second[s + EXTENSIONS])) {
      return false;
    }
    if (lead >= law.weeklyRest) {
      return true;
    }
    if (first[f + REDUCTIONS] < second[s + REDUCTIONS]
        || first[f + QuickSteps.SHORT_WEEK] > second[s + QuickSteps.SHORT_WEEK]
        || steps.due(first, f) < steps.due(second, s)) {
      return false;
    }
    return lead >= law.rest
        || (first[f + DRIVEN] <= second[s + DRIVEN]
            && first[f + WORKED] <= second[s + WORKED]
            && steps.spanLeft(first, f) >= steps.spanLeft(second, s)
            && first[f + CREDIT] >= second[s + CREDIT]
            && (lead >= law.wholeBreak
                || steps.untilBreak(first, f, true) >= steps.untilBreak(second, s, true)));
  }

  @Override
  public Beam beam() {
    return this;
  }

  @Override
  public int breadth() {
    return BREADTH;
  }

  @Override
  public double shortfall(int[] first, int f, int[] second, int s) {
    int lead = second[s + TIME] - first[f + TIME];
    int day =
        max(
            0,
            max(first[f + DRIVEN] - second[s + DRIVEN], first[f + ELAPSED] - second[s + ELAPSED]));
    int options =
        max(0, second[s + REDUCTIONS] - first[f + REDUCTIONS])
            + max(0, second[s + EXTENSIONS] - first[f + EXTENSIONS]);
    return 2.0 * max(0, -lead)
        + max(0, min(law.rest, day) - max(0, lead) / 2)
        + options * law.wholeBreak
        + (first[f + QuickSteps.SHORT_WEEK] > second[s + QuickSteps.SHORT_WEEK]
            ? law.shortRest / 2.0
            : 0)
        + max(0, steps.due(second, s) - steps.due(first, f)) / 4.0;
  }

  @Override
  public int debt(int[] state, int at) {
    return (int)
        max(0, min(pace.credit(), (pace.rate() - 1) * state[at + DRIVEN] - 2 * law.wholeBreak));
  }

  @Override
  public int dutyDebt(int[] state, int at) {
    return 0;
  }

  @Override
  public double usage(int[] state, int at, int clock) {
    double used =
        switch (clock) {
          case 0 -> (double) state[at + DRIVEN] / law.dayDriving;
          case 1 -> (double) state[at + ELAPSED] / law.daySpan;
          case 2 -> (double) state[at + STINT] / law.stintDriving;
          default -> (double) state[at + ROW] / law.rowWork;
        };
    return min(1, used);
  }
}
