package org.longhaul.scheduling.internal.timing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Driver;
import org.longhaul.model.internal.DriverFigures;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Period;
import org.longhaul.rules.internal.eu.EuLimits;
import org.longhaul.rules.internal.eu.EuOptions;
import org.longhaul.rules.internal.eu.WeekLimits;

/**
 * The EU rules for weeks and for a driver's figures once more, on a grid of twenty steps to the
 * week. It tries driving, serving and time off at every step.
 *
 * @param past figures whose days are that of {@code asOf} and the one a week before it
 */
record EveryWeek(EuLimits limits, EuOptions options, WeekLimits weeks, @Nullable Driver past) {
  static final int UNIT = 504;
  static final int WEEK = 20 * UNIT;

  /** The search was given up. */
  static final int UNKNOWN = -1;

  private static final int MOST_NODES = 10_000;

  // The meters. Pairs of a debt and its deadline follow them.
  private static final int DAY = 0;
  private static final int DAY_SPAN = 1;
  private static final int STINT = 2;
  private static final int STINT_SPAN = 3;
  private static final int HALF = 4;
  private static final int PART = 5;
  private static final int REDUCED = 6;
  private static final int EXTENDED = 7;
  private static final int SINCE = 8;
  private static final int REST_WEEK = 9;
  private static final int THIS_WEEK = 10;
  private static final int DRIVEN = 11;
  private static final int BEFORE = 12;
  private static final int WORKED = 13;
  // The rests, and the regular ones, that REST_WEEK and the week before lack. Then likewise for
  // that week and the next.
  private static final int LACKING = 14;
  private static final int LACKING_NEXT = 16;
  private static final int DEBTS = 18;

  /** So little of a rest in a week lets it count there. */
  private static final double TOUCH = 0.01;

  /** A period off, which begins with a weekly rest of the length {@code begun} if that is not 0. */
  private record Off(int from, int end, int begun) {}

  /** Before the first work, {@code first} holds. */
  private record Node(int time, int stop, int driven, int off, boolean first, Meters meters) {}

