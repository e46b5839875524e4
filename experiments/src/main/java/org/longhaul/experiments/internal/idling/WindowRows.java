package org.longhaul.experiments.internal.idling;

import java.util.ArrayList;
import java.util.List;
import org.longhaul.rules.Leg;

/**
 * The choice of a window at each stop: rows (14) to (16) of Koç et al. A binary says "this window
 * or a later one", so that a branch splits the week in two.
 */
final class WindowRows {
  /** A window, cut to what can be reached, and the binary for it or a later one. */
  private record Choice(long open, long close, Sum chosen) {}

  private final Mip mip;
  private final Reach reach;
  private final List<List<Choice>> choices = new ArrayList<>();

  private WindowRows(Mip mip, Reach reach) {
    this.mip = mip;
    this.reach = reach;
  }

  /** Keeps the starts of the services, which are in minutes, inside their windows. */
  static void add(
      Mip mip, List<WorkPiece> works, Reach reach, List<Sum> starts, double ticksPerMinute) {
    WindowRows rows = new WindowRows(mip, reach);
    for (int i = 0; i < works.size(); i++) {
      List<Choice> windows =
          works.get(i).drive() ? List.of() : rows.reachable(i, works.get(i).stage().leg());
      rows.choices.add(windows);
      if (windows.size() > 1) {
        rows.confine(starts.get(i), windows, ticksPerMinute);
      }
    }
    for (int i = 0; i < works.size(); i++) {
      rows.implyLater(i);
    }
  }

  private List<Choice> reachable(int work, Leg leg) {
    List<Choice> windows = new ArrayList<>();
    for (int window = 0; window < leg.windows(); window++) {
      long open = Math.max(leg.open(window), reach.earliest(work));
      long close = Math.min(leg.close(window), reach.latest(work));
      if (open <= close) {
        windows.add(new Choice(open, close, windows.isEmpty() ? Sum.of(1) : mip.binary()));
      }
    }
    return windows;
  }

  private void confine(Sum start, List<Choice> windows, double ticksPerMinute) {
    Sum open = Sum.of(windows.get(0).open() / ticksPerMinute);
    Sum close = Sum.of(windows.get(0).close() / ticksPerMinute);
    for (int i = 1; i < windows.size(); i++) {
      Choice before = windows.get(i - 1);
      Choice window = windows.get(i);
      open = open.plus((window.open() - before.open()) / ticksPerMinute, window.chosen());
      close = close.plus((window.close() - before.close()) / ticksPerMinute, window.chosen());
      if (i > 1) {
        mip.atMost(window.chosen(), before.chosen());
      }
    }
    mip.atMost(open, start);
    mip.atMost(start, close);
  }

  /** A late window here rules out the early ones of the next two stops that have a choice. */
  private void implyLater(int work) {
    for (Choice window : choices.get(work).stream().skip(1).toList()) {
      long[] earliest = reach.after(work, window.open());
      int stops = 0;
      for (int next = work + 1; next < choices.size() && stops < 2; next++) {
        List<Choice> windows = choices.get(next);
        if (windows.size() > 1) {
          stops++;
          long time = earliest[next];
          Sum implied =
              windows.stream()
                  .filter(other -> time <= other.close())
                  .map(Choice::chosen)
                  .findFirst()
                  .orElse(Sum.ZERO);
          if (implied.constant() == 0) {
            mip.atMost(window.chosen(), implied);
          }
        }
      }
    }
  }
}
