package org.longhaul.heuristics.internal.routes;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.longhaul.model.internal.Problem;

/** The requests that only one vehicle may serve, although others have room for them. */
public final class PinnedRequests {
  private static final int FREE = -1;

  private final Problem problem;

  /** By request: the group of that vehicle, or {@link #FREE}. */
  private final int[] groups;

  private final int[] binding;

  public PinnedRequests(Problem problem) {
    this.problem = problem;
    groups = IntStream.range(0, problem.requests()).map(this::soleGroup).toArray();
    binding = IntStream.range(0, problem.requests()).filter(this::binds).toArray();
  }

  private int soleGroup(int request) {
    int carriers = 0;
    int sole = FREE;
    boolean barred = false;
    for (int group = 0; group < problem.groups().length; group++) {
      if (problem.kindOf(group).carries()[request]) {
        carriers += problem.groups()[group].size();
        sole = group;
      } else {
        barred = barred || hasRoom(problem.kindOf(group), request);
      }
    }
    return carriers == 1 && barred ? sole : FREE;
  }

  private boolean hasRoom(Problem.Kind kind, int request) {
    return IntStream.range(0, problem.dimensions())
        .allMatch(d -> problem.load()[request * problem.dimensions() + d] <= kind.capacity()[d]);
  }

  boolean any() {
    return Arrays.stream(groups).anyMatch(group -> group != FREE);
  }

  /** Whether the request is pinned and required, so that its vehicle has a route in every plan. */
  public boolean binds(int request) {
    return groups[request] != FREE && problem.required()[request];
  }

  /** Whether one of the stops binds its vehicle. */
  public boolean bind(int[] stops) {
    return binding.length > 0 && Arrays.stream(stops).map(Problem::request).anyMatch(this::binds);
  }

  /** The requests that bind their vehicles. Nobody writes to it. */
  public int[] binding() {
    return binding;
  }

  /** The group of a pinned request's vehicle. */
  public int group(int request) {
    return groups[request];
  }

  /** The number of vehicles that are bound. */
  public int vehicles() {
    return (int) Arrays.stream(binding).map(this::group).distinct().count();
  }
}
