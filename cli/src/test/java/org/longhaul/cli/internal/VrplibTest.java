package org.longhaul.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.longhaul.cli.internal.terminal.Exit;
import org.longhaul.instances.InstanceFiles;
import org.longhaul.model.Instance;

/**
 * VRPLIB files, as changes to one: customers at 5, 10 and 15 on a line, two of whom fill a vehicle.
 * Its routes cost 10 and 30. A semicolon stands for a new line.
 */
class VrplibTest {
  private static final Path TOOLS = Path.of("src/test/resources/tools");

  @TempDir Path folder;

  private Path line(String old, String replacement, String added) throws IOException {
    String text =
        Files.readString(TOOLS.resolve("line.vrp"))
            .replace(old.replace(';', '\n'), replacement)
            .replace("EOF", added + ";EOF");
    return Files.writeString(folder.resolve("line.vrp"), text.replace(';', '\n'));
  }

  private static Run solve(Path file) {
    return Run.of("solve", file, "--threads", 1, "--iterations", 20, "-q");
  }

  @Test
  void anyNumberOfCommentsMayComeFirst() throws IOException {
    String licence = "# Permission is granted to use this instance.\n".repeat(1000);
    Path file =
        Files.writeString(
            folder.resolve("long.vrp"), licence + Files.readString(TOOLS.resolve("line.vrp")));
    Path plan =
        Files.writeString(folder.resolve("long.sol"), licence + "Route #1: 1\nRoute #2: 2 3\n");
    assertThat(solve(file).out()).startsWith("optimal: cost 40,");
    assertThat(Run.of("check", file, plan).status()).isZero();
  }

