package org.longhaul.rules.internal.eu;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Period;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.Violation;
import org.longhaul.rules.internal.Turn;

/**
 * The EU rules for two drivers in one truck. A driver's figures are the truck's, as is a log: the
 * work of both together.
 *
 * <p>Each takes their breaks in the second seat, and both rest together while the truck stands. Any
 * day's driving and service can be halved so that each has those breaks: see {@link Sharing}. So
 * the truck may do just what one driver could with twice the hours, a longer day and no breaks.
 *
 * @param truck what both drivers can do together, which is all that the clocks need
 */
public record CrewRules(RuleSet truck, Sharing sharing, SeatAuditor seat) implements RuleSet {
  private static final Set<String> TOTALS =
      Set.of("weekly-driving", "weekly-work", "two-week-driving");

  @Override
  public String name() {
    return truck.name();
  }

  @Override
  public Clocks clocks(int ticksPerMinute) {
    return truck.clocks(ticksPerMinute);
  }

  @Override
  public RuleSet relaxation() {
    return orThis(truck.relaxation());
  }

  @Override
  public boolean complete() {
    return truck.complete();
  }

  @Override
  public RuleSet completeRelaxation() {
    return orThis(truck.completeRelaxation());
  }

  /**
   * No sharing can mend a fault of the truck. A timeline without one is legal only once its work is
   * shared out, and the log of each driver has passed. Weekly totals are reported for each driver.
   */
  @Override
  public List<Violation> audit(List<Period> timeline) {
    List<Violation> ofTruck = truck.audit(timeline);
    List<Violation> found = new ArrayList<>();
    if (ofTruck.stream().allMatch(fault -> TOTALS.contains(fault.rule()))) {
      List<Turn> turns = sharing.turns(timeline);
      found.addAll(seat.audit(1, turns));
      found.addAll(seat.audit(2, turns));
      found.sort(Comparator.comparingDouble(fault -> Objects.requireNonNull(fault.time())));
    }
    return found.isEmpty() ? ofTruck.stream().map(CrewRules::ofCrew).toList() : found;
  }

  private static Violation ofCrew(Violation fault) {
    return fault.withMessage(fault.message() + " for a crew of two");
  }

  private RuleSet orThis(RuleSet relaxed) {
    return relaxed.equals(truck) ? this : relaxed;
  }
}
