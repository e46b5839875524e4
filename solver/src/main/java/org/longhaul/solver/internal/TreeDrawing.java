package org.longhaul.solver.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.longhaul.branching.internal.TreeLog;
import org.longhaul.branching.internal.TreeLog.Entry;
import org.longhaul.branching.internal.TreeLog.Fate;
import org.longhaul.model.Instance;
import org.longhaul.model.Plan;
import org.longhaul.model.internal.Numbers;
import org.longhaul.pricing.internal.Decision;
import org.longhaul.search.internal.Context;

/** Writes the tree of a finished search in Graphviz's DOT language. */
final class TreeDrawing {
  private static final MathContext DIGITS = new MathContext(9);

  private final Context context;
  private final IdTranslator ids;

  TreeDrawing(Context context, Instance instance) {
    this.context = context;
    ids = new IdTranslator(instance, context.problem());
  }

  /**
   * The whole file.
   *
   * @param bonus what the search earned for each unit of priority; 0 for none
   */
  String draw(TreeLog log, Plan plan, double bonus) {
    StringBuilder dot = new StringBuilder("digraph tree {\n");
    dot.append("  label=").append(quoted(caption(plan, bonus))).append(";\n  labelloc=t;\n");
    dot.append("  node [shape=box, style=filled];\n");
    List<Entry> entries = log.entries();
    if (entries.isEmpty()) {
      dot.append("  none [label=\"no node was solved\", fillcolor=white];\n");
    }
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      dot.append("  n").append(i + 1).append(" [label=").append(quoted(lines(i + 1, entry)));
      dot.append(", fillcolor=").append(colour(fate(entry))).append("];\n");
      if (entry.parent() >= 0) {
        Decision last = entry.decisions().get(entry.decisions().size() - 1);
        dot.append("  n").append(entry.parent() + 1).append(" -> n").append(i + 1);
        dot.append(" [label=").append(quoted(List.of(words(last)))).append("];\n");
      }
    }
    return dot.append("}\n").toString();
  }

  private List<String> caption(Plan plan, double bonus) {
    List<String> lines = new ArrayList<>();
    Double profit = plan.profit();
    lines.add(
        ids.instance().name()
            + ": "
            + String.valueOf(plan.status()).toLowerCase(Locale.ROOT)
            + (profit == null ? "" : ", profit " + number(profit))
            + (plan.boundFrom() == null ? "" : ", bound from " + plan.boundFrom()));
    if (context.problem().vehiclePenalty() != 0) {
      lines.add(
          "bounds charge " + number(context.problem().vehiclePenalty()) + " for each vehicle");
    }
    if (bonus != 0) {
      lines.add("profit and bounds include " + number(bonus) + " for each unit of priority");
    }
    return lines;
  }

  private List<String> lines(int number, Entry entry) {
    List<String> lines = new ArrayList<>();
    lines.add(entry.fate() == Fate.WAITING ? "not solved" : "node " + number);
    if (Double.isFinite(entry.bound())) {
      lines.add("bound " + number(entry.bound()));
      if (Double.isFinite(entry.tightened())
          && entry.tightened() < entry.bound() - context.tolerances().tolerance()) {
        lines.add("tightened to " + number(entry.tightened()));
      }
    }
    lines.add(words(fate(entry)));
    return lines;
  }

  /** A plan that was found later may have closed a node that was left open. */
  private Fate fate(Entry entry) {
    boolean open = List.of(Fate.REFUSED, Fate.STOPPED, Fate.WAITING).contains(entry.fate());
    return open && context.settles(entry.tightened()) ? Fate.BOUNDED : entry.fate();
  }

  private static String words(Fate fate) {
    return switch (fate) {
      case BRANCHED -> "branched";
      case INFEASIBLE -> "closed: infeasible";
      case INTEGER -> "closed: whole solution";
      case BOUNDED -> "closed by its bound";
      case CUT -> "closed by cuts";
      case ENUMERATED -> "closed by listing";
      case REFUSED -> "open: whole, but illegal or dearer once timed";
      case STOPPED -> "open: stopped";
      case WAITING -> "open";
    };
  }

  private String words(Decision decision) {
    if (decision instanceof Decision.Arc arc) {
      return ids.visit(arc.from())
          + (arc.yes() ? " straight to " : " not straight to ")
          + ids.visit(arc.to());
    }
    if (decision instanceof Decision.ServedBy by) {
      return ids.requestId(by.request())
          + (by.yes() ? " by " : " not by ")
          + ids.vehicleId(by.group())
          + (context.problem().groups()[by.group()].size() > 1 ? " or its like" : "");
    }
    if (decision instanceof Decision.Vehicles vehicles) {
      return vehicles.yes()
          ? "vehicles >= " + vehicles.count()
          : "vehicles <= " + (vehicles.count() - 1);
    }
    Decision.Served served = (Decision.Served) decision;
    return ids.requestId(served.request()) + (served.yes() ? " served" : " not served");
  }

  private static String colour(Fate fate) {
    return switch (fate) {
      case BRANCHED -> "white";
      case INTEGER -> "palegreen";
      case ENUMERATED -> "lightblue";
      case INFEASIBLE, BOUNDED, CUT -> "lightgrey";
      case REFUSED, STOPPED, WAITING -> "khaki";
    };
  }

  private static String number(double value) {
    return Numbers.text(new BigDecimal(value).round(DIGITS).doubleValue());
  }

  /** Graphviz reads backslashes and HTML entities even inside quotes. */
  private static String quoted(List<String> lines) {
    return lines.stream()
        .map(
            line ->
                line.replace("\\", "\\\\")
                    .replace("\"", "\\\"")
                    .replace("&", "&amp;")
                    .replaceAll("\\p{Cc}", " "))
        .collect(Collectors.joining("\\n", "\"", "\""));
  }
}
