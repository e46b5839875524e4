package org.longhaul.experiments.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.longhaul.experiments.internal.runs.RunResult;
import org.longhaul.instances.internal.benchmarks.PublicSet;

/** Sorts instances into the rows of the summary by their names. */
public final class Grouping {
  private static final Pattern PAPER =
      Pattern.compile("(?i)^\\d+D(\\d+R)\\d+V(\\d+-\\d+T)\\d+-\\d+W");

  private static final Pattern TONNES = Pattern.compile("(?i)T(\\d+-\\d+)W");

  private final Pattern pattern;

  /** Groups by what the pattern captures or matches; for null, by size and window width. */
  public Grouping(@Nullable Pattern pattern) {
    this.pattern = pattern == null ? PAPER : pattern;
  }

  /** By default, the runs of a public set go by the set, and Solomon's by their customers too. */
  String of(RunResult run) {
    if (!pattern.equals(PAPER) || run.set().isEmpty()) {
      return of(run.instance());
    }
    return run.set() + (run.set().equals(PublicSet.SOLOMON.word()) ? " " + run.requests() : "");
  }

  /** The hours of window width that a name in the style of the PDTDSP paper gives, or null. */
  static @Nullable String windows(String name) {
    return part(name, 2);
  }

  /** The number of requests that such a name gives, or null. */
  static @Nullable String requests(String name) {
    return part(name, 1);
  }

  /** The range of weights that such a name gives, or "unknown". */
  static String tonnes(String name) {
    Matcher match = TONNES.matcher(name);
    return match.find() ? match.group(1) : "unknown";
  }

  private static @Nullable String part(String name, int group) {
    Matcher match = PAPER.matcher(name);
    return match.find() ? match.group(group).replaceFirst("\\D$", "") : null;
  }

  String of(String name) {
    Matcher match = pattern.matcher(name);
    if (!match.find()) {
      return "other";
    }
    List<String> parts = new ArrayList<>();
    for (int i = 1; i <= match.groupCount(); i++) {
      if (match.group(i) != null) {
        parts.add(match.group(i));
      }
    }
    return parts.isEmpty() ? match.group() : String.join(" ", parts);
  }
}
