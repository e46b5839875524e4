package org.longhaul.scheduling.internal.congestion;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.scheduling.internal.congestion.Vertex.DAY;
import static org.longhaul.scheduling.internal.congestion.Vertex.DAY_DRIVEN;
import static org.longhaul.scheduling.internal.congestion.Vertex.STINT;
import static org.longhaul.scheduling.internal.congestion.Vertex.STINT_DRIVEN;
import static org.longhaul.scheduling.internal.congestion.Vertex.TIME;
import static org.longhaul.scheduling.internal.congestion.Vertex.WEEK;

import java.util.ArrayList;
import java.util.List;
import org.longhaul.model.Activity;
import org.longhaul.rules.internal.eu.EuOptions;

/**
 * The ways to count a label's time off at a point, as the auditor reads them. Each period counts
 * once.
 *
 * @param until no pause ends later
 */
record Pauses(RouteSteps route, Law law, int point, DepartureLabel label, double until) {
  /** The label itself and what each useful pause makes of it. */
  List<DepartureLabel> all() {
    if (point == 0 || !law.binds() || !route.steps.get(point).offBefore()) {
      return List.of(label);
    }
    Region region = label.region;
    Credit credit = label.credit;
    EuOptions options = law.options();
    List<DepartureLabel> all = new ArrayList<>();
    all.add(region.isFree(WEEK) ? label : label.on(off(region, 0)));
    boolean stintRuns = !region.isFree(STINT) || !region.isFree(STINT_DRIVEN);
    boolean dayRuns = !region.isFree(DAY) || !region.isFree(DAY_DRIVEN);
    if (stintRuns) {
      int length = credit.breakPart() ? options.breakSecondPart() : law.limits().breakLength();
      all.add(afterBreak(off(region, length, STINT), false, credit.restPart()));
    }
    if (stintRuns && law.splitBreak() && !credit.breakPart()) {
      all.add(afterBreak(off(region, options.breakFirstPart()), true, credit.restPart()));
    }
    if (dayRuns && law.splitRest() && !credit.restPart()) {
      all.add(afterBreak(off(region, options.restFirstPart(), STINT), false, true));
      if (stintRuns && law.splitBreak()) {
        all.add(afterBreak(off(region, options.restFirstPart()), true, true));
      }
    }
    if (dayRuns && region.least(TIME) + options.shortRest() <= until + Region.TOLERANCE) {
      addRests(region.upTo(DAY_DRIVEN, law.limits().dayDriving()), credit.extendedDays(), all);
      if (region.most(DAY_DRIVEN) > law.limits().dayDriving() + Region.TOLERANCE
          && credit.extendedDays() > 0) {
        addRests(region, credit.extendedDays() - 1, all);
      }
    }
    all.removeIf(paused -> paused.region.isEmpty());
    return all;
  }

  private void addRests(Region region, int extendedDays, List<DepartureLabel> all) {
    Credit credit = label.credit;
    if (credit.mayShortenRest()) {
      int reduced = credit.reducedRests() - (credit.restPart() ? 0 : 1);
      all.add(afterRest(region, law.options().shortRest(), reduced, extendedDays));
    }
    if (!credit.restPart()) {
      Region inTime = region.upTo(DAY, law.limits().daySpan());
      all.add(afterRest(inTime, law.limits().rest(), credit.reducedRests(), extendedDays));
    }
  }

  private DepartureLabel afterBreak(Region after, boolean breakPart, boolean restPart) {
    Credit left = label.credit.withParts(breakPart, restPart);
    return label.paused(after, left, point, Activity.Type.BREAK);
  }

  private DepartureLabel afterRest(Region before, int length, int reducedRests, int extendedDays) {
    Credit left = new Credit(false, false, reducedRests, extendedDays);
    return label.paused(off(before, length, STINT, DAY), left, point, Activity.Type.REST);
  }

  /** The states after time off of this length or more, at whose end some spans start anew. */
  private Region off(Region region, int length, int... spans) {
    Region ready = region.upTo(TIME, until - length);
    if (ready.isEmpty()) {
      return ready;
    }
    Region shortest = ready.changed(state -> stand(state, state[TIME] + length, spans));
    double end = min(until, route.patience(point, shortest.most(TIME)));
    if (spans.length == 0 && region.isFree(WEEK)) {
      return shortest;
    }
    return shortest
        .plus(shortest.changed(state -> stand(state, max(end, state[TIME]), spans)))
        .reduced();
  }

  private void stand(double[] state, double end, int[] spans) {
    Vertex.add(state, WEEK, state[TIME] - end);
    state[TIME] = end;
    for (int span : spans) {
      if (span == DAY || law.limits().hasBreaks()) {
        state[span] = -end;
        state[span == DAY ? DAY_DRIVEN : STINT_DRIVEN] = 0;
      }
    }
  }
}
