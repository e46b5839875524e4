package org.longhaul.scheduling.internal.law;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.internal.Names;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.internal.Plugins;

/** Names a user's rule set where longhaul meets a fault that only it can have caused. */
public final class PluginFaults {
  private PluginFaults() {}

  /**
   * Does work that relies on the rule sets of an instance's vehicles.
   *
   * @throws InputException if one is a plugin, and longhaul meets what no sound set gives: a
   *     timetable that the auditor refuses, a bound below a legal plan, a null. What a user's own
   *     code throws passes as it is
   */
  public static <T> T blaming(Instance instance, RuleSet fleet, Supplier<T> work) {
    try {
      return work.get();
    } catch (IllegalStateException | NullPointerException | IndexOutOfBoundsException fault) {
      List<RuleSet> plugins = isOurs(fault) ? plugins(instance, fleet) : List.of();
      if (plugins.isEmpty()) {
        throw fault;
      }
      throw new InputException(
          """
          the plugin's rule set %s does not keep its contract: %s.
          Its clocks must agree with its auditor, and complete() and shiftable() must be true only \
          where they hold. `longhaul rules test %s` looks for the mistake."""
              .formatted(
                  plugins.stream().map(PluginFaults::title).collect(Collectors.joining(" or ")),
                  fault instanceof IllegalStateException ? fault.getMessage() : fault,
                  plugins.get(0).name()),
          fault);
    }
  }

  private static List<RuleSet> plugins(Instance instance, RuleSet fleet) {
    return instance.vehicles().stream()
        .map(vehicle -> VehicleLaw.chosen(vehicle, fleet))
        .filter(Plugins::isPlugin)
        .distinct()
        .toList();
  }

  /** Whether longhaul threw it, outside the LP solvers, which no rule set can upset. */
  private static boolean isOurs(RuntimeException fault) {
    return Arrays.stream(fault.getStackTrace())
        .map(StackTraceElement::getClassName)
        .filter(name -> !name.startsWith("java."))
        .findFirst()
        .filter(name -> name.matches("org\\.longhaul\\.(rules|(?!lp|gurobi)\\w+\\.internal)\\..*"))
        .isPresent();
  }

  private static String title(RuleSet rules) {
    return Names.quote(rules.name()) + " (" + rules.getClass().getName() + ")";
  }
}
