package org.longhaul.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.longhaul.cli.internal.terminal.Exit;
import org.longhaul.rules.RuleSet;

class RulesTestCommandTest {
  /** The auditor of eu-basic, with clocks that know no limits. */
  private static final String RECKLESS =
      """
      import java.util.List;
      import org.longhaul.rules.*;

      public class Reckless implements RuleSet {
        public String name() { return "reckless"; }
        public Clocks clocks(int ticks) { return RuleSets.named("none").clocks(ticks); }
        public List<Violation> audit(List<Period> log) {
          return RuleSets.named("eu-basic").audit(log);
        }
      }
      """;

  @Test
  void soundSetPassesWithTheSettingsGiven() {
    Run run = Run.of("rules", "test", "eu-basic", "--routes", 40, "--seed", 3, "--grid", 5);
    assertThat(run.status()).isEqualTo(Exit.DONE);
    assertThat(run.out()).startsWith("eu-basic passes on 40 routes (seed 3, grid 5 min)");
  }

  @Test
  void faultyPluginFailsWithItsSmallestRoute(@TempDir Path folder) throws IOException {
    Path source = Files.writeString(folder.resolve("Reckless.java"), RECKLESS);
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, source.toString()))
        .isZero();
    Path jar = folder.resolve("reckless.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry("META-INF/services/" + RuleSet.class.getName()));
      out.write("Reckless".getBytes(StandardCharsets.UTF_8));
      out.putNextEntry(new JarEntry("Reckless.class"));
      Files.copy(folder.resolve("Reckless.class"), out);
    }
    Run run = Run.of("rules", "test", "reckless", "--plugin", jar, "--routes", 40);
    assertThat(run.status()).as(run.err()).isEqualTo(Exit.NO);
    assertThat(run.out()).contains("FAILED  timetable", "the auditor refuses", "The timeline:");
  }

  @Test
  void noRoutesIsBadInputAndNoPass() {
    Run run = Run.of("rules", "test", "eu-basic", "--routes", 0);
    assertThat(run.status()).isEqualTo(Exit.BAD_INPUT);
    assertThat(run.err()).contains("routes: must be at least 1");
  }
}
