package org.longhaul.conformance.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.longhaul.model.Driver;
import org.longhaul.model.InputException;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Conformance;
import org.longhaul.rules.Front;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Period;
import org.longhaul.rules.Period.Duty;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;
import org.longhaul.rules.Violation;
import org.longhaul.scheduling.internal.past.Resumed;
import org.longhaul.scheduling.internal.routes.BareTimelines;

class ResumedTest {
  private static final int SEEDS = Integer.getInteger("seeds", 30);
  private static final String EU =
      "dailyRest: 7, dailyDriving: 5, dailySpan: 10, breakLength: 3, breakDriving: 3, breakSpan: 5";
  private static final String US = "dailyRest: 7, dailyDriving: 5, dailySpan: 9, ";

  /** Limits of a few minutes, so that every timing can be tried. */
  private static final List<RuleSet> TINY =
      List.of(
          tiny("eu", EU, ""),
          tiny(
              "eu",
              EU
                  + ", reducedRests: 1, extendedDays: 1, breakFirstPart: 1, breakSecondPart: 2,"
                  + " restFirstPart: 4, shortRest: 5, longDaySpan: 12, extendedDriving: 6",
              "splitBreak: true, splitRest: true, longDays: true"),
          tiny("us", US + "sleeperLong: 5, sleeperShort: 2", "sleeperSplit: true"),
          tiny("us", US + "breakLength: 2, breakAfter: 4", "breakAfterElapsed: true"),
          tiny("us", US + "breakLength: 3, breakAfter: 3", "breakAfterDriving: true"));

  private static RuleSet tiny(String family, String limits, String options) {
    return RuleSets.fromYaml(
        "format: longhaul-rules/1\nname: tiny\nfamily: "
            + family
            + "\nlimits: {"
            + limits
            + "}\noptions: {"
            + options
            + "}\n");
  }

  private static RuleSet resumed(RuleSet law, List<Period> log) {
    Driver.Builder driver = Driver.builder();
    log.forEach(p -> driver.spell(Driver.Status.valueOf(p.duty().name()), p.start(), p.end()));
    return Resumed.of(law, driver.build(), log.get(0).start(), "v");
  }

  /** Driving and time off in turn, up to minute 0. */
  private static List<Period> alternating(int... minutes) {
    List<Period> log = new ArrayList<>();
    int end = 0;
    for (int i = minutes.length - 1; i >= 0; end -= minutes[i--]) {
      log.add(0, new Period(i % 2 == 0 ? Duty.DRIVE : Duty.OFF, end - minutes[i], end));
    }
    return log;
  }

  /** A log that ends with work by minute 0. */
  private static List<Period> randomLog(RuleSet law, Random random, double unit, boolean legal) {
    List<Period> log = new ArrayList<>();
    double time = 0;
    for (int left = 2 + random.nextInt(14); left > 0 || log.isEmpty(); left--) {
      double start = time + (random.nextInt(3) == 0 ? 0 : unit * random.nextInt(9));
      Duty duty = random.nextInt(3) == 0 ? Duty.WORK : Duty.DRIVE;
      double end = start + unit * (random.nextInt(3) + (duty == Duty.DRIVE ? 1 : 0));
      log.add(new Period(duty, start, end));
      if (legal && !law.audit(log).isEmpty()) {
        log.remove(log.size() - 1);
      } else {
        time = end;
      }
    }
    double shift = time + unit * random.nextInt(4);
    return log.stream().map(p -> new Period(p.duty(), p.start() - shift, p.end() - shift)).toList();
  }

  private static int finish(RuleSet rules, int from, Leg leg) {
    Clocks clocks = rules.clocks(1);
    int[] state = new int[clocks.width()];
    clocks.start(state, 0, from);
    Front front = new Front(clocks);
    clocks.extend(state, 0, leg, front);
    int finish = Leg.NEVER;
    for (int i = 0; i < front.size(); i++) {
      finish = Math.min(finish, front.states()[i * clocks.width()]);
    }
    return finish;
  }

