package org.longhaul.experiments.internal.runs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Makes the runs one after another in this JVM, where a debugger or a profiler sees them. */
public final class InProcessExecutor implements JobExecutor {
  @Override
  public void execute(List<Job> jobs, Consumer<RunResult> finished, BooleanSupplier cancelled) {
    for (Job job : jobs) {
      try (Scratch files = Scratch.create()) {
        RunResult result = new Attempt(job).run(files.path(), cancelled, known -> {});
        if (cancelled.getAsBoolean() || Thread.currentThread().isInterrupted()) {
          return;
        }
        finished.accept(result);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
