package org.longhaul.experiments.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.longhaul.experiments.internal.Samples;
import org.longhaul.experiments.internal.runs.References;
import org.longhaul.experiments.internal.runs.RunResult;
import tools.jackson.databind.json.JsonMapper;

class PaperTablesTest {
  private static final String LIGHT = "1D20R4V12-24T1-10W";
  private static final String HEAVY = "1D20R4V12-24T10-20W";

  private static Study study(Trial... trials) {
    return new Study(
        List.of(trials), References.read(List.of(), null), List.of(), new Grouping(null));
  }

  private static Trial run(
      String name,
      Map<String, String> options,
      String instance,
      String status,
      Map<String, Object> plan) {
    return new Trial(
        name,
        instance,
        1,
        new RunResult(
            RunResult.FORMAT,
            name,
            instance,
            instance,
            1,
            options,
            status,
            null,
            2,
            20,
            4,
            "1",
            "abc",
            null,
            null,
            List.of(),
            List.of(),
            JsonMapper.shared().valueToTree(plan)));
  }

  private static Trial loads(
      boolean full, String instance, double profit, int unserved, int iterations) {
    return run(
        full ? "full" : "shared",
        full ? Map.of("--full-truckload", "true") : Map.of(),
        instance,
        "feasible",
        Map.of(
            "profit",
            profit,
            "unserved",
            Collections.nCopies(unserved, "r"),
            "stats",
            Map.of("iterations", iterations)));
  }

  @Test
  void truckloadRatiosAreMeansOverInstances() {
    Study study =
        study(
            loads(false, LIGHT, 200, 5, 10),
            loads(true, LIGHT, 100, 10, 40),
            loads(false, HEAVY, 1200, 10, 10),
            loads(true, HEAVY, 1000, 10, 20));
    assertThat(PaperTables.truckloads(study).get(0).sheet().csv().lines())
        .contains("1-10 tonnes,1,200.000,150.000,25.000", "all,2,160.000,125.000,37.500");
  }

  @Test
  void gapsGoByTheBestDualBoundAndIgnoreAHeuristicsOwn() {
    Study study =
        study(
            Samples.run("exact", LIGHT, 1, "optimal", 100, 1),
            Samples.run("alns", LIGHT, 1, "feasible", 98, 1),
            Samples.run("alns", LIGHT, 2, "feasible", 94, 1),
            Samples.run("alns", HEAVY, 1, "feasible", 50, 1));
    // The deviation of 98 and 94 is 2.828, on a mean of 96.
    assertThat(PaperTables.gapsOverSeeds(study).get(0).sheet().csv().lines())
        .contains("alns,20,2,1,2.000,4.000,6.000,2.946");
  }

  @Test
  void onlyASolvedRootIsADualBound() {
    Map<String, String> without = Map.of("--without", "[preprocessing]");
    Study study =
        study(
            run("without", without, LIGHT, "feasible", Map.of("profit", 1, "bound", 9)),
            run(
                "without",
                without,
                HEAVY,
                "feasible",
                Map.of("profit", 1, "bound", 2, "stats", Map.of("rootBound", 2))));
    assertThat(PaperTables.preprocessing(study).get(0).sheet().csv().lines())
        .contains("without,20,2,0,1,2");
    assertThat(PaperTables.truckloads(study)).isEmpty();
  }
}
