package org.longhaul.rules;

import java.util.List;

/**
 * An option of a {@link Law}: a calendar day may pass some of its limits, and the next day then
 * keeps each by as much. That next day defers nothing itself, and has a rest that is longer by the
 * greatest excess.
 *
 * @param limits the names of limits that count in one day
 * @param most the minutes by which each may be passed
 */
public record Deferral(List<String> limits, int most, Rest rest) {
  public Deferral {
    limits = List.copyOf(limits);
  }
}
