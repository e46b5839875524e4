package org.longhaul.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The source is as docs/architecture.md draws it. */
class ArchitectureTest {
  private static final Pattern ROW = Pattern.compile("(?m)^\\| `(\\w+)` \\|[^|]*\\|([^|]*)\\|$");
  private static final Pattern WORD = Pattern.compile("\\w+");
  private static final Pattern TYPE = Pattern.compile("org\\.longhaul[a-z.]*\\.[A-Z]\\w*");
  private static final int MOST_FILES = 27;

  private static final Map<String, Set<String>> DRAWN = new TreeMap<>();
  private static final Map<String, String> MODULES = new HashMap<>();
  private static final Map<String, Set<String>> IMPORTS = new HashMap<>();

  @BeforeAll
  static void readTheTableAndTheSource() throws IOException {
    for (MatchResult row :
        ROW.matcher(Files.readString(Path.of("../docs/architecture.md"))).results().toList()) {
      DRAWN.put(row.group(1), found(WORD, row.group(2)));
      Path sources = Path.of("..", row.group(1), "src/main/java");
      try (Stream<Path> files = Files.walk(sources)) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          String type =
              sources.relativize(file).toString().replace(".java", "").replaceAll("[/\\\\]", ".");
          MODULES.put(type, row.group(1));
          IMPORTS.put(type, found(TYPE, Files.readString(file).replaceAll("(?s)/\\*.*?\\*/", "")));
        }
      }
    }
  }

  @Test
  void eachModuleUsesJustThoseInItsRow() {
    Map<String, Set<String>> used = arrows(MODULES::get);
    used.values().forEach(modules -> modules.remove("model"));

    assertThat(used).hasSizeGreaterThan(10).isEqualTo(DRAWN);
    assertThat(inCycles(used)).isEmpty();
  }

  /** A package counts together with those below it. The public one may call into all. */
  @Test
  void internalPackagesFormNoCycle() {
    Map<String, Set<String>> used =
        arrows(type -> type.replaceFirst("(\\.internal(\\.[a-z]+)?)\\..*", "$1"));
    used.keySet().removeIf(name -> !name.contains(".internal"));

    assertThat(used).containsKeys("org.longhaul.rules.internal.eu", "org.longhaul.rules.internal");
    assertThat(inCycles(used)).isEmpty();
  }

  @Test
  void noPackageIsAHeap() {
    Map<String, Long> sizes =
        MODULES.keySet().stream()
            .collect(
                Collectors.groupingBy(
                    type -> type.substring(0, type.lastIndexOf('.')), Collectors.counting()));

    assertThat(sizes)
        .allSatisfy((name, size) -> assertThat(size).as(name).isLessThanOrEqualTo(MOST_FILES));
  }

  private static Map<String, Set<String>> arrows(UnaryOperator<String> groupOf) {
    Map<String, Set<String>> arrows = new TreeMap<>();
    IMPORTS.forEach(
        (type, imports) -> {
          Set<String> used = arrows.computeIfAbsent(groupOf.apply(type), group -> new TreeSet<>());
          imports.stream().filter(MODULES::containsKey).map(groupOf).forEach(used::add);
          used.remove(groupOf.apply(type));
        });
    return arrows;
  }

  /** What is left once all that uses nothing else is taken away, again and again. */
  private static Map<String, Set<String>> inCycles(Map<String, Set<String>> arrows) {
    Map<String, Set<String>> left = new TreeMap<>(arrows);
    boolean shrinks = true;
    while (shrinks) {
      shrinks = left.values().removeIf(used -> used.stream().noneMatch(left::containsKey));
    }
    return left;
  }

  private static Set<String> found(Pattern pattern, String text) {
    return pattern
        .matcher(text)
        .results()
        .map(MatchResult::group)
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
