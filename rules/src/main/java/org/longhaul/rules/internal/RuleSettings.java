package org.longhaul.rules.internal;

import java.util.Map;
import java.util.Objects;
import org.longhaul.model.InputException;

/** The values of a rule file, with its family's defaults for the keys that it leaves out. */
public final class RuleSettings {
  private final String origin;
  private final String name;

  private final Map<String, Integer> limits;
  private final Map<String, Boolean> options;
  private final Map<String, Integer> lines;

  /** The origin names the file, and {@code lines} has the line of each key that it gives. */
  public RuleSettings(
      String origin,
      String name,
      Map<String, Integer> limits,
      Map<String, Boolean> options,
      Map<String, Integer> lines) {
    this.origin = origin;
    this.name = name;
    this.limits = limits;
    this.options = options;
    this.lines = lines;
  }

  public String name() {
    return name;
  }

  /** A time under {@code limits}: from 0 to 999,999,999. */
  public int minutes(String key) {
    return Objects.requireNonNull(limits.get(key), key);
  }

  /** A number of occasions under {@code limits}: from 0 to 999,999,999. */
  public int count(String key) {
    return minutes(key);
  }

  /** A switch under {@code options}. */
  public boolean option(String key) {
    return Objects.requireNonNull(options.get(key), key);
  }

  /** The fault to throw for a value that cannot hold: "FILE: line N: limits.KEY: why". */
  public InputException contradiction(String key, String why) {
    Integer line = lines.get(key);
    String path = (options.containsKey(key) ? "options." : "limits.") + key;
    String place = line == null ? path + " (left at its default)" : "line " + line + ": " + path;
    return new InputException(origin + ": " + place + ": " + why);
  }
}
