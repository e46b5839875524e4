package org.longhaul.heuristics.internal.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.longhaul.heuristics.Draft;
import org.longhaul.heuristics.Facts;

/** A plan with no geography: gains come from a table, and a vehicle holds so many requests. */
final class FakeDraft implements Draft, Facts {
  final double[][] gains;
  final double[] place;
  final double[] opens;
  final double[] loads;
  final double[] finish;
  final double[] restClock;
  final double[] breakClock;
  final double[] cost;
  final double[] revenue;
  final boolean[] required;
  final boolean[] deliveryOnly;
  final boolean[] refused;
  final List<Integer> removed = new ArrayList<>();
  final List<Integer> inserted = new ArrayList<>();
  int room = Integer.MAX_VALUE;
  int dimensions = 1;
  double dearestRoad = 100;
  long evaluations;
  long timeUpAfter = Long.MAX_VALUE;

  private final int[] vehicleOf;
  private final int[] aboard;

  /** The gains are by request, then vehicle. All else is 0 until a test says otherwise. */
  FakeDraft(double[]... gains) {
    int requests = gains.length;
    this.gains = gains;
    place = new double[requests];
    opens = new double[requests];
    loads = new double[requests];
    finish = new double[requests];
    restClock = new double[requests];
    breakClock = new double[requests];
    cost = new double[requests];
    revenue = new double[requests];
    required = new boolean[requests];
    deliveryOnly = new boolean[requests];
    refused = new boolean[requests];
    vehicleOf = new int[requests];
    Arrays.fill(vehicleOf, -1);
    aboard = new int[gains[0].length];
  }

  /** Every request served, dealt to the vehicles in turn. */
  static FakeDraft full(int requests, int vehicles) {
    FakeDraft plan = new FakeDraft(new double[requests][vehicles]);
    IntStream.range(0, requests).forEach(request -> plan.insert(request, request % vehicles));
    return plan;
  }

  @Override
  public Facts facts() {
    return this;
  }

  @Override
  public int[] served() {
    return IntStream.range(0, requests()).filter(r -> vehicleOf[r] >= 0).toArray();
  }

  @Override
  public int[] unserved() {
    return IntStream.range(0, requests()).filter(r -> vehicleOf[r] < 0).toArray();
  }

  @Override
  public int vehicleOf(int request) {
    return vehicleOf[request];
  }

  @Override
  public int[] stops(int vehicle) {
    return IntStream.range(0, 2 * requests())
        .filter(stop -> vehicleOf[stop / 2] == vehicle && exists(stop))
        .toArray();
  }

  @Override
  public double finish(int stop) {
    return finish[servedRequest(stop)];
  }

  @Override
  public double usage(int stop, int clock) {
    return (clock < 2 ? restClock : breakClock)[servedRequest(stop)];
  }

  @Override
  public double positionCost(int request) {
    return cost[servedRequest(2 * request + 1)];
  }

  @Override
  public double removalGain(int request) {
    return -gains[request][vehicleOf[request]];
  }

  @Override
  public boolean remove(int request) {
    if (vehicleOf[request] < 0 || refused[request]) {
      return false;
    }
    drop(request);
    return true;
  }

  @Override
  public void clear(int vehicle) {
    Arrays.stream(served()).filter(r -> vehicleOf[r] == vehicle).forEach(this::drop);
  }

  @Override
  public double insertionGain(int request, int vehicle) {
    if (vehicleOf[request] >= 0) {
      throw new IllegalArgumentException(request + " is served");
    }
    evaluations++;
    return aboard[vehicle] < room ? gains[request][vehicle] : Double.NEGATIVE_INFINITY;
  }

  @Override
  public boolean insert(int request, int vehicle) {
    if (insertionGain(request, vehicle) == Double.NEGATIVE_INFINITY || refused[request]) {
      return false;
    }
    vehicleOf[request] = vehicle;
    aboard[vehicle]++;
    inserted.add(request);
    return true;
  }

  @Override
  public boolean timeIsUp() {
    return evaluations >= timeUpAfter;
  }

  @Override
  public int requests() {
    return gains.length;
  }

  @Override
  public int vehicles() {
    return aboard.length;
  }

  @Override
  public int dimensions() {
    return dimensions;
  }

  @Override
  public double revenue(int request) {
    return revenue[request];
  }

  @Override
  public boolean required(int request) {
    return required[request];
  }

  @Override
  public double load(int request, int dimension) {
    Objects.checkIndex(dimension, dimensions);
    return loads[request];
  }

  @Override
  public double opens(int stop) {
    return opens[stop / 2];
  }

  @Override
  public double km(int from, int to) {
    return Math.abs(place[from / 2] - place[to / 2]);
  }

  @Override
  public double leastMinutes(int from, int to) {
    return km(from, to);
  }

  @Override
  public double dearestRoad() {
    return dearestRoad;
  }

  private boolean exists(int stop) {
    return stop % 2 == 1 || !deliveryOnly[stop / 2];
  }

  private int servedRequest(int stop) {
    if (vehicleOf[stop / 2] < 0 || !exists(stop)) {
      throw new IllegalArgumentException("stop " + stop + " is not served");
    }
    return stop / 2;
  }

  private void drop(int request) {
    aboard[vehicleOf[request]]--;
    vehicleOf[request] = -1;
    removed.add(request);
  }
}
