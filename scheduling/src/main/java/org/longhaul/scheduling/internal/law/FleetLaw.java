package org.longhaul.scheduling.internal.law;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.internal.Problem;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;
import org.longhaul.rules.internal.files.Rulebook;
import org.longhaul.scheduling.internal.cap.Capped;
import org.longhaul.scheduling.internal.cap.DurationClocks;

/** The rule set of each kind of vehicle. Threads share it. */
public final class FleetLaw {
  private record Scaled(int set, int ticksPerMinute) {}

  /** No two are equal. */
  private final List<RuleSet> sets;

  /** By kind, a position in the sets. Empty if all kinds have the first. */
  private final int[] setOf;

  private final Map<Scaled, Clocks> clocks = new ConcurrentHashMap<>();

  private FleetLaw(List<RuleSet> sets, int[] setOf) {
    this.sets = sets;
    this.setOf = setOf;
  }

  /** One rule set for every kind. */
  public static FleetLaw alike(RuleSet rules) {
    return new FleetLaw(List.of(rules), new int[0]);
  }

  /** These rule sets, in the order of the kinds. There must be one at least. */
  public static FleetLaw byKind(List<RuleSet> rules) {
    List<RuleSet> sets = rules.stream().distinct().toList();
    Map<RuleSet, Integer> index = new HashMap<>();
    sets.forEach(set -> index.put(set, index.size()));
    return sets.size() == 1
        ? alike(sets.get(0))
        : new FleetLaw(sets, rules.stream().mapToInt(set -> index.getOrDefault(set, 0)).toArray());
  }

  /**
   * The {@link VehicleLaw} of an instance's vehicles.
   *
   * @throws InputException if a vehicle's rule set is unknown, or cannot honour its fields
   */
  public static FleetLaw of(Instance instance, Problem problem, RuleSet fleet) {
    RuleSet[] rules = new RuleSet[problem.kinds().length];
    for (Problem.Group group : problem.groups()) {
      if (rules[group.kind()] == null) {
        rules[group.kind()] =
            VehicleLaw.of(instance, instance.vehicles().get(group.vehicles()[0]), fleet);
      }
    }
    return rules.length == 0 ? alike(Rulebook.of(fleet).main()) : byKind(List.of(rules));
  }

  public RuleSet rules(int kind) {
    return sets.get(set(kind));
  }

  /** Kinds with equal rule sets get the same object. */
  public Clocks clocks(int kind, int ticksPerMinute) {
    return clocks.computeIfAbsent(
        new Scaled(set(kind), ticksPerMinute), key -> rules(kind).clocks(ticksPerMinute));
  }

  /**
   * A complete rule set that allows all that this one does, and less work too: the tightest at
   * hand.
   */
  public static RuleSet monotone(RuleSet rules, int ticksPerMinute) {
    RuleSet complete = rules.completeRelaxation();
    if (complete.clocks(ticksPerMinute).monotone()) {
      return complete;
    }
    RuleSet looser = complete.relaxation().completeRelaxation();
    return looser.clocks(ticksPerMinute).monotone() ? looser : RuleSets.named("none");
  }

  /** The different rule sets. */
  public List<RuleSet> distinct() {
    return sets;
  }

  /** With each rule set replaced. */
  public FleetLaw map(UnaryOperator<RuleSet> change) {
    List<RuleSet> changed = sets.stream().map(change).toList();
    return setOf.length == 0
        ? alike(changed.get(0))
        : byKind(Arrays.stream(setOf).mapToObj(changed::get).toList());
  }

  /**
   * With {@link DurationClocks} for the kinds that pay for idle time. The rules must be complete.
   */
  public FleetLaw timed(Problem problem) {
    Problem.Kind[] kinds = problem.kinds();
    return Arrays.stream(kinds).noneMatch(kind -> kind.idleCost() > 0)
        ? this
        : byKind(
            IntStream.range(0, kinds.length)
                .mapToObj(k -> kinds[k].idleCost() > 0 ? Capped.timed(rules(k)) : rules(k))
                .toList());
  }

  /** Whether the clocks of every kind find every legal timing. */
  public boolean complete() {
    return sets.stream().allMatch(RuleSet::complete);
  }

  private int set(int kind) {
    return setOf.length == 0 ? 0 : setOf[kind];
  }
}
