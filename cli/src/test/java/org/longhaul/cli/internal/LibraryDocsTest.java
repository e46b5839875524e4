package org.longhaul.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The README's program compiles and prints what it says, and the library's snippets compile. */
class LibraryDocsTest {
  /** Its own {@code System} keeps the output apart from that of other tests. */
  private static final String FRAME =
      """
      import java.nio.file.*;
      import java.util.*;
      import java.util.concurrent.atomic.*;
      import org.longhaul.instances.*;
      import org.longhaul.model.*;
      import org.longhaul.rules.*;
      import org.longhaul.solver.*;

      public class Docs {
        static class System { static java.io.PrintStream out, err; }

        public static void readme(java.io.PrintStream printed, java.io.PrintStream heard) {
          System.out = printed;
          System.err = heard;
          %s
        }

        Instance instance;

        void library() throws Exception {
          { %s }
        }
      }
      """;

  @TempDir Path folder;

  @Test
  void theSnippetsWork() throws Exception {
    String program = blocks("README.md", "java").get(0);
    assertThat(program.lines()).hasSizeLessThanOrEqualTo(10);
    String snippets = String.join("}\n{", blocks("docs/research/library.md", "java"));
    Path source =
        Files.writeString(folder.resolve("Docs.java"), FRAME.formatted(program, snippets));
    ByteArrayOutputStream faults = new ByteArrayOutputStream();
    String classes = System.getProperty("java.class.path");
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, faults, faults, "-proc:none", "-cp", classes, source.toString());
    assertThat(status).as(faults.toString(StandardCharsets.UTF_8)).isZero();

    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    ByteArrayOutputStream heard = new ByteArrayOutputStream();
    URL[] compiled = {folder.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(compiled, getClass().getClassLoader())) {
      loader
          .loadClass("Docs")
          .getMethod("readme", PrintStream.class, PrintStream.class)
          .invoke(null, new PrintStream(printed), new PrintStream(heard));
    }
    List<String> lines = printed.toString(StandardCharsets.UTF_8).lines().toList();
    assertThat(lines).contains("BREAK until minute 840.0");
    assertThat(Files.readString(Path.of("../README.md"))).contains("`" + lines.get(0) + "`");
    assertThat(heard.size()).isPositive();
  }

  private static List<String> blocks(String page, String language) throws IOException {
    return Pattern.compile("(?s)```" + language + "\\R(.*?)```")
        .matcher(Files.readString(Path.of("..", page)))
        .results()
        .map(match -> match.group(1))
        .toList();
  }
}
