package org.longhaul.scheduling.internal.reasons;

import static org.longhaul.rules.internal.Figures.text;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Instance;
import org.longhaul.model.internal.Compiled;
import org.longhaul.model.internal.Hindrances;
import org.longhaul.model.internal.Overdue;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Problem.Group;
import org.longhaul.model.internal.Problem.Kind;
import org.longhaul.model.internal.Watch;
import org.longhaul.rules.internal.NoRules;
import org.longhaul.scheduling.internal.law.FleetLaw;
import org.longhaul.scheduling.internal.law.Ladder;
import org.longhaul.scheduling.internal.routes.RouteCheck;
import org.longhaul.scheduling.internal.routes.Timetable;
import org.longhaul.scheduling.internal.timing.Call;

/**
 * Says why a plan leaves a request out. One thread uses it at a time.
 *
 * <p>A reason speaks of the request on a route of its own. Where a detour is faster than the direct
 * road, other stops may still make it servable, so only {@link #impossible} speaks of every plan.
 */
public final class UnservedReasons {
  /** How the reason starts for a request that could be served. */
  public static final String FOR_PROFIT = "left out for profit: ";

  /** So many groups of vehicles are tried for a chain of roads, each at the cost of a search. */
  private static final int MOST_CHAINED = 50;

  private final Instance instance;
  private final MissingRoads roads;
  private final Problem problem;
  private final Problem optimistic;
  private final RouteCheck legal;
  private final RouteCheck lawless;
  private final RouteCheck relaxed;
  private final Timetable legalTimes;
  private final Timetable lawlessTimes;
  private final boolean exact;

  private final IdentityHashMap<int[], Shortcuts> shortcuts = new IdentityHashMap<>();

  public UnservedReasons(Instance instance, Compiled compiled, Ladder ladder) {
    FleetLaw fleetLaw = ladder.own();
    this.instance = instance;
    this.roads = new MissingRoads(instance);
    this.problem = compiled.safe();
    this.optimistic = compiled.optimistic();
    this.exact = compiled.exact();
    NoRules none = new NoRules();

    this.legal = new RouteCheck(problem, fleetLaw);
    this.lawless = new RouteCheck(problem, none);
    this.relaxed =
        new RouteCheck(
            optimistic,
            ladder.tight().map(set -> FleetLaw.monotone(set, problem.ticksPerMinute())));

    this.legalTimes = new Timetable(instance, problem, fleetLaw);
    this.lawlessTimes = new Timetable(instance, problem, FleetLaw.alike(none));
  }

  /** A true reason, whatever the plan that leaves the request out. */
  public String reason(int request) {
    int[] carriers = carriers(request);
    if (carriers.length == 0) {
      return Misfit.explain(instance.requests().get(request), instance.vehicles());
    }
    String reason = inTime(() -> alone(request, carriers));
    return reason == null ? "the time was up before a reason was found" : reason;
  }

  /** Null if the thread's time is up first. */
  private static @Nullable String inTime(Supplier<@Nullable String> search) {
    try {
      Watch.check();
      return search.get();
    } catch (Overdue e) {
      return null;
    }
  }

  private String alone(int request, int[] carriers) {
    int[] stops = stops(request);
    double cheapest = Double.POSITIVE_INFINITY;
    for (int group : carriers) {
      if (arrivesInTime(group, stops[0])) {
        double cost = problem.revenue()[request] - problem.tour(group, stops).profit();
        if (cost < cheapest
            && legal.legal(group, stops)
            && (Hindrances.of(instance).isEmpty() || legalTimes.planned(group, stops) != null)) {
          cheapest = cost;
        }
      }
    }
    return Double.isFinite(cheapest) ? servable(request, cheapest) : failure(carriers, stops);
  }

  /** The reason, where it is proved in time that no plan can serve the request; otherwise null. */
  public @Nullable String impossible(int request) {
    int[] carriers = carriers(request);
    if (carriers.length == 0) {
      return reason(request);
    }
    int[] stops = stops(request);
    return inTime(() -> impossible(carriers, stops));
  }

  private @Nullable String impossible(int[] carriers, int[] stops) {
    if (Arrays.stream(carriers).anyMatch(group -> relaxed.legal(group, stops))
        || Arrays.stream(carriers).anyMatch(group -> timelyByShortcuts(group, stops))) {
      return null;
    }
    String failure = failure(carriers, stops);
    return failure.endsWith(MissingRoads.ADVICE)
        ? failure
        : failure + "; no way through other stops helps";
  }

