package org.longhaul.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Names;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;
import org.longhaul.rules.internal.Catalog;
import picocli.CommandLine.Option;

/** The plugins of a command line, and the rule set that a name or a path on it stands for. */
final class RuleChoice {
  @Option(
      names = "--plugin",
      paramLabel = "JAR",
      description = "Load the rule sets in this jar. May be repeated.")
  List<Path> plugins = new ArrayList<>();

  private @Nullable Catalog catalog;

  /** A known name wins over a file of that name, which {@code ./NAME} reaches. */
  RuleSet resolve(String nameOrFile) {
    if (!isFile(nameOrFile)) {
      return catalog().named(nameOrFile);
    }
    RuleSet rules = RuleSets.read(Path.of(nameOrFile));
    if (rules.source() != null && catalog().names().contains(rules.name())) {
      throw new InputException(
          nameOrFile
              + ": name: "
              + Names.quote(rules.name())
              + " is already the name of a plugin's rule set.\nGive the file a name of its own.");
    }
    return rules;
  }

  /** The files that the rules come from, which no output may replace. */
  List<Path> files(@Nullable String nameOrFile) {
    List<Path> files = new ArrayList<>(plugins);
    if (nameOrFile != null && isFile(nameOrFile)) {
      files.add(Path.of(nameOrFile));
    }
    return files;
  }

  Catalog catalog() {
    if (catalog == null) {
      catalog = new Catalog(plugins.stream().map(Path::normalize).distinct().toList());
    }
    return catalog;
  }

  private boolean isFile(String text) {
    return !catalog().names().contains(text)
        && (text.matches("(?is).*([/\\\\].*|\\.ya?ml|\\.json)")
            || Files.isRegularFile(Path.of(text)));
  }
}
