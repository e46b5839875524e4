package org.longhaul.heuristics.internal;

import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.longhaul.heuristics.Operator;
import org.longhaul.heuristics.OperatorUse;
import org.longhaul.heuristics.internal.routes.Timetables;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.scheduling.internal.law.FleetLaw;
import org.longhaul.search.internal.ColumnPool;
import org.longhaul.search.internal.Context;

/**
 * Adaptive large neighbourhood search. It runs its {@link Rounds} in stages: first under rules that
 * are stricter than the fleet's and cheap to follow, and at last under the fleet's own.
 */
public final class Alns {

  /** Where all requests are required, the warm-up has so many rounds. */
  private static final int WARM_ROUNDS = 4;

  /** At most this share of the time or the steps goes to the first of several stages. */
  private static final double STRICT_SHARE = 0.9;

  /** A later stage's step takes ten times as long, so they may get as few as these a request. */
  private static final int LAST_STEPS_PER_REQUEST = 5;

  /** The first stage, and a later one, ends with a round of so many steps that finds nothing. */
  private static final int STRICT_STEPS_PER_REQUEST = 320;

  private static final int STAGE_STEPS_PER_REQUEST = 80;

  /** The search has stalled after so many rounds of full length that find nothing. */
  private static final int IDLE_ROUNDS = 4;

  /** Likewise for the walks from new plans. */
  private static final int FRESH_STARTS = 16;

  /**
   * How to search.
   *
   * @param steps for each thread; {@link Long#MAX_VALUE} leaves it to the deadline
   * @param start legal routes to start from
   */
  public record Settings(
      Recipe recipe,
      List<Supplier<Operator>> extraOperators,
      int threads,
      long seed,
      long steps,
      List<Tour> start) {}

  private final Context context;
  private final Settings settings;
  private final int requests;
  private final List<FleetLaw> stages;
  private final Rounds rounds;
  private int stage;
  private volatile boolean stalled;

  /**
   * Prepares a search of a problem with a vehicle and a request.
   *
   * @param problem on which routes must be legal
   * @param stages the rules to search under, one after the other. The last are the fleet's own, and
   *     any before them are stricter and cheaper
   * @param columns is given the routes that were met
   * @param timetables given where the problem only relaxes the timing
   */
  public Alns(
      Context context,
      Problem problem,
      List<FleetLaw> stages,
      Settings settings,
      ColumnPool columns,
      @Nullable Timetables timetables) {
    this.context = context;
    this.settings = settings;
    this.stages = timetables == null ? stages : stages.subList(stages.size() - 1, stages.size());
    requests = problem.requests();
    rounds = new Rounds(context, problem, this.stages, settings, columns, timetables);
  }

  private boolean isStrict() {
    return stage < stages.size() - 1;
  }

  private void enter(int next) {
    stage = next;
    rounds.turnTo(stages.get(stage));
  }

  /** Searches until the deadline or its last step. Each round asks how many threads it has. */
  public void run(IntSupplier threads, Deadline deadline) {
    rounds.multiStart(threads.getAsInt(), deadline);
    if (stage == 0 && isStrict()) {
      runStrict(threads, deadline.within(STRICT_SHARE * deadline.secondsLeft()));
    }
    int idle = 0;
    do {
      long steps =
          settings.recipe() == Recipe.PAPER ? rounds.stepsLeft : rounds.stretched(deadline);
      boolean fruitless = !rounds.run(best(), steps, threads.getAsInt(), deadline);
      boolean spent = fruitless && steps >= (long) STAGE_STEPS_PER_REQUEST * requests;
      idle = fruitless && steps >= rounds.longest() && !isStrict() ? idle + 1 : 0;
      if (isStrict() && (spent || !context.incumbent().exists()) && !deadline.passed()) {
        enter(stage + 1);
      }
      stalled = idle >= IDLE_ROUNDS;
    } while (rounds.mayGoOn(deadline));
  }

  /** Does what the first stage can, and ends at the second. */
  private void runStrict(IntSupplier threads, Deadline deadline) {
    long spare = spareSteps();
    rounds.stepsLeft -= spare;
    runUntilSpent(STRICT_STEPS_PER_REQUEST, threads, deadline);
    if (context.incumbent().exists() && rounds.mayGoOn(deadline)) {
      if (rounds.timed) {
        // A proof beside it may wait for a plan that needs the options.
        enter(1);
        runUntilSpent(STAGE_STEPS_PER_REQUEST, threads, deadline);
      }
      startAfresh(threads, deadline);
    }
    rounds.stepsLeft += spare;
    enter(1);
  }

  /** Those that the first stage leaves to the later ones. */
  private long spareSteps() {
    long share = (long) ((1 - STRICT_SHARE) * rounds.stepsLeft);
    return rounds.timed
        ? 0
        : Math.min(share, Math.max(share / 4, (long) LAST_STEPS_PER_REQUEST * requests));
  }

  /**
   * Ends early once a round of such a length finds nothing, or another search has a plan that needs
   * more freedom.
   */
  private void runUntilSpent(long stepsPerRequest, IntSupplier threads, Deadline deadline) {
    boolean spent = false;
    while (!spent && rounds.mayGoOn(deadline) && rounds.allowsBest()) {
      long steps = rounds.stretched(deadline);
      spent =
          !rounds.run(best(), steps, threads.getAsInt(), deadline)
              && steps >= stepsPerRequest * requests;
    }
  }

  /** Walks from new plans on the cheap clocks, until several in a row find nothing. */
  private void startAfresh(IntSupplier threads, Deadline deadline) {
    if (deadline.passed()) {
      return;
    }
    enter(0);
    for (int idle = 0; idle < FRESH_STARTS && rounds.mayGoOn(deadline); ) {
      long steps = Math.min(rounds.stepsLeft, (long) STRICT_STEPS_PER_REQUEST * requests);
      idle = rounds.run(List.of(), steps, threads.getAsInt(), deadline) ? 0 : idle + 1;
    }
  }

  /** Searches briefly, for a plan and some routes to start branch-and-price from. */
  public void warmUp(Deadline deadline) {
    rounds.multiStart(settings.threads(), deadline);
    int left = rounds.allRequired() && settings.recipe() == Recipe.DEFAULT ? WARM_ROUNDS : 1;
    do {
      // Some steps must be left for the later stages.
      long most = isStrict() ? (long) Math.ceil(STRICT_SHARE * rounds.stepsLeft) : rounds.stepsLeft;
      rounds.run(best(), Math.min(rounds.nextSteps(), most), settings.threads(), deadline);
    } while (--left > 0 && rounds.mayGoOn(deadline));
    if (isStrict() && !context.incumbent().exists() && rounds.mayGoOn(deadline)) {
      enter(stage + 1);
      warmUp(deadline);
    }
  }

  /** For a search that is ended early: a short round at each stage that it has not yet tried. */
  public void finish(Deadline deadline) {
    while (stages.size() > 1 && (isStrict() || !rounds.hasTried()) && rounds.mayGoOn(deadline)) {
      if (rounds.hasTried()) {
        enter(stage + 1);
      }
      rounds.run(best(), rounds.nextSteps(), settings.threads(), deadline);
    }
  }

  /** Whether several rounds of full length in a row have found no better plan. */
  public boolean hasStalled() {
    return stalled;
  }

  /** The plan to go on from. */
  public List<Tour> best() {
    return rounds.best();
  }

  /** Whether all requests are required and each vehicle outweighs the roads. */
  public boolean minimisesFleet() {
    return rounds.minimisesFleet();
  }

  public List<OperatorUse> statistics() {
    return rounds.statistics();
  }
}
