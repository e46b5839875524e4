package org.longhaul.rules;

import org.longhaul.model.Activity;

/**
 * A kind of time off that a rule set gives credit for.
 *
 * <p>A kind of length zero is an option that the driver may choose, such as a longer day. It shows
 * in no timetable, and a pause of a later kind may follow it at once.
 *
 * @param type how a timetable shows it: a break, a rest or a wait
 * @param length the least length, in ticks
 */
public record Pause(Activity.Type type, int length) {}
