package org.longhaul.scheduling.internal.complete;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Watch;
import org.longhaul.rules.Budget;
import org.longhaul.rules.Period.Duty;
import org.longhaul.rules.Rest;
import org.longhaul.scheduling.internal.complete.StateLayout.Count;
import org.longhaul.scheduling.internal.complete.StateLayout.Reset;
import org.longhaul.scheduling.internal.complete.StateLayout.Total;
import org.longhaul.scheduling.internal.complete.TickLabel.Debt;

/**
 * Extends a label by a period off, in every way in which the law can count one. A pause has only a
 * least length: a label holds all the waits that may follow it.
 */
final class PauseExtension {
  /**
   * A period off.
   *
   * @param ticks its least length, without the compensation
   * @param weekly whether it is taken for a weekly rest
   * @param resting the rests that it goes on with
   */
  private record Off(int ticks, int compensation, boolean weekly, Predicate<Rest> resting) {}

  private final StateLayout layout;
  private final RestsByWeek weekly;
  private final Pass pass;
  private final int horizon;
  private final Watch watch = new Watch();

  /** The lengths from which a period counts as some rest, or as a part of one. */
  private final int[] thresholds;

  /** No work ends after the horizon. */
  PauseExtension(StateLayout layout, int horizon) {
    this.layout = layout;
    this.horizon = horizon;
    pass = layout.pass;
    weekly = layout.weeklyRests;
    Set<Integer> lengths = new TreeSet<>();
    for (Reset reset : layout.resets) {
      Rest rest = reset.rest();
      Rest.Split split = rest.split();
      Rest.Reduction reduction = rest.reduction();
      if (rest.weekly() == null) {
        lengths.add(layout.ticks(rest.length()));
        lengths.add(layout.ticks(reduction == null ? rest.length() : reduction.length()));
        lengths.add(layout.ticks(split == null ? rest.length() : split.first()));
        lengths.add(layout.ticks(split == null ? rest.length() : split.second()));
      }
    }
    layout.totals.forEach(total -> lengths.add(total.restart()));
    lengths.addAll(layout.pair == null ? List.of() : layout.pair.lengths);
    lengths.add(layout.shift.rest);
    thresholds = lengths.stream().mapToInt(length -> length).toArray();
  }

  /** Gives every pause between a label's work and a task. */
  void between(TickLabel label, Task task, Consumer<TickLabel> next) {
    after(label, task, rest -> false, min(task.close(), task.deadline() - task.ticks()), next);
  }

  /**
   * Gives every pause after a label's work that is over by a time.
   *
   * @param task the next, if it is known
   * @param resting the rests that the driver is in already
   */
  void after(
      TickLabel label,
      @Nullable Task task,
      Predicate<Rest> resting,
      int until,
      Consumer<TickLabel> next) {
    Consumer<TickLabel> done = marking(next);
    IntStream.Builder lengths = IntStream.builder();
    Arrays.stream(thresholds).forEach(lengths);
    layout.shift.breakLengths(label.state, pass.grain(), lengths);
    layout.timed.pauses.forEach(length -> lengths.add(max(0, length - layout.timed.rested(label))));
    if (layout.pair != null) {
      lengths.add(layout.pair.needed(label.state));
    }
    if (layout.serving != null) {
      layout.serving.lengths(label.state, task, pass.grain(), lengths);
    }
    if (weekly.rest != null && resting.test(weekly.rest)) {
      lengths.add(0);
    }
    int[] tried =
        lengths.build().filter(length -> length <= until - label.time()).distinct().toArray();
    // Each bit stands for a debt that the period pays.
    for (int paid = 0; paid < 1 << label.debts.size(); paid++) {
      List<Debt> unpaid = new ArrayList<>();
      int compensation = 0;
      for (int i = 0; i < label.debts.size(); i++) {
        if (((paid >> i) & 1) == 0) {
          unpaid.add(label.debts.get(i));
        } else {
          compensation += label.debts.get(i).ticks();
        }
      }
      TickLabel payer = new TickLabel(label.state, unpaid, label.trail);
      for (int length : tried) {
        if (length <= until - label.time() - compensation) {
          take(payer.next(), new Off(length, compensation, false, resting), done);
        }
      }
      weeklyRests(payer, compensation, true, until, done);
    }
  }

