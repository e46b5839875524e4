package org.longhaul.heuristics.internal.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.longhaul.heuristics.Draft;

/** The offers for all unserved requests. After an insertion only that vehicle is asked again. */
final class OfferTable {
  private final Draft plan;
  private final double floor;
  private final Noise noise;
  private final RandomGenerator random;
  private final List<Offers> rows = new ArrayList<>();

  /** Only a gain above the floor is an offer. */
  OfferTable(Draft plan, double floor, Noise noise, RandomGenerator random) {
    this.plan = plan;
    this.floor = floor;
    this.noise = noise;
    this.random = random;
    for (int request : plan.unserved()) {
      if (plan.timeIsUp()) {
        return;
      }
      Offers offers = new Offers(request);
      for (int vehicle = 0; vehicle < plan.facts().vehicles(); vehicle++) {
        ask(offers, vehicle);
      }
      rows.add(offers);
    }
  }

  /** One for each unserved request. A row without offers stays, as a changed route may make one. */
  List<Offers> rows() {
    return rows;
  }

  /** Takes an offer. One that the plan refuses is dropped, so that no caller loops on it. */
  void accept(Offers taken, int vehicle) {
    if (!plan.insert(taken.request, vehicle)) {
      taken.withdraw(vehicle);
      return;
    }
    rows.remove(taken);
    for (Offers offers : rows) {
      offers.withdraw(vehicle);
      ask(offers, vehicle);
    }
  }

  private void ask(Offers offers, int vehicle) {
    double gain = noise.gain(plan, offers.request, vehicle, random);
    if (gain > floor) {
      offers.add(vehicle, gain);
    }
  }
}
