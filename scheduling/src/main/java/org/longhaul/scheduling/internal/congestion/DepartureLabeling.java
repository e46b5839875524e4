package org.longhaul.scheduling.internal.congestion;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.scheduling.internal.congestion.Vertex.DAY;
import static org.longhaul.scheduling.internal.congestion.Vertex.DAY_DRIVEN;
import static org.longhaul.scheduling.internal.congestion.Vertex.FREE;
import static org.longhaul.scheduling.internal.congestion.Vertex.START;
import static org.longhaul.scheduling.internal.congestion.Vertex.STINT;
import static org.longhaul.scheduling.internal.congestion.Vertex.STINT_DRIVEN;
import static org.longhaul.scheduling.internal.congestion.Vertex.TIME;
import static org.longhaul.scheduling.internal.congestion.Vertex.WEEK;
import static org.longhaul.scheduling.internal.congestion.Vertex.WEEK_DRIVEN;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Activity;

/** One pass of labels along a route. Where no label is dropped for lack of room, it is exact. */
final class DepartureLabeling {
  private static final int VERTEX = 60;

  private final RouteSteps route;
  private final Law law;
  private final FinishBounds finishBounds;
  private final Goal goal;
  private double dropped = Double.POSITIVE_INFINITY;

  DepartureLabeling(RouteSteps route, Law law, FinishBounds finishBounds, Goal goal) {
    this.route = route;
    this.law = law;
    this.finishBounds = finishBounds;
    this.goal = goal;
  }

  /** The best timeline that it finds within the goal; null if none. */
  @Nullable List<Activity> run(int width, StepBudget effort) {

    RegionSteps moves = new RegionSteps(route);
    List<DepartureLabel> labels = List.of(start());
    for (int k = 0; k < route.size() && !labels.isEmpty(); k++) {
      List<DepartureLabel> next = new ArrayList<>();
      for (DepartureLabel label : labels) {
        if (effort.isSpent()) {
          dropped = Double.NEGATIVE_INFINITY;
          return null;
        }
        double until = min(route.latest[k], lastFinish(label.region) - route.work(k));
        for (DepartureLabel paused : new Pauses(route, law, k, label, until).all()) {
          for (Region region : moves.through(k, paused.region, until)) {
            effort.spend((long) VERTEX * region.vertices().size());
            offer(k + 1, paused, region, next);
          }
        }
      }
      Layer layer = new Layer(next, width, effort);
      dropped = min(dropped, layer.dropped());
      labels = layer.labels();
    }
    return best(labels);
  }

  /** No timing that the pass left out has a lower value. */
  double dropped() {
    return dropped;
  }

  private DepartureLabel start() {
    List<Vertex> ends = new ArrayList<>();
    double from = route.earliest[0];
    for (double time : new double[] {from, max(from, route.patience(0, from))}) {
      double[] state = new double[Vertex.WIDTH];
      Arrays.fill(state, FREE);
      state[TIME] = time;
      state[START] = goal.needsStart() ? -time : FREE;
      if (law.binds()) {
        state[DAY] = -time;
        state[DAY_DRIVEN] = 0;
      }
      if (law.binds() && law.limits().hasBreaks()) {
        state[STINT] = -time;
        state[STINT_DRIVEN] = 0;
      }
      if (law.weekly()) {
        state[WEEK] = route.fixed.atStops() ? FREE : -time;
        state[WEEK_DRIVEN] = 0;
      }
      ends.add(new Vertex(state, Origin.NONE));
    }
    return new DepartureLabel(new Region(ends), law.fresh(), null, 0);
  }

  /** No timing from these states that keeps to the goal ends later. */
  private double lastFinish(Region region) {
    double lastStart = region.most(state -> -state[START]);
    return min(min(route.latest[route.size()], goal.deadline()), lastStart + goal.longest());
  }

  private void offer(int point, DepartureLabel from, Region reached, List<DepartureLabel> next) {
    Credit credit = from.credit;
    Region region = reached.upTo(TIME, route.latest[point]);
    if (region.isEmpty() || bound(point, region, credit) == Double.POSITIVE_INFINITY) {
      return;
    }
    Region legal =
        !law.binds()
            ? region
            : region
                .upTo(STINT_DRIVEN, law.limits().stintDriving())
                .upTo(STINT, law.limits().stintSpan())
                .upTo(DAY_DRIVEN, law.dayDriving(credit))
                .upTo(DAY, law.daySpan(credit))
                .upTo(WEEK_DRIVEN, law.weekDriving(route.service[0]) - route.driving(point))
                .upTo(WEEK, law.limits().weekWork() - route.work(point));
    double bound = legal.isEmpty() ? Double.POSITIVE_INFINITY : bound(point, legal, credit);
    if (bound < Double.POSITIVE_INFINITY) {
      Region freed = freed(point, legal);
      next.add(new DepartureLabel(freed, simplified(point, freed, credit), from.halt, bound));
    }
  }

