package org.longhaul.experiments.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.longhaul.experiments.internal.Samples;
import org.longhaul.experiments.internal.runs.Manifest;
import org.longhaul.experiments.internal.runs.References;
import org.longhaul.experiments.internal.runs.ResultFolder;
import org.longhaul.experiments.internal.runs.RunResult;

class StudyReportTest {
  private static final String NARROW = "1D20R4V12-24T1-10W";
  private static final String WIDE = "1D20R4V24-48T1-10W";

  @TempDir Path folder;

  private Map<String, String> files(String format, String references, Trial... trials)
      throws IOException {
    Path table = Files.writeString(folder.resolve("known.csv"), references);
    return StudyReport.of(
            "T",
            new Study(
                List.of(trials),
                References.read(List.of(table), null),
                List.of(),
                new Grouping(null)))
        .files(format);
  }

  @Test
  void theTablesAgreeWithArithmeticOnPaper() throws IOException {
    Map<String, String> csv =
        files(
            "csv",
            "instance,best\n" + WIDE + ",80\n",
            Samples.run("a", NARROW, 1, "optimal", 50, 1),
            Samples.run("a", WIDE, 1, "feasible", 100, 10),
            Samples.run("b", NARROW, 1, "optimal", 50, 3),
            Samples.crash("b", WIDE, 1),
            new Trial("c", NARROW, 1, null),
            Samples.run("c", WIDE, 1, "feasible", 60, 10));
    assertThat(csv.get("solved-by-size.csv").lines().skip(1))
        .containsExactly(
            "a,20,2,0,0,2,2,1,5.5,1,never",
            "b,20,2,1,0,1,1,1,3,3,never",
            "c,20,2,0,1,1,1,0,10,,never");
    assertThat(csv.get("solved-by-windows.csv")).contains("a,12-24,1,0,0,1,1,1,1,1,1\n");
    // 60 is 25 % below the reference, and 40 % below the 100 of a.
    assertThat(csv.get("gaps.csv"))
        .contains(
            "c,all,2,0 of 1,25.000,25.000,40.000,40.000,1,50.000,50.000,1\n",
            "a,all,2,1 of 1,-25.000,",
            "b,all,2,0 of 1,,");
    assertThat(csv.get("profile-proof.csv").lines().skip(1))
        .containsExactly("a,2,1,1,1,1,1,1", "b,2,0,0,1,1,1,1", "c,2,0,0,0,0,0,0");
    assertThat(csv.get("profile-proof-plot.csv")).contains("b,1,0\nb,3,50\n");
    assertThat(csv.get("convergence.csv"))
        .contains(
            "0.1 s,1 s,10 s,end",
            "a,100.000,50.000,0.000,0.000",
            "c,100.000,100.000,70.000,70.000");
    assertThat(csv.get("operators.csv"))
        .contains("a,removal,worst,60,75.000,100.000,50.000,75.000,2\n");
    assertThat(csv.get("failures.csv"))
        .contains("b,crashed,1," + WIDE + ",it broke", "c,missing,1," + NARROW);
    assertThat(csv.get("warnings.csv"))
        .contains("mixed builds", "1 failed and 1 missing", "BOUND BELOW BEST KNOWN");
    assertThat(csv.get("runs.csv")).hasLineCount(7);
  }

  @Test
  void costsAreMeasuredUpwardsAndOnlyWithAsManyVehicles() throws IOException {
    Map<String, String> csv =
        files(
            "csv",
            "instance,vehicles,distance\nr,3,100.0\n",
            costing(1, 3, 100.04),
            costing(2, 3, 110.044),
            costing(3, 4, 90));
    assertThat(csv.get("gaps.csv")).contains("a,all,3,1 of 3,5.022,10.044,5.000,10.000,1,");
    assertThat(csv.get("spread.csv")).contains("a,all,1,3,0,0.000,5.000,10.000,");
  }

  private static Trial costing(int seed, int vehicles, double cost) {
    return Samples.run(
        "a",
        "r",
        seed,
        "feasible",
        1,
        Map.of("objective", "vehicles", "profit", -cost, "cost", cost, "vehicles", vehicles),
        List.of(new RunResult.Point(1, -cost, null, vehicles)));
  }

  @Test
  void noNameBecomesMarkup() throws IOException {
    Trial trial = Samples.run("[<b>_&%$\\|ø中", "x", 1, "optimal", 1, 1);
    assertThat(files("html", "instance,best\n", trial).get("report.html"))
        .contains("[&lt;b&gt;_&amp;%", "<svg")
        .doesNotContain("<b>", "src=", "NaN");
    assertThat(files("tex", "instance,best\n", trial).get("report.tex"))
        .contains(
            "\n{[}\\textless{}b\\textgreater{}\\_\\&\\%\\$\\textbackslash{}\\textbar{}ø(U+4E2D) & ",
            "\\toprule", "\\addplot");
    assertThat(files("md", "instance,best\n", trial).get("report.md"))
        .contains("| \\[\\<b>\\_\\&%\\$\\\\\\|ø中 |", "](convergence.svg)");
  }

  @Test
  void runsThatACampaignHasNotMadeAreMissing() {
    try (ResultFolder results = ResultFolder.open(folder)) {
      results.store(
          new Manifest(Manifest.FORMAT, "m", null, null, List.of("a", "b"), List.of(), null, 12));
      Trial.results(
              List.of(
                  Samples.run("a", "x", 1, "optimal", 1, 1),
                  Samples.run("a", "x", 2, "optimal", 1, 1),
                  Samples.run("b", "x", 1, "optimal", 1, 1)))
          .forEach(results::store);
    }
    assertThat(Trials.read(List.of(folder)))
        .hasSize(12)
        .contains(new Trial("b", "x", 2, null))
        .filteredOn(Trial::missing)
        .hasSize(9);
  }
}