  @Test
  void aCommentMayStandAmongThePairs() {
    assertThat(solve(TOOLS.resolve("pdptw-comment.vrp")).out()).startsWith("optimal: cost 10020,");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''|''|''|40",
        "2 3 4;3 6 8|# out of order;3 6 8 # far;2\t3\t4|''|40",
        "CAPACITY : 10|capacity=15|''|30",
        "TYPE : CVRP|TYPE : OVRP|''|20",
        "CAPACITY : 10|''|''|30",
        // Node 4 costs 20 more than it brings, so 20 + 7. Node 2 has no prize, and is required.
        "''|''|PRIZE_SECTION;1 0;2 0;3 50;4 7|27",
        // After 10 minutes at one of nodes 3 and 4, the other has closed. So 20 + 30.
        "''|''|SERVICE_TIME : 10;TIME_WINDOW_SECTION;1 0 99;2 0 99;3 0 15;4 0 15|50",
        "''|''|SERVICE_TIME_SECTION;1 0;2 1;3 9;4 1;VEHICLES_MAX_DURATION : 32|50",
        "''|''|SERVICE_TIME : 1;DISTANCE : 31|50",
        "''|''|DISTANCE : 0|40",
        "''|''|EOF;Best known: 40|40",
        // These windows make nobody wait. In the next two, the depot closes within the limit.
        "''|''|SERVICE_TIME : 1;DISTANCE : 31;TIME_WINDOW_SECTION;1 0 99;2 0 99;3 0 99;4 0 99|50",
        "''|''|DISTANCE : 999999;TIME_WINDOW_SECTION;1 0 99;2 20 99;3 0 99;4 0 99|40",
        "''|''|VEHICLES_MAX_DISTANCE : 99;TIME_WINDOW_SECTION;1 0 99;2 20 99;3 0 99;4 0 99|40",
        // The large vehicle costs 1 + 2 * 30, and the two small ones 10 + 30 + 2 * 20.
        "CAPACITY : 10|''|CAPACITY_SECTION;1 10;2 10;3 15;VEHICLES_FIXED_COST_SECTION;1 20;2 20;3 1;VEHICLES_UNIT_DISTANCE_COST_SECTION;1 1;2 1;3 2|61",
        "''|''|VEHICLES : 2;VEHICLES_ALLOWED_CLIENTS_SECTION;1 2 4;2 3|50",
        "DEPOT_SECTION;1|DEPOT_SECTION;1;4|VEHICLES_DEPOT_SECTION;1 4;2 4|20",
        "4 5;DEPOT|4 0;DEPOT|BACKHAUL_SECTION;1 0;2 0;3 0;4 10|30",
        "TYPE : CVRP|TYPE : VRPB|BACKHAUL_SECTION;2 -1|30",
        "CAPACITY : 10|CAPACITY : 10;VEHICLES : 2|RELEASE_TIME_SECTION;1 0;2 0;3 0;4 0|40",
        "EUC_2D|MAN_2D|''|56",
        // Such lengths would outlast any instance as minutes.
        "2 3 4;3 6 8;4 9 12|2 0 5000000;3 0 10000000;4 0 15000000|''|40000000"
      })
  void eachFieldBinds(String old, String replacement, String added, int cost) throws IOException {
    assertThat(solve(line(old, replacement, added)).out())
        .startsWith("optimal: cost " + cost + ",");
  }

  @Test
  void aNodeMayHaveSeveralLoads() throws IOException {
    Path file = line("1 0;2 5;3 5;4 5", "1 0 0;2 5 1;3 5 2;4 5 2", "");
    Files.writeString(file, Files.readString(file).replace("CAPACITY : 10", "CAPACITY : 10 3"));
    assertThat(solve(file).out()).startsWith("optimal: cost 50,");
  }

  @ParameterizedTest
  @CsvSource({
    "FULL_MATRIX,9 1 2 3 1 9;4 5 2 4 9 6 3 5 6 9",
    "UPPER_ROW,1 2 3;4 5;6",
    "LOWER_COL,1 2 3 4 5 6",
    "LOWER_ROW,1;2 4;3 5 6",
    "UPPER_COL,1 2 4 3 5 6",
    "UPPER_DIAG_ROW,0 1 2 3 0 4 5 0 6 0",
    "LOWER_DIAG_ROW,0 1 0 2 4 0 3 5 6 0",
    "LOWER_ROW;COMMENT : (Eilon et al),1 2 3 4 5 6"
  })
  void everyLayoutGivesTheSameMatrix(String layout, String cells) throws IOException {
    Instance instance =
        InstanceFiles.read(
            line(
                "EUC_2D",
                "EXPLICIT;EDGE_WEIGHT_FORMAT : " + layout,
                "EDGE_WEIGHT_SECTION;" + cells));
    assertThat(
            new double[] {
              instance.km(0, 1),
              instance.km(2, 0),
              instance.km(0, 3),
              instance.km(2, 1),
              instance.km(1, 3),
              instance.km(3, 2)
            })
        .containsExactly(1, 2, 3, 4, 5, 6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2 2 3|''|4|0",
        "2 2 3|TIME_WINDOW_SECTION;1 0 99;2 0 99;3 0 99;4 0 99|3.6|1",
        "2 2 3|SCALE : 100|3.61|0",
        "2 1.5 2|''|2.5|1"
      })
  void arcsAreRoundedAsIsCustomaryAndAGuessIsNamed(
      String node, String added, double km, int warnings) throws IOException {
    Instance instance = InstanceFiles.read(line("2 3 4", node, added));
    assertThat(instance.km(0, 1)).isEqualTo(km);
    assertThat(instance.warnings()).hasSize(warnings);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "CVRP|CCVRP|''|line 3: the TYPE is \"CCVRP\"",
        "''|''|VEHICLES_RELOAD_DEPOT_SECTION;1 1|cannot honour the VEHICLES_RELOAD_DEPOT_SECTION",
        "''|''|MUTUALLY_EXCLUSIVE_GROUP_SECTION;1 2 3|cannot honour the MUTUALLY_EXCLUSIVE_GROUP_SECTION",
        "''|''|RELEASE_TIME_SECTION;1 0;2 9;3 0;4 0|line 22: longhaul cannot honour the RELEASE_TIME_SECTION",
        "''|''|SERVICE_TIME : 1;VEHICLES_MAX_DISTANCE : 30|cannot honour VEHICLES_MAX_DISTANCE",
        "''|''|DISTANCE : 98;TIME_WINDOW_SECTION;1 0 99;2 20 99;3 0 99;4 0 99|cannot honour DISTANCE",
        "''|''|BACKHAUL_SECTION;1 0;2 9;3 1;4 0|both a delivery and a pickup",
        "''|''|CAPACITY_SECTION;1 5|gives this too",
        "3 5;|''|''|DIMENSION is 4, but the nodes of the DEMAND_SECTION end after 3",
        "3 5;|2 5;|''|line 15: 2 is also the id on line 14",
        "EUC_2D|EXPLICIT|EDGE_WEIGHT_SECTION;1 2 3|FULL_MATRIX needs 16",
        "EUC_2D|XRAY1|''|line 6: \"XRAY1\" is not one of"
      })
  void whatCannotBeSaidIsRefusedByName(String old, String replacement, String added, String message)
      throws IOException {
    Run run = solve(line(old, replacement, added));
    assertThat(run.status()).isEqualTo(Exit.BAD_INPUT);
    assertThat(run.err()).contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''|Route #1: 1;Route #2: 2 3;Cost 40|0|cost 40",
        "''|# best;Route #1: 0 1 0;Route #2: 0 3 2 0;Cost: 41|1|states cost 41",
        "''|Route #1: 2;Route #2: 3 4|0|the file's own ids",
        "''|Route #1: 1 2 3|1|capacity",
        "PRIZE_SECTION;1 0;2 4;3 50;4 7|Route #1: 2;Cost 31|0|cost 31",
        "VEHICLES_FIXED_COST_SECTION;1 1;2 20;3 300|Route #1: 1;Route #3: 2 3|0|cost 341"
      })
  void aSolutionCountsTheNodesFromZero(String added, String solution, int status, String message)
      throws IOException {
    Path plan = Files.writeString(folder.resolve("line.sol"), solution.replace(';', '\n'));
    Run run = Run.of("check", line("", "", added), plan);
    assertThat(run.status()).isEqualTo(status);
    assertThat(run.out() + run.err()).contains(message);
  }

  @ParameterizedTest
  @CsvSource({"2 3", "1 2 3 1", "1 2", "0 1 2 0"})
  void aSolutionOfPairsMayCountEitherWay(String route) throws IOException {
    Path plan = Files.writeString(folder.resolve("pair.sol"), "Route #1: " + route);
    assertThat(Run.of("check", TOOLS.resolve("pdptw-comment.vrp"), plan).out())
        .startsWith("legal under none: cost 10020");
  }
}
