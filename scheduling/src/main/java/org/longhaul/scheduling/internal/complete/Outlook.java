package org.longhaul.scheduling.internal.complete;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Rest;
import org.longhaul.scheduling.internal.complete.StateLayout.Count;
import org.longhaul.scheduling.internal.timing.FixedRoute.Stage;

/**
 * Tells the labels that cannot finish, or not below the ceiling. The driving that is left up to
 * each stop needs some number of each rest, and that takes at least its shortest length.
 */
final class Outlook {
  /** A limit on driving, and the least time off that lowers its count. */
  private record Stint(int at, int most, int pause) {}

  private final StateLayout layout;
  private final @Nullable Elapsed duration;

  /** The longest pause first. */
  private final Stint[] stints;

  /** By stage: the driving and the work up to its service, and when that begins at the latest. */
  private final int[] driving;

  private final int[] work;
  private final int[] lastStart;
  private final int lastService;

  /** No route ends before. */
  private final int leastFinish;

  Outlook(StateLayout layout, List<Stage> stages) {
    this.layout = layout;
    duration = layout.duration;
    stints =
        layout.counts.stream()
            .filter(count -> count.rest() >= 0 && count.extendedMost() > 0)
            .map(count -> new Stint(count.at(), count.extendedMost(), shortest(layout, count)))
            .filter(stint -> stint.pause > 0 && stint.most < NEVER)
            .sorted(Comparator.comparingInt(stint -> -stint.pause))
            .toArray(Stint[]::new);
    int size = stages.size();
    driving = new int[size];
    work = new int[size];
    lastStart = new int[size];
    for (int i = 0; i < size; i++) {
      Leg leg = stages.get(i).leg();
      driving[i] = (i == 0 ? 0 : driving[i - 1]) + leg.travel();
      work[i] = (i == 0 ? 0 : work[i - 1] + stages.get(i - 1).leg().service()) + leg.travel();
      lastStart[i] = leg.lastStart();
    }
    lastService = stages.get(size - 1).leg().service();
    int[] fresh = new int[layout.width()];
    long finish = 0;
    for (int i = 0; i < size; i++) {
      Leg leg = stages.get(i).leg();
      long open = leg.windows() == 0 ? 0 : leg.open(0);
      finish = max(finish, open + timeTo(size - 1, fresh, driving[i], work[i]) + lastService);
    }
    leastFinish = (int) min(NEVER, finish);
  }

  private static int shortest(StateLayout layout, Count count) {
    Rest rest = layout.resets.get(count.rest()).rest();
    Rest.Pair pair = rest.pair();
    int minutes = pair == null ? rest.shortest() : min(pair.shorter(), rest.length());
    return rest.serving() ? 0 : layout.ticks(minutes);
  }

  /** The least time up to a stage's service, for a driver who has driven and worked so much. */
  private long timeTo(int stage, int[] state, int driven, int worked) {
    int left = driving[stage] - driven;
    long time = (long) work[stage] - worked;
    for (int i = 0, taken = 0; i < stints.length && left > 0; i++) {
      Stint stint = stints[i];
      int needed = (min(state[stint.at], stint.most) + left - 1) / stint.most;
      time += (long) max(0, needed - taken) * stint.pause;
      taken = max(taken, needed);
    }
    return time;
  }

  /** Whether a label may finish, with so much of a stage's driving still to do. */
  boolean allows(TickLabel label, int stage, int left) {
    return allows(label, stage, driving[stage] - left, work[stage] - left);
  }

  /** Likewise, after a stage's service of so many ticks. */
  boolean allowsAfter(TickLabel label, int stage, int service) {
    return allows(label, stage + 1, driving[stage], work[stage] + service);
  }

  private boolean allows(TickLabel label, int next, int driven, int worked) {
    int[] state = label.state;
    long time = -lastService;
    for (int stage = next; stage < work.length; stage++) {
      time = timeTo(stage, state, driven, worked);
      if (label.time() + time > lastStart[stage]) {
        return false;
      }
    }
    if (duration == null) {
      return true;
    }
    long least =
        max(duration.elapsed(state) + time + lastService, leastFinish - duration.latest(state));
    return least <= duration.most() && layout.meter.cost(state, (int) least) < layout.ceiling;
  }
}
