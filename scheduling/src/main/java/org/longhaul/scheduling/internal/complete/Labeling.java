package org.longhaul.scheduling.internal.complete;

import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Period;
import org.longhaul.rules.internal.parts.Past;
import org.longhaul.scheduling.internal.timing.FixedRoute.Stage;

/**
 * Runs single searches along a trip.
 *
 * @param bill null if any legal timing will do
 */
record Labeling(VehicleRules subject, Trip trip, @Nullable Bill bill) {
  /**
   * A label after all the work, and the least that its timelines cost.
   *
   * @param whole false if a lenient pass has left some of the work undone
   */
  record Finish(TickLabel label, double cost, boolean whole) {}

  /**
   * The finishes of a stretch that cost less than a ceiling: the cheapest first, and then the
   * earliest. A lenient pass leaves out a way to the end that has no deadline in sight.
   *
   * @param limits the names of those that are enforced
   * @see CompleteScheduler.Illegal
   */
  List<Finish> search(Pass pass, int first, int last, Set<String> limits, double ceiling) {
    StateLayout layout = new StateLayout(subject, trip, pass, limits::contains, bill, ceiling);
    int cap = layout.duration == null ? NEVER : layout.duration.most();
    // A stretch may belong to a route that begins later.
    int over = first < 0 ? trip.surelyOver(cap) : NEVER;
    if (pass.lenient() && last == trip.stops() && trip.isEndless(first < 0 ? cap : NEVER)) {
      return search(pass, first, last - 1, limits, ceiling).stream()
          .map(finish -> new Finish(finish.label, finish.cost, false))
          .toList();
    }
    List<Stage> stages =
        trip.stretch(first, last, pass.lenient() ? over : min(over, trip.likelyOver()));
    boolean whole = !pass.lenient() || (pass.slack() == 0 && trip.speeds() == null);
    Leg opening = stages.get(0).leg();
    Leg closing = stages.get(stages.size() - 1).leg();
    int horizon = closing.lastStart() + closing.service();
    int from = first < 0 ? trip.route().from() : trip.earliest();
    PauseExtension pauses = new PauseExtension(layout, horizon);
    List<Period> log = first < 0 ? subject.log() : null;
    int latest =
        log == null || log.isEmpty()
            ? opening.lastStart() - opening.travel()
            : subject.scale().tick(log.get(0).start());
    Starts starts = new Starts(layout, pauses, latest, horizon);
    Past past = subject.past();
    List<TickLabel> labels;
    if (log == null) {
      labels = starts.best(from);
    } else {
      labels = past != null ? starts.after(past) : starts.fresh(log.isEmpty() ? from : latest);
    }
    TickSearch search = new TickSearch(layout, trip.route(), pauses, labels);
    search.follow(Objects.requireNonNullElse(log, List.of()));
    return search.run(stages, from).stream()
        .filter(label -> last < trip.stops() || layout.shift.mayEnd(label.state))
        .map(label -> new Finish(label, layout.cost(label), whole))
        .filter(finish -> finish.cost < ceiling)
        .sorted(
            Comparator.comparingDouble(Finish::cost)
                .thenComparingInt(finish -> finish.label.time()))
        .toList();
  }

  /** Whether a stretch has no finish at all. */
  boolean fails(Pass pass, int first, int last, Set<String> limits) {
    return search(pass, first, last, limits, Double.POSITIVE_INFINITY).isEmpty();
  }

  /** The same on whole minutes, rounded for the driver; itself where that cannot be done. */
  Labeling inMinutes() {
    VehicleRules rounded = trip.roundsToMinutes() ? VehicleRules.of(subject.rules(), 1) : null;
    return rounded == null ? this : new Labeling(rounded, trip.inMinutes(), bill);
  }

  int minute() {
    return subject.scale().ticksPerMinute();
  }
}
