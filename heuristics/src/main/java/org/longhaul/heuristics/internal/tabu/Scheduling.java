package org.longhaul.heuristics.internal.tabu;

import java.util.List;
import java.util.Locale;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Problem;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.internal.us.UsDays;

/** How a tabu search plans the time off of its routes. */
public enum Scheduling {
  /** Rancourt et al.'s Algorithm 3. */
  BASIC,
  /** Rancourt et al.'s Algorithm 1. */
  RESTS,
  /** Rancourt et al.'s Algorithm 2. */
  SLEEPER,
  /** The rule set's own clocks. */
  COMPLETE;

  /** Rancourt et al.'s best procedure for rules of their kind, and else the rule set's clocks. */
  public static Scheduling suiting(RuleSet rules) {
    Clocks clocks = rules.clocks(1);
    return SLEEPER.suits(clocks) ? SLEEPER : RESTS.suits(clocks) ? RESTS : COMPLETE;
  }

  /**
   * Checks that this procedure keeps to the rules.
   *
   * @throws InputException if it does not
   */
  public void require(RuleSet rules) {
    if (!suits(rules.clocks(1))) {
      throw new InputException(
          "the scheduler "
              + word()
              + " cannot plan under "
              + rules.name()
              + ": it needs US rules "
              + (this == SLEEPER
                  ? "with the sleeper split and no breaks, such as us-2009-sleeper"
                  : "with no breaks, such as us-2009")
              + ", and vehicles with no driver or maxDuration.\nChoose the scheduler "
              + suiting(rules).word()
              + ", or other rules.");
    }
  }

  private String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  private boolean suits(Clocks clocks) {
    UsDays days = UsDays.of(clocks);
    return this == COMPLETE
        || (days != null && !days.hasBreaks() && (this != SLEEPER || days.splits()));
  }

  /** The schedulers to try on a route until one is on time. Whole rests are quick, and often do. */
  List<LegScheduler> schedulers(Problem problem, Clocks clocks) {
    UsDays days = UsDays.of(clocks);
    if (days == null) {
      return List.of(new ClockLegScheduler(problem, clocks));
    }
    boolean timed = problem.chargesIdleTime();
    LegScheduler whole = new PaperScheduler(days.unsplit(), this == BASIC, timed);
    if (this == BASIC || this == RESTS) {
      return List.of(whole);
    }
    LegScheduler own =
        this == SLEEPER
            ? new PaperScheduler(days, false, timed)
            : new ClockLegScheduler(problem, days.clocks());
    return days.splits() && !days.hasBreaks() && !timed ? List.of(whole, own) : List.of(own);
  }
}