  /** The least value of a timing through these states; infinite if none keeps to the goal. */
  private double bound(int point, Region region, Credit credit) {
    double driving = route.driving(point);
    double work = route.work(point);
    int breaks = law.breaks(region.least(STINT_DRIVEN) + driving, region.least(STINT) + work);
    int rests = law.rests(region.least(DAY_DRIVEN) + driving, region.least(DAY) + work, credit);
    Curve curve = finishBounds.finish(point, breaks, rests, credit.breakPart());
    if (rests == 0
        && !region.isFree(DAY)
        && FinishBounds.least(curve, region, DAY) > law.longestDay(credit) + Goal.GAIN) {
      rests = 1;
      curve = finishBounds.finish(point, breaks, rests, credit.breakPart());
    }
    double ahead = work + law.timeOff(breaks, rests, credit);
    double time = region.least(TIME);
    double finish = max(curve.at(time), time + ahead);
    double duration =
        goal.needsStart()
            ? max(FinishBounds.least(curve, region, START), region.least(START) + ahead)
            : 0;
    double slack = 2 * Region.TOLERANCE;
    if (finish > min(goal.deadline(), route.latest[route.size()]) + slack
        || duration > goal.longest() + slack) {
      return Double.POSITIVE_INFINITY;
    }
    return goal.shortest() ? duration : finish;
  }

  /**
   * Frees each clock that no timing within the goal can take to its limit. More labels then
   * compare.
   */
  private Region freed(int point, Region region) {
    if (!law.binds()) {
      return region;
    }
    double finish = lastFinish(region);
    double driving = route.traffic.mostDriving(route.nominal[point], region.least(TIME), finish);
    boolean[] free = new boolean[Vertex.WIDTH];
    free[STINT] = fits(region, STINT, finish, law.limits().stintSpan());
    free[DAY] = fits(region, DAY, finish, law.limits().daySpan());
    free[STINT_DRIVEN] = region.most(STINT_DRIVEN) + driving <= law.limits().stintDriving();
    free[DAY_DRIVEN] = region.most(DAY_DRIVEN) + driving <= law.limits().dayDriving();
    return region.changed(
        state -> {
          for (int clock = STINT; clock <= DAY_DRIVEN; clock++) {
            state[clock] = free[clock] ? FREE : state[clock];
          }
        });
  }

  private boolean fits(Region region, int span, double finish, int limit) {
    return region.most(state -> finish + state[span]) <= limit
        || region.most(state -> goal.longest() - state[START] + state[span]) <= limit;
  }

  /** Drops the options that the days left cannot use, and grants those that change nothing. */
  private Credit simplified(int point, Region region, Credit credit) {
    boolean stintFree = region.isFree(STINT) && region.isFree(STINT_DRIVEN);
    boolean breakPart = credit.breakPart() || (law.splitBreak() && stintFree);
    if (region.isFree(DAY) && region.isFree(DAY_DRIVEN)) {
      return law.fresh().withParts(breakPart, law.splitRest());
    }
    double spare = lastFinish(region) - region.least(TIME) - route.work(point);
    int nights = (int) min(1e6, (max(0, spare) + Goal.GAIN) / law.options().shortRest());
    int extended = min(credit.extendedDays(), nights + 1);
    return credit.shortRests() > nights
        ? new Credit(breakPart, true, nights, extended)
        : new Credit(breakPart, credit.restPart(), credit.reducedRests(), extended);
  }

  private @Nullable List<Activity> best(List<DepartureLabel> labels) {
    DepartureLabel best = null;
    Origin trace = Origin.NONE;
    double least = Double.POSITIVE_INFINITY;
    for (DepartureLabel label : labels) {
      for (Vertex vertex :
          label.region.upTo(TIME, goal.deadline()).upTo(START, goal.longest()).vertices()) {
        double value = Vertex.read(vertex.at(), goal.shortest() ? START : TIME);
        if (value < least - Region.TOLERANCE) {
          least = value;
          best = label;
          trace = vertex.trace();
        }
      }
    }
    return best == null ? null : TimelineWriter.of(route, trace.starts(route.size()), best.halt);
  }
}
