package org.longhaul.spark.internal;

import java.net.URISyntaxException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.spark.SparkConf;
import org.longhaul.model.InputException;

/** How longhaul sets Spark up. What the user has set stays, unless the runs would lack cores. */
final class Settings {
  static final String TASK_CORES = "spark.task.cpus";
  private static final String JAVA_OPTIONS = "spark.longhaul.javaOptions";

  private Settings() {}

  /** Turns Spark's log off in this JVM, unless the user has a log4j file. */
  static void quietenLog() {
    boolean own =
        Stream.of("log4j.configurationFile", "log4j2.configurationFile")
                .anyMatch(key -> System.getProperty(key) != null)
            || ClassLoader.getSystemResource("log4j2.properties") != null;
    if (own && System.getProperty("longhaul.spark.log") == null) {
      return;
    }
    try {
      Configurator.reconfigure(
          Objects.requireNonNull(Settings.class.getResource("quiet.properties")).toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Completes the user's settings, for runs of at most so many threads. */
  static SparkConf complete(SparkConf conf, Master master, int threads) {
    int cores = Math.max(threads, taskCores(conf));
    if (master.isLocal() && cores > master.localCores()) {
      throw new InputException(
          "a run takes "
              + cores
              + " cores, and "
              + master.url()
              + " has "
              + master.localCores()
              + ".\nGive --spark local["
              + cores
              + "], or fewer --threads.");
    }
    conf.setMaster(master.url())
        .set(TASK_CORES, String.valueOf(cores))
        .setIfMissing("spark.app.name", "longhaul")
        .setIfMissing("spark.ui.enabled", String.valueOf(conf.contains("spark.submit.deployMode")))
        .setIfMissing("spark.ui.showConsoleProgress", "false")
        // A task carries its instance. This is the most that Spark allows, in MB.
        .setIfMissing("spark.rpc.message.maxSize", "2047");
    if (master.isOnLoopback()) {
      conf.setIfMissing("spark.driver.host", "127.0.0.1");
    }
    return conf;
  }

  static int taskCores(SparkConf conf) {
    String cores = conf.get(TASK_CORES, "1").strip();
    if (!cores.matches("[1-9]\\d{0,4}")) {
      throw new InputException(TASK_CORES + " takes a whole number above 0, not " + cores + ".");
    }
    return Integer.parseInt(cores);
  }

  /** The user's options for the JVM of each run. */
  static List<String> javaOptions(SparkConf conf) {
    return Stream.of(conf.get(JAVA_OPTIONS, "").split("\\s+", -1))
        .filter(option -> !option.isEmpty())
        .toList();
  }
}
