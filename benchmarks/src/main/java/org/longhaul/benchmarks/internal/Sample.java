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
import org.longhaul.rules.Law;
import org.longhaul.rules.Limit;
import org.longhaul.rules.Rest;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;
import org.longhaul.scheduling.internal.routes.RouteCheck;

/** A generated instance with random routes that are legal under a rule set. */
final class Sample {
  static final int ROUTES = 1024;

  final Problem problem;
  final Clocks clocks;
  final List<Tour> tours = new ArrayList<>();

  /** Stands for {@code eu-basic} on the engine for parts, without its specialised leg. */
  static final String PARTS = "eu-basic-parts";

  private static RuleSet euBasicAsParts() {
    return Law.builder(PARTS)
        .add(Limit.driving("daily-driving", 540).since(Rest.of(660)))
        .add(Limit.elapsed("daily-span", 780).since(Rest.of(660)))
        .add(Limit.driving("break-driving", 270).since(Rest.of(45)))
        .add(Limit.elapsed("break-span", 360).since(Rest.of(45)))
        .add(Limit.driving("weekly-driving", 3360))
        .add(Limit.work("weekly-work", 3600))
        .build();
  }

  Sample(String rules) {
    PdtdspName name = PdtdspName.parse("1D100R20V24-48T10-20W");
    problem = Compiled.of(new PdtdspGenerator(Geography.norway(), 1, null).generate(name)).safe();
    clocks =
        (rules.equals(PARTS) ? euBasicAsParts() : RuleSets.named(rules))
            .clocks(problem.ticksPerMinute());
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
