package org.longhaul.rules;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.TextFiles;
import org.longhaul.rules.internal.files.BuiltIns;
import org.longhaul.rules.internal.files.Catalog;
import org.longhaul.rules.internal.files.RuleFile;
import org.longhaul.rules.internal.files.Rulebook;

/** Finds rule sets: built in, on the class path through {@code ServiceLoader}, or in a file. */
public final class RuleSets {
  private RuleSets() {}

  /**
   * Finds a rule set by its name. A built-in name always means the built-in set, so a rule set of
   * your own may call this while it is being loaded.
   *
   * @throws InputException if there is none; the message lists the known names
   */
  public static RuleSet named(String name) {
    return BuiltIns.NAMES.contains(name)
        ? BuiltIns.named(name)
        : new Catalog(List.of()).named(name);
  }

  /**
   * The built-in names, then those on the class path.
   *
   * @throws InputException if a set on the class path cannot be loaded, or takes a name in use
   */
  public static List<String> names() {
    return new Catalog(List.of()).names();
  }

  /**
   * Reads a rule file in the format {@code longhaul-rules/1}.
   *
   * @throws InputException with the line and the key, if it cannot be read or is not valid
   */
  public static RuleSet read(Path file) {
    return RuleFile.parse(file.toString(), TextFiles.read(file));
  }

  /**
   * Reads the text of a rule file, such as a plan carries.
   *
   * @throws InputException with the line and the key, if it is not valid
   */
  public static RuleSet fromYaml(String yaml) {
    return RuleFile.parse("rule file", yaml);
  }

  /** The rule set {@code main}, under which single vehicles may also name these others. */
  public static RuleSet withOthers(RuleSet main, List<RuleSet> others) {
    Rulebook book = Rulebook.of(main);
    return new Rulebook(
        book.main(), Stream.concat(book.others().stream(), others.stream()).toList());
  }
}
