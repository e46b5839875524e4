package org.longhaul.branching.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.longhaul.lp.internal.HighsProgram;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.pricing.testing.RandomProblems;
import org.longhaul.search.internal.Context;
import org.longhaul.search.internal.Incumbent;
import org.longhaul.search.internal.Statistics;
import org.longhaul.search.internal.Technique;
import org.longhaul.search.internal.Tolerances;

/** Random sets of requests at random profits have far wider gaps than real routes. */
class RouteSelectionTest {
  private static final int SEEDS =
      Integer.getInteger("seeds", Boolean.getBoolean("thorough") ? 150 : 24);
  private static final int REQUESTS = 12;

  @Test
  void findsTheBestPackingAndBoundsItWhenCutShort() {
    int branched = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Problem problem = RandomProblems.problem(seed, REQUESTS);
      List<Tour> tours = tours(problem, new Random(seed));
      double optimum = optimum(problem, tours);
      for (long limit : new long[] {10 + seed % 40, Long.MAX_VALUE}) {
        Incumbent incumbent = new Incumbent(problem, tour -> true);
        Set<Technique> techniques = seed % 3 == 0 ? Set.of() : Technique.ALL;
        Context context =
            new Context(
                problem,
                new Tolerances(problem),
                incumbent,
                new Statistics(),
                HighsProgram::new,
                0,
                techniques);
        Restrictions none = new Restrictions(problem, List.of());
        AtomicLong looks = new AtomicLong();
        Deadline deadline = Deadline.never().or(() -> looks.incrementAndGet() > limit);
        double bound = RouteSelection.solve(context, tours, none, null, deadline);
        assertThat(bound).isGreaterThanOrEqualTo(optimum - 1e-4);
        if (limit < Long.MAX_VALUE) {
          branched += context.settles(bound) ? 0 : 1;
        } else {
          assertThat(incumbent.profit()).as("seed " + seed).isCloseTo(optimum, within(1e-4));
          assertThat(context.settles(bound)).as("seed " + seed).isTrue();
        }
      }
    }
    assertThat(branched).isGreaterThan(SEEDS / 15);
  }

  private static List<Tour> tours(Problem problem, Random random) {
    List<Tour> tours = new ArrayList<>();
    for (int left = 10 + random.nextInt(200); left > 0; left--) {
      int[] stops = random.ints(5, 0, REQUESTS).distinct().map(problem::firstStop).toArray();
      int group = random.nextInt(problem.groups().length);
      tours.add(new Tour(group, stops, 300 * stops.length - random.nextInt(200)));
    }
    return tours.stream().distinct().toList();
  }

  /** Dynamic programming over the sets of requests, one vehicle at a time. */
  private static double optimum(Problem problem, List<Tour> tours) {
    double[] best = new double[1 << REQUESTS];
    Arrays.fill(best, 1, best.length, Double.NEGATIVE_INFINITY);
    for (int group = 0; group < problem.groups().length; group++) {
      for (int vehicle = 0; vehicle < problem.groups()[group].size(); vehicle++) {
        double[] before = best.clone();
        for (Tour tour : tours) {
          int set = Arrays.stream(tour.stops()).map(stop -> 1 << Problem.request(stop)).sum();
          for (int used = 0; used < best.length && tour.group() == group; used++) {
            if ((used & set) == 0) {
              best[used | set] = Math.max(best[used | set], before[used] + tour.profit());
            }
          }
        }
      }
    }
    int required = IntStream.range(0, REQUESTS).map(r -> problem.required()[r] ? 1 << r : 0).sum();
    return IntStream.range(0, best.length)
        .filter(set -> (set & required) == required)
        .mapToDouble(set -> best[set])
        .max()
        .orElseThrow();
  }
}
