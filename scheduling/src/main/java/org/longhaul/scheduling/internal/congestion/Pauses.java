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
import org.longhaul.rules.internal.eu.days.EuOptions;

/**
 * The ways to count the time off at a point, as the auditor reads them. Each period counts once.
 */
record Pauses(Track track, Law law) {
  /** The label itself and what each useful pause makes of it, where no pause ends after a time. */
  List<DepartureLabel> at(int point, DepartureLabel label, double until) {
    if (point == 0 || !law.binds() || !track.steps.get(point).offBefore()) {
      return List.of(label);
    }
    Region region = label.region;
    Credit credit = label.credit;
    EuOptions options = law.options();
    List<DepartureLabel> all = new ArrayList<>();
    all.add(region.isFree(WEEK) ? label : label.on(off(region, 0, point, until)));
    boolean stintRuns = !region.isFree(STINT) || !region.isFree(STINT_DRIVEN);
    boolean dayRuns = !region.isFree(DAY) || !region.isFree(DAY_DRIVEN);
    boolean partHelps = stintRuns && law.splitBreak() && !credit.breakPart();
    if (stintRuns) {
      int length = credit.breakPart() ? options.breakSecondPart() : law.limits().breakLength();
      Region after = off(region, length, point, until, STINT);
      all.add(
          label.paused(
              after, credit.withParts(false, credit.restPart()), point, Activity.Type.BREAK));
    }
    if (partHelps) {
      Region after = off(region, options.breakFirstPart(), point, until);
      all.add(
          label.paused(
              after, credit.withParts(true, credit.restPart()), point, Activity.Type.BREAK));
    }
    if (dayRuns && law.splitRest() && !credit.restPart()) {
      Region after = off(region, options.restFirstPart(), point, until, STINT);
      all.add(label.paused(after, credit.withParts(false, true), point, Activity.Type.BREAK));
      if (stintRuns && law.splitBreak()) {
        after = off(region, options.restFirstPart(), point, until);
        all.add(label.paused(after, credit.withParts(true, true), point, Activity.Type.BREAK));
      }
    }
    if (dayRuns && region.least(TIME) + options.shortRest() <= until + Region.TOLERANCE) {
      rest(
          point,
          label,
          region.upTo(DAY_DRIVEN, law.limits().dayDriving()),
          credit.extendedDays(),
          until,
          all);
      if (region.most(DAY_DRIVEN) > law.limits().dayDriving() + Region.TOLERANCE
          && credit.extendedDays() > 0) {
        rest(point, label, region, credit.extendedDays() - 1, until, all);
      }
    }
    all.removeIf(paused -> paused.region.isEmpty());
    return all;
  }

  private void rest(
      int point,
      DepartureLabel label,
      Region region,
      int extendedDays,
      double until,
      List<DepartureLabel> all) {
    Credit credit = label.credit;
    if (credit.mayShortenRest()) {
      int reduced = credit.reducedRests() - (credit.restPart() ? 0 : 1);
      Region after = off(region, law.options().shortRest(), point, until, STINT, DAY);
      all.add(
          label.paused(
              after, new Credit(false, false, reduced, extendedDays), point, Activity.Type.REST));
    }
    if (!credit.restPart()) {
      Region after =
          off(
              region.upTo(DAY, law.limits().daySpan()),
              law.limits().rest(),
              point,
              until,
              STINT,
              DAY);
      all.add(
          label.paused(
              after,
              new Credit(false, false, credit.reducedRests(), extendedDays),
              point,
              Activity.Type.REST));
    }
  }

  /** The states after time off of this length or more, at whose end some spans start anew. */
  private Region off(Region region, int length, int point, double until, int... spans) {
    Region ready = region.upTo(TIME, until - length);
    if (ready.isEmpty()) {
      return ready;
    }
    Region shortest = ready.changed(state -> stand(state, state[TIME] + length, spans));
    double end = min(until, track.patience(point, shortest.most(TIME)));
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
