package org.longhaul.heuristics.internal.paper;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** The vehicles that would take one unserved request, by descending gain. */
final class Offers {
  final int request;

  private final IntArrayList vehicles = new IntArrayList();
  private final DoubleArrayList gains = new DoubleArrayList();

  Offers(int request) {
    this.request = request;
  }

  int size() {
    return gains.size();
  }

  int vehicle(int rank) {
    return vehicles.getInt(rank);
  }

  double gain(int rank) {
    return gains.getDouble(rank);
  }

  /** Adds the offer of a vehicle that has none. */
  void add(int vehicle, double gain) {
    int rank = size();
    while (rank > 0 && gain(rank - 1) < gain) {
      rank--;
    }
    vehicles.add(rank, vehicle);
    gains.add(rank, gain);
  }

  /** Drops the vehicle's offer, if it has one. */
  void withdraw(int vehicle) {
    int rank = vehicles.indexOf(vehicle);
    if (rank >= 0) {
      vehicles.removeInt(rank);
      gains.removeDouble(rank);
    }
  }
}
