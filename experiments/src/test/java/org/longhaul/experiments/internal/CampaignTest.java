package org.longhaul.experiments.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.longhaul.experiments.internal.campaigns.Campaign;
import org.longhaul.experiments.internal.campaigns.TimeLeft;
import org.longhaul.experiments.internal.runs.Configuration;
import org.longhaul.experiments.internal.runs.InProcessExecutor;
import org.longhaul.experiments.internal.runs.InstanceFile;
import org.longhaul.experiments.internal.runs.Job;
import org.longhaul.experiments.internal.runs.JobExecutor;
import org.longhaul.experiments.internal.runs.ResultFolder;
import org.longhaul.experiments.internal.runs.RunResult;

class CampaignTest {
  private static final Campaign.Listener DEAF = new Campaign.Listener() {};

  @TempDir Path folder;

  private Campaign campaign(List<String> configurations, List<Long> seeds, String... instances) {
    Configuration.Isolation any = new Configuration.Isolation(true, null, null);
    return new Campaign(
        configurations.stream()
            .map(name -> Scripted.configuration(name, folder.resolve("log"), any))
            .toList(),
        Scripted.instances(instances),
        seeds);
  }

  private int run(Campaign campaign) {
    return campaign.run(folder, new InProcessExecutor(), DEAF, () -> false);
  }

  private List<String> made() throws IOException {
    return Files.readAllLines(folder.resolve("log"));
  }

  @Test
  void onlyTheRunThatWasCutShortIsMadeAgain() throws IOException {
    Campaign campaign = campaign(List.of("x"), List.of(1L), "a", "b", "c");
    long oneLine = "a@x.seed1.json\n".length();
    assertThat(
            campaign.run(
                folder,
                new InProcessExecutor(),
                DEAF,
                () -> folder.resolve("log").toFile().length() > oneLine))
        .isEqualTo(2);
    Files.writeString(folder.resolve(".partial"), "{\"format\": \"longh");
    assertThat(run(campaign)).isZero();
    assertThat(made())
        .containsExactly("a@x.seed1.json", "b@x.seed1.json", "b@x.seed1.json", "c@x.seed1.json");
  }

  @Test
  void anExtendedCampaignMakesOnlyItsNewRuns() throws IOException {
    run(campaign(List.of("x"), List.of(1L), "a"));
    run(campaign(List.of("x", "y"), List.of(1L, 2L), "a", "b"));
    assertThat(made()).hasSize(8).doesNotHaveDuplicates();
  }

  @Test
  void aFailureStandsUntilItIsRetried() throws IOException {
    Campaign campaign = campaign(List.of("x"), List.of(1L), "throws", "z");
    run(campaign);
    run(campaign);
    assertThat(ResultFolder.read(folder))
        .extracting(RunResult::status)
        .containsExactly("crashed", "optimal");
    run(campaign.retryingFailures(true));
    assertThat(ResultFolder.read(folder)).extracting(RunResult::status).containsOnly("optimal");
    assertThat(made()).hasSize(3);
  }

  @Test
  void aChangedInstanceIsRefused() {
    run(campaign(List.of("x"), List.of(1L), "a"));
    Campaign changed =
        new Campaign(
            List.of(), List.of(InstanceFile.generated("a", () -> new byte[1])), List.of(1L));
    assertThatThrownBy(() -> run(changed)).hasMessageContaining("a.json is not the file");
  }

  @Test
  void aSecondResultOfTheSameJobIsIgnored() {
    JobExecutor twice =
        (jobs, finished, cancelled) ->
            Stream.of("first", "second")
                .forEach(
                    why ->
                        finished.accept(
                            Job.fromJson(jobs.get(0).toJson()).failed("crashed", why, 0)));
    assertThat(campaign(List.of("x"), List.of(1L), "a", "b").run(folder, twice, DEAF, () -> false))
        .isOne();
    assertThat(ResultFolder.read(folder)).extracting(RunResult::error).containsExactly("first");
  }

  @Test
  void aResultWithOnlyTheRequiredFieldsIsReadAndStands() throws IOException {
    Files.writeString(
        folder.resolve("a.seed1.json"),
        """
        {"format": "longhaul-bench/1", "instance": "a", "sha256": "%s", "seed": 1, "options": {},
         "status": "optimal", "error": null, "seconds": 0.5, "trace": [],
         "plan": {"profit": 0, "routes": [], "unserved": [{"request": "r"}]}}
        """
            .formatted(Scripted.instances("a").get(0).sha256()));
    run(campaign(List.of("default"), List.of(1L), "a", "b"));
    assertThat(made()).containsExactly("b.seed1.json");
    assertThat(ResultFolder.read(folder).get(0))
        .extracting(RunResult::configuration, RunResult::requests, RunResult::version)
        .containsExactly("default", 1, "unknown");
  }

  @Test
  void theTimeLeftGoesByEachConfigurationAndThePace() {
    TimeLeft time = new TimeLeft(2);
    for (int i = 0; i < 3; i++) {
      Stream.of("fast", "slow")
          .forEach(
              name ->
                  time.expect(
                      new Configuration(name, "", Map.of(), Map.of(), Map.of(), 99.0, null)));
    }
    // A run counts a second more for its start-up, and two are made at a time.
    assertThat(time.longest()).isEqualTo(6 * 100 / 2);
    time.finish("fast", 9);
    assertThat(time.after(10)).isEqualTo((2 * 10 + 3 * 100) / 2);
  }
}
