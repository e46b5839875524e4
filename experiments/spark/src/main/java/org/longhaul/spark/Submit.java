package org.longhaul.spark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.longhaul.spark.internal.Jars;
import org.longhaul.spark.internal.OwnJarsFirst;

/**
 * The class to name to {@code spark-submit}. It runs {@code longhaul bench} on the master that
 * {@code spark-submit} was given. See docs/research/spark.md.
 */
public final class Submit {
  private static final int BAD_INPUT = 2;

  private Submit() {}

  /**
   * Runs a campaign, and ends the process with the status of {@code longhaul bench}.
   *
   * @param args those of {@code longhaul bench}
   * @throws IOException if longhaul's folder cannot be read
   * @throws ReflectiveOperationException if its jars are damaged
   */
  public static void main(String[] args) throws IOException, ReflectiveOperationException {
    String master = System.getProperty("spark.master", "");
    if (master.isEmpty()) {
      refuse(
          "this class is for spark-submit.\nWithout it, run longhaul bench with --spark MASTER.");
    }
    Path own = Jars.holding(Submit.class);
    List<Path> installed = Jars.installedWith(own);
    if (installed.isEmpty()) {
      refuse(
          "longhaul's other jars are not near "
              + own
              + ".\nSubmit the jar from where it is installed, in client mode.");
    }
    ClassLoader spark = Submit.class.getClassLoader();
    List<Path> jars = new ArrayList<>(installed);
    jars.addAll(Jars.of(spark));
    ClassLoader loader = new OwnJarsFirst(jars, spark);
    Thread.currentThread().setContextClassLoader(loader);
    List<String> line = new ArrayList<>(List.of("bench", "--spark", master));
    line.addAll(List.of(args));
    loader
        .loadClass("org.longhaul.cli.internal.Main")
        .getMethod("main", String[].class)
        .invoke(null, (Object) line.toArray(String[]::new));
  }

  private static void refuse(String message) {
    System.err.println("error: " + message);
    System.exit(BAD_INPUT);
  }
}