  private static boolean refuses(RuleSet rules, int scale) {
    try {
      Clocks clocks = rules.clocks(scale);
      clocks.start(new int[clocks.width()], 0, 0);
      return false;
    } catch (InputException refused) {
      return true;
    }
  }

  private static Leg scaled(Leg leg, int scale) {
    int[] window = {leg.open(0) * scale, leg.close(0) * scale};
    return new Leg().set(leg.travel() * scale, window, leg.service() * scale, Leg.NEVER);
  }

  private static Leg drive(int minutes) {
    return new Leg().set(minutes, new int[] {0, 100_000}, 0, Leg.NEVER);
  }

  /** The earliest finish below a limit that the auditor accepts, minute by minute. */
  private static int search(
      RuleSet judge, List<Period> done, int time, int left, Leg leg, int best) {
    if (time + left > leg.close(0) || Math.max(time + left, leg.open(0)) + leg.service() >= best) {
      return best;
    }
    int found = best;
    if (left > 0 || time >= leg.open(0)) {
      int end = time + (left > 0 ? 1 : leg.service());
      done.add(new Period(left > 0 ? Duty.DRIVE : Duty.WORK, time, end));
      if (judge.audit(done).isEmpty()) {
        found = left > 0 ? search(judge, done, end, left - 1, leg, best) : end;
      }
      done.remove(done.size() - 1);
    }
    return search(judge, done, time + 1, left, leg, found);
  }

  private static Leg randomLeg(Random random) {
    int open = random.nextInt(3) == 0 ? random.nextInt(12) : 0;
    return new Leg()
        .set(
            random.nextInt(7),
            new int[] {open, open + random.nextInt(18)},
            random.nextInt(3),
            Leg.NEVER);
  }

