package org.longhaul.rules.internal.files;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Names;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Period;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.Situation;
import org.longhaul.rules.Violation;

/** A fleet's rule set, together with others that single vehicles may name. */
public record Rulebook(RuleSet main, List<RuleSet> others) implements RuleSet {
  public Rulebook {
    others = List.copyOf(others);
  }

  /** The set itself if it is a rulebook, or else one with no others. */
  public static Rulebook of(RuleSet rules) {
    return rules instanceof Rulebook book ? book : new Rulebook(rules, List.of());
  }

  /**
   * The set of this name: one of these, or else one built in or on the class path.
   *
   * @throws InputException if there is none
   */
  public RuleSet named(String name) {
    List<RuleSet> own = new ArrayList<>(others);
    own.add(main);
    for (RuleSet rules : own) {
      if (rules.name().equals(name)) {
        return rules;
      }
    }
    if (BuiltIns.NAMES.contains(name)) {
      return BuiltIns.named(name);
    }
    Catalog catalog = new Catalog(List.of());
    List<String> known = new ArrayList<>(catalog.names());
    if (known.contains(name)) {
      return catalog.named(name);
    }
    own.forEach(rules -> known.add(rules.name()));
    throw new InputException(
        Names.quote(name) + " is not a known rule set." + Names.hint(name, known));
  }

  /** By name: the texts of those other sets that came from files. */
  public Map<String, String> filesOfOthers() {
    Map<String, String> files = new LinkedHashMap<>();
    others.forEach(rules -> files.compute(rules.name(), (name, earlier) -> rules.source()));
    return files;
  }

  @Override
  public String name() {
    return main.name();
  }

  @Override
  public String description() {
    return main.description();
  }

  @Override
  public @Nullable String source() {
    return main.source();
  }

  @Override
  public Clocks clocks(int ticksPerMinute) {
    return main.clocks(ticksPerMinute);
  }

  @Override
  public RuleSet in(Situation situation) {
    return main.in(situation);
  }

  @Override
  public RuleSet relaxation() {
    return main.relaxation();
  }

  @Override
  public boolean complete() {
    return main.complete();
  }

  @Override
  public RuleSet completeRelaxation() {
    return main.completeRelaxation();
  }

  @Override
  public List<Violation> audit(List<Period> timeline) {
    return main.audit(timeline);
  }
}
