package org.longhaul.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.longhaul.cli.internal.Run.EXAMPLE;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.longhaul.cli.internal.terminal.Exit;
import org.longhaul.rules.RuleSets;

class PluginTest {
  /** Compiled here, as a class on the tests' own class path would not come from the jar. */
  private static final String SOURCE =
      """
      import java.util.List;
      import org.longhaul.rules.*;
      public class Own implements RuleSet {
        final RuleSet eu = RuleSets.named("eu-basic");
        public String name() { return "own"; }
        public Clocks clocks(int ticks) { return eu.clocks(ticks); }
        public List<Violation> audit(List<Period> log) { return eu.audit(log); }
        public static class Clash extends Own { public String name() { return "none"; } }
        public static class Twin extends Own {}
        public static class Unborn extends Own { { Integer.parseInt("born"); } }
        public static class Thrower extends Own {
          public Clocks clocks(int ticks) { throw new ArithmeticException("oops"); }
        }
        public static class Reckless extends Own {
          public Clocks clocks(int ticks) { return RuleSets.named("none").clocks(ticks); }
        }
        public static class Mute extends Own { public Clocks clocks(int ticks) { return null; } }
        public static class Sure extends Own { public boolean complete() { return true; } }
      }
      """;

  @TempDir static Path classes;
  @TempDir Path folder;

  @BeforeAll
  static void compile() throws IOException {
    Path source = Files.writeString(classes.resolve("Own.java"), SOURCE);
    assertThat(
            ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", "" + source))
        .isZero();
  }

  @Test
  void aPluginIsListedAndChosenByTheCommandLineOrTheInstance() throws IOException {
    Path jar = jar("Own$Sure");
    String text = Files.readString(EXAMPLE).replace("\"eu-basic\"", "\"own\"");
    Path instance = Files.writeString(folder.resolve("instance.json"), text);

    assertThat(Run.of("rules", "--plugin", jar, "--plugin", jar).out()).contains("own");
    assertThat(Run.of("solve", EXAMPLE, "--plugin", jar, "--rules", "own").out()).contains("(own,");
    assertThat(Run.of("solve", instance, "--plugin", jar).out()).contains("(own,");
    assertThat(Run.of("bench", instance, "--plugin", jar, "-o", folder.resolve("results")).out())
        .contains("optimal");
  }

  @Test
  void aSetOnTheClassPathIsFoundByName() throws IOException {
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {jar("Own").toUri().toURL()})) {
      Thread.currentThread().setContextClassLoader(loader);

      assertThat(RuleSets.names()).endsWith("own");
      assertThat(RuleSets.named("own").name()).isEqualTo("own");
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  @Test
  void eachWayInWhichAPluginFailsGetsOneMessage() throws IOException {
    assertRefused(folder.resolve("missing.jar"), "there is no such file");
    assertRefused(EXAMPLE, "this is not a jar");
    assertRefused(jar(""), "it adds no rule set");
    assertRefused(jar("Absent"), "Absent not found");
    assertRefused(jar("Own$Unborn"), "born\"");
    assertRefused(jar("Own$Clash"), "already the name of a built-in");
    assertRefused(jar("Own\nOwn$Twin"), "already the name of a rule set from");
    assertRefused(jar("Own$Thrower"), "failed in Own$Thrower.clocks (Own.java:12)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Own$Reckless", "Own$Mute"})
  void clocksThatBreakTheContractAreNamedAndNeitherWeNorThePlanAreBlamed(String type)
      throws IOException {
    Path instance = Files.writeString(folder.resolve("i.json"), ScheduleCommandTest.TWO_LATE);
    Path orders = Files.writeString(folder.resolve("p.json"), ScheduleCommandTest.TWO_ORDERS);
    Path jar = jar(type);
    for (Run run :
        List.of(
            Run.of("solve", EXAMPLE, "--plugin", jar, "--rules", "own", "--node-limit", 1, "-q"),
            Run.of("check", instance, orders, "--plugin", jar, "--rules", "own"))) {
      assertThat(run.status()).as(run.err()).isEqualTo(Exit.BAD_INPUT);
      assertThat(run.err()).contains(type, "rules test own").doesNotContain("internal fault");
    }
  }

  @Test
  void anIncompleteSetRulesATimingOutOnlyWhereItsRelaxationDoes() throws IOException {
    Path instance = Files.writeString(folder.resolve("i.json"), ScheduleCommandTest.TWO_LATE);
    Path orders = Files.writeString(folder.resolve("p.json"), ScheduleCommandTest.TWO_ORDERS);

    Run run = Run.of("schedule", instance, orders, "--plugin", jar("Own"), "--rules", "own");

    // Even with no break, v2 is there at 300 for a window that closes at 290.
    assertThat(run.out())
        .containsPattern("v1 +345 +not-found +5 .*none was found")
        .containsPattern("v2 +300 +window +10 ");
  }

  private static void assertRefused(Path jar, String message) {
    Run run = Run.of("solve", EXAMPLE, "--plugin", jar, "--rules", "own", "-q");

    assertThat(run.status()).as(run.err()).isEqualTo(Exit.BAD_INPUT);
    assertThat(run.err()).containsOnlyOnce("error: ").contains(jar.toString(), message);
  }

  private Path jar(String providers) throws IOException {
    Path jar = Files.createTempFile(folder, "plugin", ".jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
        Stream<Path> files = Files.list(classes)) {
      out.putNextEntry(new JarEntry("META-INF/services/org.longhaul.rules.RuleSet"));
      out.write(providers.getBytes(StandardCharsets.UTF_8));
      for (Path file : files.toList()) {
        out.putNextEntry(new JarEntry(file.getFileName().toString()));
        Files.copy(file, out);
      }
    }
    return jar;
  }
}