  @Test
  void findsTheEarliestFinishThatTheInnerAuditorAllows() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(31L * seed + 5);
      RuleSet law = TINY.get(seed % TINY.size());
      List<Period> log = randomLog(law, random, 1, true);
      RuleSet rules = resumed(law, log);
      Leg leg = randomLeg(random);
      int from = random.nextInt(4);
      String about = "seed " + seed + ": " + log;
      assertEquals(law.complete(), rules.complete(), about);
      int best = search(law, new ArrayList<>(log), from, leg.travel(), leg, Leg.NEVER);
      assertTrue(finish(rules.completeRelaxation(), from, leg) <= best, about);
      if (!law.complete() && refuses(rules, 1)) {
        continue;
      }
      int found = finish(rules, from, leg);
      assertTrue(law.complete() ? found == best : found >= best, about);
      List<Period> route = BareTimelines.earliest(rules.clocks(1), 1, from, List.of(leg));
      if (route != null) {
        List<Period> whole = new ArrayList<>(log);
        whole.addAll(route);
        assertEquals(List.of(), law.audit(whole), about);
        assertTrue(route.get(0).start() >= from, about);
      }
      assertTrue(!law.complete() || (route == null) == (best == Leg.NEVER), about);
    }
  }

  @Test
  void illegalAndUnevenLogsGiveLegalRoutesAndValidBounds() {
    int routes = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(17L * seed + 3);
      RuleSet law = TINY.get(seed % TINY.size());
      boolean uneven = seed % 2 == 0;
      List<Period> log = randomLog(law, random, uneven ? 0.6 + random.nextDouble() : 1, uneven);
      RuleSet rules = resumed(law, log);
      Leg leg = randomLeg(random);
      String about = "seed " + seed + ": " + log;
      int scale = uneven ? 3000 : 1;
      if (refuses(rules, scale)) {
        continue;
      }
      int best = search(rules, new ArrayList<>(), 0, leg.travel(), leg, Leg.NEVER);
      assertTrue(finish(rules.completeRelaxation(), 0, leg) <= best, about);
      for (Leg tried : List.of(leg, drive(12))) {
        List<Period> route =
            BareTimelines.earliest(rules.clocks(scale), scale, 0, List.of(scaled(tried, scale)));
        if (route != null) {
          routes++;
          assertEquals(List.of(), rules.audit(route), about);
        }
      }
    }
    assertTrue(routes > SEEDS);
  }

  @Test
  void passesTheConformanceKit() {
    List<String> names =
        List.of("eu-basic", "us-2009-sleeper", "eu-flexible", "us-2020", "us-2013");
    int seeds = Math.max(Boolean.getBoolean("thorough") ? names.size() : 0, SEEDS / 15);
    for (int seed = 0; seed < seeds; seed++) {
      RuleSet law = RuleSets.named(names.get(seed % names.size()));
      RuleSet rules = resumed(law, randomLog(law, new Random(seed), 45, true));
      Conformance.Report report =
          Conformance.of(rules)
              .withSituations(List.of())
              .withGrid(15)
              .withRoutes(6)
              .withBudget(200)
              .withSeed(seed)
              .run();
      assertTrue(report.passed(), report::toString);
    }
  }

  @Test
  void timeOffSoFarCountsTowardsTheFirstPause() {
    RuleSet law = RuleSets.named("eu-basic");
    assertEquals(25 + 60, finish(resumed(law, alternating(270, 20)), 0, drive(60)));
    RuleSet tired = resumed(law, alternating(270, 45, 270, 600));
    assertEquals(60 + 60, finish(tired, 0, drive(60)));
    assertEquals(200 + 60, finish(tired, 200, drive(60)));
  }

  @Test
  void anOverrunIsSettledByThePauseThatWasMissing() {
    RuleSet law = RuleSets.named("eu-basic");
    RuleSet now = resumed(law, alternating(280, 10));
    assertFalse(now.complete());
    assertEquals(35 + 60, finish(now, 0, drive(60)));
    assertEquals(
        List.of("break-driving"),
        now.audit(List.of(new Period(Duty.DRIVE, 0, 5))).stream().map(Violation::rule).toList());
    RuleSet yesterday = resumed(law, alternating(270, 45, 275, 660, 100));
    assertEquals(170, finish(yesterday, 0, drive(170)));
    assertEquals(171 + 45, finish(yesterday.completeRelaxation(), 0, drive(171)));
    assertEquals(List.of(), yesterday.audit(List.of(new Period(Duty.DRIVE, 0, 170))));
  }

  @Test
  void aLogThatNoPauseMendsIsRefusedByName() {
    RuleSet rules = resumed(RuleSets.named("eu-basic"), List.of(new Period(Duty.WORK, -400, 0)));
    String message =
        Objects.toString(assertThrows(InputException.class, () -> rules.clocks(1)).getMessage());
    assertTrue(message.contains("break-span") && message.contains("figures"), message);
  }

  @Test
  void aShiftAcrossMidnightCountsOnItsOwnDaysOfARollingWeek() {
    // The 63 hours of days 1 to 7 leave exactly 7 of the 70 for day 8.
    List<Period> log =
        new ArrayList<>(
            List.of(
                new Period(Duty.DRIVE, 900, 1380),
                new Period(Duty.WORK, 1620, 1680),
                new Period(Duty.WORK, 2340, 2820)));
    for (int day = 2; day <= 7; day++) {
      log.add(new Period(Duty.WORK, 1440 * day + 840, 1440 * day + 1380));
    }
    log.add(new Period(Duty.DRIVE, 1440 * 8 + 600, 1440 * 8 + 1020));
    RuleSet law = RuleSets.named("us-2020-weeks");
    assertTrue(law.audit(log).isEmpty());
    Clocks clocks = resumed(law, log).clocks(1);
    int[] state = new int[clocks.width()];
    clocks.start(state, 0, 1440 * 8 + 1020);
    assertEquals(0, clocks.drivable(state, 0));
  }
}
