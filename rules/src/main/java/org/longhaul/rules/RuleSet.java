package org.longhaul.rules;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.InputException;
import org.longhaul.rules.internal.dated.Dated;

/**
 * Hours-of-service law, stated twice: as clocks that find legal timings, and as an auditor that
 * judges a given one. The two should share no logic, so that each checks the other.
 *
 * <p>To have a class found by name, give it a public constructor without parameters and list it in
 * {@code META-INF/services/org.longhaul.rules.RuleSet}.
 */
public interface RuleSet {
  /** The name by which instances and the command line choose it. */
  String name();

  /** One line for the list of rule sets. */
  default String description() {
    return "";
  }

  /** The text of the rule file that it was read from; null if it is built in, or is code. */
  default @Nullable String source() {
    return null;
  }

  /** The driver's clocks, with this many ticks to the minute. */
  Clocks clocks(int ticksPerMinute);

  /**
   * This law for one vehicle. A set that reads the time of day, or knows crews or a driver's
   * figures, overrides this. With figures, {@link Clocks#start} and {@link #audit} begin from them,
   * at their minute.
   *
   * <p>The default refuses crews and figures. Under a start date it gives a set that shows this one
   * all times counted from the Monday's midnight before, as if the clocks never changed.
   *
   * @throws InputException if it cannot honour the situation
   */
  default RuleSet in(Situation situation) {
    if (situation.crew() > 1) {
      throw new InputException(
          name() + " has no rules for a crew.\nChoose EU rules, or one driver.");
    }
    if (situation.driver() != null) {
      throw new InputException(
          name() + " cannot start from a driver's figures.\nGive the driver's log in their place.");
    }
    return Dated.of(this, situation.clock());
  }

  /** A cheaper rule set that allows every timeline that this one does; this one if it has none. */
  default RuleSet relaxation() {
    return this;
  }

  /**
   * Whether its clocks find every legal timing. If not, bounds come from {@link
   * #completeRelaxation}, and a plan is called optimal only where it meets that bound. A wrong true
   * gives false proofs, so the default is false.
   */
  default boolean complete() {
    return false;
  }

  /** A complete rule set that allows every timeline that this one does: the tighter the better. */
  default RuleSet completeRelaxation() {
    return complete() ? this : RuleSets.named("none");
  }

  /**
   * Judges the log of a driver who starts fully rested.
   *
   * @param timeline periods in order of time; neighbouring periods off are one
   * @return each limit that is broken, in order of time; empty if the log is legal
   */
  List<Violation> audit(List<Period> timeline);
}
