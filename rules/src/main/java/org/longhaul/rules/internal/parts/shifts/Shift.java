package org.longhaul.rules.internal.parts.shifts;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Rest;
import org.longhaul.rules.internal.Beam;
import org.longhaul.rules.internal.parts.Setting;
import org.longhaul.rules.internal.parts.shifts.TimeOff.Offer;

/**
 * The limits since one kind of rest that has no options, or those of the whole plan. A subclass
 * adds options. The methods take the state's time for the step's start, and leave it as it is.
 */
class Shift {
  /** Its place among the shifts of a law: 0 for the plan, and then the greatest rest first. */
  final int index;

  final @Nullable Rest rest;

  /** The time off that is a whole rest. */
  final int length;

  /** No {@link #renewal} is shorter. */
  final int leastRenewal;

  final Counts counts;

  /** The shift above, if it is daily or less and each of its rests is also one of these. */
  @Nullable Shift upper;

  /** The index of the {@link ServingShift}, or 0. */
  private final int serving;

  /** Its fields begin at the offset. */
  Shift(int index, @Nullable Rest rest, Setting setting, int offset) {
    this.index = index;
    this.rest = rest;
    length = rest == null ? NEVER : setting.scale().ticks(rest.length());
    leastRenewal = rest == null ? NEVER : setting.scale().ticks(rest.shortest());
    counts = new Counts(rest, setting, offset);
    List<Rest> rests = setting.law().rests();
    serving = rests.stream().anyMatch(Rest::serving) ? rests.size() : 0;
  }

  /** The offset after its last field. */
  int end() {
    return counts.end;
  }

  /** The pauses that it finds worth trying. */
  List<Offer> offers() {
    return List.of(new Offer(Way.WHOLE, length));
  }

  /** What a pause that is taken for another shift is to this one. */
  Way wayOf(int ticks) {
    return ticks >= length ? Way.WHOLE : Way.NONE;
  }

  /** The least first part of its rest; 0 if that is not split. */
  int firstPart() {
    return 0;
  }

  /** Whether a log can be counted in ways of which none is best. */
  boolean hasChoices() {
    return false;
  }

  /** Whether no later wait can put off the work before such a pause. */
  boolean settles(Way way) {
    return way.resets();
  }

  void start(int[] state, int at) {
    counts.start(state, at);
  }

  /** The driving that is left, with every option that the driver may yet have. */
  int left(int[] state, int at) {
    return counts.drivingLeft(state, at);
  }

  /** The driving until a limit, or until going on would use a budget. */
  int drivable(int[] state, int at) {
    return counts.drivingLeft(state, at);
  }

  boolean usesBudget(int[] state, int at, boolean driving, int ticks) {
    return false;
  }

  /** When a new week lets the driver go on without this rest; now, if none does. */
  int release(int[] state, int at) {
    return state[at];
  }

  /** Whether a service may begin now. */
  boolean allows(int[] state, int at, int service) {
    return counts.allows(state, at, service);
  }

  /** See {@link Counts#pin}. */
  void pin(int[] state, int at, int time) {
    counts.pin(state, at, time);
  }

  /** See {@link Counts#drive}. */
  int drive(int[] state, int at, int ticks, int over) {
    return counts.drive(state, at, ticks, over);
  }

  void serve(int[] state, int at, int ticks) {
    counts.serve(state, at, ticks);
  }

  boolean await(int[] state, int at, int until) {
    return counts.await(state, at, until);
  }

  /** The least length of a pause that is taken for this shift. */
  int pauseLength(int[] state, int at, TimeOff kind) {
    return kind.length();
  }

  /** False if such a pause is of no use now, or another of this shift's is better. */
  boolean helps(int[] state, int at, TimeOff kind) {
    return true;
  }

  /**
   * Takes time off. Returns false if it cannot be taken in this way, or no work may follow.
   *
   * @param berth the most of it in a row that is in the sleeper berth
   */
  boolean pause(int[] state, int at, TimeOff kind, int ticks, int berth) {
    if (kind.way(this).resets()) {
      counts.reset(state, at);
      return true;
    }
    return counts.pause(state, at, ticks, endsHalt(kind));
  }

  /** Whether it completes the break of a {@link ServingShift}. */
  final boolean endsHalt(TimeOff kind) {
    return kind.ways()[serving] == Way.WHOLE;
  }

  /** See {@link Counts#normalise}. */
  void normalise(int[] state, int at) {
    counts.normalise(state, at, upper);
  }

  /** The most elapsed time that it costs to make this halt a break. */
  int owed(int[] state, int at) {
    return counts.owed(state, at);
  }

  /** Notes that this halt need not be made a break. */
  void forgive(int[] state, int at) {
    counts.owe(state, at, 0);
  }

  /** The time off after which a first driver is rested, and owes no more than a second. */
  int renewal(int[] first, int f, int[] second, int s) {
    return length;
  }

  /** Whether the first driver can spend the lead on less than a rest, and be no worse off. */
  boolean overtakes(int[] first, int f, int[] second, int s) {
    return false;
  }

  /** See {@link Counts#cover}. */
  boolean covers(int[] first, int f, int[] second, int s, int until) {
    return counts.cover(first, f, counts, second, s, until);
  }

  /** See {@link Counts#spare}. Either driver may first make the halt a break. */
  int spare(int[] first, int f, boolean firstHalts, int[] second, int s, boolean secondHalts) {
    return counts.spare(first, f, counts, second, s)
        - (firstHalts ? counts.owed(first, f) : 0)
        + (secondHalts ? counts.owed(second, s) : 0);
  }

  /** Whether the first driver needs this rest no sooner than the second, and at no more cost. */
  boolean isDueNoSooner(int[] first, int f, int[] second, int s) {
    return counts.cover(first, f, counts, second, s, NEVER);
  }

  /** For a {@link Beam}: about the time off that the first driver's shift will cost more. */
  double shortfall(int[] first, int f, int[] second, int s) {
    double more = max(0, counts.drivingLeft(second, s) - counts.drivingLeft(first, f));
    return !counts.timed
        ? more
        : max(more, first[f + counts.elapsed] - second[s + counts.elapsed])
            + min(length, max(0, second[s + counts.latest] - first[f + counts.latest])) / 2.0;
  }
}
