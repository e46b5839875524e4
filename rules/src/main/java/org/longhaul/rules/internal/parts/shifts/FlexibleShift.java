package org.longhaul.rules.internal.parts.shifts;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Limit;
import org.longhaul.rules.Limit.Count;
import org.longhaul.rules.Rest;
import org.longhaul.rules.internal.parts.Mode;
import org.longhaul.rules.internal.parts.Past;
import org.longhaul.rules.internal.parts.Scale;
import org.longhaul.rules.internal.parts.Setting;
import org.longhaul.rules.internal.parts.shifts.TimeOff.Offer;

/**
 * The limits since a rest that may be split or reduced, or that may be extended. Work uses an
 * extension when it passes the plain limit, so driving first stops there, where the driver may
 * rest.
 *
 * <p>A long day is an extension that the first part of the rest pays for, or else a reduced rest in
 * advance. Either way the driver then has credit for a short rest.
 */
final class FlexibleShift extends Shift {
  private static final int UNUSED = 0;
  private static final int USED = -1;

  /**
   * A limit that may be passed.
   *
   * @param count the field that it limits
   * @param inUse the field that is not {@link #UNUSED} once it may be
   */
  private record Extension(
      int count, int plain, boolean service, int inUse, @Nullable Allowance budget) {}

  final Allowance[] budgets;
  private final Extension[] extensions;
  private final @Nullable Allowance reductions;
  private final int reduced;
  private final int firstPart;
  private final int secondPart;
  private final boolean recounts;
  private final boolean hadFirstPart;

  /** So much time off would be a rest, and leave a first part before it void. */
  private final int voiding;

  /** The field of the credit. After a first part it is 1, plus the time off since that began. */
  private final int credit;

  private final int end;

  FlexibleShift(int index, Rest rest, Setting setting, int offset) {
    super(index, rest, setting, offset);
    Scale scale = setting.scale();
    Past past = setting.past();
    Rest.Split split = rest.split();
    firstPart = split == null ? 0 : scale.ticks(split.first());
    secondPart = split == null ? NEVER : scale.ticks(split.second());
    hadFirstPart = past != null && past.hasFirstPart(rest);
    recounts = setting.mode() == Mode.CAREFUL && !setting.forLogs();
    voiding =
        setting.mode() == Mode.RELAXED
            ? NEVER
            : setting.law().rests().subList(0, index).stream()
                .filter(other -> other.kind() != Rest.Kind.BREAK)
                .mapToInt(other -> scale.ticks(other.length()))
                .min()
                .orElse(NEVER);
    credit = counts.end;
    Rest.Reduction reduction = rest.reduction();
    reduced = reduction == null ? NEVER : scale.ticks(reduction.length());
    reductions =
        reduction == null
            ? null
            : new Allowance(
                reduction.budget(),
                past == null ? 0 : past.used(rest, reduction.budget(), false),
                length - reduced,
                setting,
                credit + 1);
    int next = reductions == null ? credit + 1 : reductions.end;
    List<Extension> all = new ArrayList<>();
    for (Limit limit : setting.law().since(rest)) {
      Limit.Extension extension = limit.extension();
      int plain = scale.ticks(limit.minutes());
      int count =
          limit.count() == Count.DRIVING
              ? counts.driven
              : limit.count() == Count.WORK ? counts.worked : counts.elapsed;
      if (extension != null) {
        int before = past == null ? 0 : past.used(rest, extension.budget(), true);
        Allowance budget =
            new Allowance(
                extension.budget(),
                before,
                scale.ticks(extension.most()) - plain,
                setting,
                next + 1);
        all.add(new Extension(count, plain, limit.forbidsService(), next, budget));
        next = budget.end;
      } else if (limit.longDay() > 0) {
        all.add(new Extension(count, plain, true, credit, reductions));
      }
    }
    extensions = all.toArray(Extension[]::new);
    budgets =
        Stream.concat(Stream.of(reductions), all.stream().map(Extension::budget))
            .filter(Objects::nonNull)
            .distinct()
            .toArray(Allowance[]::new);
    end = next;
  }

  @Override
  int end() {
    return end;
  }

  @Override
  List<Offer> offers() {
    List<Offer> offers = new ArrayList<>(super.offers());
    IntStream.of(reduced, secondPart)
        .filter(ticks -> ticks < length)
        .forEach(ticks -> offers.add(new Offer(Way.SHORT, ticks)));
    if (firstPart > 0) {
      offers.add(new Offer(Way.FIRST_PART, firstPart));
    }
    return offers;
  }

