package org.longhaul.experiments.internal.analysis;

import static org.longhaul.experiments.internal.TableMath.count;
import static org.longhaul.experiments.internal.TableMath.max;
import static org.longhaul.experiments.internal.TableMath.mean;
import static org.longhaul.experiments.internal.TableMath.median;
import static org.longhaul.experiments.internal.TableMath.share;
import static org.longhaul.experiments.internal.TableMath.split;
import static org.longhaul.experiments.internal.TableMath.variation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.longhaul.experiments.internal.TableMath;
import org.longhaul.experiments.internal.documents.Sheet;
import org.longhaul.experiments.internal.runs.References;
import org.longhaul.experiments.internal.runs.RunResult;

/**
 * The tables that {@code bench} prints. Runs for profit and runs that minimise have other columns.
 */
public final class BenchTables {
  /** The runs of one kind of objective, with the columns for a run and for a group of them. */
  private record Part(
      List<RunResult> runs, Columns<RunResult> each, Columns<List<RunResult>> summary) {
    /** A row for each group, if there are several, and one for all runs. */
    Sheet summary(Grouping grouping) {
      List<List<String>> rows = new ArrayList<>();
      Map<String, List<RunResult>> groups = split(runs, grouping::of);
      if (groups.size() > 1) {
        groups.forEach((name, members) -> rows.add(summary.row(members, name)));
      }
      rows.add(summary.row(runs, "all"));
      return Sheet.of(summary.header("group"), rows);
    }
  }

  private final List<RunResult> runs;
  private final KnownResults known;
  private final List<Part> parts = new ArrayList<>();

  /** The other runs are not shown. They only count towards the best known results. */
  public BenchTables(List<RunResult> runs, References references, List<RunResult> others) {
    this.runs = List.copyOf(runs);
    known = new KnownResults(references, runs, others);
    // A failed run names no objective, and goes with the rest.
    boolean minimising = runs.stream().anyMatch(RunResult::minimises);
    Predicate<RunResult> forCost = run -> run.minimises() || (minimising && run.error() != null);
    if (!runs.stream().allMatch(forCost)) {
      parts.add(new Part(runs.stream().filter(forCost.negate()).toList(), profit(), profits()));
    }
    if (minimising) {
      parts.add(new Part(runs.stream().filter(forCost).toList(), cost(), costs()));
    }
  }

  public List<Sheet> runs() {
    return parts.stream().map(part -> part.each().sheet(part.runs())).toList();
  }

  public List<Sheet> summary(Grouping grouping) {
    return parts.stream().map(part -> part.summary(grouping)).toList();
  }

  /** How soon these runs reached the results that the baseline's runs ended with. */
  public Sheet against(List<RunResult> baseline) {
    return Race.table(runs, baseline);
  }

  /** A line for each run that contradicts a known result. */
  public List<String> contradictions() {
    return parts.stream()
        .flatMap(part -> part.runs().stream())
        .filter(this::contradicts)
        .map(run -> run.instance() + ", seed " + run.seed() + ": " + known.contradiction(run))
        .toList();
  }

  private static Columns<RunResult> anyRun() {
    return new Columns<RunResult>()
        .add("instance", RunResult::instance)
        .add("seed", RunResult::seed)
        .add("status", RunResult::status);
  }

  private Columns<RunResult> profit() {
    return anyRun()
        .number("profit", RunResult::profit)
        .number("bound", RunResult::bound)
        .percent("gap %", RunResult::gap)
        .number("seconds", RunResult::seconds)
        .number("reference", run -> known.reference(run).value())
        .number("best known", known::bestProfit)
        .percent("shortfall %", known::shortfall)
        .add("note", known::fault);
  }

  private Columns<RunResult> cost() {
    return anyRun()
        .add("vehicles", RunResult::vehicles)
        .number("cost", RunResult::cost)
        .number("bound", RunResult::costBound)
        .number("seconds", RunResult::seconds)
        .add("reference vehicles", run -> known.reference(run).vehicles())
        .number("reference", run -> known.reference(run).value())
        .percent("above reference %", known::excess)
        .add("note", this::noteOnCost);
  }

  private static Columns<List<RunResult>> anyGroup() {
    return new Columns<List<RunResult>>()
        .add("runs", List::size)
        .add("no plan", group -> count(group, run -> run.total() == null));
  }

  private Columns<List<RunResult>> profits() {
    return anyGroup()
        .add("optimal", group -> count(group, RunResult::optimal))
        .add("reach reference", group -> share(group, this::hasReference, known::reaches))
        .percent("mean shortfall %", group -> mean(group, known::shortfall))
        .percent("worst shortfall %", group -> max(group, known::shortfall))
        .percent("mean gap %", group -> mean(group, RunResult::gap))
        .percent("median gap %", group -> median(group, RunResult::gap))
        .add("no gap", group -> count(group, run -> run.gap() == null))
        .number("mean seconds", group -> mean(group, BenchTables::secondsUnlessFailed))
        .percent("mean CV %", group -> mean(variations(group)))
        .percent("worst CV %", group -> max(variations(group)));
  }

  private Columns<List<RunResult>> costs() {
    Predicate<RunResult> provedThere = run -> run.optimal() && known.reaches(run);
    Predicate<RunResult> counted =
        run ->
            hasReference(run)
                && run.objective().vehiclesFirst()
                && known.reference(run).vehicles() != null;
    Predicate<RunResult> asFew = run -> run.cost() != null && known.extraVehicles(run) <= 0;
    return anyGroup()
        .add("proved", group -> count(group, RunResult::optimal))
        .add("reach reference", group -> share(group, this::hasReference, known::reaches))
        .add("proved at reference", group -> share(group, this::hasReference, provedThere))
        .add("reach vehicles", group -> share(group, counted, asFew))
        .percent("mean above %", group -> mean(group, known::excess))
        .percent("worst above %", group -> max(group, known::excess))
        .add("contradictions", group -> count(group, this::contradicts))
        .number("mean seconds", group -> mean(group, BenchTables::secondsUnlessFailed));
  }

  private boolean hasReference(RunResult run) {
    return known.reference(run).value() != null;
  }

  private boolean contradicts(RunResult run) {
    return !known.contradiction(run).isEmpty();
  }

  private String noteOnCost(RunResult run) {
    String fault = known.fault(run);
    if (!fault.isEmpty()) {
      return fault;
    }
    return known.beats(run)
        ? "beats the reference"
        : known.extraVehicles(run) > 0 ? "more vehicles" : "";
  }

  private static @Nullable Double secondsUnlessFailed(RunResult run) {
    return run.error() == null ? run.seconds() : null;
  }

  /** For each instance, the coefficient of variation of its profit over the seeds. */
  private static List<Double> variations(List<RunResult> runs) {
    return TableMath.of(
        split(runs, RunResult::instance).values(), seeds -> variation(seeds, RunResult::profit));
  }
}
