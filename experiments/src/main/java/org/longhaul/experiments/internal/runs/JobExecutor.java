package org.longhaul.experiments.internal.runs;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Makes runs, here or elsewhere. It writes nothing into the results folder. */
public interface JobExecutor {
  /**
   * Executes the jobs, and hands over each result as it finishes. A run that fails has a result
   * too. It returns when all are done, or soon after a cancellation, and leaves nothing running.
   *
   * @param jobs each is loaded when it is asked for, so a large campaign need not fit in memory
   * @param finished may be called from any thread; it ignores a second result of the same job. If
   *     it throws, so does this method
   */
  void execute(List<Job> jobs, Consumer<RunResult> finished, BooleanSupplier cancelled);

  /** How many runs are made at once, as far as that is known. */
  default int slots() {
    return 1;
  }
}
