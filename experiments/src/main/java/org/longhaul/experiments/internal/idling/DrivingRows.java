package org.longhaul.experiments.internal.idling;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.longhaul.rules.internal.us.UsLimits;

/**
 * The US limits: rows (17) to (20) of Koç et al. Its row for each pair of places becomes a clock
 * with a row for each place, and a demand for a pause in each shortest stretch that needs one.
 */
final class DrivingRows {
  private final Mip mip;
  private final List<WorkPiece> works;
  private final List<StandingTime> halts;
  private final int ticksPerMinute;

  /** Each limit forbids only driving, so the works after the last drive are left out. */
  DrivingRows(Mip mip, List<WorkPiece> all, List<StandingTime> halts, int ticksPerMinute) {
    int count = all.size();
    while (count > 0 && !all.get(count - 1).drive()) {
      count--;
    }
    this.mip = mip;
    this.works = all.subList(0, count);
    this.halts = halts;
    this.ticksPerMinute = ticksPerMinute;
  }

  /** The stretches that must hold a rest. */
  static List<Stretch> days(List<WorkPiece> works, UsLimits limits, long ticksPerMinute) {
    return Stretch.beyond(
        works, limits.dayDriving() * ticksPerMinute, limits.daySpan() * ticksPerMinute);
  }

  void add(UsLimits limits) {
    cover(days(works, limits, ticksPerMinute), halts.stream().map(StandingTime::isRest).toList());
    clock(limits.daySpan(), StandingTime::awake, StandingTime::longestAwake, StandingTime::isRest);
    long stint = (long) limits.breakAfter() * ticksPerMinute;
    if (limits.breaks() == UsLimits.Breaks.ELAPSED) {
      cover(
          Stretch.beyond(works, stint, stint),
          halts.stream().map(StandingTime::endsStint).toList());
      clock(
          limits.breakAfter(),
          StandingTime::waiting,
          StandingTime::longestWait,
          StandingTime::endsStint);
    } else if (limits.breaks() == UsLimits.Breaks.DRIVEN) {
      cover(Stretch.beyond(works, stint, Long.MAX_VALUE), interruptions(limits.breakLength()));
    }
    Sum worked = Sum.ZERO;
    for (int i = 0; i < works.size(); i++) {
      worked = worked.plus(minutes(i));
      if (works.get(i).before() == WorkPiece.Spot.ON_DUTY) {
        worked = worked.plus(halts.get(i).minutes());
      }
    }
    mip.atMost(worked, Sum.of(limits.weekWork()));
  }

  /** Takes, by work, the binary for a pause just before it. */
  private void cover(List<Stretch> stretches, List<Sum> pauses) {
    for (Stretch stretch : stretches) {
      mip.atMost(
          Sum.of(1),
          pauses.subList(stretch.first() + 1, stretch.last() + 1).stream()
              .reduce(Sum.ZERO, Sum::plus));
    }
  }

  /** No drive ends more than {@code limit} minutes after the last pause that resets the clock. */
  private void clock(
      int limit,
      Function<StandingTime, Sum> counted,
      ToDoubleFunction<StandingTime> mostCounted,
      Function<StandingTime, Sum> resets) {
    Sum before = Sum.ZERO;
    double mostBefore = 0;
    for (int i = 0; i < works.size(); i++) {
      StandingTime halt = halts.get(i);
      double reached = mostBefore + mostCounted.applyAsDouble(halt) + minutes(i);
      double most = works.get(i).drive() ? Math.min(limit, reached) : reached;
      Sum elapsed = mip.variable(minutes(i), most);
      mip.atMost(
          before.plus(counted.apply(halt)).plus(minutes(i)).plus(-mostBefore, resets.apply(halt)),
          elapsed);
      before = elapsed;
      mostBefore = most;
    }
  }

  /** By work: 1 if it is a drive that follows so many minutes without driving. */
  private List<Sum> interruptions(int length) {
    List<Sum> breaks = new ArrayList<>();
    Sum still = Sum.ZERO;
    for (int i = 0; i < works.size(); i++) {
      still = still.plus(halts.get(i).awake()).plus(length, halts.get(i).isRest());
      if (works.get(i).drive()) {
        Sum enough = still.constant() >= length ? Sum.of(1) : mip.binary();
        mip.atMost(enough.times(length), still);
        breaks.add(enough);
        still = Sum.ZERO;
      } else {
        breaks.add(Sum.ZERO);
        still = still.plus(minutes(i));
      }
    }
    return breaks;
  }

  private double minutes(int work) {
    return (double) works.get(work).ticks() / ticksPerMinute;
  }
}
