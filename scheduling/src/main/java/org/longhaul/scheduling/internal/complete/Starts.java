package org.longhaul.scheduling.internal.complete;

import static java.lang.Math.max;
import static org.longhaul.rules.Leg.NEVER;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.Consumer;
import org.longhaul.rules.Budget;
import org.longhaul.rules.Rest;
import org.longhaul.rules.internal.Figures;
import org.longhaul.rules.internal.parts.Past;
import org.longhaul.scheduling.internal.complete.StateLayout.Count;
import org.longhaul.scheduling.internal.complete.StateLayout.Reset;
import org.longhaul.scheduling.internal.complete.StateLayout.Total;

/** The labels before a driver's first work, with the time off that comes before it. */
final class Starts {
  private final StateLayout layout;
  private final RestsByWeek weekly;
  private final PauseExtension pauses;
  private final Pass pass;
  private final int until;
  private final int horizon;

  /**
   * Prepares them.
   *
   * @param until when the first work begins at the latest
   * @param horizon when the last ends
   */
  Starts(StateLayout layout, PauseExtension pauses, int until, int horizon) {
    this.layout = layout;
    this.pauses = pauses;
    pass = layout.pass;
    this.until = until;
    this.horizon = horizon;
    weekly = layout.weeklyRests;
  }

  /** For a driver who has had a regular weekly rest, and may work from a time on. */
  List<TickLabel> fresh(int from) {
    List<TickLabel> rested = new ArrayList<>();
    if (weekly.counted) {
      for (TickLabel resting : inEachWeek(from - weekly.regular)) {
        for (TickLabel label : pauses.counted(resting, weekly.regular, true, until)) {
          label.state[StateLayout.TIME] += weekly.regular;
          rested.add(label);
        }
      }
    } else {
      rested.add(blank(from));
    }
    List<TickLabel> starts = new ArrayList<>();
    for (TickLabel label : rested) {
      begin(label.state, from);
      chooseDays(label, 0, day -> layout.shift.resume(day, 0, 0, false, starts::add));
    }
    return paused(starts);
  }

  /**
   * For a driver whom no other beats, whatever that has done before: nothing is used up, each first
   * part is in hand, and the shift has had its breaks.
   */
  List<TickLabel> best(int from) {
    List<TickLabel> starts = new ArrayList<>();
    for (TickLabel label : weekly.counted ? inEachWeek(from) : List.of(blank(from))) {
      for (Reset reset : layout.resets) {
        label.state[reset.firstPart()] = reset.rest().split() == null ? 0 : -1;
        label.state[reset.prepaid()] = reset.rest().reduction() == null ? 0 : -1;
      }
      layout.shift.resume(label, 0, NEVER, false, starts::add);
    }
    return paused(starts);
  }

  /** For a driver with figures, whose minute is a whole tick. */
  List<TickLabel> after(Past past) {
    int asOf = ticks(past.asOf());
    TickLabel label = blank(asOf);
    layout.timed.start(label.state, asOf, true);
    countFigures(label.state, past, asOf);
    List<TickLabel> starts = new ArrayList<>();
    withLastWeeklyRest(label, past)
        .forEach(
            (counted, reached) -> {
              for (TickLabel start : resumed(counted, past)) {
                // The wait for the week may pay compensation too, and so follows the pauses.
                start.state[StateLayout.TIME] = max(start.time(), reached);
                starts.add(start);
              }
            });
    return paused(starts);
  }

  /** The ways to go on with the day of the figures: at once, and after each pause. */
  private List<TickLabel> resumed(TickLabel label, Past past) {
    int asOf = label.time();
    boolean inShift = past.driver().sinceRest() > 0;
    int worked = inShift ? ticks(past.workedSinceRest()) : 0;
    int breaks = inShift ? layout.ticks(past.breaksSinceRest()) : 0;
    boolean atNight = layout.shift.touchesNight(asOf - ticks(past.driver().sinceRest()), asOf);
    List<TickLabel> figures = new ArrayList<>();
    chooseDays(label, 0, day -> layout.shift.resume(day, worked, breaks, atNight, figures::add));
    figures.removeIf(day -> !paysForItsDay(day.state));
    List<TickLabel> all = new ArrayList<>(figures);
    figures.forEach(figure -> pauses.after(figure, null, past::isIn, until, all::add));
    return all;
  }

