package org.longhaul.model;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.longhaul.model.internal.Faults;
import org.longhaul.model.internal.Limits;
import org.longhaul.model.internal.RoadNetwork;

/** Roads as they are listed, and as they are driven when each gap has its quickest chain. */
record ChainedRoads(Roads listed, Roads driven) {
  static ChainedRoads unchained(Roads listed) {
    return new ChainedRoads(listed, listed);
  }

  /**
   * Fills the gaps. After a fault the result is void.
   *
   * @param earlier results that are used again if they are for the same roads, so that the copy of
   *     an instance costs no search
   */
  static ChainedRoads of(String path, Roads listed, List<ChainedRoads> earlier, Faults faults) {
    for (ChainedRoads known : earlier) {
      if (known.listed.sameAs(listed)) {
        return known;
      }
    }
    double[][] minutes = listed.minutes().clone();
    double[][] km = listed.km().clone();
    int size = km.length;
    int[] gaps =
        IntStream.range(0, size)
            .map(from -> (int) Arrays.stream(minutes[from]).filter(Double::isInfinite).count())
            .toArray();
    int[] sources = IntStream.range(0, size).filter(from -> gaps[from] > 0).toArray();
    long roads = (long) size * (size - 1) - Arrays.stream(gaps).sum();
    if (sources.length * roads > Limits.CHAINING) {
      faults.add(path, "", tooMany(roads, sources.length));
      return unchained(listed);
    }
    if (sources.length > 0) {
      RoadNetwork network =
          new RoadNetwork(
              size, (from, to) -> listed.minutes()[from][to], (from, to) -> listed.km()[from][to]);
      for (int from : sources) {
        minutes[from] = minutes[from].clone();
        km[from] = km[from].clone();
        fill(minutes[from], km[from], network.from(from));
      }
    }
    return new ChainedRoads(
        listed, new Roads(minutes, km, listed.minutesGiven(), listed.kmGiven()));
  }

  private static void fill(double[] minutes, double[] km, RoadNetwork.Chains chains) {
    for (int to = 0; to < km.length; to++) {
      if (Double.isInfinite(minutes[to])) {
        minutes[to] = chains.minutes(to);
        km[to] = chains.km(to);
      }
    }
  }

  private static String tooMany(long roads, int sources) {
    return String.format(
        Locale.ROOT,
        "%,d roads are too many to chain from the %,d locations that lack one: the product of the"
            + " two may be %,d.\nList only the roads between neighbours, or give every road and"
            + " chain none.",
        roads,
        sources,
        Limits.CHAINING);
  }
}
