package org.longhaul.benchmarks.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Front;
import org.longhaul.rules.Leg;
import org.longhaul.scheduling.internal.routes.RouteCheck;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The calls into a rule set, on the states and legs of legal routes. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls the setup.
public class DriverRules {
  private static final int STATES = 4096;

  @Param({"eu-basic", "eu-basic" + Sample.DERIVED, "us-2020"})
  public String rules;

  private final List<Leg> legs = new ArrayList<>();
  private final List<int[]> states = new ArrayList<>();
  private final List<int[]> byTime = new ArrayList<>();
  private Sample sample;
  private Clocks clocks;
  private Front front;
  private RouteCheck check;

  /** For JMH. */
  public DriverRules() {}

  @Setup
  public void record() {
    sample = new Sample(rules);
    clocks = sample.clocks;
    front = new Front(clocks);
    Problem problem = sample.problem;
    check = new RouteCheck(problem, clocks);
    for (Tour tour : sample.tours) {
      int[] state = new int[clocks.width()];
      clocks.start(state, 0, 0);
      int place = problem.groups()[tour.group()].start();
      for (int stop : tour.stops()) {
        int travel =
            problem.kindOf(tour.group()).travel()[place * problem.places() + problem.place()[stop]];
        Leg leg =
            new Leg()
                .set(
                    travel, problem.windows()[stop], problem.kinds()[0].service()[stop], Leg.NEVER);
        legs.add(leg);
        states.add(state);
        clocks.extend(state, 0, leg, front);
        if (front.size() == 0) {
          break;
        }
        state = Arrays.copyOf(front.states(), clocks.width());
        place = problem.place()[stop];
      }
    }
    byTime.addAll(states);
    byTime.sort(Arrays::compare);
  }

  /** One label along one leg. */
  @Benchmark
  @OperationsPerInvocation(STATES)
  public int extension() {
    int reached = 0;
    for (int i = 0; i < STATES; i++) {
      clocks.extend(states.get(i), 0, legs.get(i), front);
      reached += front.size();
    }
    return reached;
  }

  /** Two states that are close in time, so that their clocks decide. */
  @Benchmark
  @OperationsPerInvocation(STATES)
  public int dominance() {
    int dominated = 0;
    int first = byTime.size() - STATES - 8;
    for (int i = first; i < first + STATES; i++) {
      dominated += clocks.dominates(byTime.get(i), 0, byTime.get(i + 8), 0) ? 1 : 0;
    }
    return dominated;
  }

  /** One whole route. */
  @Benchmark
  @OperationsPerInvocation(Sample.ROUTES)
  public int routeCheck() {
    int legal = 0;
    for (Tour tour : sample.tours) {
      legal += check.legal(tour.group(), tour.stops()) ? 1 : 0;
    }
    return legal;
  }
}
