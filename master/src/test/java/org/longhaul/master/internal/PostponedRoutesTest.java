package org.longhaul.master.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.longhaul.lp.internal.HighsProgram;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.testing.BruteForce;
import org.longhaul.pricing.testing.RandomProblems;
import org.longhaul.rules.RuleSets;
import org.longhaul.scheduling.internal.routes.Stretch;
import org.longhaul.search.internal.Context;
import org.longhaul.search.internal.Incumbent;

class PostponedRoutesTest {
  @Test
  void aRouteThatTakesTooLongIsAskedAboutAgainInTheNextSearch() {
    Problem problem = RandomProblems.problem(1, 3);
    Tour route = BruteForce.tours(problem, RuleSets.named("none").clocks(1)).get(0);
    AtomicInteger asked = new AtomicInteger();
    AtomicBoolean late = new AtomicBoolean();
    Judge judge =
        new Judge() {
          @Override
          public Verdict judge(Tour tour) {
            return new Verdict.AtMost(tour.profit());
          }

          @Override
          public Verdict decide(Tour tour, double earned, Deadline deadline) {
            late.set(asked.incrementAndGet() == 1);
            return late.get()
                ? judge(tour)
                : new Verdict.Illegal(new Stretch(tour.group(), tour.stops(), true, true));
          }
        };
    LazyLaw law =
        new LazyLaw(
            new Context(problem, new Incumbent(problem, tour -> false), HighsProgram::new), judge);
    LpSolution whole = new LpSolution(List.of(new LpSolution.Share(route, 1)));

    assertThat(law.cutOffOrTake(whole, Deadline.never().or(late::get))).isFalse();
    assertThat(law.cutOffOrTake(whole, Deadline.never())).isFalse();
    assertThat(asked).hasValue(1);
    assertThat(law.reopen()).isTrue();
    assertThat(law.cutOffOrTake(whole, Deadline.never())).isTrue();
    assertThat(law.reopen()).isFalse();
  }
}
