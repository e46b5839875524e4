package org.longhaul.cli.internal.results;

import java.io.PrintWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.cli.internal.terminal.Text;
import org.longhaul.model.Condition;
import org.longhaul.model.Instance;
import org.longhaul.model.Plan;
import org.longhaul.model.Route;
import org.longhaul.model.internal.text.ConditionWords;
import org.longhaul.model.internal.text.PlanTimes;
import org.longhaul.rules.RuleSet;
import org.longhaul.scheduling.internal.reasons.WholeLaw;

/** What qualifies a verdict, for the terminal: the whole law's opinion, and the conditions. */
public final class Caveats {
  private static final int MOST_OF_A_TYPE = 5;

  private Caveats() {}

  /** Those of a legal plan, or of a result without one. */
  public static void print(Instance instance, Plan plan, RuleSet rules, PrintWriter out) {
    note(WholeLaw.onResult(instance, plan, rules), out);
    conditions(instance, plan.routes(), plan.conditions(), out);
  }

  public static void conditions(
      Instance instance, List<Route> routes, List<Condition> conditions, PrintWriter out) {
    PlanTimes times = new PlanTimes(instance, routes);
    for (Condition.Type type : Condition.Type.values()) {
      List<Condition> all = conditions.stream().filter(c -> c.type() == type).toList();
      for (Condition condition : all.subList(0, Math.min(all.size(), MOST_OF_A_TYPE))) {
        String words = ConditionWords.of(condition, times.of(condition.vehicle()));
        out.println(Text.printable("legal only if, for " + condition.vehicle() + ", " + words));
      }
      if (all.size() > MOST_OF_A_TYPE) {
        out.println(
            "  and "
                + (all.size() - MOST_OF_A_TYPE)
                + " more such; a plan file or an itinerary has them all");
      }
    }
  }

  public static void note(@Nullable String line, PrintWriter out) {
    if (line != null) {
      out.println("note: " + Text.printable(line));
    }
  }
}
