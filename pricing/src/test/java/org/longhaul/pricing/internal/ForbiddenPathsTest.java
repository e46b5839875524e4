package org.longhaul.pricing.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.testing.RandomProblems;
import org.longhaul.scheduling.internal.routes.Stretch;

/** The automaton, against a search for each stretch at each position. */
class ForbiddenPathsTest {
  @Test
  void itBarsJustTheRoutesThatHaveAForbiddenStretch() {
    int barred = 0;
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      Problem problem = RandomProblems.problem(seed, 3);
      ForbiddenPaths paths = new ForbiddenPaths(problem);
      List<Stretch> stretches = new ArrayList<>();
      for (int round = 0; round < 12; round++) {
        stretches.add(
            new Stretch(
                random.nextInt(problem.groups().length),
                stops(random, 2),
                random.nextInt(3) == 0,
                random.nextInt(3) == 0));
        paths.add(stretches.get(round));
        Tour tour = new Tour(random.nextInt(problem.groups().length), stops(random, 4), 0);
        boolean has = stretches.stream().anyMatch(stretch -> has(problem, tour, stretch));
        assertThat(paths.allows(tour)).as("seed %d", seed).isEqualTo(!has);
        barred += has ? 1 : 0;
      }
    }
    assertThat(barred).isBetween(200, 2200);
  }

  private static int[] stops(Random random, int least) {
    return random.ints(least + random.nextInt(3), 0, 3).toArray();
  }

  private static boolean has(Problem problem, Tour tour, Stretch stretch) {
    int length = stretch.stops().length;
    int last = tour.stops().length - length;
    boolean own =
        stretch.starts()
            ? tour.group() == stretch.group()
            : problem.groups()[tour.group()].kind() == problem.groups()[stretch.group()].kind();
    return own
        && IntStream.rangeClosed(0, last)
            .anyMatch(
                at ->
                    (at == 0 || !stretch.starts())
                        && (at == last || !stretch.ends())
                        && Arrays.equals(
                            tour.stops(), at, at + length, stretch.stops(), 0, length));
  }
}
