package org.longhaul.scheduling.internal.timing;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.longhaul.rules.Leg;
import org.longhaul.rules.internal.eu.EuLimits;

/**
 * The earliest finish of a crew, by giving each tick of work to either driver or to none.
 *
 * @param limits those of each driver, but with the span of the crew's day
 */
record EveryCrewTiming(EuLimits limits) {
  private record Seat(int week, int worked, int day, int stint, int stintWorked, int off) {}

  /** The service is under way while {@code done} exceeds the leg's driving. */
  private record Truck(int stop, int done, int off, int span, Seat one, Seat other) {}

  int finish(List<Leg> legs) {
    Seat fresh = new Seat(0, 0, 0, 0, 0, limits.breakLength());
    Set<Truck> trucks = Set.of(new Truck(0, 0, limits.rest(), 0, fresh, fresh));
    for (int time = 0; !trucks.isEmpty(); time++) {
      Set<Truck> next = new HashSet<>();
      for (Truck truck : trucks) {
        if (truck.stop == legs.size()) {
          return time;
        }
        step(truck, legs.get(truck.stop), time, next);
      }
      trucks = next;
    }
    return Leg.NEVER;
  }

  /** Every service must have a length. */
  private void step(Truck truck, Leg leg, int time, Set<Truck> next) {
    if (truck.done <= leg.travel()) {
      if (time + leg.travel() - truck.done > leg.lastStart()) {
        return;
      }
      int off = Math.min(truck.off + 1, limits.rest());
      boolean rested = off == limits.rest();
      int span = rested ? 0 : truck.span + 1;
      next.add(
          new Truck(
              truck.stop,
              truck.done,
              off,
              span,
              free(truck.one, rested),
              free(truck.other, rested)));
    }
    boolean open =
        IntStream.range(0, leg.windows())
            .anyMatch(w -> leg.open(w) <= time && time <= leg.close(w));
    if ((truck.done != leg.travel() || open) && truck.span < limits.daySpan()) {
      work(truck, truck.one, truck.other, leg, next);
      work(truck, truck.other, truck.one, leg, next);
    }
  }

  private void work(Truck truck, Seat seat, Seat mate, Leg leg, Set<Truck> next) {
    int drive = truck.done < leg.travel() ? 1 : 0;
    Seat busy =
        new Seat(
            seat.week + drive,
            seat.worked + 1,
            seat.day + drive,
            seat.stint + drive,
            seat.stintWorked + 1,
            0);
    if (busy.week <= limits.weekDriving()
        && busy.worked <= limits.weekWork()
        && busy.day <= limits.dayDriving()
        && busy.stint <= limits.stintDriving()
        && busy.stintWorked <= limits.stintSpan()) {
      boolean over = truck.done + 1 == leg.travel() + leg.service();
      next.add(
          new Truck(
              truck.stop + (over ? 1 : 0),
              over ? 0 : truck.done + 1,
              0,
              truck.span + 1,
              busy,
              free(mate, false)));
    }
  }

  private Seat free(Seat seat, boolean rested) {
    int off = Math.min(seat.off + 1, limits.breakLength());
    int kept = off == limits.breakLength() ? 0 : 1;
    return new Seat(
        seat.week,
        seat.worked,
        rested ? 0 : seat.day,
        kept * seat.stint,
        kept * seat.stintWorked,
        off);
  }
}
