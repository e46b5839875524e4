package org.longhaul.solver.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.Route;
import org.longhaul.model.Visit;
import org.longhaul.model.internal.Names;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.internal.Decision;
import org.longhaul.solver.Branch;

/** Translates between the solver's numbers and the instance's ids. */
final class IdTranslator {
  private static final int UNKNOWN = -1;

  private final Instance instance;
  private final Problem problem;
  private final Map<String, Integer> requests = new HashMap<>();

  /** By vehicle. */
  private final Map<String, Integer> groups = new HashMap<>();

  IdTranslator(Instance instance, Problem problem) {
    this.instance = instance;
    this.problem = problem;
    instance.requests().forEach(request -> requests.put(request.id(), requests.size()));
    for (int group = 0; group < problem.groups().length; group++) {
      for (int vehicle : problem.groups()[group].vehicles()) {
        groups.put(instance.vehicles().get(vehicle).id(), group);
      }
    }
  }

  Instance instance() {
    return instance;
  }

  int request(String id) {
    return require(requests, "request", id);
  }

  int group(String vehicle) {
    return require(groups, "vehicle", vehicle);
  }

  String requestId(int request) {
    return instance.requests().get(request).id();
  }

  /** The id of the group's first vehicle. */
  String vehicleId(int group) {
    return instance.vehicles().get(problem.groups()[group].vehicles()[0]).id();
  }

  Visit visit(int stop) {
    return new Visit(requestId(Problem.request(stop)), Problem.isPickup(stop));
  }

  Route route(Tour tour) {
    return Route.ordered(
        vehicleId(tour.group()), Arrays.stream(tour.stops()).mapToObj(this::visit).toList());
  }

  /** The route with its profit; null if it has no stops, or one that the instance lacks. */
  @Nullable Tour tour(Route route) {
    int group = groups.getOrDefault(route.vehicle(), UNKNOWN);
    int[] stops = route.visits().stream().mapToInt(this::stop).toArray();
    boolean known =
        Arrays.stream(stops)
            .allMatch(stop -> stop != UNKNOWN && problem.place()[stop] != Problem.NOWHERE);
    return group != UNKNOWN && stops.length > 0 && known ? problem.tour(group, stops) : null;
  }

  List<Branch> branches(List<Decision> decisions) {
    return decisions.stream().map(this::branch).toList();
  }

  Branch branch(Decision decision) {
    if (decision instanceof Decision.Arc arc) {
      return new Branch.Arc(visit(arc.from()), visit(arc.to()), arc.yes());
    }
    if (decision instanceof Decision.ServedBy by) {
      return new Branch.ServedBy(requestId(by.request()), vehicleId(by.group()), by.yes());
    }
    if (decision instanceof Decision.Vehicles vehicles) {
      return new Branch.Vehicles(vehicles.count(), vehicles.yes());
    }
    Decision.Served served = (Decision.Served) decision;
    return new Branch.Served(requestId(served.request()), served.yes());
  }

  /** The yes side of the branch. An unknown id becomes a number that no true decision has. */
  Decision question(Branch branch) {
    if (branch instanceof Branch.Arc arc) {
      return new Decision.Arc(stop(arc.from()), stop(arc.to()), true);
    }
    if (branch instanceof Branch.ServedBy by) {
      return new Decision.ServedBy(
          requests.getOrDefault(by.request(), UNKNOWN),
          groups.getOrDefault(by.vehicle(), UNKNOWN),
          true);
    }
    if (branch instanceof Branch.Vehicles vehicles) {
      return new Decision.Vehicles(vehicles.count(), true);
    }
    Branch.Served served = (Branch.Served) branch;
    return new Decision.Served(requests.getOrDefault(served.request(), UNKNOWN), true);
  }

  private int stop(@Nullable Visit visit) {
    if (visit == null) {
      return UNKNOWN;
    }
    Integer request = requests.get(visit.request());
    if (request == null) {
      return UNKNOWN;
    }
    return visit.pickup() ? Problem.pickup(request) : Problem.delivery(request);
  }

  private static int require(Map<String, Integer> numbers, String kind, String id) {
    Integer number = numbers.get(id);
    if (number == null) {
      throw new InputException(
          "the instance has no "
              + kind
              + " "
              + Names.quote(id)
              + "."
              + Names.hint(id, numbers.keySet()));
    }
    return number;
  }
}
