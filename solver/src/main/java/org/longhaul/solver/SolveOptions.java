package org.longhaul.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.longhaul.heuristics.Operator;
import org.longhaul.heuristics.OperatorUse;
import org.longhaul.lp.LpBackend;
import org.longhaul.model.InputException;
import org.longhaul.model.Plan;
import org.longhaul.model.internal.Names;
import org.longhaul.rules.RuleSet;
import org.longhaul.search.internal.Technique;

/** How to search, and when to stop. Immutable. */
public final class SolveOptions {
  private final @Nullable RuleSet rules;
  private final double timeLimit;
  private final double gap;
  private final long nodeLimit;
  private final int threads;
  private final long seed;
  private final Profile profile;
  private final LpBackend lp;
  private final Consumer<Progress> listener;
  private final BooleanSupplier cancelled;
  private final Method method;
  private final Scheduler scheduler;
  private final long iterations;
  private final @Nullable Plan start;
  private final boolean fullTruckload;
  private final Consumer<List<OperatorUse>> operatorStatistics;
  private final List<Supplier<Operator>> extraOperators;
  private final Set<String> without;
  private final List<HeuristicPricer> pricers;
  private final @Nullable BranchingRule branchingRule;
  private final @Nullable Consumer<String> tree;
  private final @Nullable Consumer<String> mps;

  private SolveOptions(Builder builder) {
    rules = builder.rules;
    timeLimit = builder.timeLimit;
    gap = builder.gap;
    nodeLimit = builder.nodeLimit;
    threads = builder.threads;
    seed = builder.seed;
    profile = builder.profile;
    lp = builder.lp;
    listener = builder.listener;
    cancelled = builder.cancelled;
    method = builder.method;
    scheduler = builder.scheduler;
    iterations = builder.iterations;
    start = builder.start;
    fullTruckload = builder.fullTruckload;
    operatorStatistics = builder.operatorStatistics;
    extraOperators = List.copyOf(builder.extraOperators);
    without = builder.without;
    pricers = List.copyOf(builder.pricers);
    branchingRule = builder.branchingRule;
    tree = builder.tree;
    mps = builder.mps;
  }

  /** The instance's own rules, all cores, and up to 60 seconds to prove the optimum. */
  public static SolveOptions defaults() {
    return builder().build();
  }

  /** A builder that starts from {@link #defaults()}. */
  public static Builder builder() {
    return new Builder();
  }

  /** A builder that starts from these options. */
  public Builder toBuilder() {
    return builder()
        .rules(rules)
        .timeLimit(timeLimit)
        .gap(gap)
        .nodeLimit(nodeLimit)
        .threads(threads)
        .seed(seed)
        .profile(profile)
        .lp(lp)
        .listener(listener)
        .cancelled(cancelled)
        .method(method)
        .scheduler(scheduler)
        .iterations(iterations)
        .start(start)
        .fullTruckload(fullTruckload)
        .operatorStatistics(operatorStatistics)
        .extraOperators(extraOperators)
        .pricers(pricers)
        .branchingRule(branchingRule)
        .tree(tree)
        .mps(mps)
        .without(without);
  }

  /** The rules to plan under, or null for those that the instance names. */
  public @Nullable RuleSet rules() {
    return rules;
  }

  /** Seconds of wall time, possibly infinite. */
  public double timeLimit() {
    return timeLimit;
  }

  /** The search stops once (bound - profit) / |profit| is at most this fraction. */
  public double gap() {
    return gap;
  }

  /** The most nodes to solve: 1 is the root alone, and {@link Long#MAX_VALUE} is no limit. */
  public long nodeLimit() {
    return nodeLimit;
  }

  /** The most threads to search on. */
  public int threads() {
    return threads;
  }

  /** The seed of every random choice. */
  public long seed() {
    return seed;
  }

  /** Which techniques the search may use. */
  public Profile profile() {
    return profile;
  }

  /** What solves the linear programs. */
  public LpBackend lp() {
    return lp;
  }

