package org.longhaul.instances.internal.engines;

import java.util.List;
import java.util.Objects;
import org.longhaul.model.Location;
import org.longhaul.model.internal.Numbers;

/**
 * Mends the cells of a table that cannot be true. OSRM gives small negative numbers where two
 * points snap to one piece of road. Taking such a cell for 0 is right only if the points are near.
 */
final class BadCells {
  private static final double NO_ROAD = Double.POSITIVE_INFINITY;
  private static final double NEAR_SECONDS = 120;
  private static final double NEAR_METRES = 1000;

  private final Answer answer;
  private final double[][] seconds;
  private final double[][] metres;

  BadCells(Answer answer) {
    this.answer = answer;
    seconds = answer.seconds;
    metres = Objects.requireNonNullElse(answer.metres, seconds);
  }

  /** Changes the answer's matrices, and returns the warning, if any. */
  List<String> mend() {
    String first = "";
    int count = 0;
    for (int from = 0; from < seconds.length; from++) {
      for (int to = 0; to < seconds.length; to++) {
        if (seconds[from][to] == NO_ROAD) {
          metres[from][to] = NO_ROAD;
        } else if (from != to && !isSound(from, to)) {
          String change = mend(from, to);
          first = count++ == 0 ? change : first;
        }
      }
    }
    String more = count > 1 ? " Such cells in all: " + count + "." : "";
    return count == 0 ? List.of() : List.of(first + more);
  }

  private boolean isSound(int from, int to) {
    return isSound(seconds[from][to]) && isSound(metres[from][to]);
  }

  private static boolean isSound(double value) {
    return value >= 0 && value != NO_ROAD;
  }

  /** For a cell that says nothing itself. -1 in both directions may also stand for no road. */
  private boolean areNear(int from, int to) {
    List<Location> points = answer.waypoints();
    if (isSound(to, from)) {
      return seconds[to][from] <= NEAR_SECONDS;
    }
    return points.isEmpty()
        ? seconds[from][to] > -1
        : Crow.km(points.get(from), points.get(to)) * 1000 <= NEAR_METRES;
  }

  private String mend(int from, int to) {
    double time = seconds[from][to];
    double length = metres[from][to];
    String cell =
        answer.table()
            + " has "
            + (time < 0
                ? "a negative duration, " + Numbers.text(time) + " s,"
                : length < 0
                    ? "a negative distance, " + Numbers.text(length) + " m,"
                    : "a duration but no distance")
            + " in row "
            + (from + 1)
            + ", column "
            + (to + 1)
            + ".";
    if (time < -NEAR_SECONDS || length < -NEAR_METRES) {
      throw answer.root.fault(cell + "\nAsk for the table again, or put null there for no road.");
    }
    boolean back = isSound(to, from);
    boolean near =
        time >= 0
            ? time <= NEAR_SECONDS
            : isSound(length) ? length <= NEAR_METRES : areNear(from, to);
    if (near || (back && (time >= 0 || isSound(length)))) {
      seconds[from][to] = time >= 0 ? time : near ? 0 : seconds[to][from];
      metres[from][to] = isSound(length) ? length : near ? 0 : metres[to][from];
      return cell
          + (near ? " The places are near, so it counts as 0." : " That of the way back is taken.");
    }
    seconds[from][to] = NO_ROAD;
    metres[from][to] = NO_ROAD;
    return cell + " It counts as no road.";
  }
}
