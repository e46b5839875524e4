package org.longhaul.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.longhaul.instances.PlanFiles;

/** The manual hangs together. */
class ManualTest {
  private static final Path ROOT = Path.of("..");
  private static final Path INDEX = ROOT.resolve("docs/README.md");
  private static final Pattern LINK = Pattern.compile("]\\((?!\\w+:)([^)#\\s]*)#?([^)\\s]*)\\)");

  @Test
  void everyLinkLeadsToAFileAndAHeading() throws IOException {
    List<Path> pages = new ArrayList<>(pages());
    Stream.of("README.md", "CONTRIBUTING.md", "CHANGELOG.md")
        .map(ROOT::resolve)
        .forEach(pages::add);
    List<String> broken = new ArrayList<>();
    for (Path page : pages) {
      for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        if (!Files.exists(target)
            || !(link.group(2).isEmpty() || anchors(target).contains(link.group(2)))) {
          broken.add(page + link.group());
        }
      }
    }
    assertThat(broken).isEmpty();
  }

  @Test
  void theIndexHasEveryPage() throws IOException {
    assertThat(Files.readString(INDEX))
        .contains(
            pages().stream()
                .filter(page -> !page.equals(INDEX))
                .map(page -> page.getFileName() + ")")
                .toList());
  }

  @Test
  void everyKeyOfStatsIsExplained() throws IOException {
    Run run =
        Run.of(
            "solve", ROOT.resolve("examples/triangle.json"), "--without", "warm-start", "-o", "-");
    Map<String, Object> stats = PlanFiles.fromJson(run.out()).stats();
    List<Object> keys = new ArrayList<>(stats.keySet());
    keys.addAll(((Map<?, ?>) stats.get("seconds")).keySet());
    assertThat(keys).contains("rootBound", "master");
    assertThat(Files.readString(ROOT.resolve("docs/research/stats.md")))
        .contains(keys.stream().map(key -> "`" + key + "`").toList());
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.walk(ROOT.resolve("docs"))) {
      return files.filter(file -> file.toString().endsWith(".md")).toList();
    }
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.replaceAll("[^\\p{L}\\d -]", "")
                    .strip()
                    .replace(' ', '-')
                    .toLowerCase(Locale.ROOT))
        .toList();
  }
}
