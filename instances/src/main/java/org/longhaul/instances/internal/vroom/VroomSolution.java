package org.longhaul.instances.internal.vroom;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.StatedPlan;
import org.longhaul.instances.internal.json.Node;
import org.longhaul.model.Instance;
import org.longhaul.model.Objective;
import org.longhaul.model.Plan;
import org.longhaul.model.Request;
import org.longhaul.model.Route;
import org.longhaul.model.Stop;
import org.longhaul.model.Unserved;
import org.longhaul.model.Vehicle;
import org.longhaul.model.Visit;
import org.longhaul.model.internal.Names;

/** Reads VROOM's output, or the {@code steps} of the vehicles in its input, as bare stop orders. */
public final class VroomSolution {
  private static final List<String> NO_TASKS = List.of("start", "end", "break");

  /** The warnings on an instance whose costs are not quite VROOM's. */
  private static final List<String> OTHER_COSTS =
      List.of(VroomRoads.ESTIMATED, VroomRoads.DIAGONAL, TaskWork.FREE_SETUP);

  /** A whole cost is right to the last digit. */
  private static final double LEAST_SLACK = 0.001;

  /** A visit with its stop. */
  private record Call(Visit visit, Stop stop) {}

  private final Instance instance;

  /** By type and id, such as {@code pickup 4}. */
  private final Map<String, Call> calls = new HashMap<>();

  private final Map<String, Vehicle> vehicles = new HashMap<>();
  private double slack;

  private VroomSolution(Instance instance) {
    this.instance = instance;
    instance.vehicles().forEach(vehicle -> vehicles.put(vehicle.id(), vehicle));
    for (Request request : instance.requests()) {
      String id = request.id();
      boolean paired = request.pickup() != null && request.delivery() != null;
      int dash = id.indexOf('-');
      note(
          paired ? "pickup " + id.substring(0, Math.max(0, dash)) : "job " + id,
          new Visit(id, true),
          request.pickup());
      note(
          paired ? "delivery " + id.substring(dash + 1) : "job " + id,
          new Visit(id, false),
          request.delivery());
    }
  }

  /** Whether this is VROOM's output, which may be an error. */
  public static boolean isOne(Node root) {
    return !root.has("format")
        && (root.find("code").value() instanceof Number
            || root.has("summary")
            || root.has("unassigned")
            || (root.find("routes").value() instanceof List<?>
                && root.items("routes").stream().anyMatch(route -> route.has("steps"))));
  }

  /** Whether this is VROOM's input with a route for some vehicle. */
  public static boolean isInInput(Node root) {
    return VroomReader.isOne(root)
        && root.items("vehicles").stream()
            .anyMatch(vehicle -> VroomVehicle.isSet(vehicle.find("steps")));
  }

  public static StatedPlan read(Node root, Instance instance) {
    if (root.has("error") || (root.has("code") && root.get("code").number() != 0)) {
      throw root.fault(
          "VROOM gave no solution, but the error "
              + Names.quote(root.get(root.has("error") ? "error" : "code").id())
              + ".\nMend that, and run VROOM again.");
    }
    VroomSolution reader = new VroomSolution(instance);
    boolean input = isInInput(root);
    Plan.Builder plan = Plan.builder().objective(Objective.COST);
    root
        .get(input ? "vehicles" : "routes")
        .list(node -> reader.route(node, input ? "id" : "vehicle"))
        .stream()
        .filter(route -> !route.visits().isEmpty())
        .forEach(plan::route);
    plan.unserved(
        root.items("unassigned").stream()
            .flatMap(task -> reader.unassigned(task).stream())
            .distinct()
            .map(request -> new Unserved(request, "VROOM left it unassigned"))
            .toList());
    Double cost = input ? null : cost(root);
    if (cost != null
        && instance.warnings().stream()
            .anyMatch(text -> OTHER_COSTS.stream().anyMatch(text::endsWith))) {
      return new StatedPlan(plan.build(), null, 0, null)
          .withWarning(
              "VROOM's cost is not compared, as the warnings on the problem say that it is reckoned otherwise here");
    }
    return new StatedPlan(plan.build(), cost, Math.max(LEAST_SLACK, reader.slack), null);
  }

  private void note(String task, Visit visit, @Nullable Stop stop) {
    if (stop != null) {
      calls.put(task, new Call(visit, stop));
    }
  }

  private static @Nullable Double cost(Node root) {
    Node total = root.find("summary", "cost");
    if (total.present()) {
      return total.number();
    }
    List<Node> routes = root.items("routes");
    return !routes.isEmpty() && routes.stream().allMatch(route -> route.has("cost"))
        ? routes.stream().mapToDouble(route -> route.get("cost").number()).sum()
        : null;
  }

  private Route route(Node node, String vehicleKey) {
    String id = node.get(vehicleKey).id();
    List<Call> route = new ArrayList<>();
    for (Node step : vehicleKey.equals("id") ? node.items("steps") : node.get("steps").items()) {
      String type = step.get("type").string();
      if (!NO_TASKS.contains(type)) {
        route.add(call(step, type));
      }
    }
    Vehicle vehicle = vehicles.get(id);
    if (vehicle != null && !route.isEmpty()) {
      slack += rounding(vehicle, route.stream().map(Call::stop).toList());
    }
    return Route.ordered(id, route.stream().map(Call::visit).toList());
  }

  private Call call(Node step, String type) {
    if (!List.of("job", "pickup", "delivery").contains(type)) {
      throw step.get("type").expected("one of start, job, pickup, delivery, break and end");
    }
    // Older versions have the id under "job".
    String task = type + " " + step.get(step.has("job") && !step.has("id") ? "job" : "id").id();
    Call call = calls.get(task);
    if (call == null) {
      throw step.fault(
          instance.name() + " has no " + task + ".\nSee that the solution is for this problem.");
    }
    return call;
  }

  /** The request, if it is known: older versions give no type. */
  private List<String> unassigned(Node task) {
    return task.has("type")
        ? List.of(call(task, task.get("type").string()).visit().request())
        : List.of();
  }

  /**
   * How far VROOM's whole numbers may lie from a route's cost. It rounds the seconds of each leg,
   * then the cost of the driving, and that of the tasks.
   */
  private double rounding(Vehicle vehicle, List<Stop> stops) {
    List<String> path = new ArrayList<>(List.of(vehicle.start()));
    stops.forEach(stop -> path.add(stop.location()));
    if (vehicle.end() != null) {
      path.add(vehicle.end());
    }
    double perSecond = vehicle.costPerHour() / 3600;
    double legs = 0;
    double driving = 0;
    for (int i = 1; i < path.size(); i++) {
      int from = instance.locationIndex(path.get(i - 1));
      int to = instance.locationIndex(path.get(i));
      double seconds = 60 * instance.minutes(vehicle.profile(), from, to);
      legs += isWhole(seconds) ? 0 : perSecond;
      driving +=
          seconds * perSecond + instance.km(vehicle.profile(), from, to) * vehicle.costPerKm();
    }
    double tasks = stops.stream().mapToDouble(stop -> stop.cost(vehicle)).sum();
    return legs + (legs == 0 && isWhole(driving) ? 0 : 1) + (isWhole(tasks) ? 0 : 1);
  }

  private static boolean isWhole(double value) {
    return Math.abs(value - Math.rint(value)) < 1e-6;
  }
}
