package org.longhaul.pricing.internal.paper;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.longhaul.model.internal.Problem;
import org.longhaul.pricing.internal.Pricer;
import org.longhaul.pricing.testing.PricerContract;
import org.longhaul.rules.RuleSet;
import org.longhaul.scheduling.internal.law.FleetLaw;

/** The pricer is exact with no shortcut, and with each one alone. */
@ParameterizedClass
@MethodSource("choices")
class ShortcutTest extends PricerContract {
  private final Set<Shortcut> shortcuts;

  ShortcutTest(Set<Shortcut> shortcuts) {
    this.shortcuts = shortcuts;
  }

  static List<Set<Shortcut>> choices() {
    return List.of(
        EnumSet.noneOf(Shortcut.class),
        EnumSet.of(Shortcut.UNREACHABLE_REQUESTS),
        EnumSet.of(Shortcut.UNDELIVERABLE_LOADS),
        EnumSet.of(Shortcut.FEWER_LOADS),
        EnumSet.of(Shortcut.HIERARCHY));
  }

  @Override
  protected int seeds() {
    return super.seeds() / 4;
  }

  @Override
  protected Pricer pricer(Problem problem, RuleSet rules) {
    return new PaperPricer(problem, FleetLaw.alike(rules), 1L << 28, shortcuts);
  }
}
