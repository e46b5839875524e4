package org.longhaul.scheduling.internal.complete;

import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Speeds;
import org.longhaul.rules.Leg;
import org.longhaul.scheduling.internal.timing.FixedRoute;
import org.longhaul.scheduling.internal.timing.FixedRoute.Stage;
import org.longhaul.scheduling.internal.timing.Legs;

/**
 * A route, as the {@link CompleteScheduler} takes it.
 *
 * @param speeds from minute 0; null where they do not vary
 * @param arrivals for each stop: its service alone, as in a route that begins there
 * @param earliest when any vehicle that could serve these stops may first work
 */
public record Trip(FixedRoute route, @Nullable Speeds speeds, List<Leg> arrivals, int earliest) {
  private static final int SPARE_MINUTES = 3 * 1440;
  private static final int MOST_MINUTES = 14 * 1440;
  private static final int ELAPSED_PER_DRIVEN = 6;

  int stops() {
    return arrivals.size();
  }

  /** A time after which a route is unlikely to need the way to its end. */
  int likelyOver() {
    Leg last = arrivals.get(stops() - 1);
    List<Stage> stages = route.stages();
    long way = stages.size() > stops() ? stages.get(stops()).leg().travel() : 0;
    long spare = (long) SPARE_MINUTES * route.ticksPerMinute() + ELAPSED_PER_DRIVEN * way;
    return (int) Math.min(NEVER, last.lastStart() + last.service() + spare);
  }

  /** No route that lasts at most so many ticks ends later. */
  int surelyOver(int duration) {
    List<Stage> stages = route.stages();
    Leg last = stages.get(stages.size() - 1).leg();
    return min(last.lastStart() + last.service(), stages.get(0).leg().lastStart() + duration);
  }

  /** Whether the way to its end may take so long that no search can try all its waits. */
  boolean isEndless(int duration) {
    return surelyOver(duration) > likelyOver() + (long) MOST_MINUTES * route.ticksPerMinute();
  }

  /**
   * The first stage with two places so many ticks apart at the least; negative if there is none.
   */
  int firstWithGapAbove(int ticks) {
    double fastest = speeds == null ? 1 : speeds.fastest();
    for (int i = 0; i < route.stages().size() && !route.anywhere(); i++) {
      Stage stage = route.stages().get(i);
      int[] places = stage.places();
      for (int next = 0; next <= places.length; next++) {
        double end = next < places.length ? places[next] / fastest : stage.leg().travel();
        if (end - (next == 0 ? 0 : places[next - 1] / fastest) > ticks) {
          return i;
        }
      }
    }
    return -1;
  }

  /**
   * The stages of a stretch, with deadlines that leave time to be over by the finish.
   *
   * @see CompleteScheduler.Illegal
   */
  List<Stage> stretch(int first, int last, int finish) {
    List<Stage> all = route.stages();
    List<Stage> stages =
        new ArrayList<>(all.subList(Math.max(0, first), Math.min(last + 1, all.size())));
    if (first >= 0) {
      Stage stage = stages.get(0);
      stages.set(
          0,
          new Stage(arrivals.get(first), 0, new int[0], new boolean[0], stage.visit(), stage.to()));
    }
    Iterator<Leg> legs =
        Legs.tightened(stages.stream().map(Stage::leg).toList(), finish).iterator();
    return stages.stream().map(stage -> with(stage, legs.next())).toList();
  }

  /** Whether {@link #inMinutes} loses nothing. */
  boolean isInWholeMinutes() {
    int minute = route.ticksPerMinute();
    return roundsToMinutes()
        && IntStream.concat(
                IntStream.of(route.from(), earliest),
                legs()
                    .flatMapToInt(
                        leg ->
                            IntStream.concat(
                                IntStream.of(leg.travel(), leg.service(), leg.deadline()),
                                Arrays.stream(Legs.windows(leg)))))
            .allMatch(ticks -> ticks % minute == 0 || ticks >= NEVER / 2);
  }

  /** Whether {@link #inMinutes} relaxes it. No work may lose all its time. */
  boolean roundsToMinutes() {
    return route.anywhere()
        && speeds == null
        && legs()
            .flatMapToInt(leg -> IntStream.of(leg.travel(), leg.service()))
            .noneMatch(ticks -> ticks > 0 && ticks < route.ticksPerMinute());
  }

  private Stream<Leg> legs() {
    return Stream.concat(route.stages().stream().map(Stage::leg), arrivals.stream());
  }

  /** The same with a tick to the minute, with less work and wider windows. */
  Trip inMinutes() {
    int minute = route.ticksPerMinute();
    List<Stage> stages =
        route.stages().stream().map(stage -> with(stage, inMinutes(stage.leg()))).toList();
    return new Trip(
        new FixedRoute(1, route.from() / minute, stages, true, true),
        null,
        arrivals.stream().map(this::inMinutes).toList(),
        earliest / minute);
  }

  private Leg inMinutes(Leg leg) {
    int minute = route.ticksPerMinute();
    int[] windows = Legs.windows(leg);
    Arrays.setAll(windows, i -> i % 2 == 0 ? windows[i] / minute : up(windows[i], minute));
    return new Leg()
        .set(leg.travel() / minute, windows, leg.service() / minute, up(leg.deadline(), minute));
  }

  private static int up(int time, int ticks) {
    return -Math.floorDiv(-time, ticks);
  }

  private static Stage with(Stage stage, Leg leg) {
    return new Stage(
        leg, stage.minutes(), stage.places(), stage.electrified(), stage.visit(), stage.to());
  }
}
