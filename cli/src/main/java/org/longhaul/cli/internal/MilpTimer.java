package org.longhaul.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.longhaul.cli.internal.terminal.Text;
import org.longhaul.experiments.internal.idling.IdlingMilp;
import org.longhaul.model.internal.Deadline;
import org.longhaul.scheduling.internal.routes.Rescheduling;
import org.longhaul.scheduling.internal.timing.Aim;
import org.longhaul.scheduling.internal.timing.FixedRoute;
import org.longhaul.scheduling.internal.timing.Schedule;

/** Times each route by the MILP, and tells which of them it has not settled. */
final class MilpTimer implements Rescheduling.Timer {
  private final IdlingMilp milp;
  private final double seconds;
  private final BooleanSupplier cancelled;
  private final List<String> doubts = new ArrayList<>();
  private int optimal;

  /** The seconds are for each route. */
  MilpTimer(IdlingMilp milp, double seconds, BooleanSupplier cancelled) {
    this.milp = milp;
    this.seconds = seconds;
    this.cancelled = cancelled;
  }

  @Override
  public Schedule time(String vehicle, FixedRoute route, Aim aim) {
    IdlingMilp.Result result = milp.solve(route, aim, Deadline.in(seconds).or(cancelled));
    if (result.proved()) {
      optimal += result.timeline() == null ? 0 : 1;
    } else if (result.timeline() == null) {
      doubts.add(
          "the MILP stopped before it found a timing for " + vehicle + ". Raise --time-limit");
    } else {
      double excess = result.value() - result.bound();
      doubts.add(
          "the MILP stopped before it proved the timing of "
              + vehicle
              + " optimal"
              + (Double.isFinite(excess)
                  ? ": its "
                      + Text.word(aim)
                      + " is at most "
                      + Text.number(excess)
                      + " above the least"
                  : ""));
    }
    return Schedule.of(result.timeline(), result.proved());
  }

  List<String> doubts() {
    return doubts;
  }

  String summary() {
    return "the MILP proved "
        + optimal
        + " of "
        + Text.count(optimal + doubts.size(), "timing")
        + " optimal";
  }
}
