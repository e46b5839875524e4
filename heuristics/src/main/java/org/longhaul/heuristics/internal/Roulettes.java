package org.longhaul.heuristics.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.longhaul.heuristics.Operator;
import org.longhaul.heuristics.internal.routes.WorkingSolution;

/** A walk's two roulettes, one of removals and one of insertions. */
final class Roulettes {
  final Roulette<Operator.Removal> removals;
  final Roulette<Operator.Insertion> insertions;

  private final List<Operator.Removal> observers;
  private final long started = System.nanoTime();

  /** Sorts the operators, and scores each roulette by how many it has. */
  Roulettes(List<Operator> operators, IntFunction<Roulette.Scoring> scoring) {
    observers = only(Operator.Removal.class, operators);
    removals = new Roulette<>(observers, scoring.apply(observers.size()));
    List<Operator.Insertion> inserting = only(Operator.Insertion.class, operators);
    insertions = new Roulette<>(inserting, scoring.apply(inserting.size()));
  }

  static <T> List<T> only(Class<T> type, List<Operator> operators) {
    return operators.stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** Shows an accepted plan to the removals. */
  void observe(WorkingSolution plan) {
    observers.forEach(observer -> observer.observe(plan));
  }

  void reset() {
    removals.reset();
    insertions.reset();
  }

  /**
   * Updates the weights if the step ends a segment.
   *
   * @param step counts from 1 since the last reset
   * @param iteration counts all steps of the walk
   */
  void endStep(long step, long iteration) {
    if (step % removals.segment() == 0) {
      double seconds = (System.nanoTime() - started) / 1e9;
      removals.endSegment(iteration, seconds);
      insertions.endSegment(iteration, seconds);
    }
  }

  List<Roulette.Use> uses() {
    List<Roulette.Use> uses = new ArrayList<>(removals.uses());
    uses.addAll(insertions.uses());
    return uses;
  }
}
