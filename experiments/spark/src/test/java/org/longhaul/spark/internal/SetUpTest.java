package org.longhaul.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.SparkConf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.longhaul.model.InputException;

/** What is decided before Spark starts. The runs themselves are tested by {@code .ci/spark}. */
class SetUpTest {
  @TempDir Path folder;

  @Test
  void readsMasters() {
    assertThat(new Master("local").localCores()).isEqualTo(1);
    assertThat(new Master("local[3,2]").localCores()).isEqualTo(3);
    assertThat(new Master("local[*]").localCores())
        .isEqualTo(Runtime.getRuntime().availableProcessors());
    assertThat(new Master("spark://127.0.0.1:7077").isOnLoopback()).isTrue();
    assertThat(new Master("spark://localhost:7077,other:7077").isOnLoopback()).isFalse();
    assertThat(new Master("yarn").isLocal()).isFalse();
    for (String bad : List.of("", "2", "local[0]", "local[2", "spark://host", "host:7077")) {
      assertThatThrownBy(() -> new Master(bad))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("not a Spark master");
    }
  }

  @Test
  void noticesThatItsMasterHasGone() throws IOException {
    Master master;
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      master = new Master("spark://127.0.0.1:" + socket.getLocalPort());
      master.requireListening();
    }
    assertThatThrownBy(master::requireListening).hasMessageContaining("no Spark master answers");
  }

  @Test
  void givesATaskACoreForEachThread() {
    Master four = new Master("local[4]");
    assertThat(Settings.taskCores(Settings.complete(new SparkConf(false), four, 2))).isEqualTo(2);
    assertThat(
            Settings.taskCores(
                Settings.complete(new SparkConf(false).set(Settings.TASK_CORES, "3"), four, 2)))
        .isEqualTo(3);
    assertThatThrownBy(() -> Settings.complete(new SparkConf(false), four, 5))
        .hasMessageContaining("a run takes 5 cores, and local[4] has 4");
  }

  @Test
  void sharesHalfOfTheMemoryAndLetsTheUserWin() {
    // 16 cores hold 8 runs of 2, and 50 % / 8 is 6.25 %.
    assertThat(new RunTask(List.of(), List.of("-Xss4m"), 2, 0).javaOptions(16))
        .containsExactly("-XX:ParallelGCThreads=2", "-XX:MaxRAMPercentage=6.250", "-Xss4m");
    assertThat(new RunTask(List.of(), List.of(), 1, 2).javaOptions(16))
        .contains("-XX:MaxRAMPercentage=25.000");
  }

  @Test
  void sendsNoJarOfSpark() throws IOException {
    Path model = file("lib/longhaul-model.jar");
    Path io = file("lib/commons-io-1.jar");
    Path core = file("ext/spark-core.jar");
    Path gurobi = file("ext/gurobi.jar");
    List<Path> all =
        List.of(
            model, io, file("ext/commons-io-2.jar"), core, gurobi, file("more/commons-io-1.jar"));
    assertThat(Jars.forRuns(all, core, model)).containsExactly(model, io, gurobi);
  }

  @Test
  void findsTheCommandLineFromTheAdapter() throws IOException {
    Path archive = file("archive/lib/longhaul-cli-1.jar");
    Path checkout = file("checkout/cli/target/lib/longhaul-cli-1.jar");
    assertThat(Jars.installedWith(file("archive/lib/optional/longhaul-spark-1.jar")))
        .containsExactly(archive);
    assertThat(
            Jars.installedWith(file("checkout/experiments/spark/target/lib/longhaul-spark-1.jar")))
        .containsExactly(checkout);
    assertThat(Jars.installedWith(file("a/b/c/longhaul-spark-1.jar"))).isEmpty();
  }

  private Path file(String name) throws IOException {
    Path file = folder.toRealPath().resolve(name);
    Files.createDirectories(file.getParent());
    return Files.createFile(file);
  }
}
