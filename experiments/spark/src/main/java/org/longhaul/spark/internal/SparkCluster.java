package org.longhaul.spark.internal;

import org.apache.spark.SparkConf;
import org.longhaul.experiments.internal.runs.Cluster;
import org.longhaul.experiments.internal.runs.JobExecutor;

/** The service behind {@code --spark}. */
public final class SparkCluster implements Cluster {
  @Override
  public JobExecutor executor(String master) {
    // Without Spark's jars this fails here, where the caller explains it.
    return new SparkExecutor(new Master(master), Jars.holding(SparkConf.class));
  }
}
