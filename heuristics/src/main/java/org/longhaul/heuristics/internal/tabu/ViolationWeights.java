package org.longhaul.heuristics.internal.tabu;

/** The self-adjusting weights of the three violations. */
final class ViolationWeights {
  /** Any violation counts as this much more, so that a tiny one needs no enormous weight. */
  private static final double LEAST = 0.05;

  private final double hoursPerTick;
  private final double lowest;
  private final double highest;
  private final double usual;
  private double load;
  private double work;
  private double time;

  /**
   * Starts with strict weights.
   *
   * @param usual the cost of a typical leg
   * @param stake more than any one move can gain
   */
  ViolationWeights(int ticksPerMinute, double usual, double stake) {
    this.usual = usual;
    hoursPerTick = 1 / (60.0 * ticksPerMinute);
    lowest = usual / 1000;
    highest = stake / LEAST;
    setAll(highest);
  }

  /** Makes no violation worth its while. */
  void forbid() {
    setAll(highest);
  }

  /** Makes a mean load too many, or an hour, cost as much as a typical leg. */
  void relax() {
    setAll(usual);
  }

  private void setAll(double weight) {
    load = weight;
    work = weight;
    time = weight;
  }

  /** Raises the weight of each constraint that is broken, and lowers the others. */
  void adjust(RouteScore total, double factor) {
    load = adjusted(load, total.overload(), factor);
    work = adjusted(work, total.overwork(), factor);
    time = adjusted(time, total.late(), factor);
  }

  private double adjusted(double weight, double violation, double factor) {
    return violation > 0 ? Math.min(highest, weight * factor) : Math.max(lowest, weight / factor);
  }

  double of(RouteScore score) {
    return of(score.cost(), score.overload(), score.overwork(), score.late());
  }

  double of(double cost, double overload, double overwork, double late) {
    return cost
        + (overload > 0 ? load * (overload + LEAST) : 0)
        + (overwork > 0 ? work * (overwork * hoursPerTick + LEAST) : 0)
        + (late > 0 ? time * (late * hoursPerTick + LEAST) : 0);
  }

  /** Any more ticks of lateness cost more than this. */
  long affordable(double budget) {
    return (long) Math.max(0, (budget / time - LEAST) / hoursPerTick);
  }
}
