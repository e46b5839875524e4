package org.longhaul.experiments.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.longhaul.experiments.internal.Samples;
import org.longhaul.experiments.internal.runs.References;
import org.longhaul.experiments.internal.runs.RunResult;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class ReportTest {
  private static final String SMALL = "1D20R4V12-24T1-10W";
  private static final String LARGE = "1D100R20V12-24T1-10W";

  @TempDir Path folder;

  private References references(String... lines) throws IOException {
    return References.read(List.of(Files.write(folder.resolve("known.csv"), List.of(lines))), null);
  }

  /** Ten seconds long: half the profit after one second, and all of it after two. */
  private static RunResult run(String name, long seed, double profit, double bound, String rules) {
    JsonNode plan =
        JsonMapper.shared()
            .valueToTree(
                Map.of(
                    "rules",
                    rules,
                    "profit",
                    profit,
                    "bound",
                    bound,
                    "gap",
                    (bound - profit) / profit));
    List<RunResult.Point> trace =
        List.of(
            new RunResult.Point(1, profit / 2, null, null),
            new RunResult.Point(2, profit, bound, null));
    return Samples.bare(
        name, seed, profit == bound ? "optimal" : "feasible", null, 10, trace, plan);
  }

  private static RunResult run(String name, double profit, double bound) {
    return run(name, 1, profit, bound, "eu");
  }

  @Test
  void theSummaryAgreesWithArithmeticOnPaper() throws IOException {
    List<RunResult> runs =
        List.of(run(LARGE, 80, 120), run(LARGE, 2, 100, 120, "eu"), run(SMALL, 50, 50));
    BenchTables report =
        new BenchTables(runs, references("instance,best", LARGE + ",90", SMALL + ",50"), List.of());
    // Large: shortfalls 20 and 0, gaps 50 and 20, and a deviation of sqrt(200) around 90.
    assertThat(report.summary(new Grouping(null)).get(0).csv().lines().skip(1))
        .containsExactly(
            "20R 12-24T,1,0,1,1 of 1,0.000,0.000,0.000,0.000,0,10,,",
            "100R 12-24T,2,0,0,1 of 2,10.000,20.000,35.000,35.000,0,10,15.713,15.713",
            "all,3,0,1,2 of 3,6.667,20.000,23.333,20.000,0,10,15.713,15.713");
    assertThat(report.contradictions()).isEmpty();
  }

  @Test
  void otherResultsRaiseTheBestKnownOnlyUnderTheSameRules() throws IOException {
    List<RunResult> others = List.of(run("a", 100, 100), run("a", 1, 200, 200, "none"));
    BenchTables report =
        new BenchTables(List.of(run("a", 90, 95)), references("instance,best"), others);
    assertThat(report.runs().get(0).csv()).endsWith(",100,10.000,BOUND BELOW BEST KNOWN\n");
  }

  @Test
  void aRunForProfitFindsTheReferenceForItsNumberOfCustomers() throws IOException {
    List<RunResult> runs = Trial.results(List.of(Samples.run("a", "x", 1, "feasible", 90, 1)));
    BenchTables report =
        new BenchTables(runs, references("instance,customers,best", "x,20,100"), List.of());

    assertThat(report.runs().get(0).csv()).endsWith(",100,100,10.000,\n");
  }

  @Test
  void aTargetThatIsNeverReachedCountsInTheMedian() {
    List<RunResult> ours = List.of(run("a", 100, 200), run("b", 100, 200), run("c", 100, 200));
    List<RunResult> theirs = List.of(run("a", 50, 200), run("b", 100, 200), run("c", 101, 200));
    assertThat(Race.table(ours, theirs).csv().lines().skip(1))
        .containsExactly(
            "a,50,10,1,0.1,",
            "b,100,10,2,0.2,",
            "c,101,10,never,never,",
            "median,,,2,0.2,2 of 3 reached");
  }

  @Test
  void aPatternGroupsByWhatItCaptures() {
    Grouping grouping = new Grouping(Pattern.compile("T(.*W)"));
    assertThat(grouping.of(SMALL)).isEqualTo("1-10W");
    assertThat(grouping.of("towns")).isEqualTo("other");
  }
}
