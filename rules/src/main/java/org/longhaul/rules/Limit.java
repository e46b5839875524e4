package org.longhaul.rules;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A part of a {@link Law}: what is counted, up to how many minutes, and what resets the count. With
 * nothing to reset it, the count runs over the whole plan. Immutable.
 *
 * <pre>{@code
 * Limit.work("cycle", 70 * 60).inDays(7).since(Rest.of(36 * 60)).forbidsDriving().in("s. 26")
 * }</pre>
 */
public final class Limit {
  /** What a limit counts. */
  public enum Count {
    DRIVING,
    /** Driving and service. */
    WORK,
    /** All time since a rest. */
    ELAPSED,
    /** Time off, of which the limit is the least. */
    OFF
  }

  /** A higher limit that the driver may use between a few pairs of rests. */
  public record Extension(int most, Budget budget) {}

  /** The work that would bring the other work in {@code window} minutes above {@code work}. */
  public record Beyond(int work, int window) {}

  private final String name;
  private final Count count;
  private final int minutes;
  private String article = "";
  private boolean forbidsWork = true;
  private @Nullable Rest since;
  private int days;
  private int weeks;
  private int window;
  private @Nullable Hours hours;
  private @Nullable Beyond beyond;
  private int blocks;
  private @Nullable Rest besides;
  private @Nullable Extension extension;
  private int longDay;
  private int above;
  private @Nullable Hours touching;

  private Limit(String name, Count count, int minutes) {
    this.name = name;
    this.count = count;
    this.minutes = minutes;
  }

  /** The name is that of its violations. */
  public static Limit of(String name, Count count, int minutes) {
    return new Limit(name, count, minutes);
  }

  public static Limit driving(String name, int most) {
    return of(name, Count.DRIVING, most);
  }

  public static Limit work(String name, int most) {
    return of(name, Count.WORK, most);
  }

  public static Limit elapsed(String name, int most) {
    return of(name, Count.ELAPSED, most);
  }

  public static Limit off(String name, int least) {
    return of(name, Count.OFF, least);
  }

  /** Where the law says so. Violations quote it. */
  public Limit in(String text) {
    return changed(minutes, copy -> copy.article = text);
  }

  /** Beyond the limit the driver may still serve. Otherwise it forbids all work that it counts. */
  public Limit forbidsDriving() {
    return changed(minutes, copy -> copy.forbidsWork = false);
  }

  /** Counts from the end of this rest. Days, weeks and windows heed only a whole one. */
  public Limit since(Rest rest) {
    return changed(minutes, copy -> copy.since = rest);
  }

  /** Counts in any so many calendar days in a row. */
  public Limit inDays(int number) {
    return changed(minutes, copy -> copy.days = number);
  }

  /** Counts in any so many weeks in a row, each from a Monday's midnight. */
  public Limit inWeeks(int number) {
    return changed(minutes, copy -> copy.weeks = number);
  }

  /** Counts in a window of so many minutes, wherever it begins. */
  public Limit inAny(int length) {
    return changed(minutes, copy -> copy.window = length);
  }

  /** Counts only what is done in these hours. With a limit of 0, that is a ban. */
  public Limit between(Hours times) {
    return changed(minutes, copy -> copy.hours = times);
  }

  /** Counts only such work, and that in the hours of {@link #between}. */
  public Limit beyond(int work, int length) {
    return changed(minutes, copy -> copy.beyond = new Beyond(work, length));
  }

  /** Counts time off only where it lasts so long. */
  public Limit inBlocksOf(int length) {
    return changed(minutes, copy -> copy.blocks = length);
  }

  /** Counts no time off that this rest needs. Whatever a period off has beyond that counts. */
  public Limit besides(Rest rest) {
    return changed(minutes, copy -> copy.besides = rest);
  }

  public Limit orExtended(int most, Budget budget) {
    return changed(minutes, copy -> copy.extension = new Extension(most, budget));
  }

  /**
   * For elapsed time: a higher limit before a rest that is reduced, or whose first part is taken.
   */
  public Limit orLongDay(int most) {
    return changed(minutes, copy -> copy.longDay = most);
  }

  /**
   * For time off since a rest: it is needed only before the next, and after more work than this.
   */
  public Limit above(int work) {
    return changed(minutes, copy -> copy.above = work);
  }

  /** For work since a rest: the limit holds only if some of that work is done in these hours. */
  public Limit touching(Hours times) {
    return changed(minutes, copy -> copy.touching = times);
  }

  /** The same count, with another limit, and no extension or long day. */
  public Limit upTo(int other) {
    return changed(other, copy -> copy.extension = null).orLongDay(0);
  }

  private Limit changed(int otherMinutes, Consumer<Limit> change) {
    Limit copy = new Limit(name, count, otherMinutes);
    copy.article = article;
    copy.forbidsWork = forbidsWork;
    copy.since = since;
    copy.days = days;
    copy.weeks = weeks;
    copy.window = window;
    copy.hours = hours;
    copy.beyond = beyond;
    copy.blocks = blocks;
    copy.besides = besides;
    copy.extension = extension;
    copy.longDay = longDay;
    copy.above = above;
    copy.touching = touching;
    change.accept(copy);
    return copy;
  }

  public String name() {
    return name;
  }

  public Count count() {
    return count;
  }

  /** The most, or for time off the least. */
  public int minutes() {
    return minutes;
  }

  public String article() {
    return article;
  }

  /** Whether a service can break it. */
  public boolean forbidsService() {
    return forbidsWork && count != Count.DRIVING;
  }

  /** Whether it was made by {@link #forbidsDriving}. */
  public boolean allowsService() {
    return !forbidsWork;
  }

  /** The rest that resets it. */
  public @Nullable Rest rest() {
    return since;
  }

  public int days() {
    return days;
  }

  public int weeks() {
    return weeks;
  }

  public int window() {
    return window;
  }

  public @Nullable Hours hours() {
    return hours;
  }

  public @Nullable Beyond onlyBeyond() {
    return beyond;
  }

  public int blocks() {
    return blocks;
  }

  /** The rest that does not count as time off. */
  public @Nullable Rest leftOut() {
    return besides;
  }

  public @Nullable Extension extension() {
    return extension;
  }

  /** The limit of a long day; 0 if it has none. */
  public int longDay() {
    return longDay;
  }

  /** The limit with its extension or long day. */
  public int most() {
    return Math.max(Math.max(minutes, longDay), extension == null ? 0 : extension.most());
  }

  public int onlyAbove() {
    return above;
  }

  public @Nullable Hours onlyTouching() {
    return touching;
  }

  /** Whether it matters when the work is done, and not only which pauses lie between. */
  public boolean readsTheClock() {
    return days + weeks + window > 0 || hours != null || beyond != null || touching != null;
  }

  private List<@Nullable Object> fields() {
    return Arrays.asList(
        name,
        count,
        minutes,
        article,
        forbidsWork,
        since,
        days,
        weeks,
        window,
        hours,
        beyond,
        blocks,
        besides,
        extension,
        longDay,
        above,
        touching);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Limit that && fields().equals(that.fields());
  }

  @Override
  public int hashCode() {
    return fields().hashCode();
  }

  @Override
  public String toString() {
    return "Limit" + fields();
  }
}
