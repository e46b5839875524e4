package org.longhaul.benchmarks.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Activity;
import org.longhaul.model.Instance;
import org.longhaul.model.Plan;
import org.longhaul.model.Route;
import org.longhaul.model.Speeds;
import org.longhaul.model.internal.Compiled;
import org.longhaul.model.internal.Problem;
import org.longhaul.rules.Audit;
import org.longhaul.rules.PlanChecker;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;
import org.longhaul.scheduling.internal.routes.Schedulers;
import org.longhaul.scheduling.internal.routes.Timetable;
import org.longhaul.scheduling.internal.timing.Aim;
import org.longhaul.scheduling.internal.timing.FixedRoute;
import org.longhaul.scheduling.internal.timing.RouteScheduler;
import org.longhaul.scheduling.internal.timing.Schedule;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Reruns the experiment of Kok, Hans and Schutten, and audits every timeline. */
@Command(name = "departures", description = "Optimises departure times under rush hours.")
public final class Departures implements Callable<Integer> {
  /** The instances of Kok et al. */
  private static final List<String> NAMES =
      List.of(
          "R103 R104 R107 R108 R109 R110 R111 RC101 RC102 RC103 RC104 RC105 RC106 RC107 RC108 R211 RC201 RC202 RC203 RC204 RC205 RC206 RC207"
              .split(" ", -1));

  private static final int SMALL = 20;

  /** Kok et al.'s model limits no span, and has no room for a rest. */
  private static final String PAPER =
      """
      format: longhaul-rules/1
      name: paper
      family: eu
      limits:
        dailyRest: 900
        dailySpan: 840
        breakSpan: 840
      options:
        splitBreak: true
      """;

  @Option(
      names = "--solomon",
      description = "A folder with instances/NAME.txt and solutions/NAME.sol.")
  @Nullable Path solomon;

  @Option(names = "--days", description = "So many random routes of one day, with no windows.")
  int days;

  @Option(names = "--weeks", description = "So many random routes of several days.")
  int weeks;

  @Option(names = "--anywhere", description = "Let the truck stop at any point of a drive.")
  boolean anywhere;

  @Option(names = "--rules", split = ",", description = "Default: ${DEFAULT-VALUE}.")
  List<String> ruleNames = List.of("none", "paper", "eu-flexible");

  @Option(names = "--speeds", split = ",", description = "Default: ${DEFAULT-VALUE}.")
  List<String> profiles = List.of("none", "light", "medium", "heavy");

  /**
   * One route. Its minutes are 0 if it has no timing.
   *
   * @param atOnce the least duty time of a driver who comes on duty at 6:00
   * @param quick the duty time that the quick scheduler finds; infinite if none
   */
  private record Run(
      int customers,
      boolean legal,
      boolean proved,
      double duty,
      double atOnce,
      double quick,
      double seconds) {}

  public static void main(String[] args) {
    System.exit(new CommandLine(new Departures()).execute(args));
  }

  @Override
  public Integer call() throws IOException {
    List<Instance> routes = new ArrayList<>();
    if (solomon != null) {
      for (String name : NAMES) {
        routes.addAll(DepartureRoutes.solomon(solomon, name));
      }
    }
    Random random = new Random(1);
    IntStream.range(0, days).forEach(unused -> routes.add(DepartureRoutes.day(random)));
    IntStream.range(0, weeks).forEach(unused -> routes.add(DepartureRoutes.week(random)));
    if (routes.isEmpty()) {
      System.err.println("Give --solomon, --days or --weeks.");
      return 2;
    }
    System.out.println(
        "rules,speeds,size,routes,infeasible %,unproved,saving %,quick misses,quick excess %,mean s,median s,most s");
    for (String name : ruleNames) {
      RuleSet rules = name.equals("paper") ? RuleSets.fromYaml(PAPER) : RuleSets.named(name);
      for (String profile : profiles) {
        Speeds speeds = profile.equals("none") ? null : Speeds.named(profile);
        List<Run> runs = new ArrayList<>();
        for (Instance route : routes) {
          runs.add(
              run(
                  route.toBuilder()
                      .speeds(speeds)
                      .parking(anywhere ? null : route.parking())
                      .build(),
                  rules));
        }
        String title = name + "," + profile;
        if (solomon != null) {
          print(title + ",small", runs.stream().filter(run -> run.customers() <= SMALL).toList());
          print(title + ",large", runs.stream().filter(run -> run.customers() > SMALL).toList());
        }
        print(title + ",all", runs);
      }
    }
    return 0;
  }

  private static Run run(Instance instance, RuleSet rules) {
    Problem problem = Compiled.of(instance).safe();
    int[] stops = IntStream.range(0, instance.requests().size()).map(Problem::delivery).toArray();
    FixedRoute fixedRoute = new Timetable(instance, problem, rules).fixedRoute(0, 0, stops);
    RouteScheduler scheduler = Schedulers.of(instance, rules, problem.ticksPerMinute());
    long begin = System.nanoTime();
    Schedule schedule = scheduler.schedule(fixedRoute, Aim.DURATION);
    double seconds = (System.nanoTime() - begin) / 1e9;
    boolean proved = schedule.proved();
    List<Activity> shortest = schedule.timeline();
    if (shortest == null) {
      return new Run(stops.length, false, proved, 0, 0, Double.POSITIVE_INFINITY, seconds);
    }
    List<Activity> earliest =
        Objects.requireNonNullElse(scheduler.schedule(fixedRoute, Aim.FINISH).timeline(), shortest);
    audit(instance, earliest, rules);
    double atOnce = earliest.get(earliest.size() - 1).end() - DepartureRoutes.MORNING;
    double quick = scheduler.estimate(fixedRoute, Aim.DURATION, Double.POSITIVE_INFINITY);
    return new Run(
        stops.length, true, proved, audit(instance, shortest, rules), atOnce, quick, seconds);
  }

  /** Returns the duration. */
  private static double audit(Instance instance, List<Activity> timeline, RuleSet rules) {
    Route route = Route.timed(instance.vehicles().get(0).id(), timeline);
    Audit audit = PlanChecker.check(instance, Plan.builder().route(route).build(), rules);
    if (!audit.legal()) {
      throw new IllegalStateException("a timeline fails its audit: " + audit.violations().get(0));
    }
    return route.duration();
  }

  private static void print(String title, List<Run> runs) {
    if (runs.isEmpty()) {
      return;
    }
    long legal = runs.stream().filter(Run::legal).count();
    List<Run> both = runs.stream().filter(run -> Double.isFinite(run.quick())).toList();
    double[] seconds = runs.stream().mapToDouble(Run::seconds).sorted().toArray();
    System.out.printf(
        Locale.ROOT,
        "%s,%d,%.1f,%d,%.1f,%d,%.1f,%.4f,%.4f,%.3f%n",
        title,
        runs.size(),
        100.0 * (runs.size() - legal) / runs.size(),
        runs.stream().filter(run -> !run.proved()).count(),
        100
            - 100
                * runs.stream().mapToDouble(Run::duty).sum()
                / runs.stream().mapToDouble(Run::atOnce).sum(),
        legal - both.size(),
        100
                * both.stream().mapToDouble(Run::quick).sum()
                / both.stream().mapToDouble(Run::duty).sum()
            - 100,
        Arrays.stream(seconds).average().orElseThrow(),
        seconds[seconds.length / 2],
        seconds[seconds.length - 1]);
  }
}
