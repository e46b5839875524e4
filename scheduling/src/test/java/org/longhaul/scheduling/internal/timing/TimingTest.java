package org.longhaul.scheduling.internal.timing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.longhaul.model.Activity;
import org.longhaul.model.Activity.Type;
import org.longhaul.model.internal.text.Moments;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Leg;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;
import org.longhaul.rules.internal.eu.EuSet;
import org.longhaul.scheduling.internal.audit.TimelineAudit;
import org.longhaul.scheduling.internal.routes.Obstacle;

class TimingTest {
  private static final int SEEDS =
      Integer.getInteger("seeds", Boolean.getBoolean("thorough") ? 600 : 100);
  private static final List<String> ANSWERED =
      List.of(
          "eu-basic", "eu-flexible", "us-2009", "us-2009-sleeper", "us-2013", "us-2020", "none");

  @Test
  void knownRoutesGetTheirEarliestFinish() throws IOException {
    for (String line : Routes.known()) {
      List<Leg> legs = Routes.legs(line);
      for (String name : ANSWERED) {
        assertThat(checkedFinish(RuleSets.named(name), Routes.number(line, "start"), legs))
            .as("%s: %s", name, line)
            .isEqualTo(Routes.number(line, name));
      }
    }
  }

  @Test
  void randomRoutesGetLegalTimetablesOrAnObstacle() {
    Random random = new Random(2);
    int legal = 0;
    for (int round = 0; round < 10 * SEEDS; round++) {
      boolean small = round % 2 == 0;
      RuleSet rules =
          small ? new EuSet(Routes.smallLimits(random)).named("small") : RuleSets.named("eu-basic");
      legal += checkedFinish(rules, 0, Routes.random(random, small ? 1 : 70)) < Leg.NEVER ? 1 : 0;
    }
    assertThat(legal).isBetween(10 * SEEDS / 4, 50 * SEEDS / 6);
  }

  @Test
  void theStartIsPutOffInPlaceOfWaiting() {
    Leg leg = new Leg().set(420, new int[] {2000, 2100}, 30, Leg.NEVER);
    // 2000 - 420 driven - 45 off = 1535.
    assertThat(
            Timing.earliest(RuleSets.named("eu-basic").clocks(1), 1, 0, Routes.calls(List.of(leg))))
        .map(Activity::toString)
        .containsExactly(
            "DRIVE 1535..1805", "BREAK 1805..1850", "DRIVE 1850..2000", "PICKUP r 2000..2030");
  }

  @Test
  void longWaitThatNoLimitNeedsIsNoBreak() {
    Leg first = new Leg().set(0, new int[] {0, 0}, 10, Leg.NEVER);
    Leg second = new Leg().set(60, new int[] {200, 300}, 10, Leg.NEVER);
    assertThat(
            Timing.earliest(
                RuleSets.named("eu-basic").clocks(1), 1, 0, Routes.calls(List.of(first, second))))
        .map(Activity::type)
        .containsExactly(Type.PICKUP, Type.DRIVE, Type.WAIT, Type.PICKUP);
  }

  /** The finish by labeling, once the timetable is seen to agree with it and to be legal. */
  private static int checkedFinish(RuleSet rules, int from, List<Leg> legs) {
    Clocks clocks = rules.clocks(1);
    int finish = Routes.finish(clocks, Routes.rested(clocks, from), legs);
    List<Activity> activities = Timing.earliest(clocks, 1, from, Routes.calls(legs));
    if (activities == null) {
      assertThat(finish).isEqualTo(Leg.NEVER);
      assertThat(
              new Obstacle(rules, 1, from, Routes.calls(legs), new Moments(null)).find().excess())
          .isPositive();
      return finish;
    }
    assertThat(rules.audit(TimelineAudit.log(activities))).as("%s", activities).isEmpty();
    assertThat(activities.get(0).type()).isIn(Type.DRIVE, Type.PICKUP);
    assertThat(activities.get(activities.size() - 1).end()).isEqualTo(finish);
    assertFollows(activities, legs);
    return finish;
  }

  private static void assertFollows(List<Activity> activities, List<Leg> legs) {
    int stop = 0;
    double driven = 0;
    double clock = activities.get(0).start();
    for (Activity activity : activities) {
      assertThat(activity.start()).isEqualTo(clock);
      clock = activity.end();
      double minutes = activity.end() - activity.start();
      if (activity.type().isService()) {
        Leg leg = legs.get(stop++);
        boolean inWindow = false;
        for (int w = 0; w < leg.windows(); w++) {
          inWindow |= leg.open(w) <= activity.start() && activity.start() <= leg.close(w);
        }
        assertThat(
                inWindow
                    && driven == leg.travel()
                    && minutes == leg.service()
                    && clock <= leg.deadline())
            .isTrue();
        driven = 0;
      } else {
        assertThat(minutes).isPositive();
        driven += activity.type() == Type.DRIVE ? minutes : 0;
      }
    }
    assertThat(stop).isEqualTo(legs.size());
  }
}
