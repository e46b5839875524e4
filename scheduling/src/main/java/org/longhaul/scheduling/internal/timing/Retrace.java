package org.longhaul.scheduling.internal.timing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Front;
import org.longhaul.rules.Leg;
import org.longhaul.rules.internal.AuxiliaryNetwork;
import org.longhaul.rules.internal.Step;

/**
 * The steps behind a timing that the solvers have found. Which states a beam keeps depends on the
 * order in which it meets them, so even a wider search can miss it.
 */
final class Retrace {
  private Retrace() {}

  /**
   * Labels the legs as the solvers do, and goes back from the earliest finish; null if that fails.
   */
  static @Nullable List<Step> of(Clocks clocks, int from, List<Leg> legs) {
    EarliestFinish labeling = new EarliestFinish(clocks);
    labeling.start(from);
    List<List<int[]>> fronts = new ArrayList<>();
    for (Leg leg : legs) {
      fronts.add(states(labeling.front(), clocks.width()));
      if (!labeling.advance(leg)) {
        return null;
      }
    }
    int[] state =
        Collections.min(
            states(labeling.front(), clocks.width()), Comparator.comparingInt(own -> own[0]));
    List<Step> steps = new ArrayList<>();
    AuxiliaryNetwork network = AuxiliaryNetwork.hurried(clocks);
    for (int i = legs.size() - 1; i >= 0; i--) {
      List<Step> path = null;
      for (Iterator<int[]> parents = fronts.get(i).iterator();
          path == null && parents.hasNext(); ) {
        int[] parent = parents.next();
        network.start(parent, 0);
        network.advance(legs.get(i));
        path = network.pathTo(state);
        state = path == null ? state : parent;
      }
      if (path == null) {
        return null;
      }
      steps.addAll(0, path);
    }
    return steps;
  }

  private static List<int[]> states(Front front, int width) {
    return IntStream.range(0, front.size())
        .mapToObj(i -> Arrays.copyOfRange(front.states(), i * width, (i + 1) * width))
        .toList();
  }
}
