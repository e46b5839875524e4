package org.longhaul.cli.internal.options;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.longhaul.cli.internal.terminal.Terminal;
import org.longhaul.cli.internal.terminal.Text;
import org.longhaul.instances.internal.sheets.columns.Mapping;
import org.longhaul.instances.internal.sheets.columns.MappingDraft;
import org.longhaul.model.InputException;
import picocli.CommandLine.Option;

/** The mapping that sheets are read with, and the draft of one that a refusal leaves. */
public final class MappingOption {
  private static final int MOST_DRAFTS = 99;

  @Option(
      names = "--mapping",
      paramLabel = "FILE",
      description =
          "What the columns of an export mean. Default: NAME.mapping.csv beside it, which a refusal writes.")
  @Nullable Path given;

  /** The given mapping, or else the one beside the input, if there is one. */
  public @Nullable Path of(Path input) {
    Path beside = beside(input, "");
    return given != null || !Files.isRegularFile(beside) || input.toString().endsWith(".json")
        ? given
        : beside;
  }

  /** Reads with the mapping. A refusal that a mapping can mend says which file to correct. */
  public <T> T read(Path input, Terminal terminal, Function<@Nullable Path, T> reader) {
    Path mapping = of(input);
    if (mapping != null && given == null) {
      terminal.err().println("reading with the mapping " + Text.printable(mapping.toString()));
    }
    try {
      return reader.apply(mapping);
    } catch (InputException e) {
      MappingDraft draft = MappingDraft.of(e);
      if (draft == null) {
        throw e;
      }
      String step =
          mapping == null || draft.asksMore()
              ? write(draft, input)
              : "Correct " + mapping + ", and run this again.";
      throw new InputException(e.getMessage() + "\n\n" + step, e);
    }
  }

  /** Never writes over a file, which may hold the user's corrections. */
  private String write(MappingDraft draft, Path input) {
    byte[] bytes = draft.csv().getBytes(StandardCharsets.UTF_8);
    Path file = beside(input, "");
    try {
      for (int copy = 2;
          Files.exists(file)
              && !Arrays.equals(Files.readAllBytes(file), bytes)
              && copy <= MOST_DRAFTS;
          copy++) {
        file = beside(input, "-" + copy);
      }
      if (!Files.exists(file)) {
        Files.write(file, bytes, StandardOpenOption.CREATE_NEW);
      }
    } catch (IOException e) {
      return "%s cannot be written. 'longhaul convert %s -o NAME%s' writes the mapping elsewhere, for --mapping."
          .formatted(file, input, Mapping.SUFFIX);
    }
    return "This is written to %s. Replace each ? there, and run this again%s.\nFor later exports, add --mapping %s."
        .formatted(
            file, given == null && file.equals(beside(input, "")) ? "" : " with --mapping", file);
  }

  private static Path beside(Path input, String copy) {
    Path named =
        String.valueOf(input.getFileName()).matches("\\.*")
            ? input.toAbsolutePath().normalize()
            : input;
    String name = String.valueOf(named.getFileName()).replaceFirst("(?i)\\.(xlsx|[ct]sv)$", "");
    return named.resolveSibling(name + copy + Mapping.SUFFIX);
  }
}
