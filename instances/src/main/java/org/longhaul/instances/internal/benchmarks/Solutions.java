package org.longhaul.instances.internal.benchmarks;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.StatedPlan;
import org.longhaul.model.Instance;
import org.longhaul.model.Location;
import org.longhaul.model.Plan;
import org.longhaul.model.Request;
import org.longhaul.model.Route;
import org.longhaul.model.Stop;
import org.longhaul.model.Unserved;
import org.longhaul.model.Vehicle;
import org.longhaul.model.Visit;
import org.longhaul.model.internal.Names;

/**
 * Reads the solution files of the public sets as bare stop orders: lines of routes, or the ship
 * files' single list. The first route is the first vehicle's, and so on.
 */
public final class Solutions {
  private static final Pattern ROUTE = Pattern.compile("(?i)route\\s*#?\\s*(\\d{1,9})\\s*:(.*)");
  private static final Pattern COST = Pattern.compile("(?i)cost\\b\\s*[:=]?\\s*(.*)");
  private static final Pattern LIST = Pattern.compile("\\[?\\s*\\d[\\d\\s,]*]?");
  private static final Pattern DAMAGED_ROUTE =
      Pattern.compile("(?i)route\\b.*|\\w+\\s*#?\\s*\\d+\\s*:[\\d\\s]*|[\\d\\s,]+");

  private final Instance instance;
  private final Plan.Builder plan = Plan.builder();
  private final Map<String, List<Visit>> visitsAt = new HashMap<>();
  private final @Nullable PublicSet set;
  private Numbering numbering = Numbering.OWN_IDS;
  private int routes;

  private Solutions(Instance instance) {
    this.instance = instance;
    set = PublicSet.of(instance);
    for (Request request : instance.requests()) {
      note(request.pickup(), new Visit(request.id(), true));
      note(request.delivery(), new Visit(request.id(), false));
    }
  }

  public static boolean isOne(Lines file) {
    List<Line> lines = file.head(Integer.MAX_VALUE);
    return !lines.isEmpty()
        && PublicSet.of(file) == null
        && (LIST.matcher(lines.get(0).text()).lookingAt()
            || lines.stream().anyMatch(line -> ROUTE.matcher(line.text()).matches()));
  }

  public static StatedPlan read(Lines file, Instance instance) {
    List<Line> lines = new ArrayList<>();
    Line cost = null;
    for (Line line : file.head(Integer.MAX_VALUE)) {
      Matcher stated = COST.matcher(line.text());
      if (!stated.matches()) {
        lines.add(line);
      } else if (cost == null) {
        cost = new Line(line.number(), stated.group(1));
      } else {
        throw line.fault("the cost is given twice. A file holds one solution.");
      }
    }
    Solutions reader = new Solutions(instance);
    List<List<String>> orders =
        lines.stream()
            .map(line -> ROUTE.matcher(line.text()))
            .filter(Matcher::matches)
            .map(Solutions::nodes)
            .toList();
    boolean unusual = reader.chooseNumbering(orders);
    if (orders.isEmpty()) {
      reader.readList(lines);
    } else {
      lines.forEach(reader::readRoute);
    }
    StatedPlan stated =
        cost == null
            ? new StatedPlan(reader.plan.build(), null, 0, null)
            : new StatedPlan(
                reader.plan.build(),
                cost.parse(cost.text()),
                new BigDecimal(cost.text()).ulp().doubleValue() / 2,
                null);
    return unusual
        ? stated.withWarning(
            reader.numbering.equals(Numbering.OWN_IDS)
                ? "the solution is read as giving the file's own ids, as it does not fit a count from 0"
                : "the solution is read as counting the nodes from 0, as it does not fit the file's own ids")
        : stated;
  }

  /** Returns whether it is not the one that solutions of this set usually have. */
  private boolean chooseNumbering(List<List<String>> orders) {
    Set<String> depots = new HashSet<>(instance.locations().stream().map(Location::id).toList());
    if ((set != PublicSet.VRPLIB && set != PublicSet.ROPKE_CORDEAU) || depots.contains("0")) {
      return false;
    }
    depots.removeAll(visitsAt.keySet());
    Numbering usual = set == PublicSet.VRPLIB ? Numbering.FROM_ZERO : Numbering.OWN_IDS;
    numbering = Numbering.of(orders, visitsAt.keySet(), depots, usual);
    return !numbering.equals(usual);
  }

