package org.longhaul.rules.internal.eu.days;

import java.util.List;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Period;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.Situation;
import org.longhaul.rules.Violation;
import org.longhaul.rules.internal.eu.Crews;

/**
 * {@link EuRules} or {@link FlexibleRules} for a driver who starts from figures.
 *
 * @param several as for {@link FlexibleRules}
 */
record MidwayRules(String name, EuLimits limits, EuOptions options, boolean several, EuPast past)
    implements DayRules {

  /** What rules with these limits and options become in a situation. */
  static RuleSet in(
      RuleSet fresh, EuLimits limits, EuOptions options, boolean several, Situation situation) {
    if (situation.crew() > 1) {
      return Crews.of(fresh.name(), limits, options, situation);
    }
    EuPast past = EuPast.of(situation);
    return past == null ? fresh : new MidwayRules(fresh.name(), limits, options, several, past);
  }

  @Override
  public RuleSet in(Situation situation) {
    return fresh().in(situation);
  }

  @Override
  public Clocks clocks(int ticksPerMinute) {
    EuOutset outset = new EuOutset(past, ticksPerMinute);
    return options.equals(EuOptions.none(limits))
        ? new EuClocks(limits.scaled(ticksPerMinute), outset)
        : new FlexibleRules(name, limits, options, several).clocks(ticksPerMinute, outset);
  }

  @Override
  public RuleSet relaxation() {
    return situated(fresh().relaxation());
  }

  @Override
  public boolean complete() {
    return fresh().complete();
  }

  @Override
  public RuleSet completeRelaxation() {
    return situated(fresh().completeRelaxation());
  }

  @Override
  public List<Violation> audit(List<Period> timeline) {
    return new EuAuditor(limits, options, several).audit(past, timeline);
  }

  private RuleSet fresh() {
    return options.equals(EuOptions.none(limits))
        ? new EuRules(name, limits)
        : new FlexibleRules(name, limits, options, several);
  }

  /** Callers tell that a set has no relaxation by getting the set itself. */
  private RuleSet situated(RuleSet relaxed) {
    return relaxed.equals(fresh())
        ? this
        : relaxed.in(Situation.PLAIN.withClock(past.clock()).withDriver(past.driver()));
  }
}
