package org.longhaul.rules.internal.parts.shifts;

import static org.longhaul.rules.Leg.NEVER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Limit;
import org.longhaul.rules.Rest;
import org.longhaul.rules.internal.Definition;
import org.longhaul.rules.internal.Definition.Form;
import org.longhaul.rules.internal.parts.Mode;
import org.longhaul.rules.internal.parts.Setting;

/**
 * The parts of a law that can count on a longer rest, and their place in a driver's state. That is
 * the time, each {@link Shift} from the greatest down, each {@link Total} and the {@link
 * WorkingTime}.
 */
final class Shifts {
  final Setting setting;
  final Shift[] all;

  /** Those that have a limit. */
  final Shift[] counting;

  final Total[] totals;
  final FlexibleShift[] flexible;
  final Allowance[] budgets;

  /** The fields in which a driver must be no higher to dominate, however far ahead. */
  final int[] lasting;

  final @Nullable WorkingTime workingTime;
  final @Nullable NightLimit night;
  final @Nullable WeeklyShift weekly;

  /** The index of the shift of the daily rest; 0 if there is none. */
  final int daily;

  /** Whether one period off may count as several, such as a rest and then a first part. */
  final boolean several;

  final boolean beams;

  final int longestService;

  /**
   * Where a period counts once: the field that is 1 until work follows a pause, so that no first
   * part can. Otherwise 0.
   */
  final int resting;

  final int width;

  Shifts(Setting setting) {
    this.setting = setting;
    Definition law = setting.law();
    List<Shift> shifts = new ArrayList<>(List.of(new Shift(0, null, setting, 1)));
    daily = 1 + law.rests().indexOf(law.dailyRest());
    for (Rest rest : law.rests()) {
      Shift above = shifts.get(shifts.size() - 1);
      Shift shift = shift(shifts, rest, setting, above.end());
      boolean nested =
          daily > 0
              && above.index >= daily
              && above.offers().stream()
                  .allMatch(offer -> offer.least() >= shift.length || !offer.way().resets());
      shift.upper = nested ? above : null;
      if (above instanceof PausedPairShift pair) {
        pair.lesser = shift;
      }
      shifts.add(shift);
    }
    all = shifts.toArray(Shift[]::new);
    counting =
        shifts.stream().filter(shift -> !law.since(shift.rest).isEmpty()).toArray(Shift[]::new);
    weekly = only(WeeklyShift.class).findAny().orElse(null);
    budgets =
        only(FlexibleShift.class)
            .flatMap(shift -> Arrays.stream(shift.budgets))
            .toArray(Allowance[]::new);
    flexible = only(FlexibleShift.class).toArray(FlexibleShift[]::new);
    int next = all[all.length - 1].end();
    List<Limit> limits = law.limits(Form.TOTAL);
    totals = new Total[limits.size()];
    for (int i = 0; i < totals.length; i++) {
      totals[i] = new Total(limits.get(i), setting, next);
      next = totals[i].end;
    }
    limits = law.limits(Form.WORKING_TIME);
    workingTime = limits.isEmpty() ? null : new WorkingTime(limits, all[daily], setting, next);
    night = workingTime == null ? null : workingTime.night;
    next = workingTime == null ? next : workingTime.end;
    several = setting.mode() == Mode.RELAXED;
    beams = setting.mode().needsBeam(law);
    resting = law.hasSplit() && !several ? next++ : 0;
    width = next;
    Counts plan = all[0].counts;
    lasting =
        IntStream.concat(
                IntStream.of(
                        plan.drivenCap > 0 ? plan.driven : 0,
                        plan.workedCap > 0 ? plan.worked : 0,
                        beams ? 0 : resting)
                    .filter(field -> field > 0),
                Arrays.stream(budgets).filter(Allowance::isFinal).mapToInt(budget -> budget.used))
            .toArray();
    longestService =
        law.since(Rest.of(0)).stream()
            .mapToInt(limit -> setting.scale().ticks(limit.minutes()))
            .min()
            .orElse(NEVER);
  }

  private static Shift shift(List<Shift> greater, Rest rest, Setting setting, int offset) {
    int index = greater.size();
    Rest.Pair pair = rest.pair();
    if (pair != null) {
      return pair.shorterIs() == Rest.Pair.Shorter.ELAPSED
          ? new ElapsedPairShift(index, rest, setting, offset)
          : new PausedPairShift(index, rest, setting, offset);
    }
    if (rest.serving()) {
      return new ServingShift(greater, rest, setting, offset);
    }
    if (rest.weekly() != null) {
      return new WeeklyShift(index, rest, setting, offset);
    }
    boolean flexible =
        rest.split() != null
            || rest.reduction() != null
            || setting.law().since(rest).stream().anyMatch(limit -> limit.extension() != null);
    return flexible
        ? new FlexibleShift(index, rest, setting, offset)
        : new Shift(index, rest, setting, offset);
  }

  /** The shifts of a class. */
  <T extends Shift> Stream<T> only(Class<T> type) {
    return Arrays.stream(all).filter(type::isInstance).map(type::cast);
  }

  /** Whether elapsed time counts since a greater rest than that of a shift. */
  boolean hasSpanAbove(int index) {
    return Arrays.stream(all, 0, index).anyMatch(shift -> shift.counts.timed);
  }

  /** Whether the rest of a shift gives back a total or a budget. */
  boolean renews(int index) {
    return Arrays.stream(totals).anyMatch(total -> total.restart == index)
        || Arrays.stream(budgets).anyMatch(budget -> budget.renewedBy == index);
  }
}
