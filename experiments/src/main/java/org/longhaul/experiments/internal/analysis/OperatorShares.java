package org.longhaul.experiments.internal.analysis;

import static org.longhaul.experiments.internal.TableMath.split;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.longhaul.experiments.internal.documents.Section;
import org.longhaul.experiments.internal.runs.RunResult.Operator;

/** What the ALNS operators did, summed over the runs of each configuration. */
final class OperatorShares {
  /** The uses of one operator, and those of all of its kind. */
  private record Use(String configuration, List<Operator> own, List<Operator> rivals) {
    @Nullable Double share(ToDoubleFunction<Operator> figure) {
      return ratio(sum(own, figure), sum(rivals, figure));
    }

    long calls() {
      return own.stream().mapToLong(Operator::calls).sum();
    }
  }

  private static final Columns<Use> COLUMNS =
      new Columns<Use>()
          .add("configuration", Use::configuration)
          .add("kind", use -> kind(use.own().get(0)))
          .add("operator", use -> use.own().get(0).name())
          .add("calls", Use::calls)
          .percent("calls %", use -> use.share(Operator::calls))
          .percent("new best %", use -> use.share(Operator::best))
          .percent("improving %", use -> use.share(Operator::improving))
          .percent("time %", use -> use.share(Operator::seconds))
          .number(
              "ms a call",
              use -> ratio(1000 * sum(use.own(), Operator::seconds), (double) use.calls()));

  private OperatorShares() {}

  static List<Section> sections(Study study) {
    List<Use> uses = new ArrayList<>();
    for (List<Trial> trials : study.configurations().values()) {
      List<Operator> all =
          Trial.results(trials).stream().flatMap(run -> run.operators().stream()).toList();
      for (List<Operator> rivals : split(all, OperatorShares::kind).values()) {
        for (List<Operator> own : split(rivals, Operator::name).values()) {
          uses.add(new Use(trials.get(0).configuration(), own, rivals));
        }
      }
    }
    return uses.isEmpty()
        ? List.of()
        : List.of(
            new Section(
                "operators",
                "Operator use",
                "Each operator's share, among those of its kind, of the calls, of the steps that found a new best plan, of those that improved the current plan, and of the time.",
                COLUMNS.sheet(uses)));
  }

  private static String kind(Operator operator) {
    return operator.removal() ? "removal" : "insertion";
  }

  private static @Nullable Double ratio(double part, double whole) {
    return whole == 0 ? null : part / whole;
  }

  private static double sum(List<Operator> uses, ToDoubleFunction<Operator> figure) {
    return uses.stream().mapToDouble(figure).sum();
  }
}
