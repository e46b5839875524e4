package org.longhaul.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.longhaul.instances.InstanceFiles;
import org.longhaul.model.Instance;

/** An empty plan says why it is empty, and what would help. */
class NothingServedTest {
  private static final String CHAIN = "\"chain\": true,";

  @TempDir Path folder;

  @Test
  void aMissingRoadNamesItsChainAndTheSetting() throws IOException {
    assertThat(Run.of("solve", Plains.with(folder, CHAIN, "")).out())
        .contains(
            "note: nothing is served. 2 of the 2 requests have a reason like that of A: no road",
            "though listed roads lead there by way of Omaha",
            "\"chain roads\"",
            "travel.chain");
  }

  @Test
  void soDoesThatOfARequiredRequest() throws IOException {
    Path instance = Plains.with(folder, CHAIN, "", "\"revenue\": 4000", "\"required\": true");
    assertThat(Run.of("solve", instance).out())
        .contains("infeasible", "by way of Omaha")
        .doesNotContain("no way through");
  }

  @Test
  void noChainIsOfferedWhereItWouldNotHelp() throws IOException {
    Path noWayBack =
        Plains.with(
            folder,
            CHAIN,
            "",
            "[null, 480, 0]",
            "[null, null, 0]",
            "\"start\": \"Chicago\"",
            "\"start\": \"Chicago\", \"end\": \"Omaha\"");
    assertThat(Run.of("solve", noWayBack).out())
        .contains("no road from Denver to its end at Omaha")
        .doesNotContain("chain");
  }

  @Test
  void aWrittenInstanceKeepsItsRoadsAsListed() {
    Instance instance = InstanceFiles.read(Plains.FILE);
    assertThat(instance.minutes(0, 2)).isEqualTo(420 + 480);
    assertThat(InstanceFiles.toJson(instance)).contains(CHAIN, "[0, 420, null]");
  }

  @Test
  void withoutRevenuesEvenAQuietSolveSaysSo() throws IOException {
    Path instance = Plains.with(folder, "\"revenue\": 4000,", "", "\"revenue\": 900,", "");
    assertThat(Run.of("solve", instance, "-q").err())
        .contains("nothing is served. No request has a revenue and none is required");
  }

  @Test
  void aPlanThatServesSomethingHasNoSuchNote() {
    assertThat(Run.of("solve", Plains.FILE).out()).doesNotContain("nothing is served");
  }
}