  private void countFigures(int[] state, Past past, int asOf) {
    for (Reset reset : layout.resets) {
      Rest rest = reset.rest();
      Rest.Reduction reduction = rest.reduction();
      state[reset.firstPart()] = past.hasFirstPart(rest) ? -1 : 0;
      state[reset.reductions()] =
          reduction == null ? 0 : past.used(rest, reduction.budget(), false);
    }
    for (int i = 0; i < layout.ofSpans.size(); i++) {
      Elapsed span = layout.spans.get(i);
      int elapsed = ticks(past.counted(layout.ofSpans.get(i)));
      if (!past.isIn(layout.resets.get(span.rest()).rest())) {
        span.set(state, elapsed, asOf - elapsed);
      }
    }
    for (Count count : layout.counts) {
      Budget budget = count.budget();
      Rest rest = count.limit().rest();
      state[count.at()] = ticks(past.counted(count.limit()));
      state[count.extensions()] =
          budget == null || rest == null ? 0 : past.used(rest, budget, true);
      WorkCounts.most(state, count);
    }
    for (Total total : layout.totals) {
      NavigableMap<Integer, Double> byPeriod = past.byPeriod(total.limit());
      for (int back = 0; back < total.periods(); back++) {
        Map<Integer, Double> counted = byPeriod.tailMap(state[total.at()] - back, true);
        state[total.since(back)] = ticks(counted.values().stream().mapToDouble(m -> m).sum());
      }
    }
  }

  /** Whether a day that the figures show to be long has used up a reduced rest, if one was left. */
  private boolean paysForItsDay(int[] state) {
    for (Elapsed span : layout.spans) {
      if (span.elapsed(state) > layout.most(span, state)
          && layout.most(span, state) < span.longDay()
          && layout.reducing(new TickLabel(state, List.of(), null), layout.resets.get(span.rest()))
              != null) {
        return false;
      }
    }
    return true;
  }

  /**
   * Copies of the label with that rest counted in each week that it can be, or not at all. Each has
   * the time that the rest must last until.
   */
  private Map<TickLabel, Integer> withLastWeeklyRest(TickLabel label, Past past) {
    Rest rest = weekly.rest;
    if (rest == null || !weekly.counted) {
      return Map.of(label, label.time());
    }
    int asOf = label.time();
    boolean isRegular = !past.driver().reducedWeeklyRest() || weekly.reduced == weekly.regular;
    int length = isRegular ? weekly.regular : weekly.reduced;
    int ended = asOf - ticks(past.asOf() - past.endOfCounted(rest));
    weekly.countUpTo(label.state, past.weekOfRestBefore(rest));
    weekly.owe(label, ticks(past.driver().restOwed()), past.weekOfDebt(rest), horizon);
    Map<TickLabel, Integer> all = new LinkedHashMap<>(Map.of(label, asOf));
    int margin = pass.margin();
    for (int week = layout.weeks.of(ended - length + margin - 1);
        week <= weekly.dueWeek(label.state);
        week++) {
      int reached = layout.weeks.start(week) + margin;
      if (reached <= (past.isIn(rest) ? until : ended)) {
        TickLabel counted = label.next();

        weekly.count(counted.state, week, isRegular);
        all.put(counted, reached);
      }
    }
    return all;
  }

  /** A label for each week from a time on, as after two regular rests in it. */
  private List<TickLabel> inEachWeek(int from) {
    List<TickLabel> labels = new ArrayList<>();
    for (int week = layout.weeks.of(from); layout.weeks.start(week) <= until; week++) {
      TickLabel label = blank(max(from, layout.weeks.start(week)));
      weekly.countUpTo(label.state, week);
      labels.add(label);
    }
    return labels;
  }

  private TickLabel blank(int time) {
    TickLabel label = new TickLabel(new int[layout.width()], List.of(), null);
    label.state[StateLayout.TIME] = time;
    begin(label.state, time);
    layout.spans.forEach(span -> span.reset(label.state));
    layout.driveTimes.roundDown(label.state);
    if (layout.pair != null) {
      layout.pair.start(label.state);
    }
    return label;
  }

  /** Opens the calendars at a time. */
  private void begin(int[] state, int time) {
    state[StateLayout.WEEK] = layout.byWeek ? layout.weeks.of(time) : 0;
    layout.totals.forEach(total -> state[total.at()] = total.calendar().of(time));
    layout.timed.start(state, time, false);
  }

  private void chooseDays(TickLabel label, int position, Consumer<TickLabel> next) {
    if (position == layout.resets.size()) {
      next.accept(label);
    } else {
      pauses.chooseDay(label, position, day -> chooseDays(day, position + 1, next));
    }
  }

  private static List<TickLabel> paused(List<TickLabel> labels) {
    labels.forEach(label -> label.paused = true);
    return labels;
  }

  /** Minutes of the figures, rounded for the driver in a lenient pass and otherwise against. */
  private int ticks(double minutes) {
    double exact = minutes * layout.scale.ticksPerMinute();
    return (int)
        (pass.lenient()
            ? Math.floor(exact + Figures.TOLERANCE)
            : Math.ceil(exact - Figures.TOLERANCE));
  }
}
