package org.longhaul.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What is public outside {@code internal} packages is a promise, so none is made by accident. */
class PublicApiTest {
  /** Modules that this one does not depend on. Their signatures are read from the source. */
  private static final Set<String> APART = Set.of("benchmarks", "spark", "gurobi");

  private static final Pattern PUBLIC = Pattern.compile("(?m)^public ");
  private static final Pattern DECLARATION = Pattern.compile("(?m)^ *(public|protected) [^{;=]*");
  private static final Pattern IMPORT = Pattern.compile("(?m)^import ([\\w.]+\\.(\\w+));");
  private static final Set<String> NAMES = new TreeSet<>();
  private static final List<String> SIGNATURES = new ArrayList<>();

  @BeforeAll
  static void readAllModules() throws Exception {
    try (Stream<Path> modules = Files.walk(Path.of(".."), 2)) {
      for (Path module : modules.toList()) {
        Path sources = module.resolve("src/main/java");
        if (Files.isDirectory(sources) && !module.startsWith("../examples")) {
          read(sources, APART.contains(module.getFileName().toString()));
        }
      }
    }
  }

  @Test
  void thePublicTypesAreTheListedOnes() throws IOException {
    assertThat(NAMES)
        .as("to make or drop a promise, change public-types.txt and docs/research/library.md")
        .containsExactlyInAnyOrderElementsOf(
            Files.readAllLines(Path.of("src/test/resources/public-types.txt")));
  }

  @Test
  void noSignatureMentionsAnInternalType() {
    assertThat(SIGNATURES).hasSizeGreaterThan(500);
    assertThat(SIGNATURES.stream().filter(text -> text.contains(".internal."))).isEmpty();
  }

  @Test
  void theLibrarysPageNamesEveryType() throws IOException {
    String page = Files.readString(Path.of("../docs/research/library.md"));
    assertThat(
            NAMES.stream()
                .filter(name -> !name.contains("$"))
                .map(name -> name.substring(name.lastIndexOf('.') + 1))
                .filter(name -> !page.contains("`" + name + "`")))
        .isEmpty();
  }

  private static void read(Path sources, boolean apart) throws Exception {
    try (Stream<Path> files = Files.walk(sources)) {
      for (Path file : files.filter(f -> f.toString().endsWith(".java")).toList()) {
        String name = sources.relativize(file).toString().replaceAll("[/\\\\]", ".");
        name = name.substring(0, name.lastIndexOf('.'));
        String text = name.contains(".internal.") ? "" : Files.readString(file);
        if (!PUBLIC.matcher(text).find()) {
          continue;
        }
        if (apart) {
          NAMES.add(name);
          read(text);
        } else {
          read(Class.forName(name, false, PublicApiTest.class.getClassLoader()));
        }
      }
    }
  }

  /** Takes the declarations, with the imported names written in full. */
  private static void read(String source) {
    for (MatchResult declaration : DECLARATION.matcher(source).results().toList()) {
      String text = declaration.group();
      for (MatchResult imported : IMPORT.matcher(source).results().toList()) {
        text = text.replaceAll("\\b" + imported.group(2) + "\\b", imported.group(1));
      }
      SIGNATURES.add(text);
    }
  }

  private static void read(Class<?> type) {
    NAMES.add(type.getName());
    SIGNATURES.add(type.toGenericString() + " extends " + type.getGenericSuperclass());
    for (Type parent : type.getGenericInterfaces()) {
      SIGNATURES.add(type.getName() + " implements " + parent.getTypeName());
    }
    Stream.of(
            Arrays.stream(type.getDeclaredMethods())
                .filter(m -> isVisible(m.getModifiers()))
                .map(Method::toGenericString),
            Arrays.stream(type.getDeclaredConstructors())
                .filter(c -> isVisible(c.getModifiers()))
                .map(Constructor::toGenericString),
            Arrays.stream(type.getDeclaredFields())
                .filter(f -> isVisible(f.getModifiers()))
                .map(Field::toGenericString))
        .forEach(members -> members.forEach(SIGNATURES::add));
    for (Class<?> nested : type.getDeclaredClasses()) {
      if (isVisible(nested.getModifiers())) {
        read(nested);
      }
    }
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }
}
