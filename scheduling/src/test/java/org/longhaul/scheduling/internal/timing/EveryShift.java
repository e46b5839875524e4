package org.longhaul.scheduling.internal.timing;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Period;
import org.longhaul.rules.internal.eu.EuLimits;
import org.longhaul.rules.internal.eu.WorkLimits;

/**
 * The Directive's breaks and night limit once more, hour by hour, with the plain limits of a day.
 * It tries driving, serving and time off in every hour.
 *
 * @param cautious whether, as in a plan, breaks come before the work that needs them, and a shift
 *     that pauses for the night counts as one at night
 */
record EveryShift(EuLimits limits, WorkLimits work, boolean cautious) {
  static final int HOUR = 60;

  private record Shift(
      int off,
      int span,
      int driven,
      int stint,
      int worked,
      int inARow,
      int breaks,
      boolean night) {}

  /** The service is under way while {@code done} exceeds the leg's driving. */
  private record Truck(int stop, int done, Shift shift) {}

  /** The earliest finish, or {@link Leg#NEVER}. Every service must have a length. */
  int finish(int from, List<Leg> legs) {
    Set<Truck> trucks = Set.of(new Truck(0, 0, rested()));
    for (int time = from; !trucks.isEmpty(); time += HOUR) {
      Set<Truck> next = new HashSet<>();
      for (Truck truck : trucks) {
        if (truck.stop < legs.size()) {
          step(truck, legs.get(truck.stop), time, next);
        } else if (hasItsBreaks(truck.shift)) {
          return time;
        }
      }
      trucks = next;
    }
    return Leg.NEVER;
  }

  /** Judges a log on the grid that has only its work. */
  boolean allows(List<Period> log) {
    Shift shift = rested();
    int time = 0;
    for (Period period : log) {
      for (; shift != null && time < period.end(); time += HOUR) {
        shift =
            time < period.start()
                ? idle(shift, time)
                : work(shift, time, period.duty() == Period.Duty.DRIVE);
      }
    }
    return shift != null && hasItsBreaks(shift);
  }

  private void step(Truck truck, Leg leg, int time, Set<Truck> next) {
    if (truck.done <= leg.travel()) {
      if (time + leg.travel() - truck.done > leg.lastStart()) {
        return;
      }
      Shift idle = idle(truck.shift, time);
      if (idle != null) {
        next.add(new Truck(truck.stop, truck.done, idle));
      }
    }
    boolean open =
        IntStream.range(0, leg.windows())
            .anyMatch(w -> leg.open(w) <= time && time <= leg.close(w));
    Shift busy = work(truck.shift, time, truck.done < leg.travel());
    if (busy != null && (truck.done != leg.travel() || open)) {
      boolean over = truck.done + HOUR == leg.travel() + leg.service();
      next.add(new Truck(truck.stop + (over ? 1 : 0), over ? 0 : truck.done + HOUR, busy));
    }
  }

  private Shift rested() {
    return new Shift(limits.rest(), 0, 0, 0, 0, 0, 0, false);
  }

  /** Null if that ends a shift that lacks its breaks. */
  private Shift idle(Shift s, int time) {
    if (s.off + HOUR >= limits.rest()) {
      return hasItsBreaks(s) ? rested() : null;
    }
    return new Shift(
        s.off + HOUR,
        s.span + HOUR,
        s.driven,
        s.stint,
        s.worked,
        s.inARow,
        s.breaks,
        s.night || (cautious && isNight(time)));
  }

  /** Null if that is illegal. */
  private Shift work(Shift s, int time, boolean drives) {
    boolean isBreak = s.worked > 0 && s.off >= work.breakPart();
    int wheel = drives ? HOUR : 0;

    Shift next =
        new Shift(
            0,
            s.span + HOUR,
            s.driven + wheel,
            (s.off >= limits.breakLength() ? 0 : s.stint) + wheel,
            s.worked + HOUR,
            (isBreak ? 0 : s.inARow) + HOUR,
            Math.min(work.longBreaks(), s.breaks + (isBreak ? s.off : 0)),
            s.night || isNight(time));
    boolean legal =
        next.span <= limits.daySpan()
            && next.driven <= limits.dayDriving()
            && next.stint <= limits.stintDriving()
            && next.inARow <= work.withoutBreak()
            && (!next.night || next.worked <= work.nightWork());
    return legal && (!cautious || hasItsBreaks(next)) ? next : null;
  }

  private boolean isNight(int time) {
    return Math.floorMod(time - work.nightFrom(), 1440)
        < Math.floorMod(work.nightUntil() - work.nightFrom(), 1440);
  }

  private boolean hasItsBreaks(Shift s) {
    return s.worked <= work.withoutBreak()
        || s.breaks >= (s.worked > work.longWork() ? work.longBreaks() : work.breaks());
  }
}
