package org.longhaul.cli.internal.options;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.internal.files.BuiltIns;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The instance that a command works on, and the rules that apply to it. */
public final class InstanceOptions extends InstanceArgument {
  @Option(
      names = "--rules",
      paramLabel = "NAME|FILE",
      completionCandidates = RuleNames.class,
      description =
          "A rule file, or one of ${COMPLETION-CANDIDATES}. Default: the instance's, or else eu-full.")
  public @Nullable String rules;

  public @Mixin RuleChoice choice;

  /** An instance can name a rule set, but not a file. Call it once: a rule file may be a pipe. */
  public RuleSet rulesFor(Instance instance) {
    return rulesFor(instance, rules == null ? null : choice.resolve(rules));
  }

  /** The chosen set or else the instance's, together with those that its vehicles name. */
  public RuleSet rulesFor(Instance instance, @Nullable RuleSet chosen) {
    // A fault in a plugin or a rule file is not the instance's.
    choice.names();
    try {
      return choice.forFleet(chosen == null ? choice.named(instance.rules()) : chosen, instance);
    } catch (InputException e) {
      throw inFile(e);
    }
  }

  /** The files that the command reads, with its plan if it has one. */
  public List<Path> files(@Nullable Path plan) {
    List<Path> files = choice.files(rules);
    files.addAll(files());
    if (plan != null) {
      files.add(plan);
    }
    return files;
  }

  /** The built-in rule sets, for the help text. */
  public static final class RuleNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return BuiltIns.NAMES.iterator();
    }
  }
}
