package org.longhaul.scheduling.internal.routes;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Activity;
import org.longhaul.model.Visit;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Period;
import org.longhaul.scheduling.internal.audit.TimelineAudit;
import org.longhaul.scheduling.internal.timing.Call;
import org.longhaul.scheduling.internal.timing.Timing;

/** The timetables that plans get, for bare legs that belong to no instance. */
public final class BareTimelines {
  private BareTimelines() {}

  /** The log, in minutes, of the timetable that finishes earliest. Null if there is none. */
  public static @Nullable List<Period> earliest(
      Clocks clocks, int ticksPerMinute, int from, List<Leg> legs) {
    Visit visit = new Visit("stop", true);
    List<Call> calls = legs.stream().map(leg -> new Call(leg, visit, "here", "there")).toList();
    List<Activity> activities = Timing.earliest(clocks, ticksPerMinute, from, calls);
    return activities == null ? null : TimelineAudit.log(activities);
  }
}
