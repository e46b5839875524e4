package org.longhaul.experiments.internal.runs;

import java.nio.file.Path;
import org.longhaul.model.Instance;
import org.longhaul.solver.SolveOptions;

/**
 * Turns a job into what the solver takes. The command line implements it, as it defines the
 * options. An implementation has a public constructor without parameters, whose time is not
 * counted.
 */
public interface JobReader {
  /** The arguments of a solve. */
  record Task(Instance instance, SolveOptions options) {}

  /** Reads the job, whose files have been unpacked into the folder. */
  Task read(Job job, Path folder);
}
