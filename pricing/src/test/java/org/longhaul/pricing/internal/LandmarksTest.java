package org.longhaul.pricing.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;

class LandmarksTest {
  @Test
  void theyNeverExceedTheShortestPathAndMeetItAmongFewPlaces() {
    for (int places : new int[] {1, 2, 30, 420}) {
      Random random = new Random(places);
      double[] km = new double[places * places];
      Arrays.setAll(
          km,
          road ->
              road % (places + 1) == 0
                  ? 0
                  : random.nextInt(4) == 0 || road % places == 1
                      ? Double.POSITIVE_INFINITY
                      : random.nextInt(1000));
      Problem.Kind kind =
          new Problem.Kind(
              new int[0], km, 1, new int[0], new double[0], 0, new double[0], new boolean[0], 0, 0);
      Problem problem =
          new Problem(
              1,
              places,
              0,
              new double[0],
              new boolean[0],
              new double[0],
              new int[0],
              new int[0][],
              new Problem.Kind[] {kind},
              new Problem.Group[0],
              0);
      double[] shortest = ShortestPaths.km(problem, kind, Deadline.never());
      Landmarks landmarks = Landmarks.of(places, km, Deadline.never());
      assertThat(
              IntStream.range(0, km.length)
                  .filter(
                      road -> {
                        double bound = landmarks.km(road / places, road % places);
                        return places > 30 ? bound > shortest[road] : bound != shortest[road];
                      }))
          .isEmpty();
    }
  }
}
