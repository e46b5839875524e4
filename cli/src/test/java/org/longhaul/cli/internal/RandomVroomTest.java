package org.longhaul.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.longhaul.instances.InstanceFiles;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.Plan;
import org.longhaul.solver.SolveOptions;
import org.longhaul.solver.Solver;

/** Random VROOM inputs, against a search through every route by the rules of VROOM's manual. */
class RandomVroomTest {
  private static final int CASES =
      Integer.getInteger("seeds", Boolean.getBoolean("thorough") ? 400 : 30);
  private static final int PLACES = 6;
  private static final long NEVER = 4_294_967_295L;
  private static final long MIDNIGHT = 1_799_971_200;

  private record Task(
      String type,
      int place,
      long open,
      long close,
      int setup,
      int service,
      int brought,
      int fetched,
      int priority) {
    String step(int id) {
      return "\"id\": %d, \"location_index\": %d, \"setup\": %d, \"service\": %d"
              .formatted(id, place, setup, service)
          + (close == NEVER ? "" : ", \"time_windows\": [[%d, %d]]".formatted(open, close));
    }
  }

  /** The best so far: the most priority, then the most tasks, then the least cost. */
  private record Best(int priority, List<Integer> route, double cost) {
    boolean beats(Best other) {
      if (priority != other.priority) {
        return priority > other.priority;
      }
      return route.size() != other.route.size()
          ? route.size() > other.route.size()
          : cost < other.cost;
    }
  }

  /** One vehicle, three jobs, and a shipment whose steps are the last two tasks. */
  private static final class Case {
    private final int[][] seconds = new int[PLACES][PLACES];
    private final List<Task> tasks = new ArrayList<>();
    private final int start;
    private final int end;
    private final long from;
    private final long until;
    private final int capacity;
    private final double speed;
    private Best best = new Best(0, List.of(), 0);

    Case(Random random) {
      int scale = random.nextInt(4) == 0 ? 100 : 1;
      for (int i = 0; i < PLACES * PLACES; i++) {
        seconds[i / PLACES][i % PLACES] =
            i % (PLACES + 1) == 0 ? 0 : scale * (600 + random.nextInt(2400));
      }
      long zero = random.nextBoolean() ? 0 : MIDNIGHT;
      start = random.nextInt(4) == 0 ? -1 : 0;
      end = start < 0 || random.nextBoolean() ? 0 : -1;
      from = random.nextBoolean() ? 0 : zero;
      until = random.nextBoolean() ? NEVER : zero + scale * (5000L + random.nextInt(9000));
      capacity = 3 + random.nextInt(6);
      speed = random.nextInt(3) == 0 ? 0.8 : 1;
      int amount = random.nextInt(3);
      int priority = random.nextInt(3);
      for (int i = 0; i < 5; i++) {
        boolean job = i < 3;
        long open =
            (random.nextInt(6) == 0 ? MIDNIGHT - zero : zero) + (long) scale * random.nextInt(6000);
        boolean timed = random.nextBoolean();
        tasks.add(
            new Task(
                job ? "job" : i == 3 ? "pickup" : "delivery",
                random.nextInt(PLACES),
                timed ? open : 0,
                timed ? open + (long) scale * random.nextInt(3000) : NEVER,
                300 * random.nextInt(2),
                random.nextInt(600),
                job ? random.nextInt(4) : i == 4 ? amount : 0,
                job ? random.nextInt(2) * random.nextInt(3) : i == 3 ? amount : 0,
                job ? random.nextInt(4) : priority));
      }
      extend(new ArrayList<>());
    }

    private void extend(List<Integer> route) {
      double cost = cost(route);
      Best candidate =
          new Best(
              route.stream().mapToInt(i -> tasks.get(i).priority()).sum(),
              List.copyOf(route),
              cost);
      if (Double.isFinite(cost)
          && route.contains(3) == route.contains(4)
          && candidate.beats(best)) {
        best = candidate;
      }
      for (int i = 0; i < tasks.size(); i++) {
        if (!route.contains(i) && (i != 4 || route.contains(3))) {
          route.add(i);
          extend(route);
          route.remove(route.size() - 1);
        }
      }
    }