  private Consumer<TickLabel> marking(Consumer<TickLabel> next) {
    return label -> {
      label.paused = true;
      layout.timed.pause(label);
      next.accept(label);
    };
  }

  /** Gives the weekly rests that can follow a label, one or more back to back. */
  private void weeklyRests(
      TickLabel label, int compensation, boolean mayReduce, int until, Consumer<TickLabel> next) {
    int step = weekly.compensated ? pass.grain() : weekly.regular;
    for (int length = mayReduce ? weekly.reduced : weekly.regular;
        length <= until - label.time() - compensation && length < NEVER;
        length = Math.min(weekly.regular, length + step)) {
      boolean isRegular = length == weekly.regular;

      for (TickLabel counted : counted(label, length + compensation, isRegular, until)) {
        weekly.owe(
            counted,
            weekly.regular - length - pass.slack(),
            weekly.lastWeek(counted.state),
            horizon);
        if (weekly.counted) {
          // The compensation, and the choices for the next shift, wait for the last rest.
          List<TickLabel> rested = new ArrayList<>();
          take(counted.next(), new Off(length, 0, true, rest -> false), rested::add);
          if (!rested.isEmpty()) {
            weeklyRests(
                rested.get(rested.size() - 1), compensation, mayReduce && isRegular, until, next);
          }
        }
        take(counted, new Off(length, compensation, true, rest -> false), next);
      }
      if (isRegular || !weekly.counted) {
        return;
      }
    }
  }

  /**
   * Copies of a label, one for each week that a weekly rest after it can be counted in. Each waits
   * for as long as the rest needs to reach that week.
   */
  List<TickLabel> counted(TickLabel label, int length, boolean isRegular, int until) {
    if (!weekly.counted) {
      return List.of(label.next());
    }
    List<TickLabel> counted = new ArrayList<>();
    int margin = pass.margin();
    int first = max(weekly.lastWeek(label.state), layout.weeks.of(label.time() + margin - 1));
    for (int week = first; week <= weekly.dueWeek(label.state); week++) {
      int begin = max(label.time(), layout.weeks.start(week) + margin - length);
      int latest = layout.weeks.start(week + 1) - margin;
      if (begin + length <= until) {
        TickLabel next = label.next();
        next.record(null, null, 0, latest);
        layout.meter.endsBy(next, latest);
        for (Elapsed span : layout.spans) {
          if (span.runs(next.state)) {
            span.pass(next.state, 0, label.time(), latest);
          }
        }
        next.state[StateLayout.TIME] = begin;
        weekly.count(next.state, week, isRegular);
        counted.add(next);
      }
    }
    return counted;
  }

  private void take(TickLabel label, Off off, Consumer<TickLabel> next) {
    watch.count(1);
    int ticks = off.ticks + off.compensation;
    label.state[StateLayout.TIME] += ticks;
    label.off += ticks;
    label.record(Duty.OFF, null, ticks, NEVER);
    for (Elapsed span : layout.spans) {
      if (layout.pair == null || !layout.pair.spans.contains(span)) {
        span.pause(label.state, ticks, label.time());
      }
    }
    if (layout.serving != null) {
      layout.serving.halt(label.state, ticks + pass.slack());
    }
    for (Total total : layout.totals) {
      if (label.off >= total.restart()) {
        Arrays.fill(label.state, total.since(0), total.since(total.periods()), 0);
      }
    }
    for (Reset reset : layout.resets) {
      Rest.Reduction reduction = reset.rest().reduction();
      if (reduction != null && renews(off, reduction.budget())) {
        // A long day that this rest ends has used the old budget.
        label.state[reset.reductions()] = 0;
      }
    }
    for (Count count : layout.counts) {
      if (renews(off, count.budget())) {
        label.state[count.extensions()] = 0;
      }
    }
    take(label, off, 0, false, taken -> layout.shift.pause(taken, ticks, pass.slack(), next));
  }

