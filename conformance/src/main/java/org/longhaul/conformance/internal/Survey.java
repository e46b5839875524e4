package org.longhaul.conformance.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.longhaul.rules.RuleSet;

/** One run of the kit: an {@link Examination} of a set as it is, and one for each situation. */
public final class Survey {
  /** Each kind of situation gets this share of the routes. */
  private static final int SHARE = 4;

  /** The routes of one vehicle, which are one of each sort. */
  private static final int ROUND = 8;

  private final RuleSet rules;
  private final int grid;
  private final int budget;
  private final long seed;
  private final Examination plain;
  private final Map<String, Examination> situated = new LinkedHashMap<>();

  /** The budget is the most audits that the brute-force search may spend on one route. */
  public Survey(RuleSet rules, int grid, int budget, long seed) {
    this.rules = rules;
    this.grid = grid;
    this.budget = budget;
    this.seed = seed;
    this.plain = new Examination(grid, budget);
  }

  /** Examines routes from a minute on. Situations follow only if those pass. */
  public void run(int routes, int from, List<String> situations) {
    plain.run(new Setting(rules, from, ""), routes, seed);
    for (String name : plain.passed() ? situations : List.<String>of()) {
      Examination examination = new Examination(grid, budget);
      long own = seed * 31 + name.hashCode();
      Situations vehicles = new Situations(rules, grid, own);
      for (int done = 0; done < Math.max(1, routes / SHARE); done += ROUND) {
        Setting setting = vehicles.draw(name);
        if (setting != null) {
          examination.run(setting, ROUND, own * 1009 + done);
        }
      }
      situated.put(name, examination);
    }
  }

  /** The names of the checks. */
  public static List<String> checks() {
    return Stream.of(Check.values()).map(check -> check.label).toList();
  }

  /** For each check that failed, its smallest route and what is wrong. */
  public Map<String, String> failures() {
    Map<String, String> texts = new LinkedHashMap<>();
    all().forEach(examination -> examination.failures().forEach(texts::putIfAbsent));
    return texts;
  }

  /** The kinds of situation in which routes were examined. */
  public List<String> situations() {
    return situated.entrySet().stream()
        .filter(entry -> entry.getValue().routes > 0)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** The routes on which the brute-force search had timings to try. */
  public int searched() {
    return all().mapToInt(examination -> examination.searched).sum();
  }

  /** Those of them on which it ran out of budget. */
  public int unfinished() {
    return all().mapToInt(examination -> examination.unfinished).sum();
  }

  private Stream<Examination> all() {
    return Stream.concat(Stream.of(plain), situated.values().stream());
  }

  /** The verdict of each check, what was covered, and the smallest failing route. */
  public String summary() {
    Map<String, String> failures = failures();
    List<String> lines = new ArrayList<>();
    lines.add(
        String.format(
            "%s %s on %s routes (seed %s, grid %s min)",
            rules.name(), failures.isEmpty() ? "passes" : "fails", plain.routes, seed, grid));
    lines.add("");
    for (Check check : Check.values()) {
      lines.add(
          row(failures.containsKey(check.label) ? "FAILED" : "ok", check.label, check.meaning));
    }
    lines.add("");
    if (plain.passed()) {
      lines.add(plain.coverage() + ".");
    }
    lines.add(
        String.format(
            "Brute force searched %s short routes, and left %s of them unfinished after %s audits each.",
            searched(), unfinished(), budget));
    if (!rules.complete()) {
      lines.add(
          "Its plans may miss a timing, so earliest and dominance were asked of "
              + rules.completeRelaxation().name()
              + ", which gives its bounds.");
    }
    if (!situated.isEmpty()) {
      lines.addAll(List.of("", "In situations:"));
      situated.forEach((name, examination) -> lines.add(row(name, examination)));
    }
    all()
        .filter(examination -> !examination.passed())
        .findFirst()
        .ifPresent(examination -> lines.add("\n" + examination.smallestFailure()));
    return String.join("\n", lines);
  }

  private static String row(String situation, Examination examination) {
    String refused =
        examination.refused == 0
            ? ""
            : "; the clocks cannot follow " + examination.refused + " of the legal logs";
    if (examination.routes == 0) {
      return row("-", situation, "the set refuses it, or is the same in it" + refused);
    }
    return examination.passed()
        ? row("ok", situation, examination.routes + " routes; " + examination.coverage() + refused)
        : row("FAILED", situation, String.join(", ", examination.failures().keySet()));
  }

  private static String row(String verdict, String name, String text) {
    return String.format("  %-6s  %-12s  %s", verdict, name, text);
  }
}
