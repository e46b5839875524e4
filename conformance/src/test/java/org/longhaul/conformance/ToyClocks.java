package org.longhaul.conformance;

import java.util.Arrays;
import java.util.List;
import org.longhaul.model.Activity;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Front;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Pace;
import org.longhaul.rules.Pause;

/** The clocks of {@link ToyRules}, with {@code k} ticks to the minute. */
record ToyClocks(Flaw flaw, int k) implements Clocks {
  private static final int STINT = 1;
  private static final int DAY = 2;
  private static final int SPAN = 3;
  private static final int LATEST = 4;
  private static final int WEEK = 5;
  private static final int REST = 0;

  @Override
  public int width() {
    return 6;
  }

  @Override
  public void start(int[] s, int at, int time) {
    s[at] = time;
    s[at + WEEK] = 0;
    pause(s, at, REST, 0);
  }

  @Override
  public int drivable(int[] s, int at) {
    int day = flaw == Flaw.CLOCKS_DRIVE_A_MINUTE_TOO_LONG ? 481 : 480;
    int span = flaw == Flaw.CLOCKS_STOP_DRIVING_EARLY ? 705 : 720;
    int driving = Math.min(240 * k - s[at + STINT], day * k - s[at + DAY]);
    return Math.max(
        0, Math.min(driving, Math.min(span * k - s[at + SPAN], 2400 * k - s[at + WEEK])));
  }

  @Override
  public void drive(int[] s, int at, int ticks) {
    for (int clock : new int[] {0, STINT, DAY, SPAN, WEEK}) {
      s[at + clock] += ticks;
    }
  }

  @Override
  public List<Pause> pauses() {
    int shorter = flaw == Flaw.CLOCKS_FORGET_TO_SCALE_THE_BREAK ? 30 : 30 * k;
    return List.of(new Pause(Activity.Type.REST, 600 * k), new Pause(Activity.Type.BREAK, shorter));
  }

  @Override
  public boolean pause(int[] s, int at, int kind, int ticks) {
    s[at] += ticks;
    s[at + STINT] = 0;
    s[at + SPAN] += flaw == Flaw.CLOCKS_LEAVE_BREAKS_OUT_OF_THE_SPAN ? 0 : ticks;
    if (kind == REST) {
      s[at + DAY] = 0;
      s[at + SPAN] = 0;
      s[at + LATEST] = flaw == Flaw.CLOCKS_NEVER_STRETCH_A_REST ? s[at] : Leg.NEVER;
    }
    return s[at + SPAN] <= 720 * k;
  }

  @Override
  public boolean serve(int[] s, int at, int open, int close, int service) {
    if (flaw == Flaw.CLOCKS_THROW_ON_A_STOP_OF_NO_LENGTH && service == 0) {
      throw new ArithmeticException("/ by zero");
    }
    int begin = Math.max(s[at], open);
    int span = Math.max(s[at + SPAN], begin - s[at + LATEST]);
    s[at] = begin + service;
    s[at + SPAN] = span + service;
    s[at + WEEK] += service;
    if (flaw != Flaw.CLOCKS_STRETCH_A_REST_PAST_A_WINDOW) {
      s[at + LATEST] = Math.min(s[at + LATEST], close - span);
    }
    if (flaw == Flaw.MONOTONE_THOUGH_A_STOP_IS_A_BREAK) {
      s[at + STINT] = 0;
    }
    int most = flaw == Flaw.CLOCKS_SERVE_A_MINUTE_TOO_LATE ? 721 : 720;
    return s[at + SPAN] <= most * k && s[at + WEEK] <= 2400 * k;
  }

  @Override
  public void extend(int[] s, int at, Leg leg, Front out) {
    Leg seen = leg;
    if (flaw == Flaw.EXTEND_TRIES_ONE_WINDOW) {
      seen =
          new Leg()
              .set(
                  leg.travel(),
                  new int[] {leg.open(0), leg.close(0)},
                  leg.service(),
                  leg.deadline());
    } else if (flaw == Flaw.EXTEND_IGNORES_THE_DEADLINE) {
      int[] windows = new int[2 * leg.windows()];
      Arrays.setAll(windows, i -> i % 2 == 0 ? leg.open(i / 2) : leg.close(i / 2));
      seen = new Leg().set(leg.travel(), windows, leg.service(), Leg.NEVER);
    }
    Clocks.super.extend(s, at, seen, out);
  }

  @Override
  public boolean shiftable() {
    return true;
  }

  @Override
  public boolean dominates(int[] a, int i, int[] b, int j) {
    return a[i] <= b[j]
        && a[i + DAY] <= b[j + DAY]
        && a[i + WEEK] <= b[j + WEEK]
        && (a[i + STINT] <= b[j + STINT] || flaw == Flaw.DOMINANCE_IGNORES_THE_STINT)
        && (a[i + SPAN] <= b[j + SPAN] || flaw == Flaw.DOMINANCE_IGNORES_THE_SPAN)
        && (a[i + LATEST] >= b[j + LATEST] || flaw == Flaw.DOMINANCE_IGNORES_ROOM_TO_STRETCH);
  }

  @Override
  public int leastElapsed(int driving) {
    int last = flaw == Flaw.LEAST_ELAPSED_RESTS_AFTER_THE_LAST_DAY ? 0 : 1;
    return driving + Math.max(0, driving - last) / (480 * k) * 600 * k;
  }

  @Override
  public Pace pace() {
    return new Pace(1 + 600 / 480.0, (flaw == Flaw.PACE_HAS_TOO_LITTLE_CREDIT ? 540 : 600) * k);
  }

  @Override
  public int debt(int[] s, int at) {
    return Math.min(600 * k, s[at + DAY] * (flaw == Flaw.DEBT_IS_TOO_HIGH ? 6 : 5) / 4);
  }

  @Override
  public Pace dutyPace() {
    return flaw == Flaw.DUTY_PACE_TAKES_SERVICE_FOR_DRIVING ? pace() : Pace.FREE;
  }

  @Override
  public int dutyDebt(int[] s, int at) {
    return flaw == Flaw.DUTY_DEBT_IS_ABOVE_ITS_CREDIT ? debt(s, at) : 0;
  }

  @Override
  public int mostWork() {
    return (flaw == Flaw.MOST_WORK_IS_TOO_LOW ? 2385 : 2400) * k;
  }

  @Override
  public boolean monotone() {
    return true;
  }
}
