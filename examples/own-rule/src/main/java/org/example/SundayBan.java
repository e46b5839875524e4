package org.example;

import java.util.ArrayList;
import java.util.List;
import org.longhaul.rules.Counter;
import org.longhaul.rules.Law;
import org.longhaul.rules.Part;
import org.longhaul.rules.Period;
import org.longhaul.rules.Period.Duty;
import org.longhaul.rules.RuleSets;
import org.longhaul.rules.Violation;
import org.longhaul.rules.WallClock;

/** {@code eu-basic} with no driving on Sundays before 22:00, as section 30 of Germany's StVO. */
public final class SundayBan extends Law {
  private static final int SUNDAY = 6;
  private static final int UNTIL = 22 * 60;
  private static final double TOLERANCE = 1e-6;

  public SundayBan() {
    super(Law.extending(RuleSets.named("eu-basic"), "sunday-ban").add(new Sundays()));
  }

  private static final class Sundays implements Part {
    @Override
    public List<Violation> audit(List<Period> timeline, WallClock clock) {
      List<Violation> found = new ArrayList<>();
      for (Period period : timeline) {
        for (int day = clock.dayOf(period.start()); day <= clock.dayOf(period.end()); day++) {
          double start = Math.max(period.start(), clock.minuteAt(day, 0));
          double minutes = Math.min(period.end(), clock.minuteAt(day, UNTIL)) - start;
          if (period.duty() == Duty.DRIVE && clock.weekday(day) == SUNDAY && minutes > TOLERANCE) {
            Violation fault = Violation.of("sunday", "drives on a Sunday before 22:00 (StVO § 30)");
            found.add(fault.withTime(start).withExcess(minutes));
          }
        }
      }
      return found;
    }

    @Override
    public Counter counter(WallClock clock, int ticksPerMinute) {
      return new NextBan(clock, ticksPerMinute);
    }

    /** Under a ban, driving as early as it allows is never worse. So bounds may rely on it. */
    @Override
    public boolean complete() {
      return true;
    }
  }

  /** It needs no memory: the time says when the next ban is. */
  private record NextBan(WallClock clock, int ticksPerMinute) implements Counter {
    @Override
    public int drivable(int[] state, int at, int time) {
      return Math.max(0, begin(sunday(time)) - time);
    }

    @Override
    public int earliest(int[] state, int at, int time, Duty duty, int ticks) {
      return duty == Duty.DRIVE && ticks > drivable(state, at, time) ? end(sunday(time)) : time;
    }

    /** The first Sunday whose ban is not over. */
    private int sunday(int time) {
      int today = clock.dayOf((double) time / ticksPerMinute);
      int sunday = today + SUNDAY - clock.weekday(today);
      return time < end(sunday) ? sunday : sunday + 7;
    }

    private int begin(int sunday) {
      return (int) Math.floor(clock.minuteAt(sunday, 0) * ticksPerMinute);
    }

    private int end(int sunday) {
      return (int) Math.ceil(clock.minuteAt(sunday, UNTIL) * ticksPerMinute);
    }
  }
}
