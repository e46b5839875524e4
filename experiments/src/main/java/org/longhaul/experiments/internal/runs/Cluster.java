package org.longhaul.experiments.internal.runs;

import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.longhaul.model.InputException;

/** The way to Spark. Its module provides this service, for {@link ServiceLoader} to find. */
public interface Cluster {
  /** An executor for this master. It connects only once it is given jobs. */
  JobExecutor executor(String master);

  /**
   * The executor that {@code --spark} asks for.
   *
   * @throws InputException if Spark or its adapter is not on the class path
   */
  static JobExecutor at(String master) {
    String absent =
        "--spark needs Apache Spark, which is not part of this installation.\n"
            + "Set SPARK_HOME to a Spark 4 installation, or see docs/research/spark.md. Without --spark the campaign runs here.";
    try {
      return ServiceLoader.load(Cluster.class)
          .findFirst()
          .orElseThrow(() -> new InputException(absent))
          .executor(master);
    } catch (ServiceConfigurationError | NoClassDefFoundError e) {
      throw new InputException(absent, e);
    }
  }
}
