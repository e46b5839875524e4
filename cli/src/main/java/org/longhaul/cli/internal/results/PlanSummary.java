package org.longhaul.cli.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.longhaul.cli.internal.terminal.Text;
import org.longhaul.instances.internal.formats.Score;
import org.longhaul.model.Activity;
import org.longhaul.model.Instance;
import org.longhaul.model.Objective;
import org.longhaul.model.Plan;
import org.longhaul.model.Power;
import org.longhaul.model.Route;
import org.longhaul.model.Unserved;
import org.longhaul.model.internal.text.PlanTimes;
import org.longhaul.report.internal.Terms;

/** A solved plan in a screen or so: timelines if it is small, and a line a vehicle if not. */
public final class PlanSummary {
  private static final int MOST_ACTIVITIES = 60;
  private static final String REST = "; the plan file (-o) has them all";

  private final Instance instance;
  private final Plan plan;
  private final PlanTimes times;

  public PlanSummary(Instance instance, Plan plan) {
    this.instance = instance;
    this.plan = plan;
    times = new PlanTimes(instance, plan.routes());
  }

  public String headline() {
    Plan.Status status = Objects.requireNonNullElse(plan.status(), Plan.Status.UNKNOWN);
    Score score = score();
    String bound = "bound " + Text.number(score.shownIfAny(plan.bound()));
    if (score.converts() && plan.profit() == null && plan.bound() != null) {
      bound += " " + score.distances().unit();
    }
    Integer least = plan.vehicleBound();
    String fleet =
        least == null || status == Plan.Status.OPTIMAL
            ? ""
            : ", at least " + Text.count(least, "vehicle");
    String result =
        switch (status) {
          case INFEASIBLE -> "no legal plan serves all the required requests";
          case UNKNOWN -> "no plan was found, and none is ruled out, " + bound + fleet;
          case OPTIMAL, FEASIBLE ->
              String.join(
                  ", ",
                  Text.worth(score, plan.profit(), plan.vehicles()),
                  bound,
                  "gap " + Text.percent(score.gap(plan.profit(), plan.bound())) + fleet);
        };
    String seconds = Text.seconds(Objects.requireNonNullElse(plan.seconds(), 0.0));
    return Text.word(status)
        + ": "
        + result
        + " ("
        + Terms.rules(instance, String.valueOf(plan.rules()))
        + ", "
        + seconds
        + ")";
  }

  /** The lines below the headline. */
  public List<String> details() {
    List<String> lines = new ArrayList<>();
    if (plan.profit() != null) {
      lines.add(totals());
      lines.addAll(FleetLines.hours(instance, plan.routes()));
    }
    if (plan.boundFrom() != null) {
      lines.add("bound from " + plan.boundFrom());
    }
    lines.addAll(FleetLines.rules(instance, String.valueOf(plan.rules())));
    if (plan.routes().stream().mapToInt(r -> r.activities().size()).sum() <= MOST_ACTIVITIES) {
      for (Route route : plan.routes()) {
        section(lines, route.vehicle(), Text.table(timeline(route)));
      }
    } else {
      section(
          lines, "routes", Text.shortTable(plan.routes().stream().map(this::row).toList(), REST));
    }
    section(
        lines,
        "unserved",
        Text.shortTable(plan.unserved().stream().map(PlanSummary::reason).toList(), REST));
    lines.addAll(BillLines.of(instance, plan.routes()));
    return lines;
  }

  private String totals() {
    int requests = instance.requests().size();
    return (requests - plan.unserved().size())
        + " of "
        + Text.count(requests, "request")
        + " served by "
        + Text.count(Objects.requireNonNullElse(plan.vehicles(), 0), "vehicle")
        + " over "
        + Text.distance(
            Score.of(instance), Objects.requireNonNullElse(plan.distance(), Double.NaN));
  }

  private static void section(List<String> lines, String title, List<String> body) {
    if (!body.isEmpty()) {
      lines.add("");
      lines.add(Text.printable(title));
      lines.addAll(body);
    }
  }

  private List<List<String>> timeline(Route route) {
    List<List<String>> rows = new ArrayList<>();
    for (Activity activity : route.activities()) {
      String what = Text.word(activity.type());
      if (activity.type().isService()) {
        what += " of " + activity.request() + " at " + activity.location();
      }
      Power power = activity.power();
      if (power != null) {
        what += " (" + power.word() + ")";
      }
      String duration = Text.duration(activity.end() - activity.start());
      rows.add(
          List.of(
              times.of(route.vehicle()).atStart(activity).clock(activity.start()), duration, what));
    }
    return rows;
  }

  private List<String> row(Route route) {
    List<Activity> all = route.activities();
    return List.of(
        route.vehicle(),
        all.isEmpty()
            ? Text.NONE
            : times.of(route.vehicle()).clock(all.get(0).start())
                + " to "
                + times.of(route.vehicle()).clock(all.get(all.size() - 1).end()),
        Text.count(route.visits().size(), "stop"),
        Text.count(all.stream().filter(a -> a.type() == Activity.Type.BREAK).count(), "break"),
        Text.count(all.stream().filter(a -> a.type() == Activity.Type.REST).count(), "rest"));
  }

  private static List<String> reason(Unserved unserved) {
    return List.of(unserved.request(), unserved.reason());
  }

  /** Where nothing is earned, the task is the least cost. */
  private Score score() {
    Score score = Score.of(instance);
    boolean costs =
        !score.minimises()
            && !instance.requests().isEmpty()
            && instance.requests().stream().allMatch(r -> r.revenue() == 0);
    return costs ? new Score(Objective.COST, 0, score.distances()) : score;
  }
}