    /** Infinite if VROOM would not allow the route. */
    private double cost(List<Integer> route) {
      int load = route.stream().filter(i -> i < 3).mapToInt(i -> tasks.get(i).brought()).sum();
      boolean allowed = load <= capacity;
      int at = start;
      double driven = 0;
      double now = from;
      for (Task task : route.stream().map(tasks::get).toList()) {
        double leg = at < 0 ? 0 : seconds[at][task.place()] / speed;
        driven += leg;
        now = Math.max(now + leg, task.open());
        load += task.fetched() - task.brought();
        allowed &= now <= task.close() && load <= capacity;
        now += task.service() + (at == task.place() ? 0 : task.setup());
        at = task.place();
      }
      double home = end < 0 || route.isEmpty() ? 0 : seconds[at][end] / speed;
      return allowed && now + home <= until ? driven + home : Double.POSITIVE_INFINITY;
    }

    String problem() {
      String jobs =
          IntStream.range(0, 3)
              .mapToObj(
                  i ->
                      "{%s, \"delivery\": [%d], \"pickup\": [%d], \"priority\": %d}"
                          .formatted(
                              tasks.get(i).step(i),
                              tasks.get(i).brought(),
                              tasks.get(i).fetched(),
                              tasks.get(i).priority()))
              .collect(Collectors.joining(", "));
      return """
          {"vehicles": [{"id": 1, %s %s %s "capacity": [%d], "speed_factor": %s}], "jobs": [%s],
           "shipments": [{"amount": [%d], "priority": %d, "pickup": {%s}, "delivery": {%s}}],
           "matrices": {"car": {"durations": %s}}}
          """
          .formatted(
              start < 0 ? "" : "\"start_index\": 0,",
              end < 0 ? "" : "\"end_index\": 0,",
              from == 0 && until == NEVER
                  ? ""
                  : "\"time_window\": [%d, %d],".formatted(from, until),
              capacity,
              speed,
              jobs,
              tasks.get(3).fetched(),
              tasks.get(3).priority(),
              tasks.get(3).step(3),
              tasks.get(4).step(4),
              Arrays.deepToString(seconds));
    }

    String solution() {
      return "{\"code\": 0, \"summary\": {\"cost\": %d}, \"routes\": [{\"vehicle\": 1, \"steps\": %s}]}"
          .formatted(
              (long) best.cost(),
              best.route().stream()
                  .map(i -> "{\"type\": \"%s\", \"id\": %d}".formatted(tasks.get(i).type(), i))
                  .toList());
    }
  }

  @Test
  void theBestPlanIsVroomsBestAndVroomsBestIsLegal(@TempDir Path folder) throws IOException {
    int read = 0;
    for (int seed = 0; seed < CASES; seed++) {
      Case given = new Case(new Random(7919L * seed));
      Path problem = Files.writeString(folder.resolve("problem.json"), given.problem());
      Instance instance;
      try {
        instance = InstanceFiles.read(problem);
      } catch (InputException e) {
        assertThat(e).as(given.problem()).hasMessageContaining("both a delivery and a pickup");
        continue;
      }
      read++;
      Plan plan = Solver.solve(instance, SolveOptions.builder().threads(1).iterations(20).build());
      List<Integer> route =
          plan.routes().stream()
              .flatMap(each -> each.visits().stream())
              .map(
                  visit ->
                      visit.request().equals("3-4")
                          ? (visit.pickup() ? 3 : 4)
                          : Integer.parseInt(visit.request()))
              .toList();
      Best found =
          new Best(
              route.stream().mapToInt(i -> given.tasks.get(i).priority()).sum(),
              route,
              given.cost(route));
      assertThat(found.cost()).as(given.problem()).isEqualTo(given.best.cost());
      assertThat(given.best.beats(found)).as(given.problem()).isFalse();
      Run check =
          Run.of(
              "check",
              problem,
              Files.writeString(folder.resolve("solution.json"), given.solution()));
      assertThat(check.out()).as(given.problem() + given.solution()).startsWith("legal");
    }
    assertThat(read).isGreaterThan(CASES / 2);
  }
}
