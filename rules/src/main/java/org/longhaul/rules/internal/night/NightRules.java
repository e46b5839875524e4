package org.longhaul.rules.internal.night;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Period;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.Situation;
import org.longhaul.rules.Violation;
import org.longhaul.rules.WallClock;
import org.longhaul.rules.internal.InternalClocks;
import org.longhaul.rules.internal.NoRules;
import org.longhaul.rules.internal.RuleSettings;
import org.longhaul.rules.internal.Wrapper;

/** Any rule set, with a ban on driving and service between two local times of day. */
public final class NightRules implements Wrapper {
  private final RuleSet law;
  private final Night night;

  /** Whether the clocks allow more than the auditor does, and so serve only for bounds. */
  private final boolean relaxed;

  /** Whether the night is the only limit, so that to work as early as it allows is always best. */
  private final boolean alone;

  private NightRules(RuleSet law, Night night, boolean relaxed, boolean alone) {
    this.alone = alone;
    this.law = law;
    this.night = night;
    this.relaxed = relaxed;
  }

  /** Takes two different minutes of the day. The night may span midnight. */
  public static RuleSet of(RuleSet law, int from, int until) {
    return new NightRules(
        law, new Night(from, until, WallClock.MONDAY), false, law instanceof NoRules);
  }

  /** A family's set, with the ban if its file asks for one. */
  public static RuleSet of(RuleSet law, RuleSettings settings) {
    if (!settings.option("nightBan")) {
      return law;
    }
    Night night = Night.of(settings);
    return of(law, night.from(), night.until());
  }

  @Override
  public RuleSet law() {
    return law;
  }

  @Override
  public String name() {
    return relaxed ? law.name() + "-for-bounds" : law.name();
  }

  @Override
  public RuleSet in(Situation situation) {
    RuleSet situated =
        new NightRules(
            law.in(situation),
            new Night(night.from(), night.until(), situation.clock()),
            relaxed,
            alone);
    return situated.equals(this) ? this : situated;
  }

  @Override
  public RuleSet within(UnaryOperator<RuleSet> change) {
    return new NightRules(change.apply(law), night, relaxed, alone);
  }

  @Override
  public Clocks clocks(int ticksPerMinute) {
    return new NightClocks(
        InternalClocks.of(law.clocks(ticksPerMinute)).hasty(),
        new Nights(night, ticksPerMinute),
        ticksPerMinute,
        relaxed);
  }

  @Override
  public RuleSet relaxation() {
    RuleSet looser = law.relaxation();
    return looser.equals(law) ? this : new NightRules(looser, night, true, alone);
  }

  /**
   * The clocks drive on until dusk, or else not at all. A limit on elapsed time can call for a day
   * that begins in between.
   */
  @Override
  public boolean complete() {
    return law.complete() && (relaxed || alone);
  }

  @Override
  public RuleSet completeRelaxation() {
    return complete() ? this : new NightRules(law.completeRelaxation(), night, true, alone);
  }

  @Override
  public List<Violation> audit(List<Period> timeline) {
    List<Violation> found = new ArrayList<>(law.audit(timeline));
    found.addAll(night.auditBan(timeline));
    found.sort(
        Comparator.comparingDouble(
            fault -> Objects.requireNonNullElse(fault.time(), Double.POSITIVE_INFINITY)));
    return found;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof NightRules that
        && law.equals(that.law)
        && night.equals(that.night)
        && relaxed == that.relaxed;
  }

  @Override
  public int hashCode() {
    return Objects.hash(law, night, relaxed);
  }
}
