package org.longhaul.search.internal;

import java.util.Locale;
import java.util.Set;

/**
 * The paper's preprocessing, and what the default profile adds. The optimum is the same without
 * any.
 */
public enum Technique {
  /** The paper's pricer marks what it is too late to serve or deliver (§4.5), in both profiles. */
  PREPROCESSING,

  /** ALNS gives branch-and-price a plan and routes to start from, and goes on beside it. */
  WARM_START,

  /** Labels move on the network of load sets. Without it, the paper's pricer does the work. */
  LOAD_NETWORK,

  /** Depot-to-customer problems without driver rules get a pricer of their own, on ng-routes. */
  DEPOT_PRICING,

  /** That pricer labels from both ends of a route, and joins the halves. */
  BIDIRECTIONAL,

  /** A backward pass bounds what the rest of a route can gain. */
  COMPLETION_BOUNDS,

  /** That pass remembers the requests that its best routes would repeat (ng-routes). */
  MEMORY,

  /** Bounds count service towards the working day, where that is what runs out. */
  DUTY_PACE,

  /** A request may be served again until an improving route does so. */
  STATE_RELAXATION,

  /** Sweeps, first on the network's core, come before each exact pass. */
  CORE_PRICING,

  /** Pricing sees a mix of the present and the earlier duals, and ends when the bound is close. */
  SMOOTHING,

  /** In depot-to-customer problems the first duals stay near what each request costs in a plan. */
  DUAL_BOX,

  /** A dive with pricing looks for a plan near the root's solution, also beside plain ALNS. */
  DIVING,

  /** Moves that are in no better plan leave the network. */
  MOVE_FIXING,

  /** The routes within the gap are listed, and the best plan is selected among them. */
  LISTING,

  /** Subset-row cuts narrow the gap. */
  CUTS,

  /** So do rounded capacity cuts, in depot-to-customer problems. */
  CAPACITY_CUTS,

  /** Both branches of several decisions are tried before one is taken. */
  STRONG_BRANCHING,

  /** Where the network is large, a bound comes from a subset of the requests. */
  SUBSET_BOUND,
  /**
   * Under the EU rules for weeks, ALNS begins under stricter rules and bounds under looser ones.
   */
  LADDER;

  public static final Set<Technique> ALL = Set.of(values());

  /** The name on the command line. */
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
