package org.longhaul.pricing.internal;

import org.longhaul.model.internal.Problem;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Pace;

/**
 * A rule set offers two estimates of the time off that work will need: one from driving alone, and
 * one that counts service too. This is the one that a family's {@link SurrogateTime} uses.
 *
 * @param duty whether it is {@link Clocks#dutyPace}
 */
public record PaceChoice(Clocks clocks, boolean duty) {
  /** Takes the pace under which the kind's hauls take longer in all. */
  public static PaceChoice slower(Problem problem, Problem.Kind kind, Clocks clocks) {
    double driving = 0;
    double service = 0;
    for (int request = 0; request < problem.requests(); request++) {
      if (problem.paired(request) && kind.carries()[request]) {
        int pickup = Problem.pickup(request);
        int delivery = Problem.delivery(request);
        int travel =
            kind.travel()[problem.place()[pickup] * problem.places() + problem.place()[delivery]];
        driving += travel < Problem.NEVER ? travel : 0;
        service += (double) kind.service()[pickup] + kind.service()[delivery];
      }
    }
    double onDuty = clocks.dutyPace().rate() * (driving + service);
    return new PaceChoice(clocks, onDuty > clocks.pace().rate() * driving + service);
  }

  public Pace pace() {
    return duty ? clocks.dutyPace() : clocks.pace();
  }

  public double serviceRate() {
    return duty ? pace().rate() : 1;
  }

  /** A lower bound on a driver's time plus debt. */
  public int read(int[] state, int at) {
    return state[at] + (duty ? clocks.dutyDebt(state, at) : clocks.debt(state, at));
  }
}
