package org.longhaul.scheduling.internal.congestion;

import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Activity;
import org.longhaul.model.Speeds;
import org.longhaul.rules.Leg;
import org.longhaul.rules.RuleSet;
import org.longhaul.scheduling.internal.timing.Aim;
import org.longhaul.scheduling.internal.timing.FixedRoute;
import org.longhaul.scheduling.internal.timing.RouteScheduler;
import org.longhaul.scheduling.internal.timing.SteppedScheduler;

/**
 * Finds the departure times with the least duty time, or the earliest finish, under varying speeds
 * and EU rules or none: the problem of Kok, Hans and Schutten, solved by labels that are convex
 * sets of states.
 *
 * <p>It is exact where the truck stops only at stops and listed places, unless the search runs out
 * of effort; {@link #exact} tells. It is never worse than the {@link SteppedScheduler}.
 */
public final class DepartureScheduler implements RouteScheduler {
  private static final long EFFORT = 100_000_000;

  private final RuleSet rules;
  private final Law law;
  private final Traffic traffic;
  private final RouteScheduler quick;

  private @Nullable FixedRoute lastCourse;
  private boolean lastProved;

  /** Takes rules that it {@link #honours}, and a scheduler for the same rules and speeds. */
  public DepartureScheduler(RuleSet rules, @Nullable Speeds speeds, RouteScheduler quick) {
    this.rules = rules;
    this.law = Objects.requireNonNull(Law.of(rules), "rules of the EU family, or none");
    this.traffic = new Traffic(speeds);
    this.quick = quick;
  }

  /** Whether it knows these rules, which are as their family made them. */
  public static boolean honours(RuleSet rules) {
    return Law.of(rules) != null;
  }

  /** Of equally short timings it prefers the earliest, and of equally early ones the shortest. */
  @Override
  public @Nullable List<Activity> schedule(FixedRoute course, Aim aim) {
    return solve(course, aim).timeline();
  }

  /**
   * The timeline of {@link #schedule}, and whether it is proved best. A cost is taken as duration.
   */
  public Outcome solve(FixedRoute course, Aim aim) {
    Outcome outcome = search(course, aim, EFFORT);
    lastCourse = course;
    lastProved = outcome.proved();
    return outcome;
  }

  /** Answers for the last search if that was on this course, and else searches for the shortest. */
  @Override
  public boolean exact(FixedRoute course) {
    return course.equals(lastCourse) ? lastProved : solve(course, Aim.DURATION).proved();
  }

  @Override
  public double estimate(FixedRoute course, Aim aim, double cap) {
    return quick.estimate(course, aim, cap);
  }

  @Override
  public boolean allows(FixedRoute course) {
    return quick.allows(course);
  }

  @Override
  public @Nullable List<Activity> scheduleBriskly(FixedRoute course, Aim aim) {
    // Where time is free, any legal timing will do.
    List<Activity> legal = aim == Aim.FINISH ? quick.schedule(course, aim) : null;
    if (legal != null) {
      return legal;
    }
    return search(course, aim, EFFORT / 100).timeline();
  }

  private Outcome search(FixedRoute course, Aim aim, long effort) {
    if (course.stages().stream()
        .anyMatch(
            stage -> stage.leg().travel() >= Leg.NEVER || Double.isInfinite(stage.minutes()))) {
      return new Outcome(null, true);
    }
    Track track = new Track(course, traffic, new TreeSet<>());
    if (track.size() == 0) {
      return new Outcome(List.of(), true);
    }
    Goal goal = Goal.of(aim);
    List<Activity> given = quick.schedule(course, goal.shortest() ? Aim.DURATION : Aim.FINISH);
    Roadside roadside =
        course.anywhere() && law.binds() ? new Roadside(course, traffic, law, rules) : null;
    Search search = new Search(track, law, rules);
    Outcome outcome =
        roadside == null
            ? search.improve(goal, given, Integer.MAX_VALUE, new Effort(effort))
            : roadside.improve(goal, given, new Effort(effort));
    List<Activity> best = outcome.timeline();
    if (best == null) {
      return outcome;
    }
    Search ties =
        roadside == null
            ? search
            : new Search(roadside.around(best, 0, new TreeSet<>()), law, rules);
    Outcome tidied =
        ties.improve(
            goal.tieBreak(best), best, Search.NARROW * Search.WIDER, new Effort(effort / 10));
    return new Outcome(tidied.timeline(), outcome.proved());
  }
}
