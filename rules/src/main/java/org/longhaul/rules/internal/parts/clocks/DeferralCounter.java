package org.longhaul.rules.internal.parts.clocks;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

import java.util.ArrayList;
import java.util.List;
import org.longhaul.rules.Counter;
import org.longhaul.rules.Deferral;
import org.longhaul.rules.Limit;
import org.longhaul.rules.Period.Duty;
import org.longhaul.rules.internal.parts.Calendar;
import org.longhaul.rules.internal.parts.CalendarLedger;
import org.longhaul.rules.internal.parts.Ledger;
import org.longhaul.rules.internal.parts.Scale;

/**
 * The limits of a {@link Deferral}. Each is followed by two counters on the same fields: one that
 * keeps it, and one that may pass it. Their ledgers carry the excess to the next day.
 */
final class DeferralCounter implements Counter {
  // The fields: the last day that deferred, and by how much a rest must still be longer.
  private static final int DAY = 0;
  private static final int OWED = 1;

  private record Member(WindowCounter plain, WindowCounter loose, CalendarLedger ledger, int at) {}

  private final List<Member> members = new ArrayList<>();
  private final Calendar days;
  private final int most;
  private final int rest;
  private final int width;

  DeferralCounter(Deferral deferral, List<Limit> limits, Scale scale) {
    days = scale.days();
    most = scale.ticks(deferral.most());
    rest = scale.ticks(deferral.rest().length());
    int next = 2;
    for (Limit limit : limits) {
      CalendarLedger ledger = CalendarLedger.of(limit, scale, 0, true);
      WindowCounter plain = new WindowCounter(limit, scale, ledger);
      Ledger looser = CalendarLedger.of(limit, scale, most, true);
      members.add(new Member(plain, new WindowCounter(limit, scale, looser), ledger, next));
      next += plain.width();
    }
    width = next;
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public void start(int[] state, int at, int time) {
    state[at + DAY] = days.of(time) - 2;
    members.forEach(member -> member.plain.start(state, at + member.at, time));
  }

  /** All work is over by then, until the longer rest is taken. */
  private int due(int[] state, int at) {
    return state[at + OWED] == 0 ? NEVER : days.start(state[at + DAY] + 2) - rest - most;
  }

  /** How long work from this time on may pass the limits: only within a day that may defer. */
  private int deferrable(int[] state, int at, int time) {
    int day = days.of(time);
    boolean may =
        day == state[at + DAY]
            || (day > state[at + DAY] + 1 && allowed(state, at, time, Duty.WORK, 0, false) == time);
    return may ? days.start(day + 1) - time : -1;
  }

  @Override
  public int drivable(int[] state, int at, int time) {
    int ticks = NEVER;
    for (Member member : members) {
      ticks = min(ticks, member.plain.drivable(state, at + member.at, time));
    }
    if (ticks == 0) {
      ticks = deferrable(state, at, time);
      for (Member member : members) {
        ticks = min(ticks, member.loose.drivable(state, at + member.at, time));
      }
    }
    return max(0, min(ticks, due(state, at) - time));
  }

  private int allowed(int[] state, int at, int time, Duty duty, int ticks, boolean loose) {
    int start = time;
    for (Member member : members) {
      Counter counter = loose ? member.loose : member.plain;
      start = max(start, counter.earliest(state, at + member.at, time, duty, ticks));
    }
    return start;
  }

  @Override
  public int earliest(int[] state, int at, int time, Duty duty, int ticks) {
    if (time + ticks > due(state, at)) {
      return NEVER;
    }
    int plain = allowed(state, at, time, duty, ticks, false);
    return plain == time || ticks > deferrable(state, at, time)
        ? plain
        : min(plain, allowed(state, at, time, duty, ticks, true));
  }

  @Override
  public boolean hasBudget() {
    return true;
  }

  @Override
  public int earliestWithoutBudget(int[] state, int at, int time, Duty duty, int ticks) {
    return allowed(state, at, time, duty, ticks, false);
  }

  @Override
  public void work(int[] state, int at, int time, Duty duty, int ticks) {
    for (Member member : members) {
      // A day is judged before the work goes on into the next.
      int today = min(ticks, days.start(days.of(time) + 1) - time);
      member.plain.work(state, at + member.at, time, duty, today);
      owe(state, at, member);
      if (today < ticks) {
        member.plain.work(state, at + member.at, time + today, duty, ticks - today);
        owe(state, at, member);
      }
    }
  }

  private void owe(int[] state, int at, Member member) {
    int fields = WindowCounter.ledgerAt(at + member.at);
    int excess = min(most, member.ledger.excess(state, fields));
    int day = member.ledger.last(state, fields);
    if (excess > 0 && (day == state[at + DAY] ? state[at + OWED] > 0 : day > state[at + DAY] + 1)) {
      state[at + DAY] = day;
      state[at + OWED] = max(state[at + OWED], excess);
    }
  }

  @Override
  public List<Integer> pauses() {
    List<Integer> lengths = new ArrayList<>(List.of(rest + most));
    members.forEach(member -> lengths.addAll(member.plain.pauses()));
    return lengths;
  }

  /** On a day that defers, a rest need not wait for the time off that is deferred. */
  @Override
  public void off(int[] state, int at, int from, int until) {
    boolean defers = state[at + OWED] > 0 && from < days.start(state[at + DAY] + 1);
    for (Member member : members) {
      (defers ? member.loose : member.plain).off(state, at + member.at, from, until);
      if (defers
          && member.ledger.last(state, WindowCounter.ledgerAt(at + member.at)) > state[at + DAY]) {
        // The ledger has gone on to the next day, and no longer tells the excess.
        state[at + OWED] = most;
      }
      owe(state, at, member);
    }
    if (until - from >= rest + state[at + OWED] && until > days.start(state[at + DAY] + 1)) {
      state[at + OWED] = 0;
    }
  }

  @Override
  public boolean covers(int[] first, int firstAt, int[] second, int secondAt, int time) {
    boolean free = first[firstAt + OWED] == 0 && days.of(time) > first[firstAt + DAY] + 1;
    boolean covers =
        free
            || (first[firstAt + DAY] == second[secondAt + DAY]
                && first[firstAt + OWED] <= second[secondAt + OWED]);
    for (Member member : members) {
      covers =
          covers
              && member.plain.covers(
                  first, firstAt + member.at, second, secondAt + member.at, time);
    }
    return covers;
  }
}