  private boolean renews(Off off, @Nullable Budget budget) {
    Rest since = budget == null ? null : budget.since();
    return since != null
        && (off.ticks >= layout.ticks(since.length())
            || (off.weekly && since.length() * layout.scale.ticksPerMinute() <= weekly.regular));
  }

  /**
   * Gives every way in which the rests from a position on can count a period. Spoils the label.
   *
   * @param rested whether an earlier one takes it for more than a break
   */
  private void take(
      TickLabel label, Off off, int position, boolean rested, Consumer<TickLabel> next) {
    if (position == layout.resets.size()) {
      // What compensation leaves of a period must still be a rest.
      if (rested || off.compensation == 0) {
        next.accept(label);
      }
      return;
    }
    Reset reset = layout.resets.get(position);
    Rest rest = reset.rest();
    Rest.Split split = rest.split();
    boolean isBreak = rest.kind() == Rest.Kind.BREAK;
    boolean resting = off.resting.test(rest);
    boolean counts = !isBreak && (rest.weekly() != null || lasts(off, rest.shortest()));
    Consumer<TickLabel> onward = done -> take(done, off, position + 1, rested || counts, next);
    boolean whole = resting || (rest.weekly() == null ? lasts(off, rest.length()) : off.weekly);
    if (layout.pair != null && rest.pair() != null && !resting) {
      TickLabel paired = layout.pair.paired(label, off.ticks);
      if (paired != null) {
        take(paired, off, position + 1, rested, next);
      }
      if (!whole) {
        layout.pair.waited(label, off.ticks + off.compensation);
      } else if (!layout.pair.rest(label.state, off.ticks)) {
        return;
      }
    }
    TickLabel ended = whole ? label.next() : asShort(label, off, reset);
    if (ended != null) {
      reset(ended, position, onward);
    }
    // A long break may be taken for a first part, unless it is a rest too.
    if (!whole || (split != null && isBreak && !rested && !resting)) {
      if (split != null && lasts(off, split.first())) {
        label.state[reset.firstPart()] = -1;
      }
      take(label, off, position + 1, rested, next);
    }
  }

  private boolean lasts(Off off, int minutes) {
    return off.ticks >= layout.ticks(minutes);
  }

  /** A copy for which the period is a second part or a reduced rest; null if it can be neither. */
  private @Nullable TickLabel asShort(TickLabel label, Off off, Reset reset) {
    Rest.Split split = reset.rest().split();
    Rest.Reduction reduction = reset.rest().reduction();
    if (split != null && label.state[reset.firstPart()] < 0 && lasts(off, split.second())) {
      return label.next();
    }
    if (reduction == null || !lasts(off, reduction.length())) {
      return null;
    }
    return label.state[reset.prepaid()] < 0 ? label.next() : layout.reducing(label, reset);
  }

  /** Begins the counts since a rest anew. Spoils the label. */
  private void reset(TickLabel label, int position, Consumer<TickLabel> next) {
    Reset reset = layout.resets.get(position);
    int[] state = label.state;
    state[reset.firstPart()] = 0;
    state[reset.prepaid()] = 0;
    for (Elapsed span : layout.spans) {
      if (span.rest() == position) {
        span.reset(state);
      }
    }
    for (Count count : layout.counts) {
      if (count.rest() == position) {
        state[count.at()] = 0;
        state[count.extended()] = 0;
      }
    }
    chooseDay(label, position, next);
  }

  /** Gives a long day, if the law has one and a reduced rest is left for it, and then the label. */
  void chooseDay(TickLabel label, int position, Consumer<TickLabel> next) {
    Reset reset = layout.resets.get(position);
    TickLabel longDay = layout.hasLongDay(position) ? layout.reducing(label, reset) : null;
    if (longDay != null) {
      longDay.state[reset.prepaid()] = -1;
      next.accept(longDay);
    }
    next.accept(label);
  }
}
