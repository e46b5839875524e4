package org.longhaul.experiments.internal.runs;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.longhaul.experiments.internal.Reference;
import org.longhaul.instances.internal.formats.PlanWriter;
import org.longhaul.instances.internal.formats.Score;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.Plan;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.internal.files.Catalog;
import org.longhaul.rules.internal.files.Rulebook;
import org.longhaul.solver.Progress;
import org.longhaul.solver.SolveOptions;
import org.longhaul.solver.Solver;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Makes one run in this JVM. Whatever is thrown becomes its result. */
public final class Attempt {
  private final Job job;
  private final JobReader reader;
  private final Trace trace = new Trace();
  private final List<RunResult.Operator> operators = new ArrayList<>();
  private final Hardware hardware = Hardware.ofThisJvm();
  private int requests;
  private int fleet;

  Attempt(Job job) {
    this.job = job;
    reader = job.configuration().newReader();
  }

  /**
   * Unpacks the job into the folder, and solves it.
   *
   * @param read hears what is known before the search, for the case that the JVM dies in it
   */
  RunResult run(Path folder, BooleanSupplier cancelled, Consumer<RunResult> read) {
    long started = System.nanoTime();
    try {
      job.unpack(folder);
      JobReader.Task task = reader.read(job, folder);
      requests = task.instance().requests().size();
      fleet = task.instance().vehicles().size();
      read.accept(result(RunResult.CRASHED, "it did not finish", 0, null));
      return solve(task.instance(), task.options(), cancelled);
    } catch (IOException | RuntimeException | Error fault) {
      String status =
          ranOutOfMemory(fault)
              ? RunResult.OUT_OF_MEMORY
              : fault instanceof InputException ? RunResult.BAD_INPUT : RunResult.CRASHED;
      String error =
          switch (status) {
            case RunResult.BAD_INPUT -> String.valueOf(fault.getMessage());
            case RunResult.OUT_OF_MEMORY -> "the heap of " + hardware.heapMb() + " MB ran out";
            default -> Objects.requireNonNullElse(Catalog.blame(fault), fault.toString());
          };
      return result(
          status, error.replace(folder + File.separator, ""), secondsSince(started), null);
    }
  }

  public static double secondsSince(long nanos) {
    return Math.round((System.nanoTime() - nanos) / 1e6) / 1000.0;
  }

  private RunResult solve(Instance instance, SolveOptions options, BooleanSupplier cancelled) {
    long started = System.nanoTime();
    Score score = Score.of(instance).inKm();
    AtomicBoolean reached = new AtomicBoolean();
    Plan plan =
        Solver.solve(
            instance,
            options.toBuilder()
                .seed(job.seed())
                .cancelled(() -> reached.get() || cancelled.getAsBoolean())
                .operatorStatistics(
                    uses -> uses.forEach(use -> operators.add(RunResult.Operator.of(use))))
                .listener(
                    now -> {
                      trace.add(now.seconds(), now.profit(), now.bound(), now.vehicles());
                      if (reachesTarget(now, score)) {
                        reached.set(true);
                      }
                    })
                .build());
    double seconds = Objects.requireNonNullElse(plan.seconds(), secondsSince(started));
    trace.add(
        seconds,
        plan.profit(),
        plan.bound(),
        instance.objective().vehiclesFirst() && plan.profit() != null ? plan.vehicles() : null);
    RuleSet rules = options.rules();
    JsonNode json =
        JsonMapper.shared()
            .readTree(
                new PlanWriter(instance)
                    .write(plan, rules == null ? Map.of() : Rulebook.of(rules).filesOfOthers()));
    return result(json.path("status").asString("unknown"), null, seconds, json);
  }

  private boolean reachesTarget(Progress now, Score score) {
    Reference target = job.target();
    Double profit = now.profit();
    return target != null
        && profit != null
        && target.reachedBy(score.objective(), score.shown(profit), now.vehicles());
  }

  private RunResult result(
      String status, @Nullable String error, double seconds, @Nullable JsonNode plan) {
    return new RunResult(
        RunResult.FORMAT,
        job.configuration().name(),
        job.instance(),
        job.sha256(),
        job.seed(),
        job.configuration().options(),
        status,
        error,
        seconds,
        requests,
        fleet,
        Build.VERSION,
        Build.COMMIT,
        hardware,
        RunResult.now(),
        trace.points(),
        operators,
        plan);
  }

  /** A worker thread's error arrives wrapped. */
  public static boolean ranOutOfMemory(Throwable fault) {
    Throwable cause = fault.getCause();
    return fault instanceof OutOfMemoryError || (cause != null && ranOutOfMemory(cause));
  }
}