  /** Hears of the search a few times a second, possibly on another thread. */
  public Consumer<Progress> listener() {
    return listener;
  }

  /** Asked often, from any thread. Once it holds, the solve returns its best plan and bound. */
  public BooleanSupplier cancelled() {
    return cancelled;
  }

  /** Whether to seek a proof, or only a good plan. */
  public Method method() {
    return method;
  }

  /** How tabu search plans time off. The other methods refuse all but the default. */
  public Scheduler scheduler() {
    return scheduler;
  }

  /**
   * The most ALNS or tabu steps on each thread; {@link Long#MAX_VALUE} is no limit. An ALNS or tabu
   * run that ends by this limit gives the same plan for the same seed and number of threads.
   */
  public long iterations() {
    return iterations;
  }

  /**
   * A plan to start from, or null. Only its stop orders matter, and they must be legal. It may
   * leave out required requests.
   */
  public @Nullable Plan start() {
    return start;
  }

  /** Whether a vehicle may have only one request on board at a time. */
  public boolean fullTruckload() {
    return fullTruckload;
  }

  /** Hears once, at the end of the solve, what each ALNS operator did. */
  public Consumer<List<OperatorUse>> operatorStatistics() {
    return operatorStatistics;
  }

  /** ALNS operators beside the profile's. Each thread asks each supplier for one of its own. */
  public List<Supplier<Operator>> extraOperators() {
    return extraOperators;
  }

  /** Pricers that the exact method asks, in this order, before its own. */
  public List<HeuristicPricer> pricers() {
    return pricers;
  }

  /** The rule that the exact method asks before its own, or null. */
  public @Nullable BranchingRule branchingRule() {
    return branchingRule;
  }

  /** Gets the exact method's search tree in Graphviz's DOT language at the end; null for none. */
  public @Nullable Consumer<String> tree() {
    return tree;
  }

  /**
   * Gets the exact method's master as MPS at the end; null for none. It is the root's linear
   * program as column generation left it, with the plan's routes added. If the solve ended before
   * the root, there is no master, and this is not called.
   */
  public @Nullable Consumer<String> mps() {
    return mps;
  }

  /** The techniques of the default profile that are switched off. */
  public Set<String> without() {
    return without;
  }

  /** The names of the techniques that can be switched off. None of them changes the optimum. */
  public static List<String> techniques() {
    return Arrays.stream(Technique.values()).map(Technique::word).toList();
  }

  /**
   * Builds {@link SolveOptions}, whose accessors describe each value. A setter throws {@link
   * InputException} for a value out of range.
   */
  public static final class Builder {
    private @Nullable RuleSet rules;
    private double timeLimit = 60;
    private double gap;
    private long nodeLimit = Long.MAX_VALUE;
    private int threads = Runtime.getRuntime().availableProcessors();
    private long seed = 1;
    private Profile profile = Profile.DEFAULT;
    private LpBackend lp = LpBackend.highs();
    private Consumer<Progress> listener = progress -> {};
    private BooleanSupplier cancelled = () -> false;
    private Method method = Method.EXACT;
    private Scheduler scheduler = Scheduler.AUTO;
    private long iterations = Long.MAX_VALUE;
    private @Nullable Plan start;
    private boolean fullTruckload;
    private Consumer<List<OperatorUse>> operatorStatistics = uses -> {};
    private List<Supplier<Operator>> extraOperators = new ArrayList<>();
    private Set<String> without = Set.of();
    private List<HeuristicPricer> pricers = new ArrayList<>();
    private @Nullable BranchingRule branchingRule;
    private @Nullable Consumer<String> tree;
    private @Nullable Consumer<String> mps;

    private Builder() {}

    public Builder rules(@Nullable RuleSet rules) {
      this.rules = rules;
      return this;
    }

    public Builder timeLimit(double seconds) {
      require(seconds >= 0, "the time limit must be 0 seconds or more", seconds);
      this.timeLimit = seconds;
      return this;
    }

