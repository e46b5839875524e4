package org.longhaul.cli.internal;

import java.nio.file.Path;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.InstanceFiles;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The instance that a command works on, and the rules that apply to it. */
final class InstanceOptions {
  @Parameters(index = "0", paramLabel = "INSTANCE", description = "The instance file.")
  Path file;

  @Option(
      names = "--rules",
      paramLabel = "NAME",
      completionCandidates = RuleNames.class,
      description = "The rule set: ${COMPLETION-CANDIDATES}. Default: the instance's.")
  @Nullable String rules;

  /** Reads the instance, and shows its warnings. */
  Instance read(Terminal terminal) {
    Instance instance = InstanceFiles.read(file);
    instance.warnings().forEach(terminal::warn);
    return instance;
  }

  RuleSet rulesFor(Instance instance) {
    try {
      return RuleSets.named(rules == null ? instance.rules() : rules);
    } catch (InputException e) {
      throw rules == null ? inFile(e) : e;
    }
  }

  /** Names the file in a fault that was found after reading it. */
  InputException inFile(InputException fault) {
    return new InputException(file + ": " + fault.getMessage(), fault);
  }

  /** The built-in rule sets, for the help text. */
  static final class RuleNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return RuleSets.names().iterator();
    }
  }
}
