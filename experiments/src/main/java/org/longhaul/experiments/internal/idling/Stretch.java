package org.longhaul.experiments.internal.idling;

import java.util.ArrayList;
import java.util.List;

/**
 * The works from {@code first} to {@code last}, which cannot be done without a pause among them.
 */
record Stretch(int first, int last) {
  /** The shortest stretches that end in a drive beyond a limit on driving or on work, in ticks. */
  static List<Stretch> beyond(List<WorkPiece> works, long mostDriven, long mostWorked) {
    List<Stretch> found = new ArrayList<>();
    for (int first = 0; first < works.size(); first++) {
      long driven = 0;
      long worked = 0;
      for (int last = first; last < works.size(); last++) {
        WorkPiece work = works.get(last);
        driven += work.drive() ? work.ticks() : 0;
        worked += work.ticks();
        if (work.drive() && (driven > mostDriven || worked > mostWorked)) {
          if (!found.isEmpty() && found.get(found.size() - 1).last() == last) {
            found.remove(found.size() - 1); // It holds this one, which thus implies it.
          }
          found.add(new Stretch(first, last));
          break;
        }
      }
    }
    return found;
  }
}