    public Builder gap(double fraction) {
      require(
          fraction >= 0 && Double.isFinite(fraction),
          "the gap must be a fraction of 0 or more, such as 0.01 for 1 %",
          fraction);
      this.gap = fraction;
      return this;
    }

    public Builder nodeLimit(long nodes) {
      require(nodes >= 1, "the node limit must be 1 or more", nodes);
      this.nodeLimit = nodes;
      return this;
    }

    public Builder threads(int threads) {
      require(threads >= 1, "the number of threads must be 1 or more", threads);
      this.threads = threads;
      return this;
    }

    public Builder seed(long seed) {
      this.seed = seed;
      return this;
    }

    public Builder profile(Profile profile) {
      this.profile = Objects.requireNonNull(profile, "profile");
      return this;
    }

    /** Takes your own back end, or one from {@link LpBackend#named}. The default is HiGHS. */
    public Builder lp(LpBackend backend) {
      this.lp = Objects.requireNonNull(backend, "lp");
      return this;
    }

    public Builder listener(Consumer<Progress> listener) {
      this.listener = Objects.requireNonNull(listener, "listener");
      return this;
    }

    public Builder cancelled(BooleanSupplier cancelled) {
      this.cancelled = Objects.requireNonNull(cancelled, "cancelled");
      return this;
    }

    public Builder method(Method method) {
      this.method = Objects.requireNonNull(method, "method");
      return this;
    }

    public Builder scheduler(Scheduler scheduler) {
      this.scheduler = Objects.requireNonNull(scheduler, "scheduler");
      return this;
    }

    public Builder iterations(long steps) {
      require(steps >= 0, "the number of iterations must be 0 or more", steps);
      this.iterations = steps;
      return this;
    }

    public Builder start(@Nullable Plan start) {
      this.start = start;
      return this;
    }

    public Builder fullTruckload(boolean fullTruckload) {
      this.fullTruckload = fullTruckload;
      return this;
    }

    public Builder operatorStatistics(Consumer<List<OperatorUse>> listener) {
      this.operatorStatistics = Objects.requireNonNull(listener, "operatorStatistics");
      return this;
    }

    /** Adds an ALNS operator to the profile's. */
    public Builder operator(Supplier<Operator> operator) {
      extraOperators.add(Objects.requireNonNull(operator, "operator"));
      return this;
    }

    private Builder extraOperators(List<Supplier<Operator>> operators) {
      this.extraOperators = new ArrayList<>(operators);
      return this;
    }

    /** Adds a pricer after those added so far. */
    public Builder pricer(HeuristicPricer pricer) {
      pricers.add(Objects.requireNonNull(pricer, "pricer"));
      return this;
    }

    /** Replaces the pricers added so far. */
    public Builder pricers(List<HeuristicPricer> all) {
      this.pricers = new ArrayList<>(all);
      return this;
    }

    public Builder branchingRule(@Nullable BranchingRule rule) {
      this.branchingRule = rule;
      return this;
    }

    public Builder tree(@Nullable Consumer<String> listener) {
      this.tree = listener;
      return this;
    }

    /** Sets {@link SolveOptions#mps}. */
    public Builder mps(@Nullable Consumer<String> listener) {
      this.mps = listener;
      return this;
    }

    /** Switches off these of the {@link SolveOptions#techniques()}, and all others on. */
    public Builder without(Collection<String> names) {
      for (String name : names) {
        if (!techniques().contains(name)) {
          throw new InputException(
              "there is no technique "
                  + Names.quote(name)
                  + ": the techniques are "
                  + String.join(", ", techniques()));
        }
      }
      this.without = Set.copyOf(names);
      return this;
    }

    public SolveOptions build() {
      return new SolveOptions(this);
    }

    private static void require(boolean holds, String rule, Number value) {
      if (!holds) {
        throw new InputException(rule + ", but is " + value);
      }
    }
  }
}
