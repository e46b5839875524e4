package org.longhaul.heuristics.internal.paper;

import java.util.Arrays;

/** The vehicles that would take one unserved request, by descending gain. */
final class Offers {
  private final int request;
  private int[] vehicles = new int[4];
  private double[] gains = new double[4];
  private int size;

  Offers(int request) {
    this.request = request;
  }

  int request() {
    return request;
  }

  int size() {
    return size;
  }

  int vehicle(int rank) {
    return vehicles[rank];
  }

  double gain(int rank) {
    return gains[rank];
  }

  /** Adds the offer of a vehicle that has none. */
  void add(int vehicle, double gain) {
    if (size == gains.length) {
      vehicles = Arrays.copyOf(vehicles, 2 * size);
      gains = Arrays.copyOf(gains, 2 * size);
    }
    int rank = size++;
    for (; rank > 0 && gains[rank - 1] < gain; rank--) {
      vehicles[rank] = vehicles[rank - 1];
      gains[rank] = gains[rank - 1];
    }
    vehicles[rank] = vehicle;
    gains[rank] = gain;
  }

  /** Drops the vehicle's offer, if it has one. */
  void withdraw(int vehicle) {
    for (int rank = 0; rank < size; rank++) {
      if (vehicles[rank] == vehicle) {
        size--;
        System.arraycopy(vehicles, rank + 1, vehicles, rank, size - rank);
        System.arraycopy(gains, rank + 1, gains, rank, size - rank);
        return;
      }
    }
  }
}
