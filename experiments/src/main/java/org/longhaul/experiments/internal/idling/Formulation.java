package org.longhaul.experiments.internal.idling;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Activity;
import org.longhaul.model.Idling;
import org.longhaul.model.Visit;
import org.longhaul.rules.internal.us.UsLimits;
import org.longhaul.scheduling.internal.timing.Aim;

/** The columns and rows of one route, in minutes, and the timeline that a solution stands for. */
final class Formulation {
  /** A time this many minutes from a whole tick is that tick. */
  private static final double NOISE = 2e-7;

  private final List<WorkPiece> works;
  private final double ticksPerMinute;
  private final @Nullable UsLimits limits;
  private final List<Sum> starts = new ArrayList<>();
  private final List<StandingTime> halts = new ArrayList<>();
  private final @Nullable PowerRows power;
  private final Sum finish;
  private final Sum cost;

  /** Writes the route into the program. It must have works, and they must be within reach. */
  Formulation(
      Mip mip,
      List<WorkPiece> works,
      Reach reach,
      int ticksPerMinute,
      @Nullable UsLimits limits,
      @Nullable Idling prices) {
    this.works = works;
    this.ticksPerMinute = ticksPerMinute;
    this.limits = limits;
    Sum end = Sum.ZERO;
    Sum duty = Sum.ZERO;
    Sum electrified = Sum.ZERO;
    double driving = 0;
    for (int i = 0; i < works.size(); i++) {
      WorkPiece work = works.get(i);
      Sum start = mip.variable(minutes(reach.earliest(i)), minutes(reach.latest(i)));
      StandingTime halt =
          i == 0
              ? StandingTime.NONE
              : StandingTime.add(mip, work.before(), minutes(reach.slack(i)), limits);
      if (i > 0) {
        mip.equal(end.plus(halt.minutes()), start);
      }
      starts.add(start);
      halts.add(halt);
      end = start.plus(minutes(work.ticks()));
      driving += work.drive() ? minutes(work.ticks()) : 0;
      duty =
          duty.plus(minutes(work.ticks()))
              .plus(work.before() == WorkPiece.Spot.ON_DUTY ? halt.minutes() : Sum.ZERO);
      electrified =
          electrified.plus(work.before() == WorkPiece.Spot.ELECTRIFIED ? halt.minutes() : Sum.ZERO);
    }
    finish = end;
    WindowRows.add(mip, works, reach, starts, ticksPerMinute);
    if (limits != null) {
      new DrivingRows(mip, works, halts, ticksPerMinute).add(limits);
    }
    if (prices == null) {
      power = null;
      cost = Sum.ZERO;
    } else {
      int last = works.size() - 1;
      double longest = minutes(reach.latest(last) + works.get(last).ticks() - reach.earliest(0));
      Sum standing = end.minus(starts.get(0)).plus(-driving);
      PowerRows rows =
          new PowerRows(mip, prices, standing, electrified, Math.max(0, longest - driving));
      power = rows;
      cost = rows.cost().plus(prices.driverPerHour() / 60, duty);
    }
  }

  Sum objective(Aim aim) {
    return switch (aim) {
      case FINISH -> finish;
      case DURATION -> finish.minus(starts.get(0));
      case COST -> cost;
    };
  }

  /** Prefers an early end, a late start, and spare time in the rests over many short halts. */
  Sum tidiness() {
    Sum sum = finish.times(8).plus(-4, starts.get(0));
    for (StandingTime halt : halts) {
      sum = sum.plus(2, halt.waiting()).plus(halt.breaking());
    }
    return sum;
  }

  List<Activity> timeline(double[] values) {
    List<Activity> activities = new ArrayList<>();
    double clock = tick(starts.get(0).at(values));
    for (int i = 0; i < works.size(); i++) {
      WorkPiece work = works.get(i);
      double start = tick(starts.get(i).at(values));
      if (start > clock + NOISE) {
        Activity halt = Activity.of(kind(work.before(), start - clock), clock, start);
        activities.add(powered(halt, work.before() == WorkPiece.Spot.ELECTRIFIED, values));
        clock = start;
      }
      double end = tick(clock + minutes(work.ticks()));
      Visit visit = work.stage().visit();
      if (work.drive() || visit == null) {
        int last = activities.size() - 1;
        boolean joins = last >= 0 && activities.get(last).type() == Activity.Type.DRIVE;
        activities.add(
            Activity.of(Activity.Type.DRIVE, joins ? activities.remove(last).start() : clock, end));
      } else {
        Activity.Type type = visit.pickup() ? Activity.Type.PICKUP : Activity.Type.DELIVERY;
        Activity service = Activity.service(type, visit.request(), work.stage().to(), clock, end);
        activities.add(end > clock ? powered(service, false, values) : service);
      }
      clock = end;
    }
    return activities;
  }

  private Activity.Type kind(WorkPiece.Spot spot, double minutes) {
    if (limits == null || !spot.off()) {
      return Activity.Type.WAIT;
    }
    if (minutes >= limits.rest() - NOISE) {
      return Activity.Type.REST;
    }
    return limits.breaks() != UsLimits.Breaks.NONE && minutes >= limits.breakLength() - NOISE
        ? Activity.Type.BREAK
        : Activity.Type.WAIT;
  }

  private Activity powered(Activity activity, boolean electrified, double[] values) {
    return power == null ? activity : activity.withPower(power.at(electrified, values));
  }

  private double minutes(long ticks) {
    return ticks / ticksPerMinute;
  }

  private double tick(double minutes) {
    double whole = Math.rint(minutes * ticksPerMinute) / ticksPerMinute;
    return Math.abs(whole - minutes) <= NOISE ? whole + 0.0 : minutes;
  }
}