  private void note(@Nullable Stop stop, Visit visit) {
    if (stop != null) {
      visitsAt.computeIfAbsent(stop.location(), location -> new ArrayList<>()).add(visit);
    }
  }

  private static List<String> nodes(Matcher route) {
    return new Line(0, new Line(0, route.group(2)).withoutComment().text().strip()).fields();
  }

  /** Other lines of words, which credit the finders, are passed over. */
  private void readRoute(Line line) {
    Matcher route = ROUTE.matcher(line.text());
    if (!route.matches()) {
      if (DAMAGED_ROUTE.matcher(line.text()).matches()) {
        throw line.fault(
            Names.quote(line.text())
                + " is not a route.\nWrite each on one line, like \"Route 1: 5 3 7\".");
      }
      return;
    }
    List<String> nodes = nodes(route);
    if (set == PublicSet.VRPLIB) {
      // The vehicles may differ, and a solution may leave out the lines of the idle ones.
      int number = Integer.parseInt(route.group(1));
      routes = number <= instance.vehicles().size() ? Math.max(routes, number - 1) : routes;
    }
    List<Visit> visits = new ArrayList<>();
    for (int i = 0; i < nodes.size(); i++) {
      String node = numbering.id(nodes.get(i));
      List<Visit> here = visitsAt.getOrDefault(node, List.of());
      boolean depot =
          here.isEmpty() && instance.vehicles().stream().anyMatch(v -> v.start().equals(node));
      if (here.size() == 1) {
        visits.add(here.get(0));
      } else if (!depot) {
        throw line.fault(
            Names.quote(nodes.get(i))
                + (here.isEmpty()
                    ? " is not a customer of "
                        + instance.name()
                        + ".\nSee that the solution is for this instance, and for as many customers."
                    : " is the location of several stops, so the route is not clear.\nGive the plan as JSON."));
      } else if (i > 0 && i < nodes.size() - 1) {
        throw line.fault(
            "the depot stands in the middle of a route.\nGive each route its own line.");
      }
    }
    add(visits);
  }

  /** Each vehicle's calls and a 0, then the calls left out. A call's second mention delivers it. */
  private void readList(List<Line> lines) {
    Set<String> calls = new HashSet<>(instance.requests().stream().map(Request::id).toList());
    Map<String, Integer> mentions = new HashMap<>();
    List<Visit> visits = new ArrayList<>();
    for (Line line : lines) {
      for (String call :
          new Line(line.number(), line.text().replaceAll("^\\[|]$", "").strip()).fields()) {
        if (call.equals("0")) {
          add(visits);
          visits = new ArrayList<>();
        } else if (!calls.contains(call)) {
          throw line.fault(Names.quote(call) + " is not a call of " + instance.name() + ".");
        } else if (mentions.merge(call, 1, Integer::sum) > 2) {
          throw line.fault("call " + call + " comes more than twice.");
        } else {
          visits.add(new Visit(call, mentions.getOrDefault(call, 0) == 1));
        }
      }
    }
    if (routes != instance.vehicles().size()) {
      throw lines
          .get(lines.size() - 1)
          .fault(
              "the list has "
                  + routes
                  + " zeros, and needs one to close the route of each of the "
                  + instance.vehicles().size()
                  + " vehicles.");
    }
    plan.unserved(
        visits.stream()
            .map(Visit::request)
            .distinct()
            .map(call -> new Unserved(call, "the given plan leaves it out"))
            .toList());
  }

  /** A route too many gets a vehicle that does not exist, for the audit to report. */
  private void add(List<Visit> visits) {
    List<Vehicle> fleet = instance.vehicles();
    String vehicle = routes < fleet.size() ? fleet.get(routes).id() : "route " + (routes + 1);
    routes++;
    if (!visits.isEmpty()) {
      plan.route(Route.ordered(vehicle, visits));
    }
  }
}