  @SuppressWarnings("ArrayRecordComponent")
  private record Meters(int[] values) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Meters that && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(values);
    }
  }

  /**
   * The earliest finish on the grid: {@link Leg#NEVER} for none by a limit, or {@link #UNKNOWN}.
   */
  int finish(int from, List<Leg> legs, int limit) {
    Set<Node> seen = new HashSet<>();
    PriorityQueue<Node> open = new PriorityQueue<>(Comparator.comparingInt(Node::time));
    open.add(new Node(from, 0, 0, offAt(from), true, new Meters(begin())));
    while (!open.isEmpty()) {
      Node node = open.poll();
      if (seen.size() > MOST_NODES) {
        return UNKNOWN;
      }
      if (node.stop == legs.size()) {
        return node.time;
      }
      Leg leg = legs.get(node.stop);
      if (!inTime(node, legs, limit) || !seen.add(node)) {
        continue;
      }
      int[] meters = node.meters.values;
      int off = node.first && past == null ? node.off : Math.min(node.off + UNIT, longestOff());
      open.add(new Node(node.time + UNIT, node.stop, node.driven, off, node.first, node.meters));
      boolean drives = node.driven < leg.travel();
      int length = drives ? UNIT : leg.service();
      if (drives || isOpen(leg, node.time)) {
        for (int[] next : step(meters, node.off, node.first, node.time, length, drives)) {
          open.add(
              new Node(
                  node.time + length,
                  node.stop + (drives ? 0 : 1),
                  drives ? node.driven + UNIT : 0,
                  0,
                  false,
                  new Meters(next)));
        }
      }
    }
    return Leg.NEVER;
  }

  /** Judges a log on the grid that has only its work. */
  boolean allows(List<Period> log) {
    List<int[]> ways = List.of(begin());
    Period last = null;
    for (Period period : log) {
      int start = (int) period.start();
      int off = last == null ? offAt(start) : start - (int) last.end();
      List<int[]> next = new ArrayList<>();
      for (int[] way : ways) {
        next.addAll(
            step(
                way,
                off,
                last == null,
                start,
                (int) period.minutes(),
                period.duty() == Period.Duty.DRIVE));
      }
      Set<Meters> seen = new HashSet<>();
      ways = next.stream().filter(way -> seen.add(new Meters(way))).toList();
      last = period;
    }
    return !ways.isEmpty();
  }

  private int offAt(int time) {
    return past == null
        ? Math.max(limits.rest(), weeks.regularRest())
        : time - (int) DriverFigures.asOf(past, 0);
  }

  /** Any longer time off counts for no more. */
  private int longestOff() {
    return weeks.regularRest() > 0 ? Leg.NEVER : limits.rest();
  }

  private int lastRest() {
    return past != null && past.reducedWeeklyRest() ? weeks.reducedRest() : weeks.regularRest();
  }

  /** Whether a driver who never paused again could keep the windows. */
  private static boolean inTime(Node node, List<Leg> legs, int limit) {
    int time = node.time - node.driven;
    for (Leg leg : legs.subList(node.stop, legs.size())) {
      time = Math.max(time + leg.travel(), leg.open(0));
      if (time > leg.lastStart()) {
        return false;
      }
      time += leg.service();
    }
    return time <= limit;
  }

  private static boolean isOpen(Leg leg, int time) {
    for (int window = 0; window < leg.windows(); window++) {
      if (leg.open(window) <= time && time <= leg.close(window)) {
        return true;
      }
    }
    return false;
  }

  private int[] begin() {
    int[] m = new int[DEBTS];
    if (past == null) {
      return m;
    }
    m[DAY] = (int) past.drivenSinceRest();
    m[DAY_SPAN] = (int) past.sinceRest();
    m[STINT] = (int) past.drivenSinceBreak();
    m[STINT_SPAN] = (int) past.sinceBreak();
    m[HALF] = past.breakPart() ? 1 : 0;
    m[PART] = past.restPart() ? 1 : 0;
    m[REDUCED] = past.reducedRests();
    m[EXTENDED] = past.extendedDays() + (m[DAY] > limits.dayDriving() ? 1 : 0);
    m[THIS_WEEK] = Math.floorDiv((int) DriverFigures.asOf(past, 0), WEEK);
    m[DRIVEN] = (int) past.days().get(0).driven();
    m[WORKED] = (int) past.days().get(0).worked();
    m[BEFORE] = (int) past.days().get(7).driven();
    if (weeks.regularRest() == 0) {
      return m;
    }
    m[SINCE] = past.sinceWeeklyRest().intValue();
    int ended = (int) DriverFigures.asOf(past, 0) - Math.min(m[SINCE], weeks.span());
    m[REST_WEEK] =
        past.reducedWeeklyRest()
            ? Math.floorDiv(ended - weeks.regularRest() - weeks.span(), WEEK)
            : Math.floorDiv(ended, WEEK) - 1;
    m[REST_WEEK] = Math.max(m[REST_WEEK], m[THIS_WEEK] - 2);
    if (m[SINCE] > 0) {
      int week = Math.min(Math.floorDiv(ended - 1, WEEK), m[REST_WEEK] + 2);
      turnTo(m, week);
      countRest(m, lastRest());
    }
    int began = (int) DriverFigures.asOf(past, 0) - m[SINCE] - weeks.regularRest();
    return past.restOwed() == 0 ? m : owing(m, (int) past.restOwed(), Math.floorDiv(began, WEEK));
  }

  private int[] owing(int[] m, int minutes, int week) {
    int[] next = Arrays.copyOf(m, m.length + 2);
    next[m.length] = minutes;
    next[m.length + 1] = (week + 1 + weeks.compensationWeeks()) * WEEK;
    return next;
  }

  private List<int[]> step(int[] m, int off, boolean first, int time, int length, boolean drives) {
    List<int[]> ways = new ArrayList<>();
    int[] before = m.clone();
    if (first && weeks.regularRest() > 0 && m[SINCE] == 0) {
      // The last weekly rest is still under way.
      if (past == null) {
        before[REST_WEEK] = Math.floorDiv(time - 2 * weeks.regularRest(), WEEK);
      }
      int taken = past == null ? weeks.regularRest() : off;
      rest(before, new Off(time - taken - lastRest(), time, lastRest()), taken, DEBTS, ways);
    } else {
      if (first && (past == null || past.sinceRest() == 0)) {
        int[] rested = m.clone();
        rested[SINCE] += m[SINCE] > 0 ? off : 0;
        ways.add(rested);
        // A rested driver needs no reduction for a short rest.
        before[PART] = 1;
      } else {
        pause(m, off, ways);
      }
      rest(before, new Off(time - off, time, 0), off, DEBTS, ways);
    }
    ways.removeIf(way -> !work(way, time, length, drives));
    return ways;
  }

  private void pause(int[] m, int off, List<int[]> ways) {
    if (off >= limits.rest()) {
      return;
    }
    int[] waited = m.clone();
    waited[DAY_SPAN] += off;
    waited[STINT_SPAN] += off;
    waited[SINCE] += weeks.regularRest() > 0 ? off : 0;
    waited[PART] |= options.restFirstPart() > 0 && off >= options.restFirstPart() ? 1 : 0;
    if (off >= (m[HALF] > 0 ? options.breakSecondPart() : limits.breakLength())) {
      int[] broken = waited.clone();
      Arrays.fill(broken, STINT, PART, 0);
      ways.add(broken);
    }
    waited[HALF] |= options.breakFirstPart() > 0 && off >= options.breakFirstPart() ? 1 : 0;
    ways.add(waited);
  }

  /** Pays or keeps each debt from an index on, and counts what is left as any kind of rest. */
  private void rest(int[] m, Off off, int left, int debt, List<int[]> ways) {
    if (left < 0) {
      return;
    }
    if (debt < m.length) {
      rest(m, off, left, debt + 2, ways);
      int[] paid = Arrays.copyOf(m, m.length - 2);
      System.arraycopy(m, debt + 2, paid, debt, paid.length - debt);
      rest(paid, off, left - m[debt], debt, ways);
      return;
    }
    int[] next = m.clone();
    Arrays.fill(next, DAY, REDUCED, 0);
    if (weeks.regularRest() > 0) {
      int[] weekly = next.clone();
      weekly[REDUCED] = 0;
      weekly[SINCE] = 0;
      cut(weekly, off, off.from, left + off.begun, null, ways);
      if (off.begun > 0 || left >= weeks.regularRest()) {
        return;
      }
    }
    boolean reduces =
        m[PART] == 0
            && (left < limits.rest()
                || Math.min(m[DAY_SPAN], options.longDaySpan()) > limits.daySpan());
    next[REDUCED] += reduces ? 1 : 0;
    next[SINCE] += weeks.regularRest() > 0 ? off.end - off.from : 0;
    if (left >= limits.rest()
        || (left >= options.shortRest() && next[REDUCED] <= options.reducedRests())) {
      next[REDUCED] = Math.min(next[REDUCED], options.reducedRests());
      ways.add(next);
    }
  }

  /**
   * Cuts one more weekly rest from a period, of either kind, and counts it in each week that it can
   * touch. At most one is reduced, and that takes what the others leave.
   *
   * @param reducedIn the week of that one, once it is cut
   */
  private void cut(int[] m, Off off, double from, int left, Integer reducedIn, List<int[]> ways) {
    boolean begun = off.begun > 0 && from == off.from;
    for (int length :
        begun ? List.of(off.begun) : List.of(weeks.regularRest(), weeks.reducedRest())) {
      boolean reduces = !begun && length < weeks.regularRest();
      for (int week = m[REST_WEEK]; week * WEEK < off.end; week++) {
        double start = Math.max(from, week * WEEK - length + TOUCH);
        int[] next = m.clone();
        if (length > left
            || (reduces && reducedIn != null)
            || start >= (week + 1) * WEEK
            || start + length > off.end
            || !turnTo(next, week)
            || !(countRest(next, length) || from == off.from)) {
          continue;
        }
        Integer owedIn = reduces ? Integer.valueOf(week) : reducedIn;
        int lack = weeks.regularRest() - weeks.reducedRest();
        int spare = left - length;
        ways.add(owedIn == null ? next : owing(next, spare < lack ? lack - spare : lack, owedIn));
        cut(next, off, start + length, spare, owedIn, ways);
      }
    }
  }

  /** Returns whether the rest was of any use. */
  private boolean countRest(int[] m, int length) {
    int[] before = m.clone();
    for (int pair : new int[] {LACKING, LACKING_NEXT}) {
      m[pair] = Math.max(0, m[pair] - 1);
      m[pair + 1] = length >= weeks.regularRest() ? 0 : m[pair + 1];
    }
    return !Arrays.equals(before, m);
  }

  /** Returns whether no two weeks that end before this one lack a rest. */
  private static boolean turnTo(int[] m, int week) {
    for (; m[REST_WEEK] < week; m[REST_WEEK]++) {
      if (m[LACKING] + m[LACKING + 1] > 0) {
        return false;
      }
      System.arraycopy(m, LACKING_NEXT, m, LACKING, 2);
      m[LACKING_NEXT] = 2;
      m[LACKING_NEXT + 1] = 1;
    }
    return true;
  }

  private boolean work(int[] m, int start, int length, boolean drives) {
    boolean calendar = weeks.twoWeekDriving() > 0;
    for (int time = start; time < start + length; time += UNIT) {
      while (calendar && m[THIS_WEEK] < Math.floorDiv(time, WEEK)) {
        m[THIS_WEEK]++;
        m[BEFORE] = m[DRIVEN];
        m[DRIVEN] = 0;
        m[WORKED] = 0;
        m[EXTENDED] = 0;
      }
      m[WORKED] += UNIT;
      if (m[WORKED] > limits.weekWork() || (drives && !drive(m, calendar))) {
        return false;
      }
    }
    if (weeks.regularRest() > 0 && !leavesTimeToRest(m, start + length)) {
      return false;
    }
    m[DAY_SPAN] += length;
    m[STINT_SPAN] += length;
    m[SINCE] += weeks.regularRest() > 0 ? length : 0;
    int owed = 0;
    for (int debt = DEBTS; debt < m.length; debt += 2) {
      owed += m[debt];
      if (start + length + owed > m[debt + 1]) {
        return false;
      }
    }
    boolean longDay = m[PART] > 0 || m[REDUCED] < options.reducedRests();
    return m[SINCE] <= weeks.span()
        && (calendar || m[WORKED] <= limits.weekWork())
        && m[DAY_SPAN] <= (longDay ? options.longDaySpan() : limits.daySpan())
        && (!limits.hasBreaks() || m[STINT_SPAN] <= limits.stintSpan());
  }

  private boolean leavesTimeToRest(int[] m, int end) {
    int[] copy = m.clone();
    return turnTo(copy, Math.floorDiv(end, WEEK))
        && (copy[LACKING] < 2 || end + weeks.reducedRest() < (copy[REST_WEEK] + 1) * WEEK);
  }

  private boolean drive(int[] m, boolean calendar) {
    if (m[DAY] == limits.dayDriving() && m[EXTENDED]++ >= options.extendedDays()) {
      return false;
    }
    m[DAY] += UNIT;
    m[STINT] += UNIT;
    m[DRIVEN] += UNIT;
    return m[DAY] <= options.extendedDriving()
        && (!limits.hasBreaks() || m[STINT] <= limits.stintDriving())
        && m[DRIVEN] <= limits.weekDriving()
        && (!calendar || m[DRIVEN] + m[BEFORE] <= weeks.twoWeekDriving());
  }
}
