package org.longhaul.model.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** The roads of a travel matrix as a graph, for the quickest chains between locations. */
public final class RoadNetwork {
  /** A figure for each pair of location indices, which is infinite where there is no road. */
  @FunctionalInterface
  public interface Matrix {
    double at(int from, int to);
  }

  private record Arrival(int place, double minutes, double km) implements Comparable<Arrival> {
    @Override
    public int compareTo(Arrival other) {
      int sooner = Double.compare(minutes, other.minutes);
      return sooner != 0 ? sooner : Double.compare(km, other.km);
    }
  }

  private final int[][] ends;
  private final double[][] roadMinutes;
  private final double[][] roadKm;

  /** Copies the roads that there are, so that a search of a sparse matrix stays in the cache. */
  public RoadNetwork(int locations, Matrix minutes, Matrix km) {
    ends = new int[locations][];
    roadMinutes = new double[locations][];
    roadKm = new double[locations][];
    for (int i = 0; i < locations; i++) {
      int from = i;
      ends[from] = ends(from, locations, minutes).toArray();
      roadMinutes[from] =
          Arrays.stream(ends[from]).mapToDouble(to -> minutes.at(from, to)).toArray();
      roadKm[from] = Arrays.stream(ends[from]).mapToDouble(to -> km.at(from, to)).toArray();
    }
  }

  /** The number of roads in a matrix. */
  public static long roads(int locations, Matrix minutes) {
    return IntStream.range(0, locations)
        .mapToLong(from -> ends(from, locations, minutes).count())
        .sum();
  }

  private static IntStream ends(int from, int locations, Matrix minutes) {
    return IntStream.range(0, locations)
        .filter(to -> to != from && Double.isFinite(minutes.at(from, to)));
  }

  public Chains from(int source) {
    return new Chains(source);
  }

  /** The quickest chain from one location to each other; of two as quick, the shorter. */
  public final class Chains {
    private final double[] minutes = new double[ends.length];
    private final double[] km = new double[ends.length];
    private final int[] before = new int[ends.length];

    /** Dijkstra's algorithm. */
    private Chains(int source) {
      Arrays.fill(minutes, Double.POSITIVE_INFINITY);
      Arrays.fill(km, Double.POSITIVE_INFINITY);
      Arrays.fill(before, -1);
      minutes[source] = 0;
      km[source] = 0;
      PriorityQueue<Arrival> open = new PriorityQueue<>(List.of(new Arrival(source, 0, 0)));
      while (!open.isEmpty()) {
        Arrival next = open.remove();
        if (next.minutes() == minutes[next.place()] && next.km() == km[next.place()]) {
          leave(next.place(), open);
        }
      }
    }

    private void leave(int from, PriorityQueue<Arrival> open) {
      for (int road = 0; road < ends[from].length; road++) {
        int to = ends[from][road];
        double time = minutes[from] + roadMinutes[from][road];
        if (time <= minutes[to] && time <= Times.TWO_YEARS) {
          double length = km[from] + roadKm[from][road];
          if (time < minutes[to] || length < km[to]) {
            minutes[to] = time;
            km[to] = length;
            before[to] = from;
            open.add(new Arrival(to, time, length));
          }
        }
      }
    }

    /** Infinite where no chain leads. */
    public double minutes(int to) {
      return minutes[to];
    }

    public double km(int to) {
      return km[to];
    }

    /** The locations on the way, in order and without the two ends. */
    public List<Integer> via(int to) {
      List<Integer> way = new ArrayList<>();
      for (int at = before[to]; at >= 0 && before[at] >= 0; at = before[at]) {
        way.add(at);
      }
      Collections.reverse(way);
      return way;
    }
  }
}
