package org.longhaul.rules;

import org.jspecify.annotations.Nullable;

/**
 * A part of a {@link Law} that counts days, or nights: of any so many in a row, only some may be
 * worked.
 *
 * @param article where the law says so
 * @param hours the part of each day that is looked at; null for the whole day
 * @param rest the minutes off in one piece, within those hours, that leave a day free; 0 if it must
 *     have no work in them
 * @param orRest time off that is so long leaves a day free at any hour; 0 if none does
 * @param inARow so many of the free days must follow each other
 */
public record DayLimit(
    String name,
    String article,
    int most,
    int days,
    @Nullable Hours hours,
    int rest,
    int orRest,
    int inARow) {
  /** Of any so many days in a row, at most {@code most} have work. */
  public static DayLimit worked(String name, int most, int days) {
    return new DayLimit(name, "", most, days, null, 0, 0, 0);
  }

  /** Of any so many days in a row, at least {@code least} have so many minutes off in one piece. */
  public static DayLimit rests(String name, int least, int days, int length) {
    return new DayLimit(name, "", days - least, days, null, length, 0, 0);
  }

  /** Where the law says so. Violations quote it. */
  public DayLimit in(String text) {
    return new DayLimit(name, text, most, days, hours, rest, orRest, inARow);
  }

  public DayLimit between(Hours times) {
    return new DayLimit(name, article, most, days, times, rest, orRest, inARow);
  }

  public DayLimit orAtAnyHour(int length) {
    return new DayLimit(name, article, most, days, hours, rest, length, inARow);
  }

  public DayLimit withFreeInARow(int number) {
    return new DayLimit(name, article, most, days, hours, rest, orRest, number);
  }
}
