package org.longhaul.pricing.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.pricing.internal.network.NetworkPricer;
import org.longhaul.pricing.internal.paper.PaperPricer;
import org.longhaul.pricing.testing.DepotProblems;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Period;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;
import org.longhaul.rules.Violation;
import org.longhaul.scheduling.internal.law.FleetLaw;

/** Under a slow rule set the time goes into extensions, of which one label can have thousands. */
class LookoutTest {
  private static final long MEMORY = 1 << 28;

  @ParameterizedTest
  @ValueSource(strings = {"paper", "sweep", "network"})
  void aPricerMakesOnlyAFewExtensionsAfterItsDeadline(String which) {
    Problem problem = DepotProblems.crowded(0, 80);
    double[] prize = new double[problem.requests()];
    Arrays.fill(prize, 300);
    Prices prices = new Prices(prize, new double[1], 1, 1e-4);
    for (int allowed : new int[] {0, 10, 100}) {
      AtomicInteger made = new AtomicInteger();
      FleetLaw fleetLaw = FleetLaw.alike(counting(RuleSets.named("eu-basic"), made));
      NetworkPricer network =
          NetworkPricer.build(problem, fleetLaw, Set.of(), MEMORY, 1e9, Deadline.never());
      Pricer pricer =
          switch (which) {
            case "paper" -> new PaperPricer(problem, fleetLaw, MEMORY, Set.of());
            case "sweep" -> network.reduced();
            default -> network;
          };
      Deadline deadline = Deadline.never().or(() -> made.get() >= allowed);

      Priced priced = pricer.price(prices, new Restrictions(problem, List.of()), deadline);

      assertThat(made.get()).isBetween(allowed, allowed + 64);
      assertThat(priced.bound()[0]).as("three loads fit").isGreaterThan(2 * 300);
    }
  }

  /** The rules, with clocks that count their extensions. */
  private static RuleSet counting(RuleSet rules, AtomicInteger extensions) {
    return new RuleSet() {
      @Override
      public String name() {
        return rules.name();
      }

      @Override
      public List<Violation> audit(List<Period> log) {
        return rules.audit(log);
      }

      @Override
      public boolean complete() {
        return true;
      }

      @Override
      public Clocks clocks(int ticksPerMinute) {
        Clocks clocks = rules.clocks(ticksPerMinute);
        return (Clocks)
            Proxy.newProxyInstance(
                Clocks.class.getClassLoader(),
                new Class<?>[] {Clocks.class},
                (proxy, method, arguments) -> {
                  extensions.addAndGet(method.getName().equals("extend") ? 1 : 0);
                  return method.invoke(clocks, arguments);
                });
      }
    };
  }
}
