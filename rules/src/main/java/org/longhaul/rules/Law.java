package org.longhaul.rules;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.InputException;
import org.longhaul.rules.internal.Definition;
import org.longhaul.rules.internal.FamilySet;
import org.longhaul.rules.internal.NoRules;
import org.longhaul.rules.internal.parts.Contradictions;
import org.longhaul.rules.internal.parts.PartRules;

/**
 * A rule set that is put together from parts. longhaul derives its clocks, its relaxations and its
 * auditor. All figures are minutes.
 *
 * <pre>{@code
 * RuleSet rules =
 *     Law.extending(RuleSets.named("eu-basic"), "three-nights")
 *         .add(DayLimit.worked("nights", 3, 4).between(new Hours(0, 240)))
 *         .build();
 * }</pre>
 *
 * <p>To have one found by name, extend this class and list it as {@link RuleSet} says.
 */
public class Law implements RuleSet {
  private final RuleSet rules;
  private final String description;

  /**
   * The law that a builder holds.
   *
   * @throws InputException if its parts contradict each other
   */
  protected Law(Builder builder) {
    Definition definition =
        new Definition(
            builder.name,
            builder.base,
            builder.limits,
            builder.dayLimits,
            builder.parts,
            builder.deferral,
            builder.dayStart,
            builder.onDutyBelow,
            builder.teams,
            builder.family);
    Contradictions.refuse(definition);
    rules = PartRules.of(definition);
    description = builder.description;
  }

  /** Begins a law with no limits. */
  public static Builder builder(String name) {
    return extending(new NoRules(), name);
  }

  /** Begins a law with all the limits of another rule set. */
  public static Builder extending(RuleSet other, String name) {
    return new Builder(name, PartRules.definition(other));
  }

  @Override
  public final String name() {
    return rules.name();
  }

  @Override
  public final String description() {
    return description;
  }

  @Override
  public final Clocks clocks(int ticksPerMinute) {
    return rules.clocks(ticksPerMinute);
  }

  @Override
  public final RuleSet in(Situation situation) {
    return rules.in(situation);
  }

  @Override
  public final boolean complete() {
    return rules.complete();
  }

  @Override
  public final RuleSet completeRelaxation() {
    return complete() ? this : rules.completeRelaxation();
  }

  @Override
  public final List<Violation> audit(List<Period> timeline) {
    return rules.audit(timeline);
  }

  /** Collects the parts. A limit takes the place of one with its name. */
  public static final class Builder {
    private final String name;
    private final RuleSet base;
    private final @Nullable FamilySet family;
    private final List<Limit> limits;
    private final List<DayLimit> dayLimits;
    private final List<Part> parts;
    private @Nullable Deferral deferral;
    private int dayStart;
    private int onDutyBelow;
    private boolean teams;
    private String description = "";

    private Builder(String name, Definition from) {
      this.name = name;
      base = from.base();
      family = from.family();
      limits = new ArrayList<>(from.limits());
      dayLimits = new ArrayList<>(from.dayLimits());
      parts = new ArrayList<>(from.parts());
      deferral = from.deferral();
      dayStart = from.dayStart();
      onDutyBelow = from.onDutyBelow();
      teams = from.teams();
    }

    public Builder description(String line) {
      description = line;
      return this;
    }

    /**
     * Adds a limit on minutes.
     *
     * @throws InputException if it contradicts itself
     */
    public Builder add(Limit limit) {
      Contradictions.refuse(limit);
      without(limit.name()).limits.add(limit);
      return this;
    }

    /**
     * Adds a limit on days.
     *
     * @throws InputException if it contradicts itself
     */
    public Builder add(DayLimit limit) {
      Contradictions.refuse(limit);
      without(limit.name()).dayLimits.add(limit);
      return this;
    }

    public Builder add(Part part) {
      parts.add(part);
      return this;
    }

    /** Drops the limit of this name, if there is one. */
    public Builder without(String limit) {
      limits.removeIf(own -> own.name().equals(limit));
      dayLimits.removeIf(own -> own.name().equals(limit));
      return this;
    }

    public Builder deferral(Deferral option) {
      deferral = option;
      return this;
    }

    /** The minute after local midnight at which the days of the limits begin. */
    public Builder dayStart(int minute) {
      dayStart = minute;
      return this;
    }

    /** Time off that is shorter than this is waiting on duty, and counts as work. */
    public Builder onDutyBelow(int minutes) {
      onDutyBelow = minutes;
      return this;
    }

    /**
     * Lets two drivers take turns of 12 hours from the start of the day, each under this law. The
     * one in the sleeper berth is off.
     */
    public Builder teams(boolean allowed) {
      teams = allowed;
      return this;
    }

    /**
     * The law.
     *
     * @throws InputException if its parts contradict each other
     */
    public Law build() {
      return new Law(this);
    }
  }
}
