package org.longhaul.heuristics.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.longhaul.heuristics.Operator;
import org.longhaul.heuristics.OperatorUse;

/** Draws operators by weights that follow their success (the paper's §5.1 and §7.2). */
final class Roulette<T extends Operator> {
  /** What became of a step, with the paper's reward. */
  enum Outcome {
    BEST(33),
    IMPROVING(13),
    ACCEPTED(9),
    FRUITLESS(0);

    private final int reward;

    Outcome(int reward) {
      this.reward = reward;
    }
  }

  /** The weights are updated after this many steps. */
  static final int SEGMENT = 100;

  private static final double MOMENTUM = 0.075;
  private static final int MOST_SAMPLES = 512;

  private final List<Slot> slots = new ArrayList<>();
  private final double leastWeight;
  private double totalWeight;
  private long segments;
  private long sampleEvery = 1;

  /** An operator and its record. */
  final class Slot {
    final T operator;
    private double weight = 1;
    private double rewards;
    private int segmentCalls;
    private long calls;
    private long nanos;
    private long best;
    private long improving;
    private final List<OperatorUse.Weight> weights = new ArrayList<>();

    private Slot(T operator) {
      this.operator = operator;
    }

    void record(Outcome outcome, long spentNanos) {
      rewards += outcome.reward;
      segmentCalls++;
      calls++;
      nanos += spentNanos;
      best += outcome == Outcome.BEST ? 1 : 0;
      improving += outcome == Outcome.BEST || outcome == Outcome.IMPROVING ? 1 : 0;
    }
  }

  /** No weight falls below {@code leastWeight}, which is above 0. */
  Roulette(List<T> operators, double leastWeight) {
    operators.forEach(operator -> slots.add(new Slot(operator)));
    this.leastWeight = leastWeight;
    totalWeight = slots.size();
  }

  Slot draw(RandomGenerator random) {
    double left = random.nextDouble() * totalWeight;
    for (Slot slot : slots) {
      left -= slot.weight;
      if (left < 0) {
        return slot;
      }
    }
    return slots.get(slots.size() - 1);
  }

  void endSegment(long iteration, double seconds) {
    totalWeight = 0;
    for (Slot slot : slots) {
      if (slot.segmentCalls > 0) {
        slot.weight += MOMENTUM * (slot.rewards / slot.segmentCalls - slot.weight);
        slot.weight = Math.max(leastWeight, slot.weight);
      }
      slot.rewards = 0;
      slot.segmentCalls = 0;
      totalWeight += slot.weight;
    }
    if (++segments % sampleEvery == 0) {
      sample(iteration, seconds);
    }
  }

  /** Keeps evenly spaced samples, and halves them when they grow many. */
  private void sample(long iteration, double seconds) {
    for (Slot slot : slots) {
      slot.weights.add(new OperatorUse.Weight(iteration, seconds, slot.weight / totalWeight));
    }
    if (slots.get(0).weights.size() == MOST_SAMPLES) {
      sampleEvery *= 2;
      long spacing = sampleEvery * SEGMENT;
      slots.forEach(slot -> slot.weights.removeIf(weight -> weight.iteration() % spacing != 0));
    }
  }

  List<Use> uses() {
    return slots.stream()
        .map(
            slot ->
                new Use(
                    slot.operator.name(),
                    slot.operator instanceof Operator.Removal,
                    slot.calls,
                    slot.nanos / 1e9,
                    slot.best,
                    slot.improving,
                    List.copyOf(slot.weights)))
        .toList();
  }

  record Use(
      String name,
      boolean removal,
      long calls,
      double seconds,
      long best,
      long improving,
      List<Weight> weights)
      implements OperatorUse {

    /** Adds the same operator's use in another thread. */
    Use plus(Use other) {
      return new Use(
          name,
          removal,
          calls + other.calls,
          seconds + other.seconds,
          best + other.best,
          improving + other.improving,
          weights);
    }
  }
}
