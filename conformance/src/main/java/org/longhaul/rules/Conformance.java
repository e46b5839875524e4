package org.longhaul.rules;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.longhaul.conformance.internal.Examination;
import org.longhaul.conformance.internal.Situations;
import org.longhaul.conformance.internal.Survey;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Names;

/**
 * Tests a rule set on seeded random routes: its clocks against its own auditor and against searches
 * that use the auditor alone, and every bound that the solvers take on trust. Immutable.
 *
 * <pre>{@code
 * Conformance.Report report = Conformance.of(rules).withRoutes(5000).run();
 * }</pre>
 *
 * <p>A failure is a proof that the set contradicts itself. A pass is only evidence, and a mistake
 * that the clocks and the auditor share goes unseen.
 */
public final class Conformance {
  /** The number of routes, unless {@link #withRoutes} says otherwise. */
  public static final int DEFAULT_ROUTES = 1000;

  /**
   * The kinds of situation: {@code clock} (a start date, with a change of the clocks), {@code
   * crew}, {@code figures}, {@code log}, {@code cap}, and {@code mixed}.
   */
  public static final List<String> SITUATIONS = Situations.NAMES;

  private static final int DEFAULT_BUDGET = 4000;
  private static final int COARSEST_GRID = 120;

  private final RuleSet rules;
  private final int routes;
  private final long seed;
  private final int grid;
  private final int budget;
  private final int start;
  private final List<String> situations;

  private Conformance(
      RuleSet rules,
      int routes,
      long seed,
      int grid,
      int budget,
      int start,
      List<String> situations) {
    this.start = start;
    this.situations = situations;
    this.rules = rules;
    this.routes = inRange("routes", routes, Integer.MAX_VALUE);
    this.seed = seed;
    this.grid = inRange("grid", grid, COARSEST_GRID);
    this.budget = inRange("budget", budget, Integer.MAX_VALUE);
  }

  /** The default run, which takes a few seconds. */
  public static Conformance of(RuleSet rules) {
    return new Conformance(
        rules, DEFAULT_ROUTES, 1, Examination.gridFor(rules), DEFAULT_BUDGET, 0, List.of());
  }

  public Conformance withRoutes(int count) {
    return new Conformance(rules, count, seed, grid, budget, start, situations);
  }

  /** The same seed gives the same routes and the same report. */
  public Conformance withSeed(long value) {
    return new Conformance(rules, routes, value, grid, budget, start, situations);
  }

  /**
   * The step of the routes' times and of the searches, up to 120. It should divide the set's
   * limits. The default is 15, or its largest divisor that divides the pauses and the longest first
   * drive.
   */
  public Conformance withGrid(int minutes) {
    return new Conformance(rules, routes, seed, minutes, budget, start, situations);
  }

  /** The most calls of the auditor that the brute-force search makes on one route. */
  public Conformance withBudget(int audits) {
    return new Conformance(rules, routes, seed, grid, audits, start, situations);
  }

  /** No route starts before this minute, as for a set that already holds a driver's past. */
  public Conformance withStart(int minute) {
    if (minute < 0) {
      throw new InputException("start: must be at least 0, but is " + minute);
    }
    return new Conformance(rules, routes, seed, grid, budget, minute, situations);
  }

  /**
   * Also tests the set in random situations of these kinds, each on a quarter as many routes. Those
   * that it refuses are left out, and {@link Report#situations} names the others.
   *
   * @param kinds some of {@link #SITUATIONS}
   */
  public Conformance withSituations(List<String> kinds) {
    for (String kind : kinds) {
      if (!SITUATIONS.contains(kind)) {
        throw new InputException(
            "situations: " + Names.quote(kind) + " is none of " + String.join(", ", SITUATIONS));
      }
    }
    return new Conformance(
        rules, routes, seed, grid, budget, start, kinds.stream().distinct().toList());
  }

  /** Runs every check, and shrinks the first route that fails each. */
  public Report run() {
    Survey survey = new Survey(rules, grid, budget, seed);
    survey.run(routes, start, situations);
    return new Report(survey);
  }

  private static int inRange(String name, int value, int most) {
    if (value < 1 || value > most) {
      String range = value < 1 ? "at least 1" : "at most " + most;
      throw new InputException(name + ": must be " + range + ", but is " + value);
    }
    return value;
  }

  /** What a run found. {@link #toString} is the whole report, for a person to read. */
  public static final class Report {
    private final Survey survey;

    private Report(Survey survey) {
      this.survey = survey;
    }

    public boolean passed() {
      return failures().isEmpty();
    }

    /** The names of all checks, such as {@code timetable} and {@code dominance}. */
    public List<String> checks() {
      return Survey.checks();
    }

    /** By the name of each check that failed: what is wrong, on the smallest route found. */
    public Map<String, String> failures() {
      return Collections.unmodifiableMap(survey.failures());
    }

    /** The kinds of situation in which the set was tested. */
    public List<String> situations() {
      return survey.situations();
    }

    /** The number of short routes on which the brute-force search had timings to try. */
    public int searched() {
      return survey.searched();
    }

    /** How many of those searches ran out of budget, and so prove nothing. */
    public int unfinished() {
      return survey.unfinished();
    }

    @Override
    public String toString() {
      return survey.summary();
    }
  }
}
