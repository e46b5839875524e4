package org.longhaul.rules.internal;

import java.util.List;
import java.util.function.Function;
import org.longhaul.rules.Limit;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.Situation;

/** The figures of a rule file of a {@link Family}, and the parts that they stand for. */
public interface FamilySet {
  List<Limit> limits();

  /**
   * How many of a driver's last days count towards the totals of the whole plan.
   *
   * @param weekday that of the latest, 0 for a Monday
   */
  int daysInTotals(int weekday);

  /**
   * The law for two drivers.
   *
   * @param added the parts that a law has besides these, which hold for the truck
   * @param truck makes the rule set of parts that hold for the truck
   */
  RuleSet forCrew(Definition added, Situation situation, Function<Definition, RuleSet> truck);
}
