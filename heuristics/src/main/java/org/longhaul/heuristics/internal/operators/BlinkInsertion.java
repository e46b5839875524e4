package org.longhaul.heuristics.internal.operators;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.Locale;
import java.util.random.RandomGenerator;
import org.longhaul.heuristics.Draft;
import org.longhaul.heuristics.Operator;
import org.longhaul.heuristics.internal.routes.Absences;
import org.longhaul.heuristics.internal.routes.Placement;
import org.longhaul.heuristics.internal.routes.Placer;
import org.longhaul.heuristics.internal.routes.ProblemFacts;
import org.longhaul.heuristics.internal.routes.WorkingRoute;
import org.longhaul.heuristics.internal.routes.WorkingSolution;
import org.longhaul.model.internal.Problem;

/** Inserts requests one by one, in some order, where a {@link Placer} puts them. */
public final class BlinkInsertion implements Operator.Insertion {
  /** Which requests go first. */
  public enum Order {
    RANDOM,
    RICHEST,
    LONGEST,
    EARLIEST,
    /** As they were removed. */
    LISTED,
    /** By the cost of their cheapest place. */
    DEAREST
  }

  private static final double BLINK = 0.03;

  /** How many requests that were unserved before the step get another chance in it. */
  private static final int SECOND_CHANCES = 10;

  /** Up to so many requests are placed without a look at the clock. */
  private static final int FEW = 15;

  private final String name;
  private final Placer placer;
  private final Order order;
  private final boolean atLoss;
  private final IntArrayList waiting = new IntArrayList();
  private final BitSet queued = new BitSet();
  private double[] keys = {};

  /** With {@code atLoss}, a request may cost more than it earns: others may come to share that. */
  public BlinkInsertion(Order order, boolean atLoss) {
    this(
        "Blinks, " + order.name().toLowerCase(Locale.ROOT) + (atLoss ? ", at a loss" : ""),
        order,
        atLoss,
        new Placer(BLINK, 0));
  }

  BlinkInsertion(String name, Order order, boolean atLoss, Placer placer) {
    this.name = name;
    this.order = order;
    this.atLoss = atLoss;
    this.placer = placer;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public void insert(Draft plan, RandomGenerator random) {
    WorkingSolution solution = (WorkingSolution) plan;
    ProblemFacts facts = solution.facts();
    if (keys.length == 0) {
      keys = new double[facts.requests()];
    }
    gather(solution, random);
    for (int i = 0; i < waiting.size(); i++) {
      keys[waiting.getInt(i)] = key(solution, waiting.getInt(i), random);
    }
    waiting.unstableSort(
        (a, b) ->
            urgency(facts, a) != urgency(facts, b)
                ? urgency(facts, b) - urgency(facts, a)
                : Double.compare(keys[b], keys[a]));
    // A loss is risked on the first few only, so that the others can make up for it.
    int risks = atLoss ? 1 + random.nextInt(1 + waiting.size() / 2) : 0;
    double owed = 0;
    for (int i = 0; i < waiting.size() && mayGoOn(solution, i); i++) {
      int request = waiting.getInt(i);
      double loss = i < risks ? random.nextDouble() * facts.dearestRoad() : 0;
      placer.place(solution, request, facts.worth(request) + loss, random);
      Absences absences = solution.absences;
      if (absences != null) {
        owed += solution.vehicleOf(request) < 0 ? absences.price(request) : 0;
        if (solution.isHopeless(owed)) {
          return;
        }
      }
    }
  }

  /** The first few are placed even when the time is up, so that there is some plan. */
  private boolean mayGoOn(WorkingSolution solution, int placed) {
    return waiting.size() <= FEW || !solution.timeIsUp() || placed < FEW;
  }

  /** Required requests go first, and among them those that have no choice of vehicle. */
  private static int urgency(ProblemFacts facts, int request) {
    return !facts.required(request) ? 0 : facts.pins.binds(request) ? 2 : 1;
  }

  /** Queues the requests that were just removed, and some unserved ones, mostly near those. */
  private void gather(WorkingSolution solution, RandomGenerator random) {
    waiting.clear();
    queued.clear();
    BitSet changed = solution.changed();
    for (int v = changed.nextSetBit(0); v >= 0; v = changed.nextSetBit(v + 1)) {
      for (int stop : solution.marked(v).stops) {
        queue(solution, Problem.request(stop));
      }
    }
    int removed = waiting.size();
    for (int request : solution.facts().pins.binding()) {
      queue(solution, request);
    }
    int[] unserved = solution.unserved();
    if (removed == 0
        || unserved.length - solution.hidden.cardinality() - removed <= SECOND_CHANCES) {
      for (int request : unserved) {
        queue(solution, request);
      }
      return;
    }
    for (int draw = 0; draw < 4 * SECOND_CHANCES; draw++) {
      int[] near = solution.facts().neighbours(waiting.getInt(random.nextInt(removed)));
      double rank = random.nextDouble();
      queue(solution, near[(int) (rank * rank * Math.min(near.length, 40))]);
      if (draw % 8 == 0) {
        queue(solution, unserved[random.nextInt(unserved.length)]);
      }
      if (waiting.size() >= removed + SECOND_CHANCES) {
        break;
      }
    }
  }

  private void queue(WorkingSolution solution, int request) {
    if (solution.vehicleOf(request) < 0 && !queued.get(request) && !solution.hidden.get(request)) {
      queued.set(request);
      waiting.add(request);
    }
  }

  private double key(WorkingSolution solution, int request, RandomGenerator random) {
    ProblemFacts facts = solution.facts();
    Absences absences = solution.absences;
    double noise = 0.7 + 0.6 * random.nextDouble();
    return switch (order) {
      case RANDOM -> noise;
      case RICHEST ->
          noise * (1e-9 + (absences == null ? facts.revenue(request) : absences.price(request)));
      case LONGEST -> noise * (1e-9 + facts.haul(request));
      case EARLIEST -> -noise * (1 + facts.opens(2 * request));
      case LISTED -> {
        int index = solution.removalList.indexOf(request);
        yield index >= 0 ? -index : -facts.requests() - noise;
      }
      case DEAREST -> leastCost(solution, request);
    };
  }

  /** Whether the place is legal is not asked. */
  private static double leastCost(WorkingSolution solution, int request) {
    double least = Double.POSITIVE_INFINITY;
    for (int vehicle : solution.choices()) {
      WorkingRoute route = solution.routes[vehicle];
      Placement at = solution.cache.cheapest(route, request);
      if (at.cost() < least) {
        least =
            Math.min(
                least, (at.isEstimate() ? solution.cache.after(route, request, at) : at).cost());
      }
    }
    return least;
  }
}