  @Override
  Way wayOf(int ticks) {
    boolean ofBreak = Objects.requireNonNull(rest).kind() == Rest.Kind.BREAK;
    return ofBreak && firstPart > 0 && ticks >= firstPart && ticks < length
        ? Way.FIRST_PART
        : super.wayOf(ticks);
  }

  @Override
  int firstPart() {
    return firstPart;
  }

  @Override
  boolean hasChoices() {
    return true;
  }

  /** The figures leave out what the day under way has used. */
  @Override
  void start(int[] state, int at) {
    super.start(state, at);
    reset(state, at);
    state[at + credit] = hadFirstPart ? 1 : UNUSED;
    for (Allowance budget : budgets) {
      budget.start(state, at);
    }
    for (Extension extension : extensions) {
      if (plainLeft(extension, state, at) < 0 && isLeft(extension, state, at)) {
        use(extension, state, at);
      }
    }
  }

  private void reset(int[] state, int at) {
    state[at + credit] = UNUSED;
    for (Extension extension : extensions) {
      state[at + extension.inUse] = UNUSED;
    }
  }

  /** Whether the rest of a greater shift gives all its reduced rests back. */
  boolean reducesUntil(int greater) {
    return reductions == null || (reductions.renewedBy >= greater && reductions.renewedBy < index);
  }

  boolean hasCredit(int[] state, int at) {
    return state[at + credit] != UNUSED;
  }

  /** Whether the driver may take a rest that is short, and uses up nothing more. */
  boolean mayShortenForFree(int[] state, int at) {
    return hasCredit(state, at) && shortLength(state, at) < length;
  }

  private int shortLength(int[] state, int at) {
    return state[at + credit] > 0 ? secondPart : reduced;
  }

  private static int plainLeft(Extension extension, int[] state, int at) {
    return state[at + extension.inUse] == UNUSED
        ? extension.plain - state[at + extension.count]
        : NEVER;
  }

  /** When work that begins now passes the plain limit. */
  private static int passing(Extension extension, int[] state, int at) {
    return state[at] + max(0, plainLeft(extension, state, at));
  }

  private static boolean isLeft(Extension extension, int[] state, int at) {
    return extension.budget != null
        && extension.budget.left(state, at, passing(extension, state, at)) > 0;
  }

  private static void use(Extension extension, int[] state, int at) {
    Objects.requireNonNull(extension.budget).use(state, at, passing(extension, state, at));
    state[at + extension.inUse] = USED;
  }

  /** Whether so much work would pass a plain limit. */
  private boolean needs(Extension extension, int[] state, int at, boolean driving, int ticks) {
    return ticks > plainLeft(extension, state, at)
        && (driving || (extension.service && (ticks > 0 || extension.count == counts.elapsed)));
  }

  @Override
  int left(int[] state, int at) {
    int ticks = super.left(state, at);
    for (Extension extension : extensions) {
      if ((extension.budget == null || extension.budget.isFinal())
          && !isLeft(extension, state, at)) {
        ticks = min(ticks, plainLeft(extension, state, at));
      }
    }
    return ticks;
  }

  @Override
  int drivable(int[] state, int at) {
    int ticks = super.drivable(state, at);
    for (Extension extension : extensions) {
      int plain = plainLeft(extension, state, at);
      if (plain < ticks && (plain > 0 || !isLeft(extension, state, at))) {
        ticks = plain;
      }
    }
    return ticks;
  }

  @Override
  boolean usesBudget(int[] state, int at, boolean driving, int ticks) {
    for (Extension extension : extensions) {
      if (needs(extension, state, at, driving, ticks)) {
        return true;
      }
    }
    return false;
  }

  @Override
  int release(int[] state, int at) {
    int time = state[at];
    for (Extension extension : extensions) {
      if (extension.budget != null
          && plainLeft(extension, state, at) <= 0
          && !isLeft(extension, state, at)) {
        time = max(time, extension.budget.release(state, at));
      }
    }
    return time < NEVER ? time : state[at];
  }

  @Override
  boolean allows(int[] state, int at, int service) {
    for (Extension extension : extensions) {
      if (needs(extension, state, at, false, service) && !isLeft(extension, state, at)) {
        return false;
      }
    }
    return super.allows(state, at, service);
  }

  @Override
  int drive(int[] state, int at, int ticks, int over) {
    extend(state, at, true, ticks);
    return super.drive(state, at, ticks, over);
  }

  @Override
  void serve(int[] state, int at, int ticks) {
    extend(state, at, false, ticks);
    super.serve(state, at, ticks);
  }

