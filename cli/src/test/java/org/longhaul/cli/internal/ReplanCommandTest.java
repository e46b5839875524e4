package org.longhaul.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.longhaul.cli.internal.terminal.Exit;
import org.longhaul.instances.InstanceFiles;
import org.longhaul.model.Instance;
import org.longhaul.model.Request;
import org.longhaul.model.Stop;

class ReplanCommandTest {
  @TempDir Path folder;
  private Path week;
  private Path plan;

  @BeforeEach
  void write() throws IOException {
    week =
        Files.writeString(
            folder.resolve("week.json"),
            """
            {"format": "longhaul/1", "start": "2027-03-25T06:00+01:00", "timeZone": "Europe/Oslo",
             "locations": [{"id": "A"}, {"id": "B"}],
             "travel": {"minutes": [[0, 400], [400, 0]], "km": [[0, 400], [400, 0]]},
             "vehicles": [{"id": "v", "start": "A", "end": "A"}],
             "requests": [{"id": "r", "revenue": 1000,
               "pickup": {"location": "A", "service": 30}, "delivery": {"location": "B"}}]}
            """);
    plan =
        Files.writeString(
            folder.resolve("plan.json"),
            "{\"routes\": [{\"vehicle\": \"v\", \"stops\": [\"+r\", \"-r\"]}]}");
  }

  private Run cut(String at, Object... more) {
    Object[] args = Arrays.copyOf(new Object[] {"replan", week, plan, "--at", at}, 5 + more.length);
    System.arraycopy(more, 0, args, 5, more.length);
    return Run.of(args);
  }

  private static void addBackload(Path file) throws IOException {
    Request back =
        Request.builder("back").revenue(500).pickup(Stop.at("B")).delivery(Stop.at("A")).build();
    Files.writeString(
        file, InstanceFiles.toJson(InstanceFiles.read(file).toBuilder().request(back).build()));
  }

  @Test
  void cutsSolvesAndJoinsWithANewOrder() throws IOException {
    Path rest = folder.resolve("rest.json");
    Path own = folder.resolve("own.json");
    Path next = folder.resolve("new.json");
    Path whole = folder.resolve("whole.json");
    assertThat(cut("2027-03-25 08:00", "-o", rest, "--own", own).out())
        .contains("1 request and 1 vehicle remain");
    assertThat(InstanceFiles.read(rest).vehicles().get(0).availableFrom()).isEqualTo(120);
    addBackload(rest);
    assertThat(Run.of("solve", rest, "--start", own, "-o", next).status()).isZero();
    assertThat(cut("120", "--join", next, "-o", whole).err()).contains("not audited");
    addBackload(week);
    assertThat(Run.of("check", week, whole).out()).contains("legal under eu-full: profit 700");
    assertThat(cut("120", "--join", next, "-o", whole).err()).isEmpty();
    assertThat(cut("700", "--join", next, "-o", whole).err()).contains("does not fit");
  }

  @Test
  void writesAFolderThatReadsBackTheSame() {
    cut("700", "-o", folder.resolve("rest.json"));
    assertThat(cut("700", "-o", folder.resolve("rest")).status()).isZero();
    Instance json = InstanceFiles.read(folder.resolve("rest.json"));
    Instance sheets = InstanceFiles.read(folder.resolve("rest"));
    assertThat(sheets.vehicles()).isEqualTo(json.vehicles());
    assertThat(sheets.requests()).isEqualTo(json.requests());
  }

  @Test
  void refusesABadMoment() {
    for (String at : new String[] {"soon", "2027-03-24T12:00", "2027-03-28T02:30"}) {
      Run run = cut(at, "-o", "-");
      assertThat(run.status()).as(run.err()).isEqualTo(Exit.BAD_INPUT);
    }
  }
}
