package org.longhaul.experiments.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.longhaul.experiments.internal.TableMath;
import org.longhaul.experiments.internal.documents.Section;
import org.longhaul.experiments.internal.documents.Sheet;
import org.longhaul.experiments.internal.runs.RunResult;

/** What the ALNS operators did, summed over the runs of each configuration. */
final class OperatorShares {
  private OperatorShares() {}

  static List<Section> sections(Study study) {
    List<List<String>> rows = new ArrayList<>();
    study
        .configurations()
        .forEach(
            (name, own) -> {
              List<RunResult.Operator> uses =
                  Trial.results(own).stream().flatMap(run -> run.operators().stream()).toList();
              TableMath.split(uses, use -> use.removal() ? "removal" : "insertion")
                  .forEach(
                      (kind, rivals) ->
                          TableMath.split(rivals, RunResult.Operator::name)
                              .forEach(
                                  (operator, its) -> {
                                    long calls =
                                        its.stream().mapToLong(RunResult.Operator::calls).sum();
                                    rows.add(
                                        List.of(
                                            name,
                                            kind,
                                            operator,
                                            String.valueOf(calls),
                                            share(its, rivals, RunResult.Operator::calls),
                                            share(its, rivals, RunResult.Operator::best),
                                            share(its, rivals, RunResult.Operator::improving),
                                            share(its, rivals, RunResult.Operator::seconds),
                                            TableMath.number(
                                                calls == 0
                                                    ? null
                                                    : 1000
                                                        * sum(its, RunResult.Operator::seconds)
                                                        / calls)));
                                  }));
            });
    return rows.isEmpty()
        ? List.of()
        : List.of(
            new Section(
                "operators",
                "Operator use",
                "Each operator's share, among those of its kind, of the calls, of the steps that found a new best plan, of those that improved the current plan, and of the time.",
                Sheet.of(
                    List.of(
                        "configuration",
                        "kind",
                        "operator",
                        "calls",
                        "calls %",
                        "new best %",
                        "improving %",
                        "time %",
                        "ms a call"),
                    rows)));
  }

  private static String share(
      List<RunResult.Operator> part,
      List<RunResult.Operator> whole,
      ToDoubleFunction<RunResult.Operator> figure) {
    double total = sum(whole, figure);
    return TableMath.percent(total == 0 ? null : sum(part, figure) / total);
  }

  private static double sum(
      List<RunResult.Operator> uses, ToDoubleFunction<RunResult.Operator> figure) {
    return uses.stream().mapToDouble(figure).sum();
  }
}