  private void extend(int[] state, int at, boolean driving, int ticks) {
    for (Extension extension : extensions) {
      if (needs(extension, state, at, driving, ticks) && extension.budget != null) {
        use(extension, state, at);
      }
    }
  }

  @Override
  boolean await(int[] state, int at, int until) {
    return (state[at + credit] <= 0 || keepsFirstPart(state, at, unavoidable(state, at, until)))
        && super.await(state, at, until);
  }

  /** The shift above has counted the wait already. It may have room to take all of it off. */
  private int unavoidable(int[] state, int at, int until) {
    Counts day = upper == null ? counts : upper.counts;
    boolean takenOff =
        !counts.timed && day.timed && until - state[at + day.latest] < state[at + day.elapsed];
    return takenOff ? 0 : counts.unavoidable(state, at, until);
  }

  /** Any of the time off since a first part may end up in one period. */
  private boolean keepsFirstPart(int[] state, int at, int off) {
    if (voiding == NEVER || state[at + credit] <= 0) {
      return true;
    }
    state[at + credit] += off;
    return state[at + credit] <= voiding;
  }

  @Override
  boolean helps(int[] state, int at, TimeOff kind) {
    return switch (kind.way(this)) {
      case SHORT ->
          (hasCredit(state, at) && kind.length() >= shortLength(state, at))
              || mayReduce(state, at, kind);
      case FIRST_PART -> !hasCredit(state, at);
      default -> true;
    };
  }

  private boolean mayReduce(int[] state, int at, TimeOff kind) {
    return reductions != null
        && kind.length() >= reduced
        && reductions.left(state, at, state[at]) > 0;
  }

  @Override
  boolean pause(int[] state, int at, TimeOff kind, int ticks, int berth) {
    Way way = kind.way(this);
    boolean legal = super.pause(state, at, kind, ticks, berth);
    if (way == Way.SHORT && !(hasCredit(state, at) && kind.length() >= shortLength(state, at))) {
      legal =
          mayReduce(state, at, kind)
              && Objects.requireNonNull(reductions).use(state, at, state[at]);
    }
    if (way.resets()) {
      for (Extension extension : extensions) {
        if (recounts && extension.budget != null && state[at + extension.inUse] == USED) {
          extension.budget.recount(state, at);
        }
      }
      reset(state, at);
    } else if (way == Way.FIRST_PART) {
      state[at + credit] = 1;
    }
    for (Allowance budget : budgets) {
      budget.pause(state, at, kind);
    }
    return legal && keepsFirstPart(state, at, ticks);
  }

  private int spareReductions(int[] first, int f, int[] second, int s) {
    return reductions == null ? 0 : reductions.spare(first, f, second, s);
  }

  /** A reduced rest to spare is as good as credit. Without one, it takes a first part. */
  private int toEarn(int spare) {
    return spare > 0 ? 0 : firstPart > 0 ? firstPart : NEVER;
  }

  @Override
  int renewal(int[] first, int f, int[] second, int s) {
    int spare = spareReductions(first, f, second, s) - (hasCredit(second, s) ? 1 : 0);
    return min(length, hasCredit(first, f) || spare > 0 ? shortLength(first, f) : length);
  }

  /** The time off in which the first driver, rested for a shift, earns the second's credit. */
  int inHand(int[] first, int f, int[] second, int s, int renewed) {
    boolean givenBack =
        second[s + credit] == USED
            && reductions != null
            && reductions.renewedBy >= renewed
            && renewed < index;
    return !hasCredit(second, s) || givenBack ? 0 : toEarn(spareReductions(first, f, second, s));
  }

  /** Likewise, as the first driver stands. */
  int lacks(int[] first, int f, int[] second, int s) {
    return hasCredit(first, f) ? 0 : inHand(first, f, second, s, index);
  }

  @Override
  boolean covers(int[] first, int f, int[] second, int s, int until) {
    if (!super.covers(first, f, second, s, until)) {
      return false;
    }
    for (Extension extension : extensions) {
      if (extension.inUse != credit
          && second[s + extension.inUse] == USED
          && first[f + extension.inUse] == UNUSED
          && Objects.requireNonNull(extension.budget).spare(first, f, second, s) < 1) {
        return false;
      }
    }
    return true;
  }

  @Override
  double shortfall(int[] first, int f, int[] second, int s) {
    return super.shortfall(first, f, second, s)
        + (hasCredit(second, s) && !hasCredit(first, f) ? firstPart / 2.0 : 0);
  }
}
