package org.longhaul.instances.internal.benchmarks;

import java.util.List;
import org.longhaul.instances.Rounding;
import org.longhaul.model.Instance;
import org.longhaul.model.internal.Limits;

/** Reads Li and Lim's pickup and delivery files. */
final class LiLim {
  private LiLim() {}

  static boolean isOne(Lines lines) {
    List<Line> head = lines.head(3);
    return head.size() > 1
        && head.get(0).isNumbers()
        && head.get(0).fields().size() <= 3
        && !head.get(0).text().contains(",")
        && head.stream().anyMatch(line -> line.fields().size() == 9);
  }

  static Instance.Builder read(Lines lines, String name, Rounding rounding) {
    Line first = lines.next("the fleet");
    double[] fleet =
        first.numbers(
            first.fields().size() == 2 ? "vehicles, capacity" : "vehicles, capacity, speed");
    Instance.Builder instance = PublicSet.LI_LIM.builder(name, rounding);
    Pairs pairs = new Pairs();
    do {
      Line line = lines.next("the depot");
      instance.location(pairs.add(line, line.numbers("id, x, y, " + Pairs.COLUMNS)).location());
    } while (lines.hasNext() && !lines.skip("EOF") && !lines.skip("-1"));
    lines.end();
    double[][] arcs = Site.distances(pairs.sites(), rounding);
    return pairs.fill(
        instance.travel(arcs, arcs),
        first.whole(fleet[0], "the number of vehicles", 0, Limits.ITEMS),
        first.amount(fleet[1], "the capacity"));
  }
}
