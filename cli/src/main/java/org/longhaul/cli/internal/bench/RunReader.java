package org.longhaul.cli.internal.bench;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.longhaul.experiments.internal.runs.Configuration;
import org.longhaul.experiments.internal.runs.Job;
import org.longhaul.experiments.internal.runs.JobReader;
import org.longhaul.instances.InstanceFiles;
import org.longhaul.instances.PlanFiles;
import org.longhaul.instances.internal.generator.Geography;
import org.longhaul.instances.internal.generator.PdtdspGenerator;
import org.longhaul.instances.internal.generator.PdtdspName;
import org.longhaul.lp.internal.HighsProgram;
import org.longhaul.model.Instance;
import org.longhaul.rules.RuleSet;
import org.longhaul.solver.SolveOptions;
import org.longhaul.solver.Solver;

/** Reads a job of {@code bench} as {@code solve} would read its options and files. */
public final class RunReader implements JobReader {
  private static final AtomicBoolean WARM = new AtomicBoolean();

  /**
   * Once in a JVM, solves a toy, so that no run's time holds the loading of classes and of HiGHS.
   */
  public RunReader() {
    if (!WARM.getAndSet(true)) {
      HighsProgram.preload();
      Instance toy =
          new PdtdspGenerator(Geography.norway(), 1, null)
              .generate(PdtdspName.parse("1D4R2V24-48T1-10W"));
      Solver.solve(toy, SolveOptions.builder().threads(1).iterations(10).timeLimit(10).build());
    }
  }

  @Override
  public Task read(Job job, Path folder) {
    Configuration configuration = job.configuration();
    Map<String, List<String>> settings = new LinkedHashMap<>(configuration.settings());
    settings.replaceAll(
        (key, values) ->
            values.stream()
                .map(
                    value ->
                        configuration.files().containsKey(value)
                            ? folder.resolve(value).toString()
                            : value)
                .toList());
    RunOptions run = new RunOptions();
    run.parse(settings);
    Instance instance =
        InstanceFiles.read(
            folder.resolve(job.file()), run.reading().withCustomers(job.customers()));
    RuleSet main =
        run.rules == null ? run.choice.named(instance.rules()) : run.choice.resolve(run.rules);
    return new Task(
        instance,
        run.search.toBuilder()
            .rules(run.choice.forFleet(main, instance))
            .fullTruckload(run.fullTruckload)
            .start(run.start == null ? null : PlanFiles.read(run.start, instance))
            .build());
  }
}
