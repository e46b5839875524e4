package org.longhaul.heuristics.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.longhaul.heuristics.Operator;
import org.longhaul.heuristics.OperatorUse;

/** Draws operators by weights that follow their success (§5.1 of Lindseth et al. and §7.2). */
final class Roulette<T extends Operator> {
  /** What became of a step. */
  enum Outcome {
    BEST,
    IMPROVING,
    ACCEPTED,
    FRUITLESS
  }

  /** The weights are updated after this many steps, unless the scoring says otherwise. */
  static final int SEGMENT = 100;

  /**
   * How weights follow outcomes: the rewards of the first three, and the rest.
   *
   * @param momentum how far a weight moves towards its mean reward in a segment
   * @param least no weight falls below this, which is above 0
   */
  record Scoring(
      int best,
      int improving,
      int accepted,
      int segment,
      double momentum,
      double first,
      double least) {
    static Scoring standard(double least) {
      return new Scoring(33, 13, 9, SEGMENT, 0.075, 1, least);
    }

    /** Table 2 of Koç, Jabali and Laporte. */
    static Scoring idling(int operators) {
      return new Scoring(1, 0, 5, 450, 0.1, 1.0 / operators, 1e-9);
    }

    int reward(Outcome outcome) {
      return switch (outcome) {
        case BEST -> best;
        case IMPROVING -> improving;
        case ACCEPTED -> accepted;
        case FRUITLESS -> 0;
      };
    }
  }

  private static final int MOST_SAMPLES = 512;

  private final List<Slot> slots = new ArrayList<>();
  private final Scoring scoring;
  private double totalWeight;
  private long segments;
  private long sampleEvery = 1;

  /** An operator and its record. */
  final class Slot {
    final T operator;
    private double weight;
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
      rewards += scoring.reward(outcome);
      segmentCalls++;
      calls++;
      nanos += spentNanos;
      best += outcome == Outcome.BEST ? 1 : 0;
      improving += outcome == Outcome.BEST || outcome == Outcome.IMPROVING ? 1 : 0;
    }
  }

  Roulette(List<T> operators, Scoring scoring) {
    operators.forEach(operator -> slots.add(new Slot(operator)));
    this.scoring = scoring;
    reset();
  }

  /** Makes all operators equally likely. */
  void reset() {
    for (Slot slot : slots) {
      slot.weight = scoring.first();
      slot.rewards = 0;
      slot.segmentCalls = 0;
    }
    totalWeight = slots.size() * scoring.first();
  }

  int segment() {
    return scoring.segment();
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
        slot.weight += scoring.momentum() * (slot.rewards / slot.segmentCalls - slot.weight);
        slot.weight = Math.max(scoring.least(), slot.weight);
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
      for (Slot slot : slots) {
        for (int i = 0; i < MOST_SAMPLES / 2; i++) {
          slot.weights.set(i, slot.weights.get(2 * i + 1));
        }
        slot.weights.subList(MOST_SAMPLES / 2, MOST_SAMPLES).clear();
      }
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
