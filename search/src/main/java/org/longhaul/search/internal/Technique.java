package org.longhaul.search.internal;

import java.util.Locale;
import java.util.Set;

/**
 * Lindseth et al.'s preprocessing, and what the default profile adds. The optimum is the same
 * without any.
 */
public enum Technique {
  /**
   * Lindseth et al.'s pricer marks what it is too late to serve or deliver (§4.5), in both
   * profiles.
   */
  PREPROCESSING,

  /** ALNS gives branch-and-price a plan and routes to start from, and goes on beside it. */
  WARM_START,

  /**
   * Labels move on the network of load sets. Without it, Lindseth et al.'s pricer does the work.
   */
  LOAD_NETWORK,

  /** Depot-to-customer problems without driver rules get a pricer of their own, on ng-routes. */
  DEPOT_PRICING,

  /** That pricer labels from both ends of a route, and joins the halves. */
  BIDIRECTIONAL,

  /** Backward labeling bounds the reduced profit of the rest of a route. */
  COMPLETION_BOUNDS,
  /** The depot pricer's ng-neighbourhoods start from the nearest customers, and not empty. */
  NG_ROUTES("memory"),
  /** Surrogate time counts service towards the working day, where that is what runs out. */
  DUTY_PACE,
  /** Decremental state-space relaxation: a request may repeat until an improving route does so. */
  STATE_RELAXATION,
  /** Heuristic labeling, first on a reduced network, comes before each exact pass. */
  CORE_PRICING,

  /**
   * A route that is found for one kind of vehicle is tried for the others, in place of their own
   * passes.
   */
  SHARED_PRICING,

  /** In depot-to-customer problems the first duals stay near what each request costs in a plan. */
  DUAL_BOX,
  /** Dives look for a plan near a node's LP solution, and near the root's beside plain ALNS. */
  DIVING,
  /** Reduced-cost arc fixing: arcs that are in no better plan leave the network. */
  ARC_FIXING("move-fixing"),
  /** The routes within the gap are enumerated, and the best plan is selected among them. */
  ENUMERATION("listing"),
  /** Subset-row cuts narrow the gap. */
  CUTS,

  /** So do rounded capacity cuts, in depot-to-customer problems. */
  CAPACITY_CUTS,

  /** Both branches of several decisions are tried before one is taken. */
  STRONG_BRANCHING,

  /** Where the network is large, a bound comes from a subset of the requests. */
  SUBSET_BOUND,
  /** Where the root is far off, a Lagrangian bound from backward labeling comes before it. */
  FLOW_BOUND,
  /** Labels pay for waits and rests, where a vehicle is paid by the hour. */
  PRICED_WAGES,

  /** Routes that only a relaxation allows are proved illegal and cut off. */
  FORBIDDEN_PATHS,

  /** Under a later relaxation, the labels of the first bound those of each exact pass. */
  LOOSE_LABELS,

  /** There, heuristic labeling uses the cheap clocks of ALNS's first stage. */
  STRICT_COLUMNS,

  /** Bounds begin under looser rules than the law, and ALNS under stricter ones if it has any. */
  LADDER;

  public static final Set<Technique> ALL = Set.of(values());

  private final String word;

  Technique() {
    word = name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  Technique(String word) {
    this.word = word;
  }

  /** The name that {@code --without} takes. */
  public String word() {
    return word;
  }
}
