package org.longhaul.benchmarks.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.longhaul.instances.internal.generator.Geography;
import org.longhaul.instances.internal.generator.PdtdspGenerator;
import org.longhaul.instances.internal.generator.PdtdspName;
import org.longhaul.model.internal.Compiled;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.RuleSets;
import org.longhaul.rules.internal.parts.shifts.RestClocks;
import org.longhaul.scheduling.internal.routes.RouteCheck;

/** A generated instance with random routes that are legal under a rule set. */
final class Sample {
  static final int ROUTES = 1024;

  final Problem problem;
  final Clocks clocks;
  final List<Tour> tours = new ArrayList<>();

  /** After the name of a rule set: without its specialised leg. */
  static final String DERIVED = "-derived";

  Sample(String rules) {
    PdtdspName name = PdtdspName.parse("1D100R20V24-48T10-20W");
    problem = Compiled.of(new PdtdspGenerator(Geography.norway(), 1, null).generate(name)).safe();
    Clocks own = RuleSets.named(rules.replace(DERIVED, "")).clocks(problem.ticksPerMinute());
    clocks = rules.endsWith(DERIVED) ? ((RestClocks) own).derived() : own;
    RouteCheck check = new RouteCheck(problem, clocks);
    SplittableRandom random = new SplittableRandom(1);
    while (tours.size() < ROUTES) {
      int group = random.nextInt(problem.groups().length);
      int[] stops = {};
      for (int trial = 0; trial < 50; trial++) {
        int[] longer =
            withHaul(
                stops,
                2 * random.nextInt(1 + stops.length / 2),
                random.nextInt(problem.requests()));
        stops = check.legal(group, longer) ? longer : stops;
      }
      tours.add(problem.tour(group, stops));
    }
  }

  private static int[] withHaul(int[] stops, int at, int request) {
    int[] longer = Arrays.copyOf(stops, stops.length + 2);
    System.arraycopy(stops, at, longer, at + 2, stops.length - at);
    longer[at] = Problem.pickup(request);
    longer[at + 1] = Problem.delivery(request);
    return longer;
  }
}