  private int[] carriers(int request) {
    return IntStream.range(0, problem.groups().length)
        .filter(group -> problem.kindOf(group).carries()[request])
        .toArray();
  }

  private int[] stops(int request) {
    return problem.paired(request)
        ? new int[] {Problem.pickup(request), Problem.delivery(request)}
        : new int[] {problem.firstStop(request)};
  }

  private String servable(int request, double cost) {
    if (problem.required()[request]) {
      return "it can be served alone, but no plan was found that serves all required requests";
    }
    double revenue = problem.revenue()[request];
    String figures = "alone it earns " + text(revenue) + " and costs at least " + text(cost);
    return FOR_PROFIT + figures + (revenue > cost ? ", but no better plan with it was found" : "");
  }

  /** Explains the failure of the vehicle that comes closest. */
  private String failure(int[] carriers, int[] stops) {
    int onTime = -1;
    int onRoads = -1;
    for (int group : carriers) {
      if (sooner(group, onRoads, stops) && Double.isFinite(problem.km(group, stops))) {
        onRoads = group;
      }
      if (sooner(group, onTime, stops) && lawless.legal(group, stops)) {
        onTime = group;
      }
    }
    if (onTime >= 0 && legal.legal(onTime, stops)) {
      return "no legal timing was found even alone, with the instance's "
          + Timetable.hindrance(instance);
    }
    if (onTime >= 0) {
      boolean open = Arrays.stream(carriers).anyMatch(group -> relaxed.legal(group, stops));
      return (open ? "no legal timing was found" : "illegal under the rules")
          + " even alone"
          + detail(legalTimes, onTime, stops);
    }
    if (onRoads >= 0) {
      return "cannot be reached in its windows and a vehicle's hours on a route of its own"
          + detail(lawlessTimes, onRoads, stops);
    }
    return "no road for a route of its own" + missingRoad(carriers, stops);
  }

  /** A cheap test that spares most vehicles of a large fleet the full one. */
  private boolean arrivesInTime(int group, int stop) {
    int[] windows = problem.windows()[stop];
    return windows.length > 0 && arrival(group, stop) <= windows[windows.length - 1];
  }

  private boolean sooner(int group, int other, int[] stops) {
    return other < 0 || arrival(group, stops[0]) < arrival(other, stops[0]);
  }

  private int arrival(int group, int stop) {
    Group vehicles = problem.groups()[group];
    int cell = vehicles.start() * problem.places() + problem.place()[stop];
    return vehicles.from() + problem.kindOf(group).travel()[cell];
  }

  private String detail(Timetable times, int group, int[] stops) {
    int vehicle = first(group);
    return forVehicle(vehicle)
        + times.obstacle(vehicle, group, stops).message()
        + (exact ? "" : " (times rounded to the safe side)");
  }

  /** Speaks of a vehicle that chained roads would help, if there is one. */
  private String missingRoad(int[] carriers, int[] stops) {
    int group =
        Arrays.stream(carriers)
            .limit(MOST_CHAINED)
            .filter(each -> roads.chain(instance.vehicles().get(first(each)), gaps(each, stops)))
            .findFirst()
            .orElse(carriers[0]);
    return forVehicle(first(group))
        + roads.explain(instance.vehicles().get(first(group)), gaps(group, stops));
  }

  private List<Call> gaps(int group, int[] stops) {
    return lawlessTimes.withoutRoad(first(group), group, stops);
  }

  private int first(int group) {
    return problem.groups()[group].vehicles()[0];
  }

  private String forVehicle(int vehicle) {
    return ": for " + instance.vehicles().get(vehicle).id() + ", ";
  }

  /** Any route that serves the request drives at least this much between its stops. */
  private boolean timelyByShortcuts(int group, int[] stops) {
    Kind kind = optimistic.kindOf(group);
    Shortcuts paths =
        shortcuts.computeIfAbsent(kind.travel(), travel -> new Shortcuts(travel, problem.places()));
    int first = problem.place()[stops[0]];
    int last = problem.place()[stops[stops.length - 1]];
    int[] travel = new int[stops.length + 1];
    travel[0] = paths.to(first)[problem.groups()[group].start()];
    if (stops.length > 1) {
      travel[1] = paths.from(first)[last];
    }
    if (kind.end() != Problem.NOWHERE) {
      travel[stops.length] = paths.to(kind.end())[last];
    }
    return relaxed.timely(group, stops, travel, false);
  }
}
