package org.longhaul.scheduling.internal.complete;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.longhaul.scheduling.internal.timing.FixedRoute;

/**
 * What a label has used of the time that is not free: waits on duty, standing unplugged, and
 * driving under speeds. Where standing is dear, the truck has waited before, at the last point
 * where it is not. So a state keeps the latest end of the work that needs no further such wait,
 * negated.
 */
final class Meter {
  private static final int ABSENT = -1;

  private final int withoutDuty;
  private final int withoutPlug;
  private final int onDuty;
  private final int unplugged;
  private final int driven;
  private final @Nullable Bill bill;
  private final double minute;

  /** The ticks of the services, and the least of the driving. */
  private final int services;

  private final int travel;

  /**
   * Takes the entries that the trip needs.
   *
   * @param bill null if any legal timing will do
   */
  Meter(IntSupplier entry, Trip trip, @Nullable Bill bill) {
    this.bill = bill;
    FixedRoute route = trip.route();
    minute = route.ticksPerMinute();
    boolean plugs = bill != null && bill.plugsIn();
    withoutDuty = route.atStops() ? ABSENT : entry.getAsInt();
    withoutPlug = plugs ? entry.getAsInt() : ABSENT;
    onDuty = bill != null && !route.atStops() ? entry.getAsInt() : ABSENT;
    unplugged = plugs ? entry.getAsInt() : ABSENT;
    driven = bill != null && trip.speeds() != null ? entry.getAsInt() : ABSENT;
    services = route.stages().stream().mapToInt(stage -> stage.leg().service()).sum();
    travel = route.stages().stream().mapToInt(stage -> stage.leg().travel()).sum();
  }

  /** What it is to stand off duty, at an electrified place or elsewhere. */
  Standing off(boolean electrified) {
    return electrified || unplugged == ABSENT ? Standing.FREE : Standing.UNPLUGGED;
  }

  /** When a task begins at the latest, unless it is waited for on duty. */
  int ready(TickLabel label, Task task) {
    return task.before() == Standing.ON_DUTY ? -label.state[withoutDuty] : NEVER;
  }

  /** Notes that the pause so far ends by a time. */
  void endsBy(TickLabel label, int time) {
    if (withoutPlug != ABSENT) {
      label.state[withoutPlug] = max(label.state[withoutPlug], label.off - time);
    }
  }

  /**
   * Counts a task of so many ticks, and the wait for it. Returns the latest end that it then has.
   *
   * @param start its earliest
   * @param sure whether it has this length whenever it begins in its slot
   */
  int work(TickLabel label, Task task, int start, int ticks, int latestEnd, boolean sure) {
    int[] state = label.state;
    int entry = task.drives() ? driven : task.served() == null ? onDuty : ABSENT;
    if (entry != ABSENT && !task.logged()) {
      state[entry] += ticks;
    }
    int end = sure ? min(latestEnd, ready(label, task) + ticks) : latestEnd;
    if (withoutDuty != ABSENT) {
      state[withoutDuty] = -end;
    }
    if (withoutPlug != ABSENT) {
      int ready = label.off - state[withoutPlug];
      boolean free = task.before() == Standing.FREE;
      if (free && label.trail != null) {
        label.record(null, null, 0, ready);
      }
      state[unplugged] += free ? 0 : label.off + max(0, start - ready);
      state[withoutPlug] = -(free || !sure ? end : min(end, max(ready, start) + ticks));
    }
    return end;
  }

  /** The least that the route costs if it lasts so long, and has used what a state has. */
  double cost(int[] state, int duration) {
    if (bill == null) {
      return 0;
    }
    int driving = driven == ABSENT ? travel : max(travel, state[driven]);
    int standing = services + (onDuty == ABSENT ? 0 : state[onDuty]);
    int dear = unplugged == ABSENT ? max(0, duration - driving) : standing + state[unplugged];
    return bill.least(duration / minute, driving / minute, standing / minute, dear / minute);
  }
}
