package org.longhaul.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Chicago, Omaha and Denver, 500 miles apart, with chained roads. Denver is an hour behind. T1
 * loads A at 08:00 CST (minute 480), drives 8 hours, rests, drives 7 more and unloads at 11:00 MST
 * (minute 2160). B is in Denver too early for any truck.
 */
final class Plains {
  static final Path FILE = Path.of("src/test/resources/plains.json");

  private Plains() {}

  /** A copy in which each text is replaced by the one after it. */
  static Path with(Path folder, String... changes) throws IOException {
    String text = Files.readString(FILE);
    for (int i = 0; i < changes.length; i += 2) {
      assertThat(text).contains(changes[i]);
      text = text.replace(changes[i], changes[i + 1]);
    }
    return Files.writeString(Files.createTempFile(folder, "plains", ".json"), text);
  }

  static Path solved(Path folder, Path instance) {
    Path plan = folder.resolve("plan.json");
    assertThat(Run.of("solve", instance, "-o", plan).status()).isZero();
    return plan;
  }

  /** What {@code report} writes for one of its options. */
  static String handout(Path folder, Path instance, String option) throws IOException {
    Path file = folder.resolve("handout");
    assertThat(Run.of("report", instance, solved(folder, instance), option, file).status())
        .isZero();
    return Files.readString(file);
  }
}
